// Each micro link and its rail connection as a track, with its centre line.
#include <algorithm>
#include <cmath>

#include "model/design/units.hpp"
#include "model/import/imx_layout.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

constexpr std::size_t most_parts = 100;         // of one rail connection
constexpr std::size_t most_points = 5'000'000;  // of them all, since many could name one long line

double apart(Point a, Point b) { return std::hypot(a.x - b.x, a.y - b.y); }

// Joins lines that are drawn either way round and in any order, starting nearest to `start`. Returns nothing if they do
// not meet.
std::vector<Point> joined_from(Point start, std::vector<std::vector<Point>> parts) {
  constexpr double widest_gap = 1;  // metres
  std::vector<Point> line;
  while (!parts.empty()) {
    const Point end = line.empty() ? start : line.back();
    const auto gap = [&](const std::vector<Point>& part) {
      return std::min(apart(end, part.front()), apart(end, part.back()));
    };
    const auto next = std::ranges::min_element(parts, {}, gap);
    if (!line.empty() && gap(*next) > widest_gap) return {};
    if (apart(end, next->back()) < apart(end, next->front())) std::ranges::reverse(*next);
    for (const Point point : *next) {
      if (line.empty() || apart(line.back(), point) > 0) line.push_back(point);
    }
    parts.erase(next);
  }
  return line;
}

class TrackImport {
 public:
  explicit TrackImport(ImxLayout& layout) : layout_(layout), log_(layout.builder.log) {
    for (const Element& each : layout.all("RailConnection")) by_track_.emplace(each["trackRef"], each);
  }

  void add(const Element& link) {
    const std::string_view ref = link["implementationObjectRef"];
    Element element = layout_.find(ref);
    // A link may name the <Track> in place of its connection.
    if (element.name() != "RailConnection" && !ref.empty() && by_track_.contains(ref)) element = by_track_.at(ref);
    std::vector<Point> line = line_of(element, link);
    const std::optional<double> stated = element.number("length");
    const double drawn = std::min(polyline_length(line), max_quantity);
    if (layout_.tracks.contains(ref) || (!(stated > 0.0) && line.empty())) {
      return log_.warn(
          link.position(), "dropped", "micro link with no track",
          "this micro link has no rail connection of its own with a length or a whole line, and is left out");
    }
    const Element named = imx_name(element).empty() ? layout_.find(element["trackRef"]) : element;
    const Ref<Track> made = layout_.builder.add_track(imx_id(imx_name(named).empty() ? element : named),
                                                      element.position(), stated > 0.0 ? *stated : drawn);
    Track& track = layout_.builder.design.tracks[made];
    constexpr double usual_share = 0.02;
    if (!line.empty() && (std::abs(drawn - track.to.si()) > usual_share * drawn || line.size() < 2)) {
      log_.tally(element.position(), "dropped", "track geometry that disagrees with the track's length");
      line.clear();
    }
    track.alignment = line;
    layout_.connections.push_back({element, std::move(line)});
    layout_.tracks.insert({{ref, made}, {element["puic"], made}});
    add_port(link.child("FromMicroNode"), {made, End::from});
    add_port(link.child("ToMicroNode"), {made, End::to});
    add_electrification(element, track);
  }

 private:
  std::vector<Point> line_of(const Element& element, const Element& link) {
    std::vector<std::string_view> refs = refs_in(element, "PassageRefs");
    if (!element["trackRef"].empty()) refs.push_back(element["trackRef"]);
    if (element.name() == "Track") refs.push_back(element["puic"]);
    std::vector<std::vector<Point>> parts;
    for (const std::string_view ref : std::span(refs).first(std::min(refs.size(), most_parts))) {
      points_ += parts.emplace_back(points_of(layout_.find(ref))).size();
      if (points_ > most_points)
        log_.input.error(element.position(), "the rail connections are over the limit of {} points", most_points);
      if (parts.back().size() < 2 || points_ > most_points) return {};
    }
    // A buffer stop stands short of the end of its track, and so is no sure guide to which end is which.
    const Element from = layout_.find(link.child("FromMicroNode")["nodeRef"]);
    const Element to = layout_.find(link.child("ToMicroNode")["nodeRef"]);
    const bool is_backward = (from.name() == "BufferStop" || points_of(from).empty()) && !points_of(to).empty();
    const std::vector<Point> start = points_of(is_backward ? to : from);
    if (start.empty() || refs.size() > most_parts) return {};
    std::vector<Point> line = joined_from(start.front(), std::move(parts));
    if (is_backward) std::ranges::reverse(line);
    return line;
  }

  void add_port(const Element& node, TrackEnd end) {
    if (node["nodeRef"].empty() || layout_.ports[node["nodeRef"]].emplace(node["portIndex"], end).second) return;
    log_.warn(node.position(), "dropped", "connection that cannot be made",
              fmt::format("another micro link has this port, so track {} is left open there",
                          layout_.builder.design[end.track]));
  }

  void add_electrification(const Element& element, Track& track) {
    const bool is_whole = element.says("isElectrified", "Yes") || element.says("isElectrified", "true");
    if (!is_whole && !element.says("isElectrified", "Partial")) return;
    const std::string_view voltage = element["voltageClass"];
    const auto volts = parse_number(voltage.substr(std::min<std::size_t>(voltage.size(), 1)));  // as in V1500
    electrify(log_, track, traction_of(volts, std::nullopt), is_whole, element.position());
  }

  ImxLayout& layout_;
  ImportLog& log_;
  std::map<std::string_view, Element> by_track_;
  std::size_t points_ = 0;
};

}  // namespace

void import_imx_tracks(ImxLayout& layout) {
  TrackImport tracks(layout);
  for (const Element& link : layout.all("MicroLink")) {
    if (!layout.builder.log.input.failed()) tracks.add(link);
  }
}

}  // namespace trackcheck
