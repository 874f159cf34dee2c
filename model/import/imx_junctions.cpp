// Each micro node as a buffer, a link, a turnout or a diamond. Its jumpers decide which.
#include <algorithm>
#include <cmath>

#include "model/import/imx_layout.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

Point from_to(Point a, Point b) { return {b.x - a.x, b.y - a.y}; }
double length_of(Point step) { return std::hypot(step.x, step.y); }
double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
double cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }

// The start of a track's centre line from one of its ends.
class Leg {
 public:
  Leg(const ImxLayout& layout, TrackEnd end) {
    constexpr double beyond_any_fouling_point = 400;  // metres
    const std::vector<Point>& line = layout.connections[end.track.index].line;
    for (std::size_t i = 0; i < line.size() && (runs_.empty() || runs_.back() < beyond_any_fouling_point); ++i) {
      const Point point = line[end.end == End::from ? i : line.size() - 1 - i];
      runs_.push_back(i == 0 ? 0 : runs_.back() + length_of(from_to(points_.back(), point)));
      points_.push_back(point);
    }
  }

  // The way that it has gone once it is clear of the blades. Nothing, if it is not drawn.
  std::optional<Point> heading() const {
    constexpr double clear_of_the_blades = 25;  // metres
    if (points_.size() < 2) return std::nullopt;
    const std::size_t i =
        std::min<std::size_t>(std::ranges::lower_bound(runs_, clear_of_the_blades) - runs_.begin(), runs_.size() - 1);
    const double share = std::min(1.0, (clear_of_the_blades - runs_[i - 1]) / (runs_[i] - runs_[i - 1]));
    const Point there{std::lerp(points_[i - 1].x, points_[i].x, share),
                      std::lerp(points_[i - 1].y, points_[i].y, share)};
    return from_to(points_.front(), there);
  }

  // How far along it that point lies abreast, if it does so within the distance between two tracks.
  std::optional<double> distance_to(Point point) const {
    constexpr double between_tracks = 5;  // metres
    for (std::size_t i = 1; i < points_.size(); ++i) {
      const Point step = from_to(points_[i - 1], points_[i]);
      const Point offset = from_to(points_[i - 1], point);
      const double along = dot(step, offset) / length_of(step);
      if (along > length_of(step)) continue;
      if ((i == 1 && along < 0) || std::abs(cross(step, offset)) / length_of(step) > between_tracks)
        return std::nullopt;
      return runs_[i - 1] + along;
    }
    return std::nullopt;
  }

 private:
  std::vector<Point> points_;
  std::vector<double> runs_;
};

std::optional<Rate> rate_of(const Element& junction) {
  constexpr double flattest = 1000;
  const std::string ratio = replace_all(std::string(junction["angleRatio"]), ",", ".");
  const auto n = ratio.starts_with("1:") ? parse_number(ratio.substr(2)) : std::nullopt;
  return n >= 1.0 && n <= flattest ? std::optional(Rate{*n}) : std::nullopt;
}

class JunctionImport {
 public:
  JunctionImport(ImxLayout& layout, const Element& node)
      : layout_(layout),
        log_(layout.builder.log),
        design_(layout.builder.design),
        node_(node),
        element_(layout.find(node["junctionRef"])),
        ports_(layout.ports[node["junctionRef"]]),
        junction_{imx_id(element_), (element_ ? element_ : node).position(), {}} {}

  void run() {
    if (element_.name() == "BufferStop") {
      for (const auto& [port, end] : ports_) add_buffer(end);
      return;
    }
    const std::vector<Jumper> jumpers = jumpers_straight_first();
    const auto is_whole = [&](const Jumper& each) { return ports_.contains(each.from) && ports_.contains(each.to); };
    if (!std::ranges::all_of(jumpers, is_whole)) {
      for (const auto& [port, end] : ports_) design_.tracks[end.track].in_part = true;
    }
    if (std::ranges::none_of(jumpers, is_whole)) {
      if (!jumpers.empty() && !ports_.empty())
        log_.tally(junction_.position, "dropped", "pointwork at the edge of the file, with no whole route through it");
      return;
    }
    for (const Jumper& each : jumpers) junction_.passages.push_back({end_at(each.from), end_at(each.to)});
    orient();
    add();
  }

 private:
  struct Jumper {
    std::string_view from, to;
    bool diverges;
  };

  // The rails may run on behind it, for it to slide along.
  void add_buffer(TrackEnd end) {
    layout_.builder.add_buffer({end.track, design_[end.track].at(end.end)}, element_.position());
    const std::vector<Point> point = points_of(element_);
    const auto behind = point.empty() ? std::nullopt : Leg(layout_, end).distance_to(point.front());
    if (behind) layout_.behind_buffers[end] = Length::from_si(*behind);
  }

