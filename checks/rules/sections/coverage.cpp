#include <map>

#include "checks/analysis/proof.hpp"
#include "checks/engine/context.hpp"
#include "checks/rules/sections/rules.hpp"
#include "model/design/disjoint_sets.hpp"

namespace trackcheck {
namespace {

Outcome report_overlap(Context& context, const Overlap& overlap) {
  const Subjects sections(overlap.sections.begin(), overlap.sections.end());
  const bool counters = !context.design[overlap.sections.front()].is_track_circuit();
  Subjects idle;
  for (const Ref<Edge> edge : overlap.shared) {
    const Ref<Vertex> end = context.graph[edge].ends[1];
    if (!counters && context.graph[end].inside)
      std::ranges::copy(context.graph.boundaries(end), std::back_inserter(idle));
  }
  return context.report(sections, "{} hold the same track", context.design.describe(sections))
      .because(
          "no boundary parts them over {}{}", context.network.describe(overlap.shared),
          idle.empty() ? "" : fmt::format(" ({}, short of a crossing, bound nothing)", context.design.describe(idle)))
      .advise("they need {} between them; a section spreads along every leg of a turnout or diamond",
              counters ? "a head" : "a joint");
}

Judged check_section_overlap(Context& context) {
  std::map<Ref<Section>, const Overlap*> by_first_section;
  for (const Overlap& overlap : context.network.coverage.overlaps)
    by_first_section[overlap.sections.front()] = &overlap;
  return context.each(context.design.sections, [&](const Section& section) {
    if (section.type == SectionType::overlay) return Context::not_covered();
    if (const auto found = by_first_section.find(section.ref()); found != by_first_section.end())
      return report_overlap(context, *found->second);
    if (context.network.area(section).stand_in && !context.derived(section)) return context.not_checked();
    return Context::passed();
  });
}

// The stretches that are declared undetected over any of those edges.
std::vector<ObjectRef> declared_over(const Context& context,
                                     const std::multimap<Ref<Track>, const Undetected*>& by_track,
                                     const EdgeSet& edges) {
  std::vector<ObjectRef> stretches;
  for (const Stretch& each : stretches_of(context.graph, edges)) {
    for (auto [declared, last] = by_track.equal_range(each.track); declared != last; ++declared) {
      if (declared->second->from < each.to && each.from < declared->second->to)
        stretches.emplace_back(*declared->second);
    }
  }
  sort_unique(stretches);
  return stretches;
}

Judged check_undetected_boundary(Context& context) {
  const Design& design = context.design;
  std::multimap<Ref<Track>, const Undetected*> by_track;
  for (const Undetected& stretch : design.undetected) by_track.emplace(stretch.track, &stretch);
  return context.each(design.sections, [&](const Section& section) {
    if (section.type == SectionType::overlay || design.undetected.empty()) return Context::not_covered();
    const Area& area = context.network.area(section);
    if ((area.stand_in || area.sections.size() > 1) && !context.derived(section)) return context.not_checked();
    Outcome outcome = Context::passed();
    for (const ObjectRef stretch : declared_over(context, by_track, area.runs_into)) {
      outcome |=
          context
              .report({section, stretch}, "section {} runs into {} with no boundary", section, design.describe(stretch))
              .because(
                  "a section covers no track that is declared undetected, so what its equipment covers there is "
                  "unknown")
              .advise("either the section needs {} where that track begins, or the stretch is declared too long",
                      section.is_track_circuit() ? "a joint" : "a head");
    }
    return outcome;
  });
}

// The pointwork that no section covers and nothing declares, in groups that such track joins. Each is under its first.
std::map<ObjectRef, Subjects> find_bare_pointwork(const Network& network) {
  const TrackGraph& graph = network.graph;
  DisjointSets stretches(graph.vertices().size());
  for (std::uint32_t i = 0; i < graph.edges().size(); ++i) {
    const Edge& edge = graph.edges()[i];
    if (!network.coverage.detects({i}) && !edge.is_undetected_track())
      stretches.join(edge.ends[0].index, edge.ends[1].index);
  }
  std::map<std::size_t, Subjects> by_stretch;
  for (const ObjectRef pointwork : all_pointwork(network.design)) {
    const Ref<Vertex> vertex = graph.vertex_of(pointwork);
    if (areas_at(network, pointwork).empty() && !is_declared_undetected(network, pointwork) &&
        !network.dead.bridged(graph[vertex].out[Vertex::toe].edge()))
      by_stretch[stretches.find(vertex.index)].push_back(pointwork);
  }
  std::map<ObjectRef, Subjects> by_first;
  for (auto& [stretch, pointwork] : by_stretch) by_first[pointwork.front()] = pointwork;
  return by_first;
}

Judged check_pointwork_detection(Context& context) {
  const Network& network = context.network;
  const std::map<ObjectRef, Subjects> bare = find_bare_pointwork(network);
  const auto judge = [&](const auto& pointwork) -> Outcome {
    if (const auto found = bare.find(pointwork); found != bare.end()) {
      return context
          .report(found->second, "{} {} in no section", context.design.describe(found->second),
                  found->second.size() == 1 ? "lies" : "lie")
          .because("nothing would show a vehicle standing there or foul of it, and an overlay proves nothing")
          .advise("it needs a section or, if it is meant to have none, to be declared under 'undetected'");
    }
    if (!areas_at(network, pointwork).empty()) return Context::passed();
    if (!network.dead.bridged(context.graph[context.graph.vertex_of(pointwork)].out[Vertex::toe].edge()))
      return Context::not_covered();
    return pointwork.proved_by.empty() ? context.not_checked(Need::key_of(pointwork, "proved_by")) : Context::passed();
  };
  context.each(context.design.turnouts, judge);
  return context.each(context.design.diamonds, judge);
}

bool detects_dirty_rail(const Section& section) {
  return section.type == SectionType::hvi || section.type == SectionType::axle_counter;
}

Outcome judge_infrequent_use(Context& context, const Section& section) {
  const Network& network = context.network;
  bool seldom_used = false;
  std::vector<Ref<Edge>> at_risk;
  for (const Ref<Edge> edge : network.area(section).edges) {
    if (context.design[context.graph[edge].track].use != Use::infrequent || context.graph[edge].length() == Length())
      continue;
    if (section.type == SectionType::overlay && network.coverage.circuit_on(edge)) continue;
    seldom_used = true;
    if (std::ranges::none_of(network.coverage.on(edge),
                             [&](Ref<Area> area) { return detects_dirty_rail(network.section(area)); }))
      at_risk.push_back(edge);
  }
  if (!seldom_used) return Context::not_covered();
  if (at_risk.empty()) return Context::passed();
  if (!context.derived(section) || !context.typed(section)) return context.not_checked();
  return context
      .report(section, "{} section {} is all that detects trains on seldom-used track, at {}", keyword(section.type),
              section, network.describe(EdgeSet(at_risk)))
      .advise("it needs an hvi circuit or an axle counter section")
      .offer(context.mend.set(section, "type", "hvi").provided("with the equipment to suit"));
}

// A section over the same track is no help, since it does not start the warning.
Outcome judge_seldom_used_approach(Context& context, const Predictor& predictor) {
  std::vector<Ref<Edge>> at_risk;
  for (const Ref<Edge> edge : context.network.approaches.edges(predictor.ref())) {
    if (context.design[context.graph[edge].track].use == Use::infrequent && context.graph[edge].length() > Length())
      at_risk.push_back(edge);
  }
  if (at_risk.empty()) return Context::not_covered();
  return context
      .report(predictor, "predictor {} relies on a shunt on seldom-used track, at {}", predictor,
              context.network.describe(EdgeSet(at_risk)))
      .advise("work the crossing there by axle counters, treadles or hvi circuits");
}

Judged check_infrequent_use(Context& context) {
  each_of<&Design::sections, judge_infrequent_use>(context);
  return each_of<&Design::predictors, judge_seldom_used_approach>(context);
}

}  // namespace

const Rule rules::section_overlap{
    .id = "section-overlap",
    .clause = "3.2",
    .summary = "Two sections hold the same track.",
    .why =
        "With no boundary between them, neither shows where a train is, and one circuit's feed can hold the other's "
        "relay up.",
    .method =
        "Each section is spread from its place as far as its boundaries. Overlays are left out, and an axle "
        "counter may lie over a track circuit. Other rules list the sections as not checked.",
    .example = {R"(
tracks:
  main: {from: 0 m, to: 400 m}
joints:
  J1: {track: main, at: $}
sections:
  1T: {type: dc, within: {track: main, at: 100 m}}
  2T: {type: dc, within: {track: main, at: 300 m}})",
                "301 m", "299 m"},
    .check = check_section_overlap};

