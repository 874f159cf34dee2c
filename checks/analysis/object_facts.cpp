#include "checks/analysis/object_facts.hpp"

#include "checks/analysis/circuits/solution.hpp"
#include "checks/analysis/proof.hpp"
#include "checks/analysis/simulation.hpp"
#include "checks/packs/derived_properties.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

void add_sections(Leaves& facts, const Network& network, const char* name, const std::vector<Ref<Area>>& areas) {
  std::vector<std::string> ids;
  for (const Ref<Area> area : areas) {
    for (const Ref<Section> section : network.coverage[area].sections) ids.push_back(network.design[section].id);
  }
  sort_unique(ids);
  facts.emplace_back(name, ids.empty() ? "none" : list_in_words(ids));
}

void add_section_facts(Leaves& facts, const Analysis& analysis, const Section& section) {
  const Network& network = analysis.network;
  if (!network.obstacle(section).empty()) facts.emplace_back("not derived", network.obstacle(section));
  facts.emplace_back("covers", network.describe(network.area(section).edges));
  std::vector<ObjectRef> boundaries;
  for (const Step end : network.paths(section).ends)
    std::ranges::copy(network.boundaries_after(end), std::back_inserter(boundaries));
  sort_unique(boundaries);
  facts.emplace_back("boundaries", boundaries.empty() ? "none" : network.design.describe(boundaries));
  std::vector<Ref<Area>> neighbours;
  for (const Ref<Section> each : network.neighbours(section))
    neighbours.push_back(network.coverage.area_of[each.index]);
  add_sections(facts, network, "neighbours", neighbours);
  if (!section.is_track_circuit()) return;
  const Solution& solution = analysis.solution(section);
  if (!solution.wet().empty()) facts.emplace_back("least current, wet", milliamps(std::ranges::min(solution.wet())));
  if (const auto& drop = solution.drop_shunt())
    facts.emplace_back("drop shunt", fmt::format("{}", Resistance{drop->resistance}));
}

void add_pointwork_facts(Leaves& facts, const Analysis& analysis, ObjectRef pointwork) {
  const TrackGraph& graph = analysis.network.graph;
  add_sections(facts, analysis.network, "proved by", proving_areas(analysis.network, pointwork));
  for (const Step leg : graph.legs(pointwork)) {
    const Step first = first_with_length(graph, leg);
    const ClearancePoint& point = analysis.clearance_point(pointwork, leg);
    facts.emplace_back(
        fmt::format("clearance point along {}, {}", analysis.design[graph[first].track], keyword(first.direction())),
        point.distance ? fmt::format("{} ({})", *point.distance, keyword(point.method)) : "not known");
  }
}

void add_warnings(Leaves& facts, const Analysis& analysis, const Crossing& crossing) {
  std::map<std::string, double> least;
  for (const ApproachTrials& approach : analysis.trials(crossing)) {
    for (const Trial& trial : approach.trials) {
      if (approach.calls_lights || trial.train != TrainKind::line_speed || !trial.passage.arrival) continue;
      double& kept =
          least.try_emplace(describe_side(analysis.design, approach.road, approach.side), HUGE_VAL).first->second;
      kept = std::min(kept, trial.passage.arrival->warning);
    }
  }
  for (const auto& [side, seconds] : least)
    facts.emplace_back("warning at line speed from " + side, format_number(seconds, 1) + " s");
}

}  // namespace

Leaves derived_facts(const Analysis& analysis, ObjectRef object) {
  const Network& network = analysis.network;
  const Design& design = analysis.design;
  Leaves facts;
  for (const DerivedProperty& property : derived_properties()) {
    const auto value = contains(property.kinds, object.kind) ? property.value(network, object) : std::nullopt;
    if (!value || std::isinf(*value)) continue;
    facts.emplace_back(property.name,
                       property.dimension ? format_quantity(*property.dimension, *value) : format_number(*value, 0));
  }
  if (object.kind == Kind::section) {
    add_section_facts(facts, analysis, design.sections[{object.index}]);
  } else if (object.kind == Kind::turnout || object.kind == Kind::diamond) {
    add_pointwork_facts(facts, analysis, object);
  } else if (object.kind == Kind::crossing) {
    add_warnings(facts, analysis, design.crossings[{object.index}]);
  } else if (object.kind == Kind::predictor) {
    facts.emplace_back("covers", network.describe(network.approaches.edges({object.index})));
  } else if (const Place* place = design.place_of(object)) {
    for (const auto& [name, side] :
         {std::pair("sections below", Direction::decreasing), std::pair("sections above", Direction::increasing)}) {
      const auto areas = network.coverage.on(network.graph.leaving(*place, side).edge());
      add_sections(facts, network, name, {areas.begin(), areas.end()});
    }
  }
  return facts;
}

}  // namespace trackcheck
