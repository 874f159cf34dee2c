#pragma once

#include "model/network/network.hpp"

namespace trackcheck {

struct NearestBoundary {
  Length distance;
  Ref<Vertex> vertex;  // none, where no path leads to a boundary
};

// For each step, the first boundary between sections that a train meets, measured from the step's start.
// A joint or head with the same sections on both sides is no boundary.
std::vector<NearestBoundary> nearest_boundaries(const Network& network);

// Of the first boundaries on each path from the step, the furthest; the search stops at the first beyond `enough`.
NearestBoundary furthest_boundary(const TrackGraph& graph, std::span<const NearestBoundary> nearest, Step start,
                                  Length enough);

}  // namespace trackcheck
