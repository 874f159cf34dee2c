#pragma once

#include <cstdint>
#include <numbers>
#include <vector>

#include "checks/physics/lossy_line.hpp"

namespace trackcheck {

// One track circuit as numbers, in SI units. Each rail has half the loop's impedance, and leaks to earth through
// half the ballast resistance, so that two rails side by side make the usual line.
struct RailCircuit {
  static constexpr std::uint32_t earth = UINT32_MAX;

  struct Port {
    std::uint32_t a = 0;
    std::uint32_t b = 0;

    bool operator==(const Port&) const = default;
  };
  struct Rail {
    Port ends;
    double length;
    bool proved = false;  // a break in it should be detected
  };
  // Two rails that face each other and run the same way, across which a train can stand.
  struct Span {
    std::size_t left;
    std::size_t right;
  };
  // A resistance, an inductance and perhaps a capacitance, in series.
  struct Load {
    Port port;
    double resistance = 0;
    double inductance = 0;
    double capacitance = 0;
    bool only_when_wet = false;
  };
  struct Relay {
    Port port;
    double resistance;
    double pickup = 0;
    double dropaway = 0;
  };

  std::uint32_t nodes = 0;
  double frequency = 0;
  double rail_resistance = 0;  // of the loop, for a metre
  double rail_inductance = 0;
  Port feed;
  double voltage = 0;
  double feed_resistance = 0;
  std::vector<Rail> rails;
  std::vector<Span> spans;
  std::vector<Load> loads;
  std::vector<Relay> receivers;

  double omega() const { return 2 * std::numbers::pi * frequency; }
  LossyLine line(double ballast) const { return {{rail_resistance, omega() * rail_inductance}, 1 / ballast}; }
  double length(const Span& span) const { return rails[span.left].length; }
  Port start(const Span& span) const { return {rails[span.left].ends.a, rails[span.right].ends.a}; }
  Port finish(const Span& span) const { return {rails[span.left].ends.b, rails[span.right].ends.b}; }
};

struct Weather {
  double ballast;  // ohm.m
  bool wet = false;
};

}  // namespace trackcheck
