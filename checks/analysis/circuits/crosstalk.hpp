#pragma once

#include "checks/analysis/analysis.hpp"
#include "checks/analysis/circuits/solution.hpp"

namespace trackcheck {

// Every other signal of its own frequency that reaches a circuit.
struct Strays {
  std::vector<Stray> signals;
  std::vector<Interference> sources;  // of each
  std::vector<Need> needs;            // without these there may be more
};
// Those that the model conducts, and those that circuits alongside induce in its spans. The model must lack nothing.
Strays strays_in(const Analysis& analysis, const Section& section, const CircuitModel& model);

// What a track circuit's receivers get from other transmitters, taken as if all were in phase.
struct Crosstalk {
  std::vector<Need> needs;
  // With its own feed silent: the receiver that is nearest to being held up, wet or dry, and the chief cause.
  Weakest alone{};
  std::optional<Interference> strongest{};  // none, if nothing reaches it
  // On top of its own signal, with the test shunt at the worst place.
  std::optional<ShuntSweep::Worst> shunted{};
};
Crosstalk crosstalk_in(const Analysis& analysis, const Section& section);

}  // namespace trackcheck
