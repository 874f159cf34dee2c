#pragma once

#include <set>

#include "model/design/design.hpp"
#include "model/source/input.hpp"

namespace trackcheck {

// Each end of a track leads to one thing: a link, a turnout, a buffer or the edge of the design.
// Objects in `unsound` have errors of their own, and are passed over.
void check_track_ends(Input& input, const Design& design, const std::set<ObjectRef>& unsound);

}  // namespace trackcheck
