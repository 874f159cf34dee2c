#pragma once

#include "checks/analysis/analysis.hpp"

namespace trackcheck {

// Whether other rails and cables join two places on a track circuit that lie well apart, so that its current could
// leave on one side of a break and come back on the other.
bool has_a_way_round(const Analysis& analysis, const Section& section);

}  // namespace trackcheck
