#include "model/import/railjson.hpp"

#include <algorithm>
#include <map>
#include <numbers>

#include "model/design/units.hpp"
#include "model/import/layout_builder.hpp"
#include "model/import/sections.hpp"
#include "model/import/speeds.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

using Ports = std::vector<std::pair<std::string_view, std::string_view>>;

// Bounds the search for repeated routes. A real switch has four at most.
constexpr std::size_t most_routes = 100;

// Returns nothing for any other text, such as "BOTH".
std::optional<Direction> direction_named(std::string_view name) {
  if (name == "START_TO_STOP") return Direction::increasing;
  if (name == "STOP_TO_START") return Direction::decreasing;
  return std::nullopt;
}

class RailjsonImport {
 public:
  RailjsonImport(ImportLog& log, const Node& root, Design& design)
      : log_(log), root_(root), design_(design), builder_(log, design) {}

  void run() {
    for (const Node& track : items("track_sections")) add_track(track);
    if (design_.tracks.empty() && !log_.input.failed())
      log_.input.error(root_.position(), "this RailJSON file has no tracks");
    if (log_.input.failed()) return;
    for (const Node& type : items("extended_switch_types")) add_switch_type(type);
    for (const Node& each : items("switches")) add_switch(each);
    for (const Node& each : items("buffer_stops")) {
      if (const auto place = place_of(each)) builder_.add_buffer(*place, each.position());
    }
    std::vector<ObjectRef> counters;
    for (const Node& each : items("detectors")) {
      if (const auto place = place_of(each))
        add_detector(log_, design_, Detector::untyped, id_of(each), each.position(), *place, counters);
    }
    for (const Node& each : items("signals")) add_signal(each);
    for (const Node& each : items("level_crossings")) add_crossing(each);
    for (const Node& each : items("speed_sections")) add_speeds(each);
    settle_speeds(log_, design_, std::move(speeds_), GeneralSpeeds::bind_every_class);
    for (const Node& each : items("electrifications")) add_electrification(each);
    for (const std::string_view key : {"routes", "operational_points", "neutral_sections"}) {
      for (const Node& each : items(key)) log_.tally(each.position(), "dropped", fmt::format("an item of '{}'", key));
    }
    if (!log_.input.failed()) add_sections(log_, design_, {}, counters);
  }

 private:
  static std::string id_of(const Node& object) { return std::string(object["id"].text()); }

  std::span<const Node> items(std::string_view key) {
    if (!root_[key].is_list() && !root_[key].is_empty())
      log_.input.error(root_[key].position(), "'{}' must be a list", key);
    return root_[key].items();
  }

  std::optional<double> number(const Node& object, std::string_view key) {
    const auto value = parse_number(object[key].text());
    if (value && std::abs(*value) <= max_quantity) return value;
    log_.input.error(object[key].position(), "'{}' takes a number of at most a thousand million", key);
    return std::nullopt;
  }

  Ref<Track> track_of(const Node& object) {
    const auto found = tracks_.find(object["track"].text());
    if (found == tracks_.end())
      log_.input.error(object["track"].position(), "there is no track section '{}'", object["track"].text());
    return found == tracks_.end() ? Ref<Track>() : found->second;
  }

  std::optional<Place> place_of(const Node& object) {
    const Ref<Track> track = track_of(object);
    const auto at = number(object, "position");
    return track && at ? std::optional(builder_.place(track, *at, id_of(object), object.position())) : std::nullopt;
  }

  void add_track(const Node& track) {
    const auto length = number(track, "length");
    if (length && *length < 0) log_.input.error(track["length"].position(), "a track's length cannot be below zero");
    if (!length) return;
    if (!tracks_.emplace(track["id"].text(), builder_.add_track(id_of(track), track.position(), *length)).second)
      log_.input.error(track.position(), "track section '{}' is given twice", id_of(track));
    drawn_.push_back(track["geo"]["coordinates"].items());
  }

