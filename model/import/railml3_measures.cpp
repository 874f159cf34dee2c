#include "model/import/railml3_measures.hpp"

#include <algorithm>
#include <cmath>
#include <ranges>

#include "model/design/units.hpp"

namespace trackcheck {

Measures::Measures(const Element& root) {
  for (const Element& element : root.descendants("linearPositioningSystem")) {
    System& system = systems_[element["id"]];
    if (element.says("units", "km") || element.says("units", "kilometres")) system.metres_in_a_unit = 1000;
    std::map<double, std::optional<double>> to_the_next;
    for (const Element& anchor : element.children("anchor")) {
      if (anchor.number("measure")) to_the_next[*anchor.number("measure")] = anchor.number("measureToNext");
    }
    std::optional<double> along;
    for (auto each = to_the_next.begin(); each != to_the_next.end(); ++each) {
      system.anchors[each->first] = along.value_or(each->first);
      if (std::next(each) != to_the_next.end())
        along = system.anchors[each->first] + each->second.value_or(std::next(each)->first - each->first);
    }
  }
}

const Measures::System& Measures::system_of(std::string_view id) const {
  static const System plain;
  const auto found = systems_.find(id);
  return found == systems_.end() ? plain : found->second;
}

double Measures::without_jumps(std::string_view system, double measure) const {
  const std::map<double, double>& anchors = system_of(system).anchors;
  const auto after = anchors.upper_bound(measure);
  return after == anchors.begin() ? measure : std::prev(after)->second + measure - std::prev(after)->first;
}

std::string_view Measures::doubt_about(std::string_view system, double measure) const {
  constexpr double rounding = 1e-6;
  const std::map<double, double>& anchors = system_of(system).anchors;
  const auto after = anchors.upper_bound(measure);
  if (after == anchors.begin()) return {};
  if (after != anchors.end() && without_jumps(system, measure) > after->second + rounding)
    return "lies in a gap in the kilometrage";
  const auto last = std::prev(after);
  if (last == anchors.begin()) return {};
  const double reached = std::prev(last)->first + last->second - std::prev(last)->second;
  return measure < reached - rounding ? "comes twice in the kilometrage, and the second is taken" : "";
}

std::vector<Measures::Run> Measures::runs_of(const Element& net_element, std::string_view system) const {
  // A jump is two measures at one place, each in the group of the run that it belongs to.
  std::vector<std::vector<std::pair<double, double>>> groups;
  for (const Element& group : net_element.children("associatedPositioningSystem")) {
    auto& points = groups.emplace_back();
    for (const Element& point : group.children("intrinsicCoordinate")) {
      for (const Element& coordinate : point.children("linearCoordinate")) {
        if (coordinate["positioningSystemRef"] == system && point.number("intrinsicCoord") &&
            coordinate.number("measure"))
          points.emplace_back(*point.number("intrinsicCoord"), without_jumps(system, *coordinate.number("measure")));
      }
    }
    std::ranges::stable_sort(points, {}, &std::pair<double, double>::first);
    if (points.empty()) groups.pop_back();
  }
  std::ranges::stable_sort(groups, {}, [](const auto& points) { return points.front().first; });
  std::vector<Run> runs;
  std::optional<std::pair<double, double>> last;
  for (const auto& point : groups | std::views::join) {
    if (last && point.first > last->first && point.second != last->second)
      runs.push_back({last->first, point.first, last->second, point.second});
    last = point;
  }
  return runs;
}

std::optional<double> Measures::length_of(const Element& net_element) const {
  const std::vector<Element> coordinates = net_element.descendants("linearCoordinate");
  if (coordinates.empty()) return std::nullopt;
  const std::string_view system = coordinates.front()["positioningSystemRef"];
  double share = 0;
  double length = 0;
  for (const Run& run : runs_of(net_element, system)) {
    if (run.from_share != share) continue;
    share = run.to_share;
    length += std::abs(run.to_measure - run.from_measure);
  }
  if (share != 1) return std::nullopt;
  return std::min(length * system_of(system).metres_in_a_unit, max_quantity);
}

std::optional<Measures::Share> Measures::share_at(const Element& net_element, double length,
                                                  const Element& coordinate) const {
  const std::string_view system = coordinate["positioningSystemRef"];
  const std::vector<Run> runs = runs_of(net_element, system);
  if (!coordinate.number("measure") || runs.empty()) return std::nullopt;
  const double measure = without_jumps(system, *coordinate.number("measure"));
  const auto way_along = [&](const Run& run) {
    return (measure - run.from_measure) / (run.to_measure - run.from_measure);
  };
  const auto share_in = [&](const Run& run) { return std::lerp(run.from_share, run.to_share, way_along(run)); };
  const auto distance_from = [&](const Run& run) {
    return std::max({0.0, std::min(run.from_measure, run.to_measure) - measure,
                     measure - std::max(run.from_measure, run.to_measure)});
  };
  const Run& nearest = *std::ranges::min_element(runs, {}, distance_from);
  const double share = share_in(nearest);
  if (!std::isfinite(share)) return std::nullopt;
  if (const std::string_view doubt = doubt_about(system, *coordinate.number("measure")); !doubt.empty())
    return Share{share, doubt};
  if (distance_from(nearest) > 0 && share > 0 && share < 1 && runs.size() > 1)
    return Share{std::clamp(share, nearest.from_share, nearest.to_share), "lies in a gap in the kilometrage"};
  constexpr double same_place = 1e-6;
  if (std::ranges::any_of(runs, [&](const Run& each) {
        return distance_from(each) == 0 && std::abs(share_in(each) - share) > same_place;
      }))
    return Share{share, "comes twice in the kilometrage, and the first is taken"};
  // A track beside the line's own is a little longer or shorter on a curve.
  constexpr double usual_share = 0.02;
  constexpr double usual_metres = 10;
  const double measured = std::abs(nearest.to_measure - nearest.from_measure) * system_of(system).metres_in_a_unit;
  const double real = (nearest.to_share - nearest.from_share) * length;
  const bool is_uneven =
      std::abs(measured - real) > usual_metres + usual_share * real && way_along(nearest) > 0 && way_along(nearest) < 1;
  return Share{
      share, is_uneven
                 ? "is placed in proportion, but the kilometrage there does not match the length, as if it had a break"
                 : ""};
}

}  // namespace trackcheck