const Rule rules::undetected_boundary{
    .id = "undetected-boundary",
    .clause = "3.2",
    .summary = "A section runs into track that is declared undetected, with no boundary.",
    .why = "The design says two things. If a boundary was meant to be there, the section proves less than it seems to.",
    .method =
        "A section is taken to stop where undetected track begins, and must have one of its own boundaries there or "
        "sooner. One that is placed in such track fails too. Overlays are left out.",
    .example = {R"(
tracks:
  siding: {from: 0 m, to: 300 m}
undetected:
  yard: {track: siding, from: 60 m, to: 300 m, reason: goods siding}
joints:
  J1: {track: siding, at: $}
sections:
  1T: {type: dc, within: {track: siding, at: 10 m}})",
                "61 m", "60 m"},
    .check = check_undetected_boundary};

const Rule rules::pointwork_detection{
    .id = "pointwork-detection",
    .clause = "2.8.4, 3.14",
    .summary = "A turnout or diamond lies in no section, and is not declared undetected.",
    .why = "Points could be moved under a train, or a route set into a vehicle that stands on them.",
    .method =
        "A section other than an overlay must cover the toe or the centre, unless that track is declared `undetected`. "
        "All the pointwork in one uncovered stretch is one finding. A toe in a dead zone of under 10 m needs "
        "`proved_by`.",
    .example = {R"(
tracks:
  main: {from: 0 m, to: 1200 m}
  siding: {from: 0 m, to: 300 m}
turnouts:
  12: {track: main, at: 500 m, branch: siding, end: from}
joints:
  J1: {track: main, at: $}
sections:
  1T: {type: dc, within: {track: main, at: 100 m}})",
                "500 m", "501 m"},
    .check = check_pointwork_detection,
    .needs_whole_tracks = true};

const Rule rules::infrequent_use{
    .id = "infrequent-use",
    .clause = "3.5.4",
    .severity = Severity::warning,
    .summary = "Seldom-used track relies on an ordinary track circuit.",
    .why = "Rust builds up where few wheels run, and a low-voltage circuit may not break through it.",
    .method =
        "Track with `use: infrequent` must be covered by an `hvi` circuit or an axle counter, if by anything. It may "
        "not lie in a predictor's approach.",
    .example = {R"(
tracks:
  siding: {from: 0 m, to: 200 m, use: infrequent}
sections:
  1T: {type: $, within: {track: siding, at: 100 m}})",
                "dc", "hvi"},
    .check = check_infrequent_use};

}  // namespace trackcheck
