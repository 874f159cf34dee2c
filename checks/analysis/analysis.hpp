#pragma once

#include <typeindex>

#include "checks/analysis/need.hpp"
#include "checks/analysis/on_demand.hpp"
#include "checks/packs/limit_book.hpp"
#include "checks/packs/ruleset.hpp"

namespace trackcheck {

class Solution;
class StandingPlaces;
struct ApproachTrials;
struct ClearancePoint;
struct CrossingRuns;
struct Schedule;

// The figures of one design that need both its network and its packs. Rules, reports and commands all ask here, so that
// they cannot disagree. Each figure is worked out when first asked for, and names the inputs that it lacks.
// Several threads may ask at once. The network and the ruleset must outlive it.
class Analysis {
 public:
  Analysis(const Network& of, const Ruleset& under);
  Analysis(const Analysis&) = delete;
  Analysis& operator=(const Analysis&) = delete;
  ~Analysis();

  const Network& network;
  const Design& design;
  const Ruleset& ruleset;
  const LimitBook limits;

  // What stands in the way of deriving the section; nothing, if it was derived.
  std::optional<Need> obstacle(const Section& section) const;
  // The `speed` of each track under the object that gives none.
  std::vector<Need> speeds_wanted(ObjectRef object) const;

  // A track circuit's electrical model and its currents. See circuits/solution.hpp.
  const Solution& solution(const Section& section) const;
  // Along one leg of a turnout or diamond. See model/network/clearance.hpp.
  const ClearancePoint& clearance_point(ObjectRef pointwork, Step leg) const;
  // The signals and stops from which a train may start. See approach_model.hpp.
  const StandingPlaces& standing_places() const;
  // Every train that the design allows, run up to a crossing. See crossing_runs.hpp.
  const CrossingRuns& runs(const Crossing& crossing) const;
  // The same runs, and a few that illustrate more, each traced step by step. See simulation.hpp.
  const std::vector<ApproachTrials>& trials(const Crossing& crossing) const;
  // All that `sections` shows. See schedule.hpp.
  const Schedule& schedule() const;

  // The one figure of that type for the whole design, made by its constructor from this analysis.
  template <class Figure>
  const Figure& whole() const {
    return *static_cast<const Figure*>(
        slot_for(typeid(Figure))
            .get([&] { return std::shared_ptr<const void>(std::make_shared<Figure>(*this)); })
            .get());
  }

 private:
  const OnDemand<std::shared_ptr<const void>>& slot_for(std::type_index type) const;

  struct Kept;
  std::unique_ptr<Kept> kept_;
};

}  // namespace trackcheck
