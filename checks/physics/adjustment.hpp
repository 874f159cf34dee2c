#pragma once

#include "checks/physics/circuit_trials.hpp"

namespace trackcheck {

// What a track circuit must do: pick up with the track clear in wet weather, and drop under a train in dry weather.
struct Duty {
  Weather wet;
  Weather dry;
  double shunt;  // the train's resistance from rail to rail, in ohms
};

// The feed resistances, in ohms, between which a circuit does its duty.
struct FeedRange {
  double least;  // any less, and it does not drop
  double most;   // any more, and it does not pick up
};

// Finds that range, ignoring the circuit's own feed resistance. Returns nothing if no resistance lets it both pick up
// and drop.
std::optional<FeedRange> feed_range(RailCircuit circuit, const Duty& duty);

// How long the circuit could be with its feed unchanged: the greatest factor on the length of every adjustable rail at
// which it still picks up and drops. The search stops at the factor `most`. The result is below 1 if the circuit is too
// long already. Returns nothing if no such factor is found.
std::optional<double> greatest_stretch(const RailCircuit& circuit, const Duty& duty, double most);

}  // namespace trackcheck
