#pragma once

#include <memory>
#include <optional>

#include "checks/physics/rail_circuit.hpp"

namespace trackcheck {

// The voltage of every node.
struct Voltages {
  std::vector<Complex> nodes;

  Complex across(RailCircuit::Port port) const {
    return nodes[port.a] - (port.b == RailCircuit::earth ? Complex() : nodes[port.b]);
  }
};

// A circuit's equations, factorised once. Plain line is solved in closed form, and anything else by LU.
class NodalSolver {
 public:
  // The rail `broken` is parted at its middle.
  NodalSolver(const RailCircuit& circuit, Weather weather, std::optional<std::size_t> broken = {});
  ~NodalSolver();

  // With the feed's source shorted, and that current put in at the port's first node and taken from its second.
  Voltages inject(RailCircuit::Port port, double current = 1) const;
  Voltages fed() const;

  const RailCircuit& circuit;
  const LossyLine line;

  class Method;

 private:
  std::unique_ptr<const Method> method_;
};

}  // namespace trackcheck
