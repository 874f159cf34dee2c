#pragma once

#include "checks/physics/circuit_trials.hpp"

namespace trackcheck {

// What a circuit must do: pick up in one weather, and drop under a shunt in the other.
struct Duty {
  Weather wet;
  Weather dry;
  double shunt;
};

struct FeedRange {
  double least;  // any less, and it does not drop
  double most;   // any more, and it does not pick up
};

// Nothing, if no feed resistance does both.
std::optional<FeedRange> feed_range(RailCircuit circuit, const Duty& duty);

// The most by which every rail could be stretched, with the feed as it is set, for the circuit to do both.
// Nothing, if it does not work at the length at which it last picks up. The search stops at `most`.
std::optional<double> greatest_stretch(const RailCircuit& circuit, const Duty& duty, double most);

}  // namespace trackcheck
