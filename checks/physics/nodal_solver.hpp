#pragma once

#include <memory>

#include "checks/physics/rail_circuit.hpp"

namespace trackcheck {

// The voltage of every node.
struct Voltages {
  std::vector<Complex> nodes;

  // The voltage of the port's first node above its second. Only the second may be earth.
  Complex across(RailCircuit::Port port) const {
    return nodes[port.a] - (port.b == RailCircuit::earth ? Complex() : nodes[port.b]);
  }
};

// Finds the voltages in a track circuit. The equations are factorised once, on construction: in closed form for plain
// line, and by sparse LU decomposition for anything else. The circuit must outlive the solver.
class NodalSolver {
 public:
  // Where current will be injected. The closed form knows only of the voltage between facing rails.
  enum class Ports : std::uint8_t { across_the_rails, anywhere };
  NodalSolver(const RailCircuit& circuit, Weather weather, Ports ports = Ports::across_the_rails);
  ~NodalSolver();

  // The voltages when `current` flows in at the port's first node and out at its second, with the feed's source
  // replaced by a short circuit. For one ampere they are also impedances.
  Voltages inject(RailCircuit::Port port, Complex current = 1) const;
  // The voltages that the circuit's own feed gives.
  Voltages fed() const;

  const RailCircuit& circuit;
  const LossyLine line;

  // A way of solving the equations, defined in the source file.
  class Method;

 private:
  std::unique_ptr<const Method> method_;
};

}  // namespace trackcheck
