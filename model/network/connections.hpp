#pragma once

#include <unordered_map>

#include "model/network/network.hpp"

namespace trackcheck {

// Distances along the track of one section from the nearest of some places, by any way, leg to leg included.
class SectionDistances {
 public:
  SectionDistances(const Network& network, const Section& section, std::span<const Place> places);
  // To the finish of the step. Nothing, if the section's track does not lead there.
  std::optional<Length> to(Step step) const;

 private:
  const TrackGraph& graph_;
  std::unordered_map<std::uint32_t, Length> distances_;  // by vertex
};

struct NearestEnd {
  Step end;
  Length distance;
};

// Of two ends equally near, one at a joint.
std::optional<NearestEnd> nearest_end(const Network& network, const Section& section, const Place& place);

// The ends to which the feed is nearer than every receiver. A section that lacks either has none.
std::vector<Step> feed_ends(const Network& network, const Section& section);

}  // namespace trackcheck
