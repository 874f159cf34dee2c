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

}  // namespace trackcheck
