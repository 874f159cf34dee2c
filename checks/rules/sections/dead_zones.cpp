// Track between sections that none of them covers.
#include <map>

#include "checks/analysis/circuits/zone_gaps.hpp"
#include "checks/engine/context.hpp"
#include "checks/rules/sections/rules.hpp"

namespace trackcheck {
namespace {

// Judges every joint, tuned zone and head by the dead zones that begin at it. A zone that has none of those is judged
// with the sections or the track that stand for its boundaries. A tuned zone is judged by the gap inside it too.
template <class JudgeZone, class JudgeTuned>
Judged each_by_its_zones(Context& context, JudgeZone judge_zone, JudgeTuned judge_tuned) {
  const Network& network = context.network;
  std::multimap<ObjectRef, const DeadZone*> zones;
  for (const DeadZone& zone : network.dead.zones) {
    if (zone.length == Length()) continue;
    for (const ObjectRef boundary : zone.boundaries) zones.emplace(boundary, &zone);
  }
  const auto judge = [&](const Object& object) {
    const Place* place = context.design.place_of(object);
    const auto is_covered = [&](Step side) { return !network.coverage.on(side.edge()).empty(); };
    const bool has_no_gap =
        place != nullptr && std::ranges::all_of(context.graph[context.graph.vertex_at(*place)].both_ways(), is_covered);
    Outcome outcome = has_no_gap ? Context::passed() : Context::not_covered();
    for (auto [each, last] = zones.equal_range(object); each != last; ++each) {
      const DeadZone& zone = *each->second;
      // A zone beside a section that could not be derived may not be there at all.
      if (zone.unsure && !context.derived(context.design[zone.unsure])) continue;
      outcome |= judge_zone(zone, ObjectRef(object) == zone.boundaries.front());
    }
    if (object.kind == Kind::tuned_zone) outcome |= judge_tuned(context.design.tuned_zones[{object.index}]);
    return outcome;
  };
  for (const Kind kind : {Kind::track, Kind::joint, Kind::tuned_zone, Kind::head}) context.each(kind, judge);
  return context.each(Kind::section, judge);
}

// With no length where there is no gap to judge. A scheme with no figures at all is not asked for them.
ZoneGap gap_to_judge(Context& context, const TunedZone& zone, Resistance poorer = {}) {
  const Coverage& coverage = context.network.coverage;
  const auto is_counted = [&](Step way) {
    return std::ranges::any_of(coverage.on(way.edge()),
                               [&](Ref<Area> area) { return coverage[area].layer == Layer::counter; });
  };
  if (std::ranges::all_of(context.graph[context.graph.vertex_at(zone)].both_ways(), is_counted)) return {};
  ZoneGap gap = gap_in(context.analysis, zone, poorer);
  if (gap.has_any_figures) context.lacks(gap.needs);
  return gap;
}

constexpr std::string_view advice_on_tuning = "feed its circuits less hard, or use a shorter zone or a pair of joints";

Outcome judge_gap_length(Context& context, const TunedZone& zone) {
  Resistance poorest;
  for (const Vehicle& vehicle : context.design.vehicles) {
    if (!vehicle.shunt_enhancer) poorest = std::max(poorest, vehicle.shunt.value_or(poorest));
  }
  const ZoneGap gap = gap_to_judge(context, zone, poorest);
  if (gap.length.value_or(Length()) == Length()) return Context::not_covered();
  const auto limit = context.maximum<&Limits::max_dead_zone>(zone);
  if (!limit) return context.not_checked();
  if (*gap.length <= limit->value) return Context::passed(*gap.length, limit->value);
  return context.report(zone, "an axle drops neither circuit over {} of tuned zone {}", *gap.length, zone)
      .measured(*gap.length, limit->value)
      .because("with a shunt of {}, in dry ballast; limit {} ({})", gap.shunt, limit->value, limit->source())
      .advise("{}", advice_on_tuning);
}

Outcome judge_hiding_in(Context& context, const TunedZone& zone) {
  const ZoneGap usual = gap_to_judge(context, zone);
  if (!usual.length) return Context::not_covered();
  if (context.fleet() == nullptr && *usual.length > Length()) return context.not_checked();
  Outcome outcome = Context::passed();
  for (const Vehicle& vehicle : context.design.vehicles) {
    const bool is_poorer = !vehicle.shunt_enhancer && vehicle.shunt > usual.shunt;
    const ZoneGap gap = is_poorer ? gap_in(context.analysis, zone, *vehicle.shunt) : usual;
    if (*gap.length <= wheelbase(vehicle)) continue;
    Finding& finding =
        context.report(vehicle, "vehicle {} can stand undetected, with every axle in tuned zone {}", vehicle, zone);
    finding.involving({zone}).position = zone.position;
    outcome |= finding.measured(*gap.length, wheelbase(vehicle))
                   .because("an axle of {} drops neither circuit over {}, and its wheelbase is {}", gap.shunt,
                            *gap.length, wheelbase(vehicle))
                   .advise("{}", advice_on_tuning);
  }
  return outcome;
}

std::string_view advice_on(const Context& context, const DeadZone& zone) {
  if (is_a_stagger(context.graph, zone.edges)) return "the joints of the stagger must be brought closer together";
  return "that track needs a section or, if it is meant to have none, to be declared under 'undetected'";
}

// Either end of a plain gap may be brought in.
Finding& offer_closing(const Context& context, Finding& finding, const DeadZone& zone, Length by) {
  const std::vector<Step> ends = ends_of(context.graph, zone.edges);
  if (ends.size() != 2) return finding;
  for (const Step end : ends) finding.offer(context.mend.move_boundary(end.reversed(), by));
  return finding;
}

Judged check_dead_zone(Context& context) {
  std::map<const DeadZone*, std::optional<Limit<Length>>> limits;
  const auto judge_zone = [&](const DeadZone& zone, bool is_its_first) -> Outcome {
    if (!limits.contains(&zone))
      limits[&zone] = context.limits.find<&Limits::max_dead_zone>(zone.boundaries, Stricter::lower);
    const auto limit = context.need_limit(limits[&zone], limit_key<&Limits::max_dead_zone>());
    if (!limit) return context.not_checked();
    if (zone.length <= limit->value) return Context::passed(zone.length, limit->value);
    // The finding names all its boundaries, and so fails the others too.
    if (!is_its_first) return Context::not_covered();
    Finding& finding = context
                           .report(zone.boundaries, "no section covers {} of track, at {}", zone.length,
                                   context.network.describe(zone.edges))
                           .measured(zone.length, limit->value)
                           .because("limit {} ({})", limit->value, limit->source())
                           .advise("{}", advice_on(context, zone));
    return offer_closing(context, finding, zone, zone.length - limit->value);
  };
  return each_by_its_zones(context, judge_zone, [&](const TunedZone& zone) { return judge_gap_length(context, zone); });
}

Outcome report_hiding(Context& context, const Vehicle& vehicle, const std::vector<Ref<DeadZone>>& zones) {
  const DeadZones& dead = context.network.dead;
  std::vector<ObjectRef> boundaries;
  std::vector<Ref<Edge>> edges;
  for (const Ref<DeadZone> ref : zones) {
    const DeadZone& zone = dead.zones[ref.index];
    if (zone.unsure && !context.derived(context.design[zone.unsure])) return context.not_checked();
    std::ranges::copy(zone.boundaries, std::back_inserter(boundaries));
    std::ranges::copy(zone.edges, std::back_inserter(edges));
  }
  Finding& finding = context.report(vehicle, "vehicle {} can stand undetected, with every axle in {}", vehicle,
                                    context.network.describe(EdgeSet(edges)));
  finding.involving(boundaries).position = context.design.object(boundaries.front()).position;
  if (zones.size() > 1) {
    return finding.because("the {} dead zones are spaced like its axles", zones.size())
        .advise("one of them must be closed, or their spacing changed: see {}", context.cite(boundaries));
  }
  const DeadZone& zone = dead.zones[zones.front().index];
  finding.measured(zone.length, wheelbase(vehicle))
      .because("the dead zone is {} long, and its wheelbase {}", zone.length, wheelbase(vehicle))
      .advise("{}", advice_on(context, zone));
  // The gap is closed far enough for the railway's limit too, where there is one.
  const auto limit = context.limits.find<&Limits::max_dead_zone>(zone.boundaries, Stricter::lower);
  const Length allowed = limit ? std::min(limit->value, wheelbase(vehicle)) : wheelbase(vehicle);
  return offer_closing(context, finding, zone, zone.length - allowed);
}

Judged check_detection_loss(Context& context) {
  context.each(context.design.vehicles, [&](const Vehicle& vehicle) {
    Outcome outcome = context.design.sections.empty() ? Context::not_covered() : Context::passed();
    for (const auto& zones : hiding_places(context.graph, context.network.dead, vehicle.axles))
      outcome |= report_hiding(context, vehicle, zones);
    return outcome;
  });
  // The boundaries of a zone that hides a vehicle are in its finding.
  const auto judge_zone = [&](const DeadZone& /*zone*/, bool /*is_its_first*/) {
    return context.fleet() == nullptr ? context.not_checked() : Context::passed();
  };
  return each_by_its_zones(context, judge_zone, [&](const TunedZone& zone) { return judge_hiding_in(context, zone); });
}

}  // namespace

const Rule rules::dead_zone{
    .id = "dead-zone",
    .clause = "5.2",
    .summary = "Too long a stretch between sections is covered by none.",
    .why = "An axle in a dead zone is not detected. The railway sets how much of that it accepts.",
    .method =
        "A dead zone lies on a path from covered track to covered track, and is not declared `undetected`; the gap in "
        "a stagger is one however it is declared, and an overlay does not close one. Its "
        "longest path is compared. Track that leads only to a buffer or an open end is not a dead zone. The part of a "
        "tuned zone in which one axle drops neither circuit is one, where there are electrical figures to find it.",
    .limits = "max_dead_zone",
    .example = {R"(
limits: {max_dead_zone: 2.6 m}
tracks:
  main: {from: 0 m, to: 400 m}
joints:
  J1: {track: main, at: 200 m, rail: left}
  J2: {track: main, at: $, rail: right}
sections:
  1T: {type: dc, within: {track: main, at: 100 m}}
  2T: {type: dc, within: {track: main, at: 300 m}})",
                "202.7 m", "202.6 m"},
    .check = check_dead_zone};

const Rule rules::detection_loss{
    .id = "detection-loss",
    .clause = "2.8.2, 5.2",
    .summary = "A vehicle can stand with every axle in a dead zone.",
    .why =
        "The line then shows clear with a vehicle on it. Dead zones that are each within their limit can still be "
        "spaced like a vehicle's axles.",
    .method =
        "Each vehicle is slid, both ways round, along every path through the dead zones. An axle exactly on a "
        "joint counts as detected. The dead part of a tuned zone is held against each wheelbase.",
    .example = {R"(
vehicles:
  van: {length: 13 m, axles: [2 m, 11 m]}
tracks:
  main: {from: 0 m, to: 400 m}
joints:
  J1: {track: main, at: 200 m}
  J2: {track: main, at: $}
sections:
  1T: {type: dc, within: {track: main, at: 100 m}}
  2T: {type: dc, within: {track: main, at: 300 m}})",
                "209.1 m", "209 m"},
    .check = check_detection_loss};

}  // namespace trackcheck
