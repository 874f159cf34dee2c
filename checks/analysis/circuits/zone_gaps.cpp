#include "checks/analysis/circuits/zone_gaps.hpp"

#include "checks/analysis/circuits/solution.hpp"
#include "model/network/tuned_zones.hpp"

namespace trackcheck {
namespace {

// Tries an axle at distances from the zone's lower tuning unit.
class ZoneSweep {
 public:
  ZoneSweep(const TrackGraph& graph, const TunedZone& zone, const std::array<const CircuitModel*, 2>& models,
            double shunt)
      : graph_(graph), models_(models), shunt_(shunt) {
    for (const CircuitModel* model : models) sweeps_.emplace_back(model->circuit, model->dry_weather());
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
    const CircuitModel& model = *models_.at(side);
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
    return !drops(0, edge, at) && !drops(1, edge, at);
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

  const TrackGraph& graph_;
  std::array<const CircuitModel*, 2> models_;
  double shunt_;
  std::vector<ShuntSweep> sweeps_;
  std::vector<Step> steps_;
  double length_ = 0;
};

}  // namespace

ZoneGap gap_in(const Analysis& analysis, const TunedZone& zone, Resistance poorer) {
  const TrackGraph& graph = analysis.network.graph;
  const auto [down, up] = graph[graph.vertex_at(zone)].both_ways();
  const std::array sides{circuit_ahead(analysis.network, down), circuit_ahead(analysis.network, up)};
  const auto is_audio = [](const Section* side) { return side != nullptr && side->type == SectionType::audio; };
  if (!std::ranges::all_of(sides, is_audio) || sides[0] == sides[1]) return {};
  ZoneGap gap{true, !zone.tuning.empty(), {}};
  std::array<const CircuitModel*, 2> models{};
  for (std::size_t i = 0; i < sides.size(); ++i) {
    const Solution& solution = analysis.solution(*sides.at(i));
    const CircuitModel& model = *(models.at(i) = &solution.model);
    const std::vector<Need> needs = solution.needs_dry();
    gap.has_any_figures = gap.has_any_figures || needs.empty();
    std::ranges::copy(needs, std::back_inserter(gap.needs));
    if (!model.shunt) gap.needs.push_back(Need::limit("shunt"));
    if (model.shunt) gap.shunt = std::max({gap.shunt, model.shunt->value, poorer});
    if (tuning_at(zone, working_frequency(*sides.at(i)).value_or(0)) == nullptr)
      gap.needs.push_back(Need::key_of(zone, "tuning"));
  }
  sort_unique(gap.needs);
  if (gap.needs.empty()) gap.length = ZoneSweep(graph, zone, models, gap.shunt.si()).dead_length();
  return gap;
}

}  // namespace trackcheck