  void add_switch_type(const Node& type) {
    Ports& ports = types_[type["id"].text()];
    ports.clear();
    for (const Entry& group : type["groups"].entries()) {
      for (const Node& each : group.value.items()) {
        const std::pair route(each["src"].text(), each["dst"].text());
        if (std::ranges::count(ports, route) + std::ranges::count(ports, std::pair(route.second, route.first)) == 0 &&
            ports.size() < most_routes)
          ports.push_back(route);
      }
    }
  }

  // The compass bearing, anticlockwise in radians, on which a track leaves that end. `geo` may be all zeros.
  std::optional<double> bearing(TrackEnd end) const {
    const std::span<const Node> points = drawn_[end.track.index];
    if (points.size() < 2) return std::nullopt;
    const auto point = [&](std::size_t nth) {
      const auto pair = points[end.end == End::from ? nth : points.size() - 1 - nth].items();
      return pair.size() < 2
                 ? Point()
                 : Point{parse_number(pair[0].text()).value_or(0), parse_number(pair[1].text()).value_or(0)};
    };
    const Point step{(point(1).x - point(0).x) * std::cos(point(0).y * std::numbers::pi / 180),
                     point(1).y - point(0).y};
    return step.x == 0 && step.y == 0 ? std::nullopt : std::optional(std::atan2(step.y, step.x));
  }

  // The format does not say which leg is the straight one, so the drawing decides, where there is one.
  void orient(Junction& junction) const {
    const auto toe = bearing(junction.passages[0].a);
    const auto first = bearing(junction.passages[0].b);
    const auto second = bearing(junction.passages[1].b);
    if (!toe || !first || !second || junction.passages[0].a != junction.passages[1].a) return;
    const auto turn = [&](double leg) { return std::remainder(leg - *toe - std::numbers::pi, 2 * std::numbers::pi); };
    const bool swapped = std::abs(turn(*second)) < std::abs(turn(*first));
    if (swapped) std::swap(junction.passages[0], junction.passages[1]);
    if (turn(*first) != turn(*second))
      junction.hand = (turn(*second) > turn(*first)) != swapped ? Side::left : Side::right;
  }

  void add_switch(const Node& object) {
    const auto type = types_.find(object["switch_type"].text());
    if (type == types_.end())
      return log_.input.error(object["switch_type"].position(), "there is no switch type '{}'",
                              object["switch_type"].text());
    const std::size_t errors_before = log_.input.error_count();
    const auto end_at = [&](std::string_view name) {
      const Node port = object["ports"][name];
      const std::string_view endpoint = port["endpoint"].text();
      if (endpoint == "BEGIN" || endpoint == "END")
        return TrackEnd{track_of(port), endpoint == "BEGIN" ? End::from : End::to};
      log_.input.error(port.position(), "switch {} needs a port {} whose 'endpoint' is BEGIN or END", id_of(object),
                       name);
      return TrackEnd();
    };
    Junction junction{id_of(object), object.position(), {}};
    for (const auto& [from, to] : type->second) junction.passages.push_back({end_at(from), end_at(to)});
    if (log_.input.error_count() > errors_before) return;
    if (junction.passages.size() == 2) orient(junction);
    builder_.add_junction(junction);
  }

  void add_signal(const Node& object) {
    const auto toward = direction_named(object["direction"].text());
    const auto place = place_of(object);
    if (!toward)
      return log_.input.error(object["direction"].position(),
                              "a signal's 'direction' is START_TO_STOP or STOP_TO_START");
    if (!place) return;
    Signal& signal = builder_.add_at(design_.signals, id_of(object), object.position(), *place);
    signal.toward = *toward;
    const std::span<const Node> aspects = object["logical_signals"].items();
    signal.advisory = !aspects.empty() && std::ranges::all_of(aspects, [](const Node& each) {
      return each["settings"]["distant"].text() == "true";
    });
  }

