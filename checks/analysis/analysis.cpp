#include "checks/analysis/analysis.hpp"

#include "checks/analysis/circuits/solution.hpp"
#include "checks/analysis/crossing_runs.hpp"
#include "checks/analysis/schedule.hpp"
#include "checks/analysis/simulation.hpp"

namespace trackcheck {

struct Analysis::Kept {
  explicit Kept(const Design& design)
      : solutions(design.sections.size()),
        clearance_points(design.turnouts.size() + design.diamonds.size()),
        runs(design.crossings.size()),
        trials(design.crossings.size()) {}

  std::vector<OnDemand<Solution>> solutions;
  std::vector<OnDemand<std::map<Step, ClearancePoint>>> clearance_points;  // by the vertex of the pointwork
  OnDemand<StandingPlaces> standing_places;
  std::vector<OnDemand<CrossingRuns>> runs;
  std::vector<OnDemand<std::vector<ApproachTrials>>> trials;
  OnDemand<Schedule> schedule;
  std::mutex others_mutex;
  std::map<std::type_index, OnDemand<std::shared_ptr<const void>>> others;
};

Analysis::Analysis(const Network& of, const Ruleset& under)
    : network(of), design(of.design), ruleset(under), limits(of, under.limits), kept_(std::make_unique<Kept>(design)) {}

Analysis::~Analysis() = default;

std::optional<Need> Analysis::obstacle(const Section& section) const {
  const std::string_view obstacle = network.obstacle(section);
  if (obstacle.empty() && network.area(section).cut_short) return Need::finding("leg-bond");
  if (obstacle.empty()) return std::nullopt;
  const auto owner = network.coverage.lacking.find(section.ref());
  return owner != network.coverage.lacking.end() ? Need::key_of(owner->second, obstacle) : Need::finding(obstacle);
}

std::vector<Need> Analysis::speeds_wanted(ObjectRef object) const {
  std::vector<Need> needs;
  for (const Ref<Track> track : network.tracks_of(object)) {
    if (!design[track].speed) needs.push_back(Need::key_of(track, "speed"));
  }
  if (needs.empty()) needs.push_back(Need::key_of_some(Kind::track, "speed"));
  return needs;
}

const Solution& Analysis::solution(const Section& section) const {
  return kept_->solutions[section.index].get([&] {
    return Solution(section, whole<CircuitModeller>().model(section, obstacle(section)),
                    total_length(network.graph, network.area(section).edges));
  });
}

const ClearancePoint& Analysis::clearance_point(ObjectRef pointwork, Step leg) const {
  const auto along_each_leg = [&] {
    const auto centres = limits.find<&Limits::clearance_centres>(pointwork, Stricter::higher);
    const auto gauge = limits.find<&Limits::gauge>(pointwork, Stricter::lower);
    std::map<Step, ClearancePoint> points;
    for (const Step each : network.graph.legs(pointwork)) {
      points[each] =
          find_clearance_point(network, pointwork, each, centres ? std::optional(centres->value) : std::nullopt,
                               gauge ? std::optional(gauge->value) : std::nullopt);
    }
    return points;
  };
  return kept_->clearance_points[network.graph.vertex_of(pointwork).index].get(along_each_leg).at(leg);
}

const StandingPlaces& Analysis::standing_places() const {
  return kept_->standing_places.get([&] { return StandingPlaces(network); });
}

const CrossingRuns& Analysis::runs(const Crossing& crossing) const {
  return kept_->runs[crossing.index].get([&] { return run_every_train(*this, crossing); });
}

const std::vector<ApproachTrials>& Analysis::trials(const Crossing& crossing) const {
  return kept_->trials[crossing.index].get([&] { return simulate_crossing(*this, crossing); });
}

const Schedule& Analysis::schedule() const {
  return kept_->schedule.get([&] { return make_schedule(*this); });
}

const OnDemand<std::shared_ptr<const void>>& Analysis::slot_for(std::type_index type) const {
  const std::scoped_lock lock(kept_->others_mutex);
  return kept_->others[type];
}

}  // namespace trackcheck
