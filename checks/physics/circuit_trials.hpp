#pragma once

#include <array>
#include <optional>

#include "checks/physics/response.hpp"

namespace trackcheck {

// The current in each receiver, in amperes, with no train on the track.
std::vector<double> clear_currents(const RailCircuit& circuit, Weather weather);

// The receiver that is nearest to dropping. It decides the result, since the section shows occupied if any one drops.
struct Weakest {
  std::size_t receiver = 0;
  double current = 0;
  double ratio = -1;  // of that current to its dropaway current; at 1 or less it drops
};

// `current_in` gives the amperes in each receiver.
template <class CurrentIn>
Weakest weakest_of(const RailCircuit& circuit, CurrentIn current_in) {
  Weakest weakest;
  for (std::size_t i = 0; i < circuit.receivers.size(); ++i) {
    const double current = current_in(i);
    const double ratio = current / circuit.receivers[i].dropaway;
    if (i == 0 || ratio < weakest.ratio) weakest = {i, current, ratio};
  }
  return weakest;
}

// Works out what a train's shunt does at any place on a circuit. A place is `at` metres along one of the circuit's
// spans, and `shunt` is in ohms. The equations are solved once, on construction; each place then needs only a Thevenin
// equivalent, so trying many is cheap. The circuit must outlive the sweep.
class ShuntSweep {
 public:
  explicit ShuntSweep(const Response& response);
  ShuntSweep(const RailCircuit& circuit, Weather weather) : ShuntSweep(Response(circuit, weather)) {}

  // The current in one receiver, with the shunt at that place. Strays count at their worst: those of known phase only
  // where they add to it, since a train beside may take them away, and the rest as if they were all in phase.
  double current(std::size_t span, double at, double shunt, std::size_t receiver) const;
  // The receiver nearest to dropping, with the shunt at that place.
  Weakest weakest(std::size_t span, double at, double shunt) const;

  struct Spot {
    std::size_t span;
    double at;
  };
  // The mean current of the circuit's own signal, along some of a span.
  struct Flow {
    std::size_t span;
    double from, to;
    Complex current;
  };
  // In all the spans, with a perfect shunt at that spot or with none. `response` is the one that made this sweep.
  std::vector<Flow> flows(const Response& response, std::optional<Spot> train) const;

  struct Worst {
    std::size_t span = 0;
    double at = 0;
    Weakest weakest{};
  };
  // The place, on the judged spans, at which this shunt is hardest to detect.
  Worst worst(double shunt) const;

  struct DropShunt {
    std::size_t span = 0;
    double at = 0;
    double resistance = HUGE_VAL;  // infinite if a receiver is down with the track clear
  };
  // The highest resistance that drops a receiver wherever it is put on those spans, and the place that sets that limit.
  // Strays are not counted.
  DropShunt drop_shunt() const;

 private:
  using Pair = std::array<Complex, 2>;  // at the start of a span, and at its finish
  struct Ends {
    std::array<Complex, 3> own;  // impedances: start, between the two, finish
    std::vector<Pair> relayed;   // impedances to each receiver
  };
  // One signal's voltages, with the track clear.
  struct Signal {
    std::vector<Complex> receivers;
    std::vector<Pair> spans;
  };
  // What a shunt at one place sees.
  struct Thevenin {
    std::size_t span;
    LossyLine::Tap tap;
    Complex impedance;

    Complex of(const Pair& ends) const { return tap.start * ends[0] + tap.finish * ends[1]; }
  };
  Thevenin thevenin(std::size_t span, double at) const;
  // A signal's voltage at a receiver is (clear × shunt + this) ÷ (shunt + the Thevenin impedance).
  Complex residue(const Thevenin& source, const Signal& signal, std::size_t receiver) const;
  double current(const Thevenin& source, double shunt, std::size_t receiver) const;

  double drop_shunt_at(std::size_t span, double at) const;

  const RailCircuit& circuit_;
  LossyLine line_;
  std::vector<Ends> spans_;
  Signal own_;
  std::vector<Signal> phased_;
  std::vector<Signal> unrelated_;
};

}  // namespace trackcheck
