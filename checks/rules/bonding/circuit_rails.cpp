// Whether each circuit is truly single-rail or double-rail.
#include "checks/rules/bonding/rules.hpp"
#include "checks/rules/bonding/terminals.hpp"

namespace trackcheck {
namespace {

// What shows that the circuit is double-rail.
std::string why_double(const Context& context, const Section& section, const RailUse& use) {
  if (section.rails == CircuitRails::both) return "it states 'rails: double'";
  if (use.impedance_bonds.empty()) return "it ends at a tuned zone, so it is double-rail";
  const std::vector<ObjectRef> bonds(use.impedance_bonds.begin(), use.impedance_bonds.end());
  return fmt::format("it has {}, so it is double-rail", context.design.describe(bonds));
}

std::string why_insulated(const Context& context, const Section& section, const RailUse& use) {
  if (!use.single) return why_double(context, section, use);

  return fmt::format("its other rail is connected to the outside too, at {}",
                     context.design.describe(objects_of(use.outlets)));
}

std::optional<Mend> mend_outlet(const Context& context, const Outlet& stray, const RailUse& use) {
  const Side other = opposite(stray.place.rail);
  if (stray.form == Outlet::Form::runs_on) {
    const std::string_view rail = use.single ? keyword(stray.place.rail) : keyword(Rails::both);
    return context.mend.set(stray.object, "rail", std::string(rail));
  }
  if (!use.single) return std::nullopt;
  const auto* from = std::get_if<RailPlace>(&context.design.bonds[{stray.object.index}].from);
  const bool is_from = from != nullptr && context.graph.vertex_at(*from) == context.graph.vertex_at(stray.place);
  return context.mend.set(stray.object, is_from ? "from.rail" : "to.rail", std::string(keyword(other)));
}

Finding& report_stray(Context& context, const Section& section, const Outlet& stray) {
  const RailUse& use = context.network.circuit(section).use;
  const bool runs_on = stray.form == Outlet::Form::runs_on;
  std::vector<ObjectRef> sections;
  for (const Ref<Area> area :
       circuits_at(context.graph, context.network.coverage, context.graph.vertex_at(stray.place)))
    sections.emplace_back(context.network.section(area));
  return context
      .report(stray.object, "{} {} the {} rail of section {} {}", context.design.describe(stray.object),
              runs_on ? "lets" : "ties", keyword(stray.place.rail), section,
              runs_on ? "run on past it" : "to the outside")
      .involving({section})
      .involving(sections)
      .at(stray.place)
      .because("{}", why_insulated(context, section, use))
      .advise("{}", use.single
                        ? "a single-rail circuit has one rail that is insulated at every end, and no cable leaves it"
                        : "a double-rail circuit has both rails jointed, and its return passes through impedance bonds")
      .offer(mend_outlet(context, stray, use));
}

Finding& report_winding(Context& context, const Section& section, const ImpedanceBond& bond) {
  const std::vector<ObjectRef> outlets = objects_of(context.network.circuit(section).use.outlets);
  return context.report(bond, "impedance bond {} stands across single-rail circuit {}", bond, section)
      .involving({section})
      .involving(outlets)
      .because("one rail is connected to the outside at {}, so half the winding is bypassed",
               context.design.describe(outlets))
      .advise("take it out and land its cables on the traction rail, or else insulate both rails");
}

bool has_an_end_with_two_joints(const Context& context, const Section& section) {
  return std::ranges::any_of(context.network.paths(section).ends, [&](Step end) {
    return context.graph.cut_after(end, Side::left) && context.graph.cut_after(end, Side::right);
  });
}

// With no traction bonding to show what was meant, one shared rail among circuits that are otherwise fully jointed is
// more likely a joint left out than a design.
bool shares_one_rail_by_chance(const Context& context, const Section& section) {
  const Network& network = context.network;
  const RailUse& use = network.circuit(section).use;
  if (use.outlets.size() != 1 || use.outlets.front().form != Outlet::Form::runs_on ||
      is_electrified(network, section) || !has_an_end_with_two_joints(context, section))
    return false;
  const auto could_be_double = [&](Ref<Area> area) {
    const Section& each = network.section(area);
    return !each.rails && network.circuit(each).use.outlets.size() == 1 && network.circuit(each).use.strays.empty();
  };
  return std::ranges::all_of(
      circuits_at(context.graph, network.coverage, context.graph.vertex_at(use.outlets.front().place)),
      could_be_double);
}

Finding& report_shared_rail(Context& context, const Outlet& outlet) {
  std::vector<ObjectRef> sections;
  for (const Ref<Area> area :
       circuits_at(context.graph, context.network.coverage, context.graph.vertex_at(outlet.place)))
    sections.emplace_back(context.network.section(area));
  Finding& finding = context
                         .report(outlet.object, "{} cuts one rail, though the other joints of {} cut both",
                                 context.design.describe(outlet.object), context.design.describe(sections))
                         .involving(sections)
                         .advise("joint both rails or, if the shared rail is meant, state 'rails: single'")
                         .offer(context.mend.set(outlet.object, "rail", std::string(keyword(Rails::both))));
  finding.severity = Severity::warning;
  return finding;
}

Outcome judge_single_claim(Context& context, const Section& section) {
  if (!has_an_end_with_two_joints(context, section)) return context.not_checked(Need::collection("joints"));
  return context
      .report(section, "section {} states 'rails: single', and both its rails are insulated at every end", section)
      .advise("one rail must run on, or be bonded to the return; or else the circuit is double-rail");
}

Outcome judge_circuit_rails(Context& context, const Section& section) {
  if (context.network.area(section).layer != Layer::circuit) return Context::not_covered();
  if (!context.derived(section)) return context.not_checked();
  const RailUse& use = context.network.circuit(section).use;
  if (use.shorted) return context.not_checked(Need::finding(rules::short_circuit.id));
  const bool has_stray_windings = use.single && !use.impedance_bonds.empty();
  // One whose type is open may yet be an axle counter, to which none of this matters.
  if (section.type == SectionType::unspecified) {
    return use.strays.empty() && !has_stray_windings ? Context::not_covered()
                                                     : context.not_checked(Need::key_of(section, "type"));
  }
  if (section.rails == CircuitRails::single && !use.single) return judge_single_claim(context, section);
  // A layout's circuit of no stated type may be single-rail by design, and change rails in its pointwork.
  const bool may_be_meant =
      shares_one_rail_by_chance(context, section) || (use.has_bare_pointwork && !use.strays.empty());
  if (section.type == SectionType::track_circuit && may_be_meant)
    return context.not_checked(Need::key_of(section, "type"));
  if (shares_one_rail_by_chance(context, section)) return report_shared_rail(context, use.outlets.front());
  Outcome outcome = Context::passed();
  for (const Outlet& stray : use.strays) {
    if (stray.form != Outlet::Form::cross_bond) outcome |= report_stray(context, section, stray);
  }
  if (!has_stray_windings) return outcome;
  for (const Ref<ImpedanceBond> bond : use.impedance_bonds)
    outcome |= report_winding(context, section, context.design[bond]);
  return outcome;
}

}  // namespace

const Rule rules::circuit_rails{
    .id = "circuit-rails",
    .clause = "3.2, 3.11",
    .summary = "A circuit is neither truly single-rail nor truly double-rail.",
    .why =
        "A rail that should be insulated then gives the signal a way round a train or a broken rail, and puts traction "
        "current through the relay.",
    .method =
        "A double-rail circuit must have no rail that runs on or is bonded to the outside. A single-rail one must have "
        "just one, and no impedance bond. A circuit is what its `rails` states or, failing that, what most of its "
        "joints and bonds show. Off the wires, a lone one-rail joint among fully jointed circuits is a warning. Cross "
        "bonds and substations are left to `substation-neutral`.",
    .example = {R"(
tracks:
  main: {from: 0 m, to: 600 m, electrified: dc}
joints:
  J1: {track: main, at: 200 m, rail: left}
  J2: {track: main, at: 400 m, rail: $}
sections:
  1T: {type: ac, within: {track: main, at: 300 m}})",
                "right", "left"},
    .check = each_of<&Design::sections, judge_circuit_rails>,
    .assumes_two_rails = true};

}  // namespace trackcheck
