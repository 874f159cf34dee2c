#include "model/network/tuned_zones.hpp"

#include <cmath>

#include "model/network/search.hpp"

namespace trackcheck {

std::vector<Place> tuning_unit_cuts(const Design& design) {
  std::vector<Place> cuts;
  std::vector<const TunedZone*> past_an_end;
  for (const TunedZone& zone : design.tuned_zones) {
    const Length half = zone.length / 2;
    if (zone.at - half < design[zone.track].from || zone.at + half > design[zone.track].to) {
      past_an_end.push_back(&zone);
      cuts.push_back(zone);
    } else {
      cuts.insert(cuts.end(), {{zone.track, zone.at - half}, {zone.track, zone.at + half}});
    }
  }
  if (past_an_end.empty()) return cuts;
  const TrackGraph graph(design, places_in(design));
  for (const TunedZone* zone : past_an_end) {
    for (const Step way : graph[graph.vertex_at(*zone)].both_ways())
      cuts.push_back(place_along(graph, way, zone->length / 2));
  }
  return cuts;
}

std::array<ZoneHalf, 2> halves_of(const TrackGraph& graph, const TunedZone& zone) {
  const auto half_along = [&](Step first) {
    ZoneHalf half{first, {}, first};
    graph.follow(first, [&](Step step, Length run) {
      if (run > zone.length / 2) return false;
      half.steps.push_back(step);
      half.back = step.reversed();
      return run < zone.length / 2;
    });
    return half;
  };
  const auto [down, up] = graph[graph.vertex_at(zone)].both_ways();
  return {half_along(down), half_along(up)};
}

bool is_same_frequency(double a, double b) {
  constexpr double band = 0.01;
  return std::abs(a - b) <= band * std::max(a, b);
}

const Tuning* tuning_at(const TunedZone& zone, double frequency) {
  const auto off_by = [&](const Tuning& each) { return std::abs(each.frequency.si() - frequency); };
  const auto nearest = std::ranges::min_element(zone.tuning, {}, off_by);
  return nearest != zone.tuning.end() && is_same_frequency(nearest->frequency.si(), frequency) ? &*nearest : nullptr;
}

}  // namespace trackcheck
