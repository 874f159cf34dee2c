#include "checks/analysis/circuits/zone_gaps.hpp"

#include <ranges>

#include "checks/analysis/circuits/solution.hpp"
#include "model/network/tuned_zones.hpp"

namespace trackcheck {
namespace {

// Tries an axle at distances from the zone's lower tuning unit.
class ZoneSweep {
 public:
  ZoneSweep(const Network& network, const TunedZone& zone, std::vector<const Solution*> sides, double shunt)
      : network_(network), graph_(network.graph), sides_(std::move(sides)), shunt_(shunt) {
    const TrackGraph& graph = graph_;
    for (const Solution* side : sides_) sweeps_.emplace_back(side->dry_response());
    const auto [lower, higher] = halves_of(graph, zone);
    std::ranges::transform(lower.steps | std::views::reverse, std::back_inserter(steps_), &Step::reversed);
    std::ranges::copy(higher.steps, std::back_inserter(steps_));
    std::erase_if(steps_, [&](Step step) { return graph.length(step) == Length(); });
    for (const Step step : steps_) length_ += graph.length(step).si();
  }

  Length dead_length() const {
    constexpr int samples = 200;
    std::vector<double> dead;
    for (int i = 0; i <= samples && !steps_.empty(); ++i) {
      if (is_dead(length_ * i / samples)) dead.push_back(length_ * i / samples);
    }
    if (dead.empty()) return {};
    const double step = length_ / samples;
    return Length::from_si(edge_between(dead.back(), std::min(dead.back() + step, length_)) -
                           edge_between(dead.front(), std::max(dead.front() - step, 0.0)));
  }

 private:
  bool drops(std::size_t side, const Edge& edge, double at) const {
    const CircuitModel& model = sides_[side]->model;
    for (std::size_t span = 0; span < model.circuit.spans.size(); ++span) {
      const RailStretch& rail = model.rails[model.circuit.spans[span].left];
      if (rail.track == edge.track && rail.from == edge.from) return sweeps_[side].weakest(span, at, shunt_).ratio <= 1;
    }
    return false;
  }

  bool is_dead(double distance) const {
    std::size_t i = 0;
    for (; i + 1 < steps_.size() && distance > graph_.length(steps_[i]).si(); ++i)
      distance -= graph_.length(steps_[i]).si();
    const Edge& edge = graph_[steps_[i]];
    const double at = steps_[i].direction() == Direction::increasing ? distance : edge.length().si() - distance;
    if (!relies_on_the_zone(steps_[i].edge())) return false;
    for (std::size_t side = 0; side < sides_.size(); ++side) {
      if (drops(side, edge, at)) return false;
    }
    return true;
  }

  bool relies_on_the_zone(Ref<Edge> edge) const {
    const Coverage& coverage = network_.coverage;
    const auto is_a_counter = [&](Ref<Area> area) { return coverage[area].layer == Layer::counter; };
    const auto holds_it = [&](const Solution* side) { return network_.area(side->section).edges.has(edge); };
    if (network_.dead.on(edge) != nullptr) return true;
    return std::ranges::none_of(coverage.on(edge), is_a_counter) && std::ranges::any_of(sides_, holds_it);
  }

  double edge_between(double dead, double live) const {
    constexpr double tolerance = 1e-4;
    while (std::abs(dead - live) > tolerance) {
      const double between = (dead + live) / 2;
      if (is_dead(between)) {
        dead = between;
      } else {
        live = between;
      }
    }
    return live;
  }

  const Network& network_;
  const TrackGraph& graph_;
  std::vector<const Solution*> sides_;
  double shunt_;
  std::vector<ShuntSweep> sweeps_;
  std::vector<Step> steps_;
  double length_ = 0;
};

}  // namespace

ZoneGap gap_in(const Analysis& analysis, const TunedZone& zone, Resistance poorer) {
  const TrackGraph& graph = analysis.network.graph;
  std::vector<const Solution*> sides;
  for (const Step way : graph[graph.vertex_at(zone)].both_ways()) {
    const Section* side = circuit_ahead(analysis.network, way);
    if (side != nullptr && side->type == SectionType::audio) sides.push_back(&analysis.solution(*side));
  }
  if (sides.empty() || (sides.size() == 2 && sides[0] == sides[1])) return {};
  ZoneGap gap{true, !zone.tuning.empty(), {}};
  for (const Solution* side : sides) {
    const Solution& solution = *side;
    const CircuitModel& model = solution.model;
    const std::vector<Need> needs = solution.needs_dry();
    gap.has_any_figures = gap.has_any_figures || needs.empty();
    std::ranges::copy(needs, std::back_inserter(gap.needs));
    if (!model.shunt) gap.needs.push_back(Need::limit("shunt"));
    if (model.shunt) gap.shunt = std::max({gap.shunt, model.shunt->value, poorer});
    if (tuning_at(zone, working_frequency(solution.section).value_or(0)) == nullptr)
      gap.needs.push_back(Need::key_of(zone, "tuning"));
  }
  sort_unique(gap.needs);
  if (gap.needs.empty()) gap.length = ZoneSweep(analysis.network, zone, sides, gap.shunt.si()).dead_length();
  return gap;
}

}  // namespace trackcheck
