#pragma once

#include <span>

#include "checks/physics/nodal_solver.hpp"

namespace trackcheck {

// A signal that is not the circuit's own, as the currents that would have the same effect.
struct Stray {
  struct Injection {
    RailCircuit::Port port;
    Complex current;
  };
  std::vector<Injection> injections;
  bool in_step = false;  // its phase against the circuit's own feed is known, and is in the currents
};

// A circuit as it is seen from a few ports: the ends of its spans, its receivers, and any more that are asked for. The
// equations are solved once. A change at a port is then a correction of rank one, whose cost depends on the number of
// ports and not on the size of the circuit. The circuit must outlive it.
class Response {
 public:
  Response(const RailCircuit& circuit, Weather weather, std::span<const Stray> strays = {},
           std::span<const RailCircuit::Port> more = {});

  // Puts that admittance across a port. A negative one takes away what is there.
  void connect(RailCircuit::Port port, Complex admittance);

  const RailCircuit& circuit() const { return solved_->circuit; }
  const LossyLine& line() const { return solved_->line; }
  // Ports are asked about by these numbers.
  std::size_t number(RailCircuit::Port port) const;
  // The voltage at one port for an ampere at the other.
  Complex impedance(std::size_t a, std::size_t b) const;

  // Signals are numbered too: the circuit's own, the sum of the strays that are in step with it, and each other stray.
  static constexpr std::size_t own = 0, in_step = 1, first_unrelated = 2;
  std::size_t signals() const { return voltages_.size(); }
  Complex voltage(std::size_t signal, std::size_t port) const { return voltages_[signal][port]; }

  // The most current that a receiver can get with the track clear, from every signal together.
  double clear_current(std::size_t receiver) const;

 private:
  struct Solved {
    const RailCircuit& circuit;
    LossyLine line;
    std::vector<RailCircuit::Port> ports;  // sorted
    std::vector<Complex> impedances;       // row by row
  };
  struct Correction {
    std::vector<Complex> column;
    Complex weight;
  };
  std::shared_ptr<const Solved> solved_;  // shared by copies, so that a copy is cheap
  std::vector<Correction> corrections_;
  std::vector<std::vector<Complex>> voltages_;
};

}  // namespace trackcheck
