#pragma once

#include "model/network/dead_zones.hpp"

namespace trackcheck {

// A way through an area, from boundary to boundary.
struct Path {
  Length length;
  std::array<Step, 2> ends;  // the step by which a train leaves, at each end
  Speed speed{};             // the highest permitted on it, for the paths in `quickest`
};

struct AreaPaths {
  EdgeSet held;  // the area, with the short dead zones that lie inside it
  std::vector<Step> ends;
  std::optional<Path> shortest;
  Length longest;  // paths to a buffer or an open end count for this alone
  // For each speed, the shortest path on which it is permitted. One of these is the quickest for any vehicle.
  std::vector<Path> quickest;
  bool lacks_speed = false;
};

AreaPaths derive_paths(const TrackGraph& graph, const Area& area, const DeadZones& dead);

// A train can leave one area and be next detected by another.
struct Meeting {
  Ref<Area> from;
  Ref<Area> to;
  Step exit;   // the last step in `from`
  Step entry;  // the first step in `to`
  Length gap;  // negative where a section of another layer begins before this one ends

  bool abuts() const { return gap < bridged_gap; }
};

// Every meeting is listed from both sides. Overlays take no part, and nor does a sprawling dead zone.
std::vector<Meeting> meetings_from(const TrackGraph& graph, const Coverage& coverage, const DeadZones& dead,
                                   Ref<Area> area, std::span<const Step> ends);

}  // namespace trackcheck
