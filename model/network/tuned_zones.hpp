#pragma once

#include "model/network/graph.hpp"

namespace trackcheck {

// The place of every tuning unit: half a zone's length from its centre, or the end of the track if that is nearer.
std::vector<Place> tuning_unit_cuts(const Design& design);

// The track from a tuned zone's centre to one of its tuning units.
struct ZoneHalf {
  Step first;               // leaves the centre
  std::vector<Step> steps;  // from that one on; empty only for a zone of no length
  Step back;                // starts at the tuning unit, and leads toward the centre
};

// The lower half and then the higher, by the kilometrage of the zone's own track.
std::array<ZoneHalf, 2> halves_of(const TrackGraph& graph, const TunedZone& zone);

// Equipment works over a band, and makers name variants of a frequency that differ by a few hertz.
bool is_same_frequency(double a, double b);

// Null, if the zone gives no figures for that frequency.
const Tuning* tuning_at(const TunedZone& zone, double frequency);

}  // namespace trackcheck
