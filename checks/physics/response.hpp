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
  // Against the circuit's own feed. Where it is known, it is in the currents.
  enum class Phase : std::uint8_t {
    unknown,
    known,  // but the signal may come and go
    steady
  };
  std::vector<Injection> injections;
  Phase phase = Phase::unknown;
};

// The greatest magnitude that `base` can reach, with any of the parts added to it. It is exact where all lie on one
// line, as steady currents do.
double greatest_sum(Complex base, std::span<const Complex> parts);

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

  // Signals are numbered too: the circuit's own, the sum of the steady strays, and each other stray.
  static constexpr std::size_t own = 0, steady = 1, first_single = 2;
  bool has_a_phase(std::size_t signal) const { return solved_->has_a_phase[signal]; }
  std::size_t signals() const { return voltages_.size(); }
  Complex voltage(std::size_t signal, std::size_t port) const { return voltages_[signal][port]; }

  // The most current that a receiver can get with the track clear, from every signal together.
  double clear_current(std::size_t receiver) const { return current_from(own, receiver); }
  // The same, with the circuit's own feed silent.
  double stray_current(std::size_t receiver) const { return current_from(steady, receiver); }

 private:
  double current_from(std::size_t first_signal, std::size_t receiver) const;

  struct Solved {
    const RailCircuit& circuit;
    LossyLine line;
    std::vector<RailCircuit::Port> ports;  // sorted
    std::vector<Complex> impedances;       // row by row
    std::vector<bool> has_a_phase;         // by signal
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
