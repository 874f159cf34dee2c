#pragma once

#include <array>

#include "checks/physics/nodal_solver.hpp"

namespace trackcheck {

// The current in each receiver, with the track clear.
std::vector<double> clear_currents(const RailCircuit& circuit, Weather weather);

// The receiver that is nearest to dropping, since one that drops shows the section occupied.
struct Weakest {
  std::size_t receiver = 0;
  double current = 0;
  double ratio = -1;  // to its dropaway
};

// A shunt anywhere on a circuit's track. The circuit is factorised once; each place then costs a Thevenin
// equivalent, made from the exact line and the impedances at the ends of its span.
class ShuntSweep {
 public:
  ShuntSweep(const RailCircuit& circuit, Weather weather);

  double current(std::size_t span, double at, double shunt, std::size_t receiver) const;
  Weakest weakest(std::size_t span, double at, double shunt) const;

  struct Worst {
    std::size_t span = 0;
    double at = 0;
    Weakest weakest{};
  };
  Worst worst(double shunt) const;

  struct DropShunt {
    std::size_t span = 0;
    double at = 0;
    double resistance = HUGE_VAL;  // infinite if a receiver is down with the track clear
  };
  // The highest resistance that drops a receiver wherever it is put.
  DropShunt drop_shunt() const;

 private:
  struct Ends {
    std::array<Complex, 2> clear;                 // voltages
    std::array<Complex, 3> own;                   // impedances: start, between the two, finish
    std::vector<std::array<Complex, 2>> relayed;  // to each receiver
  };
  struct Thevenin {
    LossyLine::Tap tap;
    Complex voltage;
    Complex impedance;
  };
  Thevenin thevenin(std::size_t span, double at) const;
  // A receiver's voltage is (clear × shunt + this) ÷ (shunt + the Thevenin impedance).
  Complex residue(std::size_t span, const Thevenin& source, std::size_t receiver) const;

  double drop_shunt_at(std::size_t span, double at) const;

  const RailCircuit& circuit_;
  LossyLine line_;
  std::vector<Complex> clear_;  // each receiver's voltage
  std::vector<Ends> spans_;
};

struct RailBreak {
  std::size_t rail = 0;
  double at = 0;
  double ballast = 0;
  Weakest weakest{};
};

// Over every proved rail, every place on it and all ballast between the two. Nothing, if no rail is proved.
std::optional<RailBreak> worst_break(const RailCircuit& circuit, double wettest, double driest);

}  // namespace trackcheck
