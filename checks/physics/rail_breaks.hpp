#pragma once

#include "checks/physics/circuit_trials.hpp"

namespace trackcheck {

// A break `at` metres along a rail, the ballast resistance in ohm.m, and what the receivers then get.
struct RailBreak {
  std::size_t rail = 0;
  double at = 0;
  double ballast = 0;
  Weakest weakest{};
};

// The broken rail that is hardest to detect. It searches along every rail marked `proved`, and over ballast resistances
// from `wettest` to `driest`. Returns nothing if no rail is marked.
std::optional<RailBreak> worst_break(const RailCircuit& circuit, double wettest, double driest);

}  // namespace trackcheck
