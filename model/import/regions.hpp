#pragma once

#include <set>
#include <vector>

#include "model/design/design.hpp"

namespace trackcheck {

// Track that is joined through links, turnouts and diamonds, and cut at detectors.
struct Region {
  Length length;
  Stretch longest;
  std::vector<Stretch> stretches;
  std::set<ObjectRef> detectors;
  std::vector<ObjectRef> pointwork;
  bool has_an_open_end = false;

  // A section needs a whole millimetre inside it to be placed at.
  bool has_room() const { return longest.to - longest.from > millimetre; }
};

// A design's track in regions. A detector exactly at a turnout's toe counts as just in front of the turnout, so that
// both legs are in one region, as they are in the track graph.
class Regions {
 public:
  // The design's tracks, pointwork and detectors must be complete.
  Regions(const Design& design, const std::vector<ObjectRef>& detectors);

  // Some are empty. A region is known by its place in this list.
  const std::vector<Region>& all() const { return regions_; }
  // The region that runs from the place in that direction.
  std::size_t at(const Place& place, Direction side) const { return region_of_[piece_at(place, side)]; }

 private:
  std::size_t piece_at(TrackEnd end) const;
  std::size_t piece_at(const Place& place, Direction side) const;
  void find_open_ends(const Design& design);

  std::vector<std::vector<Length>> cuts_;  // by track
  std::vector<std::size_t> first_piece_;   // by track
  std::vector<std::size_t> region_of_;     // by piece
  std::vector<Region> regions_;
};

}  // namespace trackcheck
