#include <algorithm>

#include "model/design/units.hpp"
#include "model/import/imx_layout.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

std::vector<std::string_view> parts_between_blanks(std::string_view text) {
  constexpr std::string_view blanks = " \t\r\n";
  std::vector<std::string_view> parts;
  for (std::size_t start = text.find_first_not_of(blanks); start != std::string_view::npos;) {
    const std::size_t end = text.find_first_of(blanks, start);
    parts.push_back(text.substr(start, end - start));
    start = text.find_first_not_of(blanks, end);
  }
  return parts;
}

// A project of version 5 holds the railway as it is, and perhaps as it will be.
Element situation_in(ImportLog& log, const Element& root) {
  if (root.child("RailInfrastructure")) return root;
  const Element holder = root.child("Project") ? root.child("Project") : root;
  const Element newer = holder.child("NewSituation");
  if (newer.child("RailInfrastructure")) {
    if (holder.child("InitialSituation"))
      log.tally(holder.child("InitialSituation").position(), "dropped", "initial situation, since there is a new one");
    return newer;
  }
  for (const char* name : {"InitialSituation", "Situation"}) {
    if (holder.child(name)) return holder.child(name);
  }
  return holder;
}

// What a new situation adds is not yet in service, and is what is to be checked.
bool is_out_of_use(const Element& element, const Element& situation) {
  const Element metadata = element.child("Metadata");
  return metadata.says("isInService", "False") &&
         (situation.name() != "NewSituation" || metadata.says("lifeCycleStatus", "Existing"));
}

// Whether to leave it out. Only equipment is: rails may be there whatever their state.
bool leaves_out(ImportLog& log, const Element& element) {
  constexpr auto equipment =
      words("InsulatedJoint", "AudioFrequencyJoint", "AxleCounterDetectionPoint", "Pedal", "TrackCircuit", "AfSection",
            "AxleCounterSection", "Signal", "StopMarkerBoard", "SpeedSign", "SpeedChangeMarker", "LevelCrossing");
  if (std::ranges::count(equipment, element.name()) > 0) {
    log.tally(element.position(), "dropped", "equipment that is disabled");
    return true;
  }
  if (element.name() == "RailConnection" || element.name() == "Track" || element.child("Passage"))
    log.input.warning(element.position(), "{} {} is out of service, and is kept, as its rails may be there",
                      element.name(), imx_id(element));
  return false;
}

}  // namespace

Element ImxLayout::find(std::string_view puic) const {
  const auto found = by_puic.find(puic);
  return found == by_puic.end() ? Element() : found->second;
}

std::vector<Element> ImxLayout::all(std::string_view name) const {
  std::vector<Element> found;
  for (auto [each, last] = by_name.equal_range(name); each != last; ++each) found.push_back(each->second);
  return found;
}

std::optional<ImxLayout::Spot> ImxLayout::spot_in(const Element& info, const Element& owner) {
  const auto track = tracks.find(info["railConnectionRef"]);
  std::optional<double> at = info.number("atMeasure");
  if (!at && info.number("fromMeasure") && info.number("toMeasure"))
    at = (*info.number("fromMeasure") + *info.number("toMeasure")) / 2;
  if (track == tracks.end() || !at) return std::nullopt;
  // Measures and drawn lines differ by a little, which is no fault at the end of a track.
  constexpr double rounding = 0.1;  // metres
  const double length = builder.design[track->second].to.si();
  if (*at > length && *at < length + rounding) at = length;
  Spot spot{builder.place(track->second, *at, fmt::format("{} {}", owner.name(), imx_id(owner)), info.position()), {}};
  if (info.says("direction", "Downstream")) spot.toward = Direction::increasing;
  if (info.says("direction", "Upstream")) spot.toward = Direction::decreasing;
  return spot;
}

std::optional<ImxLayout::Spot> ImxLayout::spot_of(const Element& element) {
  for (const Element& info : element.children("RailConnectionInfo")) {
    if (const auto spot = spot_in(info, element)) return spot;
  }
  builder.log.warn(element.position(), "dropped", "element with no position",
                   fmt::format("{} {} has no place on a rail connection of this file, and is left out", element.name(),
                               imx_id(element)));
  return std::nullopt;
}

std::string imx_name(const Element& element) {
  return element["name"].empty() || element.says("name", "Unknown") ? "" : usable_id(std::string(element["name"]));
}

std::string imx_id(const Element& element) {
  constexpr std::size_t first_group = 8;  // digits of a UUID
  const std::string name = imx_name(element);
  return name.empty() ? usable_id(std::string(element["puic"].substr(0, first_group))) : name;
}

std::vector<std::string_view> refs_in(const Element& element, std::string_view child) {
  return parts_between_blanks(element.child(child).text());
}

std::vector<Point> points_of(const Element& element) {
  const std::vector<Element> lists = element.child("Location").descendants("coordinates");
  std::vector<Point> points;
  for (const std::string_view each : parts_between_blanks(lists.empty() ? "" : lists.front().text())) {
    const std::vector<std::string_view> axes = split(each, ",");
    const auto x = parse_number(axes.front());
    const auto y = axes.size() > 1 ? parse_number(axes[1]) : std::nullopt;
    if (!x || !y || std::abs(*x) > max_quantity || std::abs(*y) > max_quantity) return {};
    points.push_back({Length::from_si(*x).si(), Length::from_si(*y).si()});
  }
  return points;
}

bool is_imx(const Element& root) { return root.name() == "ImSpoor" || root.name() == "SignalingDesign"; }

void import_imx(ImportLog& log, const Element& root, Design& design) {
  ImxLayout layout{{log, design}};
  const Element situation = situation_in(log, root);
  const bool has_any_in_service = std::ranges::any_of(
      situation.descendants("Metadata"), [](const Element& each) { return !each.says("isInService", "False"); });
  const bool has_any_of_no_state = std::ranges::any_of(situation.descendants("RailConnection"),
                                                       [](const Element& each) { return !each.child("Metadata"); });
  for (const Element& each : situation.descendants()) {
    // A file that is all out of service is a plan.
    if ((has_any_in_service || has_any_of_no_state) && is_out_of_use(each, situation) && leaves_out(log, each))
      continue;
    const bool has_a_puic = !each["puic"].empty();
    if (has_a_puic) layout.by_puic.emplace(each["puic"], each);
    if (has_a_puic || each.name() == "MicroLink" || each.name() == "MicroNode")
      layout.by_name.emplace(each.name(), each);
  }
  import_imx_tracks(layout);
  if (design.tracks.empty() && !log.input.failed())
    log.input.error(root.position(), "this IMX file has no micro link with a rail connection, so no tracks");
  for (const auto stage :
       {import_imx_junctions, import_imx_speeds, import_imx_equipment, import_imx_sections, import_imx_crossings}) {
    if (!log.input.failed()) stage(layout);
  }
}

}  // namespace trackcheck
