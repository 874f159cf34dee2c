// What one circuit gets of another's signal, with all sound and with any one thing failed.
#include "checks/analysis/circuits/crosstalk.hpp"
#include "checks/analysis/faults/fault_table.hpp"
#include "checks/analysis/faults/joint_shorts.hpp"
#include "checks/engine/context.hpp"
#include "checks/rules/electrical/rules.hpp"
#include "model/design/units.hpp"

namespace trackcheck {
namespace {

Outcome judge_crosstalk(Context& context, const Section& section) {
  if (!has_own_rails(section) || section.type == SectionType::hvi) return Context::not_covered();
  const Crosstalk found = crosstalk_in(context.analysis, section);
  context.lacks(found.needs);
  if (!found.needs.empty()) return context.not_checked();
  if (!found.strongest) return Context::passed();
  const Solution& solution = context.analysis.solution(section);
  const auto report = [&](const Weakest& weakest, const std::string& message) -> Finding& {
    const Section& source = context.design[found.strongest->from];
    return context.report(section, "{}", message)
        .involving({source})
        .at(section.receivers[weakest.receiver])
        .measured_in_milliamps({weakest.current}, {weakest.current / weakest.ratio})
        .because("most of it is {} from {}", found.strongest->induced ? "induced" : "conducted",
                 context.design.describe(source))
        .advise("give one of them another frequency, feed the other less hard, or part them further");
  };
  const auto dropaway_of = [&](const Weakest& weakest) {
    return solution.model.circuit.receivers[weakest.receiver].dropaway;
  };
  // Where its own signal is enough to hold it up, that is a finding of drop-shunt.
  const bool spoils_the_drop = found.shunted && found.shunted->weakest.ratio > 1 && *solution.drop_margin() >= 0;
  if ((found.alone.ratio > 1 || spoils_the_drop) && !found.is_held_by_one && !found.polarities.empty()) {
    context.lacks(found.polarities);
    return context.not_checked();
  }
  if (found.alone.ratio > 1) {
    return report(found.alone,
                  fmt::format("a receiver of section {} gets {} from other circuits, and drops at {}", section,
                              milliamps(found.alone.current), milliamps(dropaway_of(found.alone))));
  }
  if (spoils_the_drop) {
    const auto& [span, at, weakest] = *found.shunted;
    return report(
        weakest,
        fmt::format("with what it gets from other circuits, section {} stays clear under a shunt of {} at {}: "
                    "its receiver keeps {}, and drops at {}",
                    section, solution.model.shunt->value, context.design.describe(solution.model.on_span(span, at)),
                    milliamps(weakest.current), milliamps(dropaway_of(weakest))));
  }
  return Context::passed(Measure{found.alone.current * 1000, "mA"}, Measure{dropaway_of(found.alone) * 1000, "mA"});
}

// The rules that look for the very fault that this failure would bring out.
std::span<const std::string_view> rules_of_the_cause(const Failure& failure) {
  static constexpr auto of_a_joint = words("polarity", "frequency-alternation");
  static constexpr auto of_a_rail = words("broken-rail");
  if (failure.object.kind == Kind::joint) return of_a_joint;
  if (failure.object.kind == Kind::section && failure.part == Failure::series_rail) return of_a_rail;
  return {};
}

Finding& report_unsafe(Context& context, const Fault& fault) {
  const Failure& failure = fault.failure;
  const std::string part = part_of(context.network, failure);
  Finding& finding =
      context
          .report(failure.object, "with {}, {}", describe_failure(context.network, fault),
                  describe_effect(context.design, fault))
          .of_part(fmt::format("{}{}{}", keyword(failure.mode), part.empty() ? "" : ", ", part))
          .because("{}", fault.figures ? "the circuit is solved with its site" : "reasoned from connections alone")
          .advise("the failure must drop a section, or do no harm: 'trackcheck draw --fault {}' shows its path",
                  context.design.path_of(failure.object));
  if (ObjectRef(fault.section) != failure.object) finding.involving({fault.section});
  if (fault.figures) finding.measured_in_milliamps(fault.figures->current, fault.figures->dropaway);
  if (fault.broken_at) finding.at(*fault.broken_at);
  finding.echoes = rules_of_the_cause(failure);
  return finding;
}

Judged check_single_failure(Context& context) {
  const FaultTable& table = context.analysis.whole<FaultTable>();
  const auto judge = [&](const Object& object) {
    Outcome outcome = Context::not_covered();
    bool has_failed = false;
    for (const Fault& fault : table.of(object)) {
      if (fault.is_allowed() || fault.touches.empty()) continue;
      context.lacks(fault.needs);
      // What is unsafe when it fails whole is not reported again for each rail or lead.
      const bool is_reported = has_failed && (fault.failure.mode == Failure::Mode::one_rail_shorted ||
                                              fault.failure.mode == Failure::Mode::one_lead_open);
      if (fault.is_unsafe() && !is_reported) {
        outcome |= report_unsafe(context, fault);
        has_failed = true;
      } else if (fault.is_known()) {
        outcome |= Context::passed();
      }
    }
    return outcome;
  };
  for (const Kind kind :
       {Kind::joint, Kind::tuned_zone, Kind::impedance_bond, Kind::capacitor, Kind::bond, Kind::substation})
    context.each(kind, judge);
  return context.each(Kind::section, judge);
}

}  // namespace

const Rule rules::crosstalk{
    .id = "crosstalk",
    .clause = "3.5.1(b)",
    .summary = "A receiver gets enough from other transmitters of its frequency to hold it up.",
    .why = "A train takes away only the circuit's own signal. What comes from elsewhere may go on showing it clear.",
    .method =
        "Every other feed of the same frequency counts, with its track clear or a train on it: conducted through tuned "
        "zones, cross bonds and shared rails, or induced from a track within 30 m. Those of known polarity count where "
        "they add, and the rest as if in phase. Wet and dry, the sum must be under each receiver's `dropaway`; and "
        "with the circuit's own signal on top, `shunt` must still drop it.",
    .limits = "rail_resistance rail_inductance ballast_min ballast_max shunt gauge",
    .example = {R"(
limits: {rail_resistance: 0 ohm/km, rail_inductance: 1.3 mH/km, audio_ballast: 1000 ohm.km, ballast_max: 1000 ohm.km}
tracks:
  up: {from: 0 m, to: 500 m, offset: 0 m}
  down: {from: 0 m, to: 500 m, offset: 4 m}
sections:
  1T:
    type: audio
    frequency: 1700 Hz
    feed: {track: up, at: 0 m, voltage: 1 V, resistance: 0.1 ohm}
    receivers: [{track: up, at: 500 m, resistance: 100 ohm, dropaway: 2 mA}]
  2T:
    type: audio
    frequency: 1700 Hz
    feed: {track: down, at: 0 m, voltage: $, resistance: 0.1 ohm}
    receivers: [{track: down, at: 500 m, resistance: 100 ohm, dropaway: 20 mA}])",
                "8.7 V", "8.4 V"},
    .check = each_of<&Design::sections, judge_crosstalk>};

