#pragma once

#include <unordered_map>

#include "model/network/network.hpp"

namespace trackcheck {

// Distances along the track of one section from the nearest of some places, by any way, leg to leg included.
class SectionDistances {
 public:
  SectionDistances(const Network& network, const Section& section, std::span<const Place> places);
  struct Nearest {
    Length distance;
    std::size_t place;  // the first in the list, of those equally near
  };
  // To the finish of the step. Nothing, if the section's track does not lead there.
  std::optional<Nearest> to(Step step) const;

 private:
  const TrackGraph& graph_;
  std::unordered_map<std::uint32_t, Nearest> distances_;  // by vertex
};

struct NearestEnd {
  Step end;
  Length distance;
};

// For each place, the nearest of the ends that no other of the places is nearer to. Of two ends equally near, one at a
// joint.
std::vector<std::optional<NearestEnd>> own_ends(const Network& network, const Section& section,
                                                std::span<const Place> places);

// A section's receivers, then its feed.
std::vector<Place> connections_of(const Section& section);

// The ends to which the feed is nearer than every receiver. A section that lacks either has none.
std::vector<Step> feed_ends(const Network& network, const Section& section);

}  // namespace trackcheck
