// Boundaries that bound nothing, and ends that should have one.
#include <set>

#include "checks/analysis/close_tracks.hpp"
#include "checks/engine/context.hpp"
#include "checks/rules/sections/rules.hpp"
#include "model/network/clearance.hpp"

namespace trackcheck {
namespace {

bool is_bounded_by(const Section& section, ObjectRef object) {
  using enum SectionType;
  const Kind boundary = object.kind;
  // A counter knows nothing of heads that are not its own, but any joint cuts a circuit's rail.
  if (section.bounded_by && boundary == Kind::head) return contains(section.bounded_by->heads, Ref<Head>{object.index});
  if (section.type == overlay) return false;
  if (section.type == unspecified) return true;
  if (boundary == Kind::head) return section.type == axle_counter;
  return boundary == Kind::joint ? section.is_track_circuit() : section.type == audio;
}

// At bonding level, a joint that a bond leads round is insulation wherever it lies.
bool has_a_bond_nearby(const Network& network, const Section& section, const Vertex& joint) {
  const RailGraph& rails = network.rails.of(section);
  const auto has_a_bond = [&](Step step, Side side) {
    return std::ranges::any_of(rails.at(rails.tie(step, side)),
                               [&](Ref<Conductor> each) { return rails[each].form == Conductor::Form::bond; });
  };

  bool found = false;
  explore(network.graph, joint.both_ways(), [&](const Reach& reach) {
    if (reach.distance + network.graph.length(reach.step) > longest_stagger ||
        !network.paths(section).held.has(reach.step))
      return false;
    found = found || has_a_bond(reach.step.reversed(), Side::left) || has_a_bond(reach.step.reversed(), Side::right);
    return !found;
  });
  return found;
}

Outcome judge_boundary(Context& context, const Object& boundary) {
  const Network& network = context.network;
  const Vertex& vertex = context.graph[context.graph.vertex_at(*context.design.place_of(boundary))];
  if (boundary.kind == Kind::joint && vertex.inside) return Context::not_covered();
  const auto [low, high] = vertex.both_ways();
  Outcome outcome = Context::not_covered();
  for (const auto& [side, other] : {std::pair(low, high), std::pair(high, low)}) {
    for (const Ref<Area> area : network.coverage.on(side.edge())) {
      const Section& section = network.section(area);
      if (!is_bounded_by(section, boundary) || !context.derived(section)) continue;
      if (!network.paths(area).held.has(other) ||
          (section.at_bonding_level() && has_a_bond_nearby(network, section, vertex))) {
        outcome |= Context::passed();
        continue;
      }
      outcome |= context
                     .report(boundary, "{} has section {} on both sides, and bounds nothing",
                             context.design.describe(boundary), section)
                     .involving({section})
                     .because("the section reaches its other side by another road")
                     .advise("a boundary is missing on that road, or this one is not needed");
    }
  }
  return outcome;
}

Outcome judge_listed_ends(Context& context, const Section& section) {
  if (!section.bounded_by) return Context::not_covered();
  if (!context.derived(section)) return context.not_checked();
  Outcome outcome = Context::passed();
  for (const ObjectRef listed : section.bounded_by->all()) {
    if (step_in_area(context.graph, context.network.area(section).edges, *context.design.place_of(listed))) continue;
    outcome |= context
                   .report({section, listed}, "section {} lists {}, and does not reach it", section,
                           context.design.describe(listed))
                   .because("its other boundaries end it sooner")
                   .advise("the list or its 'within' is wrong");
  }
  return outcome;
}

Judged check_idle_boundary(Context& context) {
  each_of<&Design::sections, judge_listed_ends>(context);
  const auto judge = [&](const Object& boundary) { return judge_boundary(context, boundary); };
  context.each(context.design.joints, judge);
  context.each(context.design.tuned_zones, judge);
  return context.each(context.design.heads, judge);
}

// An axle counter that is placed where there is no track circuit, and ends on one, has probably lost a head.
bool strays_over_a_circuit(const Network& network, const Section& counter, Step end) {
  return counter.within && network.coverage.circuit_on(end.edge()) &&
         !network.coverage.circuit_on(step_into(network.graph, counter, *counter.within).edge());
}

Outcome judge_open_section(Context& context, const Section& section, bool has_pointwork) {
  const Network& network = context.network;
  if (!has_pointwork && section.type != SectionType::axle_counter) return Context::not_covered();
  if (!context.derived(section)) return context.not_checked();
  Outcome outcome = Context::passed();
  for (const Step end : network.paths(section).ends) {
    const Vertex& last = context.graph[context.graph.finish(end)];
    if (last.form != Vertex::Form::end || last.end_kind != EndKind::open) continue;
    if (!has_pointwork && !strays_over_a_circuit(network, section, end)) continue;
    outcome |= context
                   .report(section, "section {} {}, and runs out of the design at {}", section,
                           has_pointwork ? "holds pointwork" : "spreads over a track circuit",
                           context.design.describe(last.place))
                   .involving({last.place.track})
                   .of_part(end.direction() == Direction::increasing ? "the high end" : "the low end")
                   .at(last.place)
                   .because("no boundary ends it on that leg")
                   .advise("it needs {} there, or the track needs its buffer",
                           section.is_track_circuit() ? "a joint" : "a head");
  }
  return outcome;
}

Judged check_open_section(Context& context) {
  const Network& network = context.network;
  std::set<Ref<Area>> with_pointwork;
  for (const ObjectRef pointwork : all_pointwork(context.design)) {
    for (const Ref<Area> area : areas_at(network, pointwork)) with_pointwork.insert(area);
  }
  return context.each(context.design.sections, [&](const Section& section) {
    return judge_open_section(context, section, with_pointwork.contains(network.coverage.area_of[section.index]));
  });
}

Outcome judge_open_ends(Context& context, const Track& track) {
  const CloseTracks& close = context.analysis.whole<CloseTracks>();
  Outcome outcome = Context::not_covered();
  for (const End end : {End::from, End::to}) {
    if (!is_open_end(context.graph, {track.ref(), end})) continue;
    if (const auto need = close.need_to_place(track)) return context.not_checked(*need);
    const Ref<Track> under = close.track_under({track.ref(), end});
    if (!under) {
      outcome |= Context::passed();
      continue;
    }
    outcome |= context
                   .report(track, "the open end of track {} at {} lies on track {}", track, track.at(end),
                           context.design[under])
                   .involving({under})
                   .at({track.ref(), track.at(end)})
                   .because("nothing joins them, so no section spreads across and no clearance is judged")
                   .advise("a turnout or a link is probably missing");
  }
  return outcome;
}

}  // namespace

const Rule rules::idle_boundary{
    .id = "idle-boundary",
    .clause = "3.2",
    .summary = "A head, joint or tuned zone has the same section on both sides.",
    .why = "A boundary has been left out on another road, so the section is far larger than its designer thinks.",
    .method =
        "Each is compared with the sections that it can bound. A joint that insulates pointwork is left out: one "
        "within a `lead`, or, at bonding level, one with a bond within 50 m. A boundary that a section lists in "
        "`bounded_by` must be one that it reaches.",
    .example = {R"(
tracks:
  main: {from: 0 m, to: 2000 m}
  loop: {from: 500 m, to: 1500 m}
turnouts:
  1: {track: main, at: 500 m, branch: loop, end: from}
  2: {track: main, at: 1500 m, branch: loop, end: to}
heads:
  H1: {track: main, at: 1000 m}
  H2: {track: $}
sections:
  WT: {type: axle_counter, within: {track: main, at: 490 m}})",
                "main, at: 1600 m", "loop, at: 1000 m"},
    .check = check_idle_boundary};

