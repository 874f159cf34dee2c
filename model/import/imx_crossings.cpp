// Level crossings, and the joints and heads that announce trains to them.
#include <algorithm>
#include <queue>
#include <utility>

#include "model/import/imx_layout.hpp"

namespace trackcheck {
namespace {

CrossingKind kind_of(const Element& crossing) {
  const bool is_unknown = crossing["levelCrossingType"].empty() || crossing.says("levelCrossingType", "Unknown");
  const bool has_only_signs =
      crossing.child("Crossbuck") && !crossing.child("BarrierDrive") && !crossing.child("PoleInstallation");
  return crossing.says("levelCrossingType", "None") || (is_unknown && has_only_signs) ? CrossingKind::passive
                                                                                      : CrossingKind::active;
}

// A train's way from a detector to a road.
struct Way {
  Direction toward;                    // at the detector
  std::pair<Ref<Track>, End> arrival;  // the track on which it meets the road, and the end that it is heading for
  std::vector<Stretch> stretches;
};

// The shortest, with no reversal.
std::optional<Way> way_to(const ImxLayout& layout, const Place& start, const std::vector<Place>& roads) {
  constexpr Length furthest = metres(10'000);
  struct Reached {
    Place from;
    End heading_for;
    std::optional<std::size_t> before;
  };
  const Design& design = layout.builder.design;
  std::vector<Reached> reached{{start, End::to, {}}, {start, End::from, {}}};
  using Open = std::pair<Length, std::size_t>;
  std::priority_queue<Open, std::vector<Open>, std::greater<>> open(std::greater<>(), {{{}, 0}, {{}, 1}});
  const auto stretch_of = [&](const Reached& each, Length until) {
    return Stretch{each.from.track, std::min(each.from.at, until), std::max(each.from.at, until)};
  };
  const auto end_of = [&](const Reached& each) { return design[each.from.track].at(each.heading_for); };
  std::set<TrackEnd> entered;
  while (!open.empty() && open.top().first < furthest) {
    const auto [distance, index] = open.top();
    open.pop();
    const Reached here = reached[index];
    const Stretch ahead = stretch_of(here, end_of(here));
    const auto road = std::ranges::find_if(roads, [&](const Place& each) {
      return each.track == ahead.track && each.at >= ahead.from && each.at <= ahead.to;
    });
    if (road != roads.end()) {
      Way way{{}, {ahead.track, here.heading_for}, {stretch_of(here, road->at)}};
      const Reached* step = &reached[index];
      while (step->before) {
        step = &reached[*step->before];
        way.stretches.push_back(stretch_of(*step, end_of(*step)));
      }
      way.toward = step->heading_for == End::to ? Direction::increasing : Direction::decreasing;
      return way;
    }
    for (auto [next, last] = layout.routes.equal_range({ahead.track, here.heading_for}); next != last; ++next) {
      const auto [track, end] = next->second;
      if (!entered.insert(next->second).second) continue;
      open.emplace(distance + ahead.to - ahead.from, reached.size());
      reached.push_back({{track, design[track].at(end)}, end == End::from ? End::to : End::from, index});
    }
  }
  return std::nullopt;
}

class CrossingImport {
 public:
  explicit CrossingImport(ImxLayout& layout)
      : layout_(layout), design_(layout.builder.design), log_(layout.builder.log) {
    for (const auto& [element, placed] : layout.sections) {
      for (const Stretch& each : placed.extent.stretches)
        covering_.emplace(each.track, Cover{each, placed.section, placed.extent.length});
    }
    for (const Element& junction : layout.all("SingleSwitch")) {
      const auto made = layout.objects.find(junction["puic"]);
      if (made == layout.objects.end() || made->second.kind != Kind::turnout) continue;
      for (const Element& each : junction.children("SwitchMechanism")) turnouts_[each["puic"]] = {made->second.index};
    }
  }

  void add(const Element& element) {
    std::vector<Element> infos = element.children("RailConnectionInfo");
    for (const Element& flooring : element.children("Flooring"))
      std::ranges::copy(flooring.children("RailConnectionInfo"), std::back_inserter(infos));
    std::vector<Place> roads;
    Length width;
    for (const Element& info : infos) {
      const auto spot = layout_.spot_in(info, element);
      if (!spot) continue;
      if (std::ranges::count(roads, spot->place.track, &Place::track) == 0) roads.push_back(spot->place);
      if (info.number("fromMeasure") && info.number("toMeasure"))
        width = std::max(width, abs(Length::from_si(*info.number("toMeasure") - *info.number("fromMeasure"))));
    }
    if (roads.empty() && !layout_.spot_of(element)) return;
    Crossing& crossing = layout_.builder.add_at(design_.crossings, imx_id(element), element.position(), roads.front());
    crossing.also.assign(roads.begin() + 1, roads.end());
    crossing.width = std::min(width, design_[crossing.track].length());
    crossing.type = kind_of(element);
    if (element.number("netAnnouncementTime") >= 1.0) crossing.warning = Time{*element.number("netAnnouncementTime")};
    crossings_[element["puic"]] = crossing.ref();
  }

  void add_strike_in(const Element& detector, const Element& announcement) {
    const auto made = layout_.objects.find(detector["puic"]);
    const auto worked = crossings_.find(announcement["installationRef"]);
    if (made == layout_.objects.end() || worked == crossings_.end())
      return log_.tally(announcement.position(), "dropped",
                        "announcement to something other than a level crossing of this file");
    Crossing& crossing = design_.crossings[worked->second];
    const std::optional<Way> way = way_to(layout_, *design_.place_of(made->second), crossing.places());
    const std::optional<Route> route = route_of(announcement);
    if (!way || !route) {
      crossing.in_part = true;
      return log_.warn(announcement.position(), "dropped", "strike-in that cannot be followed",
                       fmt::format("this strike-in of crossing {} has no way to the road, or hangs on points that are "
                                   "not known, and is left out",
                                   crossing));
    }
    arrivals_[crossing.ref()].insert(way->arrival);
    const Time delay{std::max(0.0, announcement.number("delayTime").value_or(0))};
    if (made->second.kind == Kind::head) {
      crossing.strike_in.push_back({{{}, {made->second.index}, way->toward}, *route, delay});
    } else {
      if (!crossing.approaches.empty() && crossing.delay != delay && !std::exchange(crossing.in_part, true))
        log_.input.warning(
            announcement.position(),
            "crossing {} has approaches with different delays, and a design has one, so it is not checked", crossing);
      crossing.delay = std::max(crossing.delay, delay);
      add_approaches(crossing, *way, *route);
    }
  }

  // Axle counters announce trains too, and version 5 does not say to which crossing. So one that lacks a strike-in on
  // some side is not taken to have none there.
  void mark_those_given_in_part() {
    for (const auto& [ref, arrivals] : arrivals_) {
      Crossing& crossing = design_.crossings[ref];
      if (crossing.island.empty()) crossing.island = island_of(crossing);
      // A design's delay holds for its heads too, so theirs is what they have over that.
      for (StrikeInSensor& head : crossing.strike_in) {
        if (*head.response < crossing.delay) crossing.in_part = true;
        head.response = std::max(Time(), *head.response - crossing.delay);
      }
      if (arrivals.size() < 2 * crossing.places().size() || crossing.island.empty()) crossing.in_part = true;
      if (crossing.in_part)
        log_.tally(crossing.position, "left unchecked",
                   "crossing with strike-ins for only some ways, or with unlike delays");
    }
  }

 private:
  struct Cover {
    Stretch stretch;
    Ref<Section> section;
    Length length;  // of all that section
  };

  std::optional<Route> route_of(const Element& announcement) const {
    Route route;
    for (const Element& each : announcement.descendants("OrderedSwitchPosition")) {
      const auto found = turnouts_.find(each["switchMechanismRef"]);
      if (found == turnouts_.end() || !design_[found->second].hand) return std::nullopt;
      const bool is_reverse = each.says("switchPosition", keyword(*design_[found->second].hand));
      (is_reverse ? route.reverse : route.normal).push_back(found->second);
    }
    return route;
  }

  // The track circuits over some length of the stretch.
  std::set<Ref<Section>> circuits_over(const Stretch& stretch) const {
    std::set<Ref<Section>> found;
    for (auto [each, last] = covering_.equal_range(stretch.track); each != last; ++each) {
      const auto& [own, section, length] = each->second;
      if (own.from < stretch.to && stretch.from < own.to && design_[section].is_track_circuit()) found.insert(section);
    }
    return found;
  }

  // On each of its tracks, the circuit over the road or else the shortest axle counter section there.
  std::vector<Ref<Section>> island_of(const Crossing& crossing) const {
    std::set<Ref<Section>> island;
    for (const Place& road : crossing.places()) {
      std::vector<Cover> over;
      for (auto [each, last] = covering_.equal_range(road.track); each != last; ++each) {
        if (each->second.stretch.from <= road.at && road.at <= each->second.stretch.to) over.push_back(each->second);
      }
      const auto rank = [&](const Cover& each) {
        return std::pair(!design_[each.section].is_track_circuit(), each.length);
      };
      if (!over.empty()) island.insert(std::ranges::min(over, {}, rank).section);
    }
    return {island.begin(), island.end()};
  }

  // A joint announces a train by the circuits between it and the road.
  void add_approaches(Crossing& crossing, const Way& way, const Route& route) {
    crossing.island = island_of(crossing);
    ApproachCondition condition{route, {}};
    for (const Stretch& stretch : way.stretches) {
      for (const Ref<Section> each : circuits_over(stretch)) {
        if (std::ranges::count(crossing.island, each) > 0 || std::ranges::count(condition.sections, each) > 0) continue;
        if (std::ranges::count(crossing.approaches, each) == 0) crossing.approaches.push_back(each);
        if (route.is_any()) always_.emplace(crossing.ref(), each);
        condition.sections.push_back(each);
      }
    }
    crossing.conditions.push_back(std::move(condition));
    for (ApproachCondition& each : crossing.conditions)
      std::erase_if(each.sections, [&](Ref<Section> section) { return always_.contains({crossing.ref(), section}); });
    std::erase_if(crossing.conditions, [](const ApproachCondition& each) { return each.sections.empty(); });
  }

  ImxLayout& layout_;
  Design& design_;
  ImportLog& log_;
  std::multimap<Ref<Track>, Cover> covering_;
  std::set<std::pair<Ref<Crossing>, Ref<Section>>> always_;  // approaches that count whatever the route
  std::map<Ref<Crossing>, std::set<std::pair<Ref<Track>, End>>> arrivals_;
  std::map<std::string_view, Ref<Turnout>> turnouts_;    // by the puic of their mechanisms
  std::map<std::string_view, Ref<Crossing>> crossings_;  // by puic
};

}  // namespace

void import_imx_crossings(ImxLayout& layout) {
  CrossingImport crossings(layout);
  for (const Element& element : layout.all("LevelCrossing")) crossings.add(element);
  for (const char* kind : {"InsulatedJoint", "AudioFrequencyJoint", "AxleCounterDetectionPoint"}) {
    for (const Element& detector : layout.all(kind)) {
      for (const Element& announcement : detector.children("Announcement"))
        crossings.add_strike_in(detector, announcement);
    }
  }
  crossings.mark_those_given_in_part();
}

}  // namespace trackcheck
