#pragma once

#include <algorithm>
#include <cstdint>
#include <numbers>
#include <vector>

#include "checks/physics/lossy_line.hpp"

namespace trackcheck {

// One track circuit, with all that is connected to it, as a network of numbered nodes at its own frequency, in SI
// units. Each rail has half the loop's impedance, and leaks to earth through half the ballast resistance, so that two
// rails side by side make the usual transmission line.
struct RailCircuit {
  static constexpr std::uint32_t earth = UINT32_MAX;

  // The two nodes between which something is connected.
  struct Port {
    std::uint32_t a = 0;
    std::uint32_t b = 0;

    auto operator<=>(const Port&) const = default;
  };
  struct Rail {
    Port ends;
    double length;
    bool proved = false;      // a break in it should be detected
    bool adjustable = false;  // it would be longer if the circuit were
  };
  // Two rails that face each other and run the same way, across which a train can stand.
  struct Span {
    std::size_t left;  // indices into `rails`
    std::size_t right;
    bool judged = true;  // a train on it must be detected, as one in a tuned zone need not be
  };
  struct Load {
    Port port;
    Complex impedance;
    bool only_when_wet = false;
  };
  // A centre-tapped winding with perfect coupling. It keeps its neutral midway between the rails, and shares the
  // neutral's current equally between them. Its impedance from rail to rail is a Load.
  struct Winding {
    Port rails;
    std::uint32_t neutral;
    double resistance = 0;  // from rail to rail, so the neutral's current meets a quarter of it
  };
  // A receiver. It picks up at the current `pickup`, and drops at `dropaway`.
  struct Relay {
    Port port;
    Complex impedance;
    double pickup = 0;
    double dropaway = 0;

    double current(double volts) const { return volts / magnitude(impedance); }
  };

  std::uint32_t nodes = 0;     // how many there are
  double frequency = 0;        // zero for d.c.
  double rail_resistance = 0;  // of the loop, for a metre
  double rail_inductance = 0;
  Port feed;
  double voltage = 0;
  Complex feed_impedance;
  std::vector<Rail> rails;
  std::vector<Span> spans;
  std::vector<Load> loads;
  std::vector<Winding> windings;
  std::vector<Relay> receivers;

  // The angular frequency.
  double omega() const { return 2 * std::numbers::pi * frequency; }
  // The track as a transmission line, on ballast of that resistance in ohm.m.
  LossyLine line(double ballast) const { return {{rail_resistance, omega() * rail_inductance}, 1 / ballast}; }
  double length(const Span& span) const { return rails[span.left].length; }
  bool has_judged_spans() const { return std::ranges::any_of(spans, &Span::judged); }
  // The pair of nodes at each end of a span.
  Port start(const Span& span) const { return {rails[span.left].ends.a, rails[span.right].ends.a}; }
  Port finish(const Span& span) const { return {rails[span.left].ends.b, rails[span.right].ends.b}; }
};

struct Weather {
  double ballast;    // its resistance, in ohm.m
  bool wet = false;  // whether the loads marked `only_when_wet` conduct
};

}  // namespace trackcheck