const Rule rules::open_section{
    .id = "open-section",
    .clause = "2.8.4",
    .severity = Severity::warning,
    .summary = "A section that holds pointwork runs out of the design.",
    .why = "A leg with no boundary is easy to miss. An axle counter section with one can be entered uncounted.",
    .method =
        "Each end of such a section must be a boundary or a buffer. So must that of an axle counter which spreads from "
        "its own place over a track circuit.",
    .example = {R"(
tracks:
  main: {from: 0 m, to: 1200 m}
  siding: {from: 0 m, to: 300 m, ends: {to: $}}
turnouts:
  12: {track: main, at: 500 m, branch: siding, end: from}
heads:
  H1: {track: main, at: 480 m}
  H2: {track: main, at: 560 m}
sections:
  12A: {type: axle_counter, within: {track: main, at: 490 m}})",
                "open", "buffer"},
    .check = check_open_section};

const Rule rules::open_end{
    .id = "open-end",
    .clause = "2.8.4",
    .severity = Severity::warning,
    .summary = "An open end of one track lies on another.",
    .why = "A turnout or a link has been left out, and with it every rule that would have judged it.",
    .method =
        "An end lies on a track if it is within 1 m of that track's `alignment`, or if both have one `line` and "
        "`offset` and that track has its kilometrage.",
    .example = {R"(
tracks:
  main: {from: 0 m, to: 1000 m, alignment: [[0, 0], [1000, 0]]}
  siding: {from: 500 m, to: 900 m, alignment: [[500, $], [545, 4.5], [900, 4.5]]})",
                "1", "1.1"},
    .check = each_of<&Design::tracks, judge_open_ends>,
    .needs_whole_tracks = true};

}  // namespace trackcheck