  void add_crossing(const Node& object) {
    Crossing* crossing = nullptr;
    for (const Node& part : object["parts"].items()) {
      const auto place = place_of(part);
      if (!place) continue;
      if (crossing == nullptr) {
        crossing = &builder_.add_at(design_.crossings, id_of(object), object.position(), *place);
      } else {
        crossing->also.push_back(*place);
      }
    }
  }

  std::optional<Stretch> stretch_of(const Node& range) {
    const Ref<Track> track = track_of(range);
    const auto from = number(range, "begin");
    const auto to = number(range, "end");
    if (!track || !from || !to) return std::nullopt;
    return Stretch{track, Length::from_si(*from), Length::from_si(*to)};
  }

  // The rules want the fastest train, so a limit for some routes is passed over.
  void add_speeds(const Node& object) {
    if (!object["on_routes"].items().empty())
      return log_.tally(object.position(), "dropped", "speed limit for some routes alone");
    SpeedClaim claim{id_of(object), {}, {}, {}, {}};
    if (!object["speed_limit"].is_empty()) claim.general = Speed{number(object, "speed_limit").value_or(0)};
    const Node tags = object["speed_limit_by_tag"];
    if (tags.entries().size() >= most_speeds_at_a_place)
      return log_.input.error(tags.position(), "these speeds are over the limit of {}", most_speeds_at_a_place);
    for (const Entry& tag : tags.entries())
      claim.by_class.emplace_back(tag.key.text(), Speed{number(tags, tag.key.text()).value_or(0)});
    for (const Node& range : object["track_ranges"].items()) {
      const auto stretch = stretch_of(range);
      if (!stretch) continue;
      claim.position = range.position();
      claim.stretch = *stretch;
      claim.toward = direction_named(range["applicable_directions"].text());
      speeds_.push_back(claim);
    }
  }

  void add_electrification(const Node& object) {
    const std::string_view voltage = object["voltage"].text();
    const ParsedQuantity volts = parse_quantity(voltage, Dimension::voltage);
    const auto traction = traction_of(volts.error.empty() ? volts.si : parse_number(voltage), std::nullopt);
    for (const Node& range : object["track_ranges"].items()) {
      const auto found = tracks_.find(range["track"].text());
      if (found == tracks_.end()) continue;
      Track& track = design_.tracks[found->second];
      const bool is_whole =
          parse_number(range["begin"].text()) <= 0.0 && parse_number(range["end"].text()) >= track.to.si();
      electrify(log_, track, traction, is_whole, range.position());
    }
  }

  ImportLog& log_;
  const Node& root_;
  Design& design_;
  LayoutBuilder builder_;
  std::map<std::string_view, Ref<Track>> tracks_;
  std::vector<SpeedClaim> speeds_;
  std::vector<std::span<const Node>> drawn_;  // by track
  std::map<std::string_view, Ports> types_{
      {"link", {{"A", "B"}}},
      {"point_switch", {{"A", "B1"}, {"A", "B2"}}},
      {"crossing", {{"A1", "B1"}, {"A2", "B2"}}},
      {"single_slip_switch", {{"A1", "B1"}, {"A2", "B2"}, {"A1", "B2"}}},
      {"double_slip_switch", {{"A1", "B1"}, {"A2", "B2"}, {"A1", "B2"}, {"A2", "B1"}}}};
};

}  // namespace

void import_railjson(ImportLog& log, const Node& root, Design& design) {
  const Node version = root["version"];
  if (!version.is_empty() && !version.text().starts_with("3.")) {
    log.input.error(version.position(), "this is RailJSON {}, and this release reads version 3", version.text());
  } else if (!root["track_section_links"].items().empty()) {
    log.input.error(root["track_section_links"].position(),
                    "this RailJSON is from before version 3.4, in which links became switches");
  } else {
    RailjsonImport(log, root, design).run();
  }
}

}  // namespace trackcheck
