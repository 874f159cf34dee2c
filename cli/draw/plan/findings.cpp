#include <ranges>

#include "cli/draw/plan/plan.hpp"
#include "cli/draw/plan/symbols.hpp"

namespace trackcheck {
namespace {

std::optional<Point> middle_of(const Plan& plan, const std::vector<Ref<Edge>>& edges) {
  if (edges.empty()) return std::nullopt;
  const Ref<Edge> longest = std::ranges::max(edges, {}, [&](Ref<Edge> edge) { return plan.graph[edge].length(); });
  return plan.layout.finish(Step::along(longest, Direction::increasing));
}

std::optional<Point> point_of(const Plan& plan, ObjectRef object) {
  const Design& design = plan.design;
  if (object.kind == Kind::turnout || object.kind == Kind::diamond) return plan.layout.at(plan.graph.vertex_of(object));
  if (const Place* place = design.place_of(object)) return plan.layout.at(*place);
  if (object.kind == Kind::predictor) return plan.layout.at(design[design.predictors[{object.index}].crossing]);
  if (object.kind == Kind::bond) return plan.layout.at(design.place_of(design.bonds[{object.index}].from));
  if (object.kind == Kind::substation)
    return plan.layout.at(design.place_of(design.substations[{object.index}].connections.front()));
  if (object.kind == Kind::section) {
    const EdgeSet& edges = plan.network.area(design.sections[{object.index}]).edges;
    return middle_of(plan, {edges.begin(), edges.end()});
  }
  if (object.kind != Kind::track) return std::nullopt;
  const Track& track = design.tracks[{object.index}];
  return middle_of(plan, plan.graph.edges_in({track.ref(), track.from, track.to}));
}

// The most exact of a finding's objects is where the fault is: a joint, rather than the section that it bounds.
std::optional<Point> point_of(const Plan& plan, const Finding& finding) {
  if (finding.place && plan.graph.vertex_at(*finding.place)) return plan.layout.at(*finding.place);
  std::vector<ObjectRef> objects = finding.objects;
  std::ranges::stable_sort(objects, {}, [](ObjectRef object) {
    if (object.kind == Kind::joint || object.kind == Kind::head) return 0;
    if (object.kind == Kind::track) return 3;
    return object.kind == Kind::section ? 2 : 1;
  });
  for (const ObjectRef object : objects) {
    if (const auto point = point_of(plan, object)) return point;
  }
  return std::nullopt;
}

}  // namespace

void highlight_path(const Plan& plan, std::span<const RailStretch> path) {
  constexpr Pen highlighter{1.8, 0xFFC966};
  for (const RailStretch& rail : path) {
    Figure figure{DrawingLayer::track, "fault-path"};
    for (const Ref<Edge> edge : plan.graph.edges_in(rail)) {
      std::vector<Point> line = plan.layout.line(edge);
      for (Point& point : line) point.y += plan.layout.rail_offset(edge, rail.rail);
      figure.line(std::move(line), highlighter);
    }
    plan.add(std::move(figure), rail.track);
  }
}

void ring_findings(const Plan& plan, std::span<const Finding> findings) {
  struct Ring {
    std::vector<std::size_t> numbers;
    Severity severity = Severity::warning;
    std::string object;
  };
  std::map<std::pair<double, double>, Ring> rings;
  for (std::size_t i = 0; i < findings.size(); ++i) {
    const auto point = point_of(plan, findings[i]);
    if (!point) continue;
    Ring& ring = rings[{point->x, point->y}];
    ring.numbers.push_back(i + 1);
    ring.severity = std::min(ring.severity, findings[i].severity);
    ring.object = plan.design.path_of(findings[i].objects.front());
  }
  const double radius = plan.gap / 2 + 3.2;
  for (const auto& [where, ring] : rings) {
    const Point centre{where.first, where.second};
    Figure figure = symbol::ring(centre, radius, ring.severity);
    figure.object = ring.object;
    figure.findings = ring.numbers;
    plan.canvas.add(figure);
    constexpr std::size_t most = 6;
    const std::string numbers = fmt::format("{}{}", fmt::join(ring.numbers | std::views::take(most), ", "),
                                            ring.numbers.size() > most ? ", \u2026" : "");
    plan.canvas.label({ring.object,
                       {{numbers, 3.4, true, ink::red}},
                       centre,
                       radius + 0.7,
                       -1,
                       radius,
                       DrawingLayer::findings,
                       "finding-number"},
                      true);
  }
}

}  // namespace trackcheck
