#include "model/import/regions.hpp"

#include <algorithm>
#include <utility>

#include "model/design/disjoint_sets.hpp"

namespace trackcheck {

Regions::Regions(const Design& design, const std::vector<ObjectRef>& detectors) : cuts_(design.tracks.size()) {
  for (const ObjectRef each : detectors) cuts_[design.place_of(each)->track.index].push_back(design.place_of(each)->at);
  std::vector<Stretch> pieces;
  for (const Track& track : design.tracks) {
    std::vector<Length>& cuts = cuts_[track.index];
    std::ranges::sort(cuts);
    cuts.erase(std::ranges::unique(cuts).begin(), cuts.end());
    first_piece_.push_back(pieces.size());
    Length from = track.from;
    for (const Length cut : cuts) pieces.push_back({track.ref(), std::exchange(from, cut), cut});
    pieces.push_back({track.ref(), from, track.to});
  }
  DisjointSets sets(pieces.size());
  for (const Link& link : design.links) sets.join(piece_at(link.a), piece_at(link.b));
  for (const Turnout& turnout : design.turnouts)
    sets.join(piece_at(turnout, turnout.facing()), piece_at({turnout.branch, turnout.end}));
  for (const Diamond& diamond : design.diamonds)
    sets.join(piece_at(diamond.a, Direction::increasing), piece_at(diamond.b, Direction::increasing));

  regions_.resize(pieces.size());
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    Region& region = regions_[region_of_.emplace_back(sets.find(i))];
    const Length length = pieces[i].to - pieces[i].from;
    region.length += length;
    if (length > Length()) region.stretches.push_back(pieces[i]);
    if (length > region.longest.to - region.longest.from) region.longest = pieces[i];
  }
  for (const ObjectRef detector : detectors) {
    for (const Direction side : {Direction::increasing, Direction::decreasing})
      regions_[at(*design.place_of(detector), side)].detectors.insert(detector);
  }
  for (const Turnout& turnout : design.turnouts)
    regions_[at(turnout, turnout.facing())].pointwork.emplace_back(turnout);
  for (const Diamond& diamond : design.diamonds)
    regions_[at(diamond.a, Direction::increasing)].pointwork.emplace_back(diamond);
  find_open_ends(design);
}

void Regions::find_open_ends(const Design& design) {
  std::set<TrackEnd> joined;
  for (const Link& link : design.links) joined.insert({link.a, link.b});
  for (const Turnout& turnout : design.turnouts) joined.insert({turnout.branch, turnout.end});
  for (const Track& track : design.tracks) {
    for (const End end : {End::from, End::to}) {
      if (track.end_kind(end) == EndKind::open && !joined.contains({track.ref(), end}))
        regions_[region_of_[piece_at({track.ref(), end})]].has_an_open_end = true;
    }
  }
}

std::size_t Regions::piece_at(TrackEnd end) const {
  return first_piece_[end.track.index] + (end.end == End::from ? 0 : cuts_[end.track.index].size());
}

std::size_t Regions::piece_at(const Place& place, Direction side) const {
  const std::vector<Length>& cuts = cuts_[place.track.index];
  const auto cut = side == Direction::increasing ? std::ranges::upper_bound(cuts, place.at)
                                                 : std::ranges::lower_bound(cuts, place.at);
  return first_piece_[place.track.index] + static_cast<std::size_t>(cut - cuts.begin());
}

}  // namespace trackcheck
