#include "cli/report/schedule.hpp"

#include "checks/sections/clearance.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

Schedule::SectionEnd describe_end(const Network& network, Step end) {
  Schedule::SectionEnd row{network.graph.finish_place(end), "none", network.boundaries_after(end)};
  if (!row.objects.empty()) {
    const Kind kind = row.objects.front().kind;
    row.kind = kind == Kind::joint ? "joint" : kind == Kind::head ? "head" : "tuned_zone";
  } else if (const Vertex* last = end_just_beyond(network.graph, end)) {
    row.kind = keyword(last->end_kind);
  }
  return row;
}

Schedule::SectionRow describe_section(const Network& network, const Section& section) {
  const AreaPaths& paths = network.paths(section);
  const EdgeSet& edges = network.area(section).edges;
  Schedule::SectionRow row{.section = &section,
                           .length = total_length(network.graph, edges),
                           .shortest = paths.shortest ? std::optional(paths.shortest->length) : std::nullopt,
                           .longest = paths.longest,
                           .extents = stretches_of(network.graph, edges),
                           .ends = {},
                           .neighbours = {},
                           .obstacle = network.obstacle(section)};
  for (const Step end : paths.ends) row.ends.push_back(describe_end(network, end));
  std::ranges::sort(row.ends, {}, &Schedule::SectionEnd::place);
  for (const Ref<Section> neighbour : network.neighbours(section))
    row.neighbours.push_back(network.design[neighbour].id);
  std::ranges::sort(row.neighbours, natural_less);
  return row;
}

}  // namespace

Schedule make_schedule(const Network& network, const Ruleset& ruleset) {
  Schedule schedule{network};
  for (const Section& section : network.design.sections)
    schedule.sections.push_back(describe_section(network, section));
  for (const DeadZone& zone : network.dead.zones) {
    if (zone.length > Length()) schedule.dead_zones.push_back(&zone);
  }
  const LimitBook limits(network, ruleset.limits);
  for (const ObjectRef pointwork : all_pointwork(network.design)) {
    for (const Step leg : legs_of(network, pointwork)) {
      const Step first = first_with_length(network.graph, leg);
      schedule.clearance_points.push_back(
          {pointwork, network.graph[first].track, first.direction(), clearance_point(network, limits, pointwork, leg)});
    }
  }
  return schedule;
}

}  // namespace trackcheck
