#pragma once

#include "checks/analysis/analysis.hpp"
#include "checks/analysis/circuits/solution.hpp"

namespace trackcheck {

// Every other signal of its own frequency that reaches a circuit.
struct Strays {
  std::vector<Stray> signals;
  std::vector<Interference> sources;  // of each
  std::vector<Need> needs;            // without these there may be more

  // What would give the phases that are fixed, but are not known. Without it those strays are taken to add.
  std::vector<Need> polarities() const;
};
// Those that the model conducts, and those that circuits alongside induce in its spans. The model must lack nothing.
Strays strays_in(const Analysis& analysis, const Section& section, const CircuitModel& model);

// What a track circuit's receivers get from other transmitters, with a train on any of their circuits.
struct Crosstalk {
  std::vector<Need> needs;
  // With its own feed silent: the receiver that is nearest to being held up, wet or dry, and the chief cause.
  Weakest alone{};
  std::optional<Interference> strongest{};  // none, if nothing reaches it
  bool is_held_by_one = false;              // that one is enough to hold it up
  std::vector<Need> polarities{};           // see Strays::polarities
  // On top of its own signal, with the test shunt at the worst place.
  std::optional<ShuntSweep::Worst> shunted{};
};
Crosstalk crosstalk_in(const Analysis& analysis, const Section& section);

// The section's drop shunt, which it must have, with what it gets from other transmitters on top of its own signal.
ShuntSweep::DropShunt drop_shunt_among_strays(const Analysis& analysis, const Section& section);

}  // namespace trackcheck