const Rule rules::single_failure{
    .id = "single-failure",
    .clause = "2.5, 3.5.1(b)",
    .summary = "One failure can let a train, or a broken rail that must be detected, go unseen.",
    .why = "Joints, cables and tuning units all fail in service. Each must then drop a section, or do no harm.",
    .method =
        "Each `unsafe` failure that `trackcheck faults` lists is an error, other than a break in a parallel rail, "
        "which "
        "3.11 allows and `parallel-bond` limits. Where the circuits have electrical figures they are solved with the "
        "failure in place. Where they have none, it is reasoned from connections and polarity alone. What `polarity`, "
        "`frequency-alternation` or `broken-rail` reports as an error is not reported again.",
    .limits = "rail_resistance rail_inductance ballast_min ballast_max shunt broken_rail_detection",
    .example = {R"(
tracks:
  main: {from: 0 m, to: 400 m}
joints:
  J1: {track: main, at: 200 m}
sections:
  1T: {type: dc, feed: {track: main, at: 0 m, positive: left}, receivers: [{track: main, at: 199 m}]}
  2T: {type: dc, feed: {track: main, at: 201 m, positive: $}, receivers: [{track: main, at: 400 m}]})",
                "left", "right"},
    .check = check_single_failure};

}  // namespace trackcheck
