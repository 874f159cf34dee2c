// IMX gives speeds by signs or markers, each of which holds until the next along any route, and by the passages of
// pointwork.
#include <algorithm>
#include <span>
#include <utility>

#include "model/import/imx_layout.hpp"
#include "model/import/speeds.hpp"

namespace trackcheck {
namespace {

struct SpeedSign {
  Length at;
  Speed speed;
  Element element;
};

// That of a train that comes from beyond the file.
constexpr Speed any_speed{HUGE_VAL};

TrackEnd other_end(TrackEnd end) { return {end.track, end.end == End::from ? End::to : End::from}; }

std::optional<Speed> fastest_on(const Element& sign) {
  std::optional<Speed> speed;
  for (const char* key : {"speed", "cargoSpeed", "basicSpeed"}) speed = std::max(speed, speed_in_kmh(sign.number(key)));
  for (const Element& each : sign.children("TrainCategorySpeed"))
    speed = std::max(speed, speed_in_kmh(each.number("speed")));
  return speed;
}

// By the end at which a train enters the track, in the order in which it meets them.
std::map<TrackEnd, std::vector<SpeedSign>> signs_of(ImxLayout& layout, std::string_view kind) {
  std::map<TrackEnd, std::vector<SpeedSign>> signs;
  for (const Element& element : layout.all(kind)) {
    // This kind only tells of a speed ahead.
    if (element.says("speedSignType", "DecelerateToSpeed")) continue;
    if (element.child("SpeedChangeConditions")) {
      layout.builder.log.warn(element.position(), "dropped", "speed that holds only under conditions",
                              "this speed holds only under conditions, and is left out");
      continue;
    }
    const auto speed = fastest_on(element);
    const auto spot = layout.spot_of(element);
    if (!spot) continue;
    if (!speed || !spot->toward) {
      layout.builder.log.warn(element.position(), "dropped", "speed sign with no speed or direction",
                              "this speed sign has no speed or no direction, and is left out");
      continue;
    }
    const End entry = spot->toward == Direction::increasing ? End::from : End::to;
    signs[{spot->place.track, entry}].push_back({spot->place.at, *speed, element});
  }
  for (auto& [entry, list] : signs) {
    const bool rises = entry.end == End::from;
    std::ranges::stable_sort(
        list, {}, [&](const SpeedSign& each) { return std::pair(rises ? each.at : -each.at, each.speed.si()); });
  }
  return signs;
}

// The highest speed that holds for a train as it enters at each end.
std::map<TrackEnd, SpeedSign> speeds_on_entering(const ImxLayout& layout,
                                                 const std::map<TrackEnd, std::vector<SpeedSign>>& signs) {
  std::vector<std::pair<TrackEnd, SpeedSign>> sources;
  for (const auto& [entry, list] : signs) {
    for (auto [next, last] = layout.routes.equal_range(other_end(entry)); next != last; ++next)
      sources.emplace_back(next->second, list.back());
  }
  for (const Track& track : layout.builder.design.tracks) {
    for (const End end : {End::from, End::to}) {
      if (track.end_kind(end) == EndKind::open && !layout.routes.contains({track.ref(), end}))
        sources.emplace_back(TrackEnd{track.ref(), end}, SpeedSign{{}, any_speed, {}});
    }
  }
  // The fastest spreads first, so each end is reached once.
  std::ranges::stable_sort(sources, {}, [](const auto& each) { return -each.second.speed.si(); });
  std::map<TrackEnd, SpeedSign> entering;
  for (const auto& [first, sign] : sources) {
    std::vector<TrackEnd> open{first};
    while (!open.empty()) {
      const TrackEnd entry = open.back();
      open.pop_back();
      if (!entering.emplace(entry, sign).second || signs.contains(entry)) continue;
      for (auto [next, last] = layout.routes.equal_range(other_end(entry)); next != last; ++next)
        open.push_back(next->second);
    }
  }
  return entering;
}

// The speed of a turnout's curve holds over that passage.
void add_passages(const ImxLayout& layout, std::vector<SpeedClaim>& claims) {
  for (const Element& junction : layout.all("SingleSwitch")) {
    const auto made = layout.objects.find(junction["puic"]);
    if (made == layout.objects.end() || made->second.kind != Kind::turnout) continue;
    const Turnout& turnout = layout.builder.design.turnouts[{made->second.index}];
    const std::vector<std::string_view> diverging = refs_in(junction, "DivergingPassageRefs");
    if (diverging.empty()) continue;
    const Element passage = layout.find(diverging.front());
    const Length start = layout.builder.design[turnout.branch].at(turnout.end);
    const Length length =
        Length::from_si(std::min(polyline_length(points_of(passage)), layout.builder.design[turnout.branch].to.si()));
    if (diverging.size() == 1 && !passage.says("unrestricted", "true"))
      claims.push_back({turnout.id,
                        passage.position(),
                        {turnout.branch, start, turnout.end == End::from ? start + length : start - length},
                        {},
                        speed_in_kmh(passage.number("passageSpeed"))});
  }
}

std::vector<SpeedClaim> claims_by(ImxLayout& layout, std::string_view kind) {
  const Design& design = layout.builder.design;
  std::map<TrackEnd, std::vector<SpeedSign>> signs = signs_of(layout, kind);
  for (auto [entry, sign] : speeds_on_entering(layout, signs)) {
    sign.at = design[entry.track].at(entry.end);
    signs[entry].insert(signs[entry].begin(), sign);
  }
  std::vector<SpeedClaim> claims;
  for (const auto& [entry, list] : signs) {
    const Track& track = design[entry.track];
    for (std::size_t i = 0; i < list.size(); ++i) {
      if (!list[i].element) continue;
      const Length until = i + 1 < list.size() ? list[i + 1].at : track.at(other_end(entry).end);
      claims.push_back({track.id,
                        list[i].element.position(),
                        {track.ref(), list[i].at, until},
                        entry.end == End::from ? Direction::increasing : Direction::decreasing,
                        list[i].speed});
    }
  }
  return claims;
}

}  // namespace

void import_imx_speeds(ImxLayout& layout) {
  std::vector<SpeedClaim> claims = claims_by(layout, "SpeedSign");
  constexpr const char* cab_signalling = "cab signalling";
  const bool has_signs = !claims.empty();
  // Markers are for trains with cab signalling, which may run faster than the signs allow.
  for (SpeedClaim& claim : claims_by(layout, "SpeedChangeMarker")) {
    if (has_signs) claim.by_class.emplace_back(cab_signalling, *std::exchange(claim.general, std::nullopt));
    claims.push_back(std::move(claim));
  }
  const bool has_markers = layout.by_name.contains("SpeedChangeMarker");
  const std::size_t first_passage = claims.size();
  add_passages(layout, claims);
  for (SpeedClaim& passage : std::span(claims).subspan(first_passage)) {
    if (passage.general && has_markers) passage.by_class.emplace_back(cab_signalling, *passage.general);
  }
  settle_speeds(layout.builder.log, layout.builder.design, std::move(claims), GeneralSpeeds::are_one_class);
}

}  // namespace trackcheck
