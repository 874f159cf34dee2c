#pragma once

#include <cstddef>
#include <optional>
#include <vector>

namespace trackcheck {

// A piece of the island or of the approach that a stick cuts out, run away from the road. The first is at the road.
struct Berth {
  std::vector<std::size_t> onward;
  std::size_t rails;  // berths with the same number are the same track, run the other way
  bool island;
  bool way_out;  // trains can leave and enter at its far end
};

struct StickMove {
  enum class Form : unsigned char { enters, advances, clears, leaves };
  int train;  // the first runs away from the road, and the second toward it
  Form form;
  std::size_t berth;  // the one that the front comes on to, or the rear comes off
};

// The first train has just set the stick. Searches every order of moves in which the two trains never share track, for
// the shortest that brings one from the approach on to the island with the stick never released.
std::optional<std::vector<StickMove>> find_lockup(const std::vector<Berth>& berths);

}  // namespace trackcheck