  // One that a train may not use is kept, since its rails are there.
  std::vector<Jumper> jumpers_straight_first() const {
    constexpr std::size_t most_jumpers = 16;
    const std::vector<std::string_view> diverging = refs_in(element_, "DivergingPassageRefs");
    std::vector<Jumper> found;
    for (const Element& each : node_.descendants("Jumper")) {
      const auto [from, to] = std::minmax({each["fromIndex"], each["toIndex"]});
      const std::vector<std::string_view> passages = refs_in(each, "PassageRefs");
      const auto is_it = [low = from, high = to](const Jumper& other) { return other.from == low && other.to == high; };
      if (from != to && found.size() < most_jumpers && std::ranges::none_of(found, is_it))
        found.push_back({from, to, std::ranges::find_first_of(passages, diverging) != passages.end()});
    }
    // The straight routes of a slip join ports that are two apart.
    const auto is_round_a_slip = [&](const Jumper& each) {
      return found.size() > 2 && parse_number(each.to).value_or(0) - parse_number(each.from).value_or(0) != 2;
    };
    std::ranges::stable_sort(found, {},
                             [&](const Jumper& each) { return std::pair(each.diverges, is_round_a_slip(each)); });
    return found;
  }

  // A leg that the file lacks is given a short track with an open end.
  TrackEnd end_at(std::string_view port) {
    if (const auto found = ports_.find(port); found != ports_.end()) return found->second;
    log_.tally(junction_.position, "mended", "leg that lies beyond the file, given 1 m of track");
    const Ref<Track> stub = layout_.builder.add_track(fmt::format("{}.{}", junction_.id, port), junction_.position, 1);
    layout_.connections.emplace_back();
    return ports_[port] = {stub, End::from};
  }

  void orient() {
    std::vector<TrackPassage>& passages = junction_.passages;
    if (passages.size() < 2) return;
    const bool is_a_diamond = ports_.size() == 4;
    if (is_a_diamond) order_as_crossing(passages);
    const auto heading = [&](TrackEnd end) { return Leg(layout_, end).heading(); };
    if (is_a_diamond && passages.size() == 2) {
      const auto first = heading(passages[0].b);
      const auto second = heading(passages[1].b);
      if (first && second && dot(*first, *second) < 0) std::swap(passages[1].a, passages[1].b);
    } else if (!is_a_diamond) {
      // The toe is put first in each.
      if (passages[0].b == passages[1].a || passages[0].b == passages[1].b) std::swap(passages[0].a, passages[0].b);
      if (passages[1].b == passages[0].a) std::swap(passages[1].a, passages[1].b);
    }
    const auto straight = heading(passages[0].b);
    const auto other = heading(passages[1].b);
    if (straight && other && cross(*straight, *other) != 0)
      junction_.hand = cross(*straight, *other) > 0 ? Side::left : Side::right;
  }

  // To the furthest of its fouling points: along the legs that reach it, or else in a straight line.
  std::optional<Length> clearance() const {
    const std::vector<Point> centre = points_of(element_);
    double furthest = 0;
    for (const Element& each : element_.children("FoulingPoint")) {
      const std::vector<Point> point = points_of(each);
      if (point.empty() || centre.empty()) continue;
      double sum = 0;
      int count = 0;
      for (const auto& [port, end] : ports_) {
        const auto along = Leg(layout_, end).distance_to(point.front());
        sum += along.value_or(0);
        count += along ? 1 : 0;
      }
      furthest = std::max(furthest, count > 0 ? sum / count : length_of(from_to(centre.front(), point.front())));
    }
    constexpr double least = 1;  // metres
    constexpr double most = 1000;
    return furthest >= least && furthest <= most ? std::optional(Length::from_si(furthest)) : std::nullopt;
  }

  void add() {
    const std::size_t turnouts = design_.turnouts.size();
    const std::size_t diamonds = design_.diamonds.size();
    layout_.builder.add_junction(junction_);
    for (const auto& [a, b] : junction_.passages) layout_.routes.insert({{a, b}, {b, a}});
    const auto describe = [&](auto& pointwork) {
      pointwork.rate = rate_of(element_);
      pointwork.clearance = clearance();
      layout_.objects.emplace(element_["puic"], pointwork);
    };
    if (design_.turnouts.size() > turnouts) describe(design_.turnouts[Ref<Turnout>::at(turnouts)]);
    if (design_.diamonds.size() > diamonds) describe(design_.diamonds[Ref<Diamond>::at(diamonds)]);
  }

  ImxLayout& layout_;
  ImportLog& log_;
  Design& design_;
  Element node_;
  Element element_;
  std::map<std::string_view, TrackEnd>& ports_;
  Junction junction_;
};

}  // namespace

void import_imx_junctions(ImxLayout& layout) {
  for (const Element& node : layout.all("MicroNode")) JunctionImport(layout, node).run();
}

}  // namespace trackcheck
