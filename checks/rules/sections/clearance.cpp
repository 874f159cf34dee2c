#include "checks/analysis/proof.hpp"
#include "checks/analysis/three_ways.hpp"
#include "checks/engine/context.hpp"
#include "checks/rules/sections/rules.hpp"

namespace trackcheck {

namespace {

// The search goes this much further than it must, so that a pass can give its margin.
constexpr Length margin_sought = metres(100);

// How far the proving sections must reach along one leg.
struct Demand {
  Step leg;
  std::vector<Ref<Area>> proving;
  Length clearance;  // from the start of the leg
  std::string basis;
  std::string part{};
  bool is_whole = true;  // false where the clearance point is unknown, and this is only the least that it can be
};

std::string explain(const Context& context, ObjectRef pointwork, const ClearancePoint& point) {
  if (point.method == ClearancePoint::Method::stated) return {};
  if (point.method == ClearancePoint::Method::lead) return " (the lead, which is more than the stated clearance)";
  const auto centres = context.limits.find<&Limits::clearance_centres>(pointwork, Stricter::higher);
  const Pointwork& stated = pointwork_of(context.design, pointwork);
  std::string how = fmt::format("alignment, {} of throw", point.widening);
  if (point.method != ClearancePoint::Method::alignment)
    how =
        stated.rate ? fmt::format("rate 1 in {}", format_number(stated.rate->n, 3)) : "no rate, so the sharpest likely";
  if (point.method == ClearancePoint::Method::curve) how += ", on a curve that goes on";
  if (stated.clearance) how = fmt::format("it cannot be the stated {}: {}", *stated.clearance, how);
  return fmt::format(" ({}, {} centres: {})", how, centres->value, centres->source());
}

// With an axle counter over a track circuit and neither named, it is not known which the interlocking uses.
bool each_layer_proves(const Network& network, Step leg, const std::vector<Ref<Area>>& areas, Length needed) {
  return std::ranges::all_of(std::array{Layer::circuit, Layer::counter}, [&](Layer layer) {
    std::vector<Ref<Area>> own = areas;
    std::erase_if(own, [&](Ref<Area> area) { return network.coverage[area].layer != layer; });
    return own.empty() || own.size() == areas.size() || proof_ends(network, leg, own, needed).empty();
  });
}

// The same goes for axle counter sections that overlap there.
bool each_counter_proves(const Network& network, Step leg, const std::vector<Ref<Area>>& areas, Length needed) {
  const Ref<Edge> edge = first_with_length(network.graph, leg).edge();
  std::vector<Ref<Area>> over = areas;
  std::erase_if(over, [&](Ref<Area> area) {
    return network.coverage[area].layer != Layer::counter || !network.coverage.covers(area, edge);
  });
  return over.size() < 2 ||
         std::ranges::all_of(
             over,
             [&](const Ref<Area>& area) { return proof_ends(network, leg, std::span(&area, 1), needed).empty(); });
}

Mend also_proved_by(const Context& context, ObjectRef pointwork, Ref<Area> more) {
  Value sections{Value::Form::list};
  for (const Ref<Area> area : proving_areas(context.network, pointwork))
    sections.items.push_back(Value::of(context.network.section(area).id));
  sections.items.push_back(Value::of(context.network.section(more).id));
  return context.mend.set(pointwork, "proved_by", sections).provided("if the interlocking proves them all");
}

Finding& report_short(Context& context, ObjectRef pointwork, const Demand& demand, const Allowance& allowance,
                      const ProofEnd& end) {
  const TrackGraph& graph = context.graph;
  const Length needed = demand.clearance + allowance.overhang;
  const Step first = first_with_length(graph, demand.leg);
  const Track& along = context.design[graph[first].track];
  Finding& finding =
      context
          .report(pointwork, "{} is proved clear only to {} along {}, and needs {}{}",
                  context.design.describe(pointwork), end.distance, along, demand.is_whole ? "" : "more than ", needed)
          .involving(context.network.boundaries_after(end.beyond.reversed()))
          .of_part(fmt::format("along {}, {}{}", along, keyword(first.direction()), demand.part))
          .measured(end.distance, needed)
          .because("{} + overhang {} ({})", demand.basis, allowance.overhang, allowance.source)
          .advise("the sections that prove it must reach further along that leg");
  if (context.graph[context.graph.start(end.beyond)].inside)
    return finding.advise("a bond must carry the circuit past these joints");
  if (!demand.is_whole) return finding;
  if (end.distance > Length() || !end.next)
    finding.offer(context.mend.move_boundary(end.beyond, needed - end.distance));
  if (end.next) finding.offer(also_proved_by(context, pointwork, end.next));
  return finding;
}

Outcome judge_demand(Context& context, ObjectRef pointwork, const Demand& demand, const Allowance& allowance) {
  const Length needed = demand.clearance + allowance.overhang;
  Outcome outcome = Context::passed();
  for (const ProofEnd& end : proof_ends(context.network, demand.leg, demand.proving, needed + margin_sought)) {
    if (end.distance >= needed) {
      outcome |= Context::passed(end.distance, needed);
    } else if (end.beyond) {
      outcome |= report_short(context, pointwork, demand, allowance, end);
    } else {
      outcome |= context.not_checked(Need::other("the track beyond an open end"));
    }
  }
  if (outcome.form() == Outcome::Form::passed && pointwork_of(context.design, pointwork).proved_by.empty() &&
      (!each_layer_proves(context.network, demand.leg, demand.proving, needed) ||
       !each_counter_proves(context.network, demand.leg, demand.proving, needed)))
    return context.not_checked(Need::key_of(pointwork, "proved_by"));
  return outcome;
}

// Nothing, where not even the least that the clearance can be is known.
std::optional<Demand> demand_along(Context& context, ObjectRef pointwork, Step leg,
                                   const std::vector<Ref<Area>>& proving) {
  const ClearancePoint& point = context.analysis.clearance_point(pointwork, leg);
  if (point.distance)
    return Demand{leg, proving, *point.distance,
                  fmt::format("clearance point {}{}", *point.distance, explain(context, pointwork, point))};
  context.lacks(needs_of(point, pointwork));
  const std::optional<Length> lead = pointwork_of(context.design, pointwork).lead;
  if (!lead) return std::nullopt;
  return Demand{leg, proving, *lead, fmt::format("the clearance point lies beyond the lead of {}", *lead), "", false};
}

// A move along the first's other leg does not pass the second turnout, so the first alone must prove the second's
// branch.
void add_three_ways(Context& context, const Turnout& first, const std::vector<Ref<Area>>& proving,
                    std::vector<Demand>& demands) {
  for (const auto& [second, other_leg, between_toes, clearance, needs] : three_ways_of(context.analysis, first)) {
    context.lacks(needs);
    if (!clearance) continue;
    const std::string basis =
        fmt::format("with turnout {} it is a three-way, whose roads part {} from the first toe", *second, *clearance);
    const std::string part = fmt::format(", against turnout {}", *second);
    std::vector<Ref<Area>> either = proving_areas(context.network, *second);
    either.insert(either.end(), proving.begin(), proving.end());
    demands.push_back({other_leg, either, *clearance, basis, part});
    demands.push_back({context.graph.legs(*second).back(), proving, *clearance - between_toes, basis, part});
  }
}

// Whether sections lie near it on two sides or more, so that detected trains run over it or foul of one another. With
// one alone it is the first turnout of a yard, which that section merely leads up to.
bool lies_between_sections(const Context& context, ObjectRef pointwork) {
  const TrackGraph& graph = context.graph;
  const Length foul = context.analysis.clearance_point(pointwork, graph.legs(pointwork).front())
                          .distance.value_or(pointwork_of(context.design, pointwork).lead.value_or(bridged_gap));
  const auto meets_a_section = [&](Step out) {
    bool found = false;
    if (!out) return found;
    explore(graph, std::span(&out, 1), [&](const Reach& reach) {
      found = found || (graph.length(reach.step) > Length() && context.network.coverage.detects(reach.step.edge()));
      return reach.distance + graph.length(reach.step) < foul;
    });
    return found;
  };
  return std::ranges::count_if(graph[graph.vertex_of(pointwork)].out, meets_a_section) > 1;
}

Outcome judge_pointwork(Context& context, ObjectRef pointwork) {
  const Network& network = context.network;
  const std::vector<Ref<Area>> proving = proving_areas(network, pointwork);
  if (proving.empty() && pointwork_of(context.design, pointwork).proved_by.empty()) {
    // A toe in the stagger between two sections is not in undetected track, but which of them proves it is not known.
    if (network.dead.bridged(context.graph[context.graph.vertex_of(pointwork)].out[Vertex::toe].edge()))
      return context.not_checked(Need::key_of(pointwork, "proved_by"));
    if (!is_declared_undetected(network, pointwork))
      return context.not_checked(Need::finding(rules::pointwork_detection.id));
    if (!lies_between_sections(context, pointwork)) return Context::not_covered();
  }
  const auto allowance = overhang_allowance(context.analysis, pointwork);
  if (!allowance) context.lacks(Need::limit(limit_key<&Limits::max_overhang>()));
  if (!std::ranges::all_of(proving, [&](Ref<Area> area) { return context.derived_as_bonded(network.section(area)); }))
    return context.not_checked();

  std::vector<Demand> demands;
  for (const Step leg : context.graph.legs(pointwork)) {
    if (auto demand = demand_along(context, pointwork, leg, proving)) demands.push_back(std::move(*demand));
  }
  if (pointwork.kind == Kind::turnout)
    add_three_ways(context, context.design.turnouts[{pointwork.index}], proving, demands);
  if (!allowance || demands.empty()) return context.not_checked();
  Outcome outcome = Context::passed();
  for (const Demand& demand : demands) outcome |= judge_demand(context, pointwork, demand, *allowance);
  return outcome;
}

Judged check_clearance(Context& context) {
  const auto judge = [&](const Object& pointwork) { return judge_pointwork(context, pointwork); };
  context.each(context.design.turnouts, judge);
  return context.each(context.design.diamonds, judge);
}

}  // namespace

const Rule rules::clearance{
    .id = "clearance",
    .clause = "2.8.4, 3.14",
    .summary = "A vehicle can stand foul of a turnout or diamond that shows clear.",
    .why =
        "A train signalled along the other leg would strike it. At Cootamundra in 2009 a section ended at the fouling "
        "point, and a vehicle stood foul undetected.",
    .method =
        "Along each leg and every path, the proving sections must reach the clearance point plus the overhang: the "
        "larger of `max_overhang` and the fleet's. They are `proved_by`, else the section at the toe; an overlay "
        "proves nothing. A stated clearance gives way to one that the geometry shows to be further off. The branches "
        "of a three-way must also clear each other. Where the design ends too soon, "
        "it is not checked. Pointwork that is declared undetected is left out, unless sections lie foul of it on two "
        "sides.",
    .limits = "max_overhang clearance_centres gauge",
    .example = {R"(
tracks:
  main: {from: 0 m, to: 1200 m}
  siding: {from: 0 m, to: 300 m, ends: {to: buffer}}
turnouts:
  12: {track: main, at: 500 m, branch: siding, end: from, clearance: 46 m}
joints:
  J1: {track: main, at: 480 m}
  J2: {track: main, at: 552 m}
  J3: {track: siding, at: $}
sections:
  12T: {type: dc, within: {track: main, at: 490 m}})",
                "47 m", "49 m"},
    .check = check_clearance,
    .needs_whole_tracks = true};

}  // namespace trackcheck
