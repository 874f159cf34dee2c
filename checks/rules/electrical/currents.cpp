#include <algorithm>
#include <map>
#include <numeric>

#include "checks/analysis/circuits/crosstalk.hpp"
#include "checks/engine/context.hpp"
#include "checks/packs/equipment_types.hpp"
#include "checks/rules/electrical/rules.hpp"

namespace trackcheck {
namespace {

constexpr Need no_track_to_shunt{Need::Form::other, "track on which both rails are its own"};

std::string caveat(const CircuitModel& model) {
  return model.approximation.empty() ? "" : fmt::format("; approximate: {}", model.approximation);
}

bool has_all(Context& context, const std::vector<Need>& needs) {
  context.lacks(needs);
  return needs.empty();
}

Outcome passed_in_milliamps(Current actual, Current limit) {
  return Context::passed(Measure{actual.si() * 1000, "mA"}, Measure{limit.si() * 1000, "mA"});
}

// Offers feed resistances for the findings of one rule.
class FeedMends {
 public:
  // One near the middle of those at which the circuit both picks up wet and drops dry.
  std::optional<Mend> next(const Context& context, const Solution& solution) {
    // The search solves the circuit a hundred times or so.
    constexpr std::size_t most_findings = 200;
    if (++findings_ > most_findings) return std::nullopt;
    const std::optional<FeedRange>& range = solution.adjustment().feed;
    if (!range) return std::nullopt;
    for (const double steps_in_an_ohm : {10, 100, 1000}) {
      const double ohms = std::round(std::midpoint(range->least, range->most) * steps_in_an_ohm) / steps_in_an_ohm;
      if (ohms > range->least && ohms < range->most)
        return context.mend.set(solution.section, "feed.resistance", Resistance{ohms}, Bound::exactly);
    }
    return std::nullopt;
  }

 private:
  std::size_t findings_ = 0;
};

template <auto Judge>
Judged each_with_feed_mends(Context& context) {
  FeedMends feeds;
  return context.each(context.design.sections, [&](const Section& section) { return Judge(context, section, feeds); });
}

Outcome judge_pickup_wet(Context& context, const Section& section, FeedMends& feeds) {
  if (!section.is_track_circuit()) return Context::not_covered();
  const Solution& solution = context.analysis.solution(section);
  const CircuitModel& model = solution.model;
  if (!solution.needs_wet().empty() && !rated_types_of(context.ruleset, section).empty()) return Context::not_covered();
  if (!has_all(context, solution.needs_wet())) return context.not_checked();
  if (*solution.pickup_margin() >= 0 && !has_all(context, solution.polarities_for_pickup()))
    return context.not_checked();
  std::multimap<double, std::size_t> weakest_first;
  for (std::size_t i = 0; i < solution.wet().size(); ++i)
    weakest_first.emplace(solution.least_wet()[i] / model.circuit.receivers[i].pickup, i);
  Outcome outcome = Context::not_covered();
  for (const auto& [share, i] : weakest_first) {
    const Current current{solution.least_wet()[i]};
    const Current pickup{model.circuit.receivers[i].pickup};
    if (current >= pickup) {
      outcome |= passed_in_milliamps(current, pickup);
      continue;
    }
    outcome |=
        context
            .report(section, "section {} does not pick up when wet: its receiver at {} gets {}, and needs {}", section,
                    context.design.describe(section.receivers[i]), milliamps(current.si()), milliamps(pickup.si()))
            .of_part(fmt::format("receiver {}", i + 1))
            .at(section.receivers[i])
            .measured_in_milliamps(current, pickup)
            .because("ballast {} ({}){}{}", model.wet->value, model.wet->source(),
                     current.si() < solution.wet()[i] ? ", with the other circuits' feeds on" : "", caveat(model))
            .advise("feed it harder, or shorten it: 'trackcheck solve' shows whether any feed or length works")
            .offer(feeds.next(context, solution));
  }
  return outcome;
}

// The least drop shunt that a maker promises, for a circuit that is held against the maker's table.
std::optional<Resistance> promised_shunt(const Context& context, const Section& section) {
  std::optional<Resistance> least;
  for (const EquipmentType* type : rated_types_of(context.ruleset, section)) {
    if (type->shunt && (!least || *type->shunt < *least)) least = type->shunt;
  }
  return least;
}

Outcome judge_promised_shunt(Context& context, const Section& section, Resistance promised) {
  const auto shunt = context.minimum<&Limits::shunt>(section);
  if (!shunt) return context.not_checked();
  if (shunt->value <= promised) return Context::passed(promised, shunt->value);
  return context
      .report(section, "section {} must drop under a shunt of {}, and its maker promises only {}", section,
              shunt->value, promised)
      .measured(promised, shunt->value)
      .because("shunt ({})", shunt->source())
      .advise("choose equipment that is more sensitive");
}

Outcome judge_drop_shunt(Context& context, const Section& section, FeedMends& feeds) {
  if (!section.is_track_circuit()) return Context::not_covered();
  const Solution& solution = context.analysis.solution(section);
  const CircuitModel& model = solution.model;
  // No promise holds for a circuit that its own figures show to be overfed.
  if (const auto promised = promised_shunt(context, section); promised && solution.drop_margin().value_or(0) >= 0)
    return judge_promised_shunt(context, section, *promised);
  context.need_limit(model.shunt, limit_key<&Limits::shunt>());
  if (!has_all(context, solution.needs_dry()) || !model.shunt) return context.not_checked();
  if (!solution.shunted()) return context.not_checked(no_track_to_shunt);
  const auto [span, at, weakest] = *solution.shunted();
  const Current dropaway{model.circuit.receivers[weakest.receiver].dropaway};
  if (Current{weakest.current} <= dropaway) return passed_in_milliamps({weakest.current}, dropaway);
  return context
      .report(section, "section {} stays clear under a shunt of {} at {}: its receiver keeps {}, and drops at {}",
              section, model.shunt->value, context.design.describe(model.on_span(span, at)), milliamps(weakest.current),
              milliamps(dropaway.si()))
      .at(model.on_span(span, at))
      .measured_in_milliamps({weakest.current}, dropaway)
      .because("its drop shunt is {}; shunt ({}), ballast {} ({}){}",
               Resistance{solution.drop_shunt().value_or(ShuntSweep::DropShunt()).resistance}, model.shunt->source(),
               model.dry->value, model.dry->source(), caveat(model))
      .advise("feed it less hard, or shorten it: 'trackcheck solve' shows whether any feed or length works")
      .offer(feeds.next(context, solution));
}

Outcome judge_broken_rail(Context& context, const Section& section) {
  if (!section.is_track_circuit() || section.type == SectionType::overlay) return Context::not_covered();
  const auto wanted = context.minimum<&Limits::broken_rail_detection>(section);
  if (!wanted) return context.not_checked();
  if (!wanted->value) return Context::not_covered();
  const Solution& solution = context.analysis.solution(section);
  const CircuitModel& model = solution.model;
  context.need_limit(model.wet, limit_key<&Limits::ballast_min>());
  if (!has_all(context, solution.needs_dry()) || !model.wet) return context.not_checked();
  const auto& worst = solution.broken();
  // No rail is in series.
  if (!worst) return Context::not_covered();
  const Current dropaway{model.circuit.receivers[worst->weakest.receiver].dropaway};
  if (Current{worst->weakest.current} <= dropaway)
    return has_all(context, model.path_needs) ? passed_in_milliamps({worst->weakest.current}, dropaway)
                                              : context.not_checked();
  const Place place = model.on_rail(worst->rail, worst->at);
  return context
      .report(section, "section {} stays clear with a rail broken at {}: its receiver keeps {}, and drops at {}",
              section, context.design.describe(place), milliamps(worst->weakest.current), milliamps(dropaway.si()))
      .at(place)
      .measured_in_milliamps({worst->weakest.current}, dropaway)
      .because("current passes round the break, through the earth or by other rails, most at a ballast of {} ({}){}",
               Ballast{worst->ballast}, wanted->source(), caveat(model))
      .advise(
          "feed it less hard, divide it, or move the cross bonds apart: 'trackcheck draw --fault {}' shows the path",
          section);
}

Outcome judge_overload(Context& context, const Section& section) {
  const auto has_a_limit = [](const Receiver& receiver) { return receiver.max_current.has_value(); };
  if (std::ranges::none_of(section.receivers, has_a_limit)) return Context::not_covered();
  const Solution& solution = context.analysis.solution(section);
  const CircuitModel& model = solution.model;
  context.need_limit(model.dry, limit_key<&Limits::ballast_max>());
  if (!has_all(context, model.needs) || !model.dry) return context.not_checked();
  Outcome outcome = Context::not_covered();
  for (std::size_t i = 0; i < section.receivers.size(); ++i) {
    const Receiver& receiver = section.receivers[i];
    if (!receiver.max_current) continue;
    const Current current{std::max(solution.dry()[i], solution.wet().empty() ? 0 : solution.wet()[i])};
    if (current <= *receiver.max_current) {
      outcome |= passed_in_milliamps(current, *receiver.max_current);
      continue;
    }
    outcome |=
        context
            .report(section, "the receiver of section {} at {} gets {}, and takes at most {}", section,
                    context.design.describe(receiver), milliamps(current.si()), milliamps(receiver.max_current->si()))
            .of_part(fmt::format("receiver {}", i + 1))
            .at(receiver)
            .measured_in_milliamps(current, *receiver.max_current)
            .because("ballast {} ({}){}", model.dry->value, model.dry->source(), caveat(model))
            .advise("feed it less hard, or put a resistor in series with the receiver");
  }
  return outcome;
}

// Holds each vehicle's shunt against each circuit's drop shunt. The circuits are judged first, and the vehicles report.
class VehicleShunts {
 public:
  explicit VehicleShunts(Context& context) : context_(context) {
    for (const Vehicle& vehicle : context.design.vehicles) {
      if (vehicle.shunt_enhancer) continue;
      poorest_ = std::max(poorest_, vehicle.shunt);
      if (!vehicle.shunt && !unknown_shunt_) unknown_shunt_ = Need::key_of(vehicle, "shunt");
    }
  }

  Outcome judge(const Section& section) {
    if (!section.is_track_circuit()) return Context::not_covered();
    any_circuit_ = true;
    if (context_.fleet() == nullptr) return context_.not_checked();
    if (unknown_shunt_) context_.lacks(*unknown_shunt_);
    if (!poorest_) return Context::not_covered();
    const Solution& solution = context_.analysis.solution(section);
    const auto promised = promised_shunt(context_, section);
    if (promised && promised->si() <= solution.drop_shunt().value_or(ShuntSweep::DropShunt()).resistance) {
      hardest_first_.emplace(promised->si(), Dropped{section, section.feed ? *section.feed : *section.within});
      return Context::passed(*poorest_, *promised);
    }
    std::vector<Need> needs = solution.needs_dry();
    if (needs.empty() && !solution.model.circuit.has_judged_spans()) needs.push_back(no_track_to_shunt);
    if (!has_all(context_, needs)) {
      if (unsolved_.empty()) unsolved_ = std::move(needs);
      return context_.not_checked();
    }
    std::optional<ShuntSweep::DropShunt> drop = solution.drop_shunt();
    // It never picks up, so it hides nothing.
    if (!drop) return Context::passed();
    // Up to the test shunt, crosstalk has a rule of its own.
    if (!solution.model.shunt || *poorest_ > solution.model.shunt->value) {
      const ShuntSweep::DropShunt among = drop_shunt_among_strays(context_.analysis, section);
      const std::vector<Need> polarities = strays_in(context_.analysis, section, solution.model).polarities();
      if (polarities.empty()) drop = among;
      if (*poorest_ > Resistance{among.resistance}) context_.lacks(polarities);
    }
    hardest_first_.emplace(drop->resistance, Dropped{section, solution.model.on_span(drop->span, drop->at)});
    return Context::passed(*poorest_, Resistance{drop->resistance});
  }

  // No model gives a predictor's drop shunt. It is proved with the railway's test shunt, and no poorer one.
  Outcome judge(const Predictor& predictor) {
    if (context_.fleet() == nullptr) return context_.not_checked();
    if (unknown_shunt_) context_.lacks(*unknown_shunt_);
    if (!poorest_ && !unknown_shunt_) return Context::not_covered();
    any_circuit_ = true;
    const auto limit = context_.maximum<&Limits::shunt>(predictor);
    if (!limit && unsolved_.empty()) unsolved_ = {Need::limit(limit_key<&Limits::shunt>())};
    if (!limit || !poorest_) return context_.not_checked();
    hardest_first_.emplace(limit->value.si(), Dropped{predictor, context_.design[predictor.crossing]});
    return Context::passed(*poorest_, limit->value);
  }

  Outcome judge(const Vehicle& vehicle) {
    if (!any_circuit_ || vehicle.shunt_enhancer) return Context::not_covered();
    if (!context_.need(vehicle, vehicle.shunt, "shunt")) return context_.not_checked();
    context_.lacks(unsolved_);
    if (hardest_first_.empty()) return Context::passed();
    const auto& [ohms, hardest] = *hardest_first_.begin();
    std::vector<ObjectRef> missed;
    for (const auto& [drop_shunt, each] : hardest_first_) {
      if (*vehicle.shunt <= Resistance{drop_shunt}) break;
      missed.push_back(each.section);
    }
    if (missed.empty()) return Context::passed(*vehicle.shunt, Resistance{ohms});
    const Design& design = context_.design;
    return context_
        .report(vehicle, "vehicle {} has a shunt of {}, and may not be detected by {}", vehicle, *vehicle.shunt,
                design.describe(missed))
        .involving(missed)
        .at(hardest.at)
        .measured(*vehicle.shunt, Resistance{ohms})
        .because("the {} shunt of {} is {}, at {}", hardest.section.kind == Kind::predictor ? "test" : "drop",
                 design.describe(hardest.section), Resistance{ohms}, design.describe(hardest.at))
        .advise("fit it with a shunt enhancer, or feed the circuit less hard")
        .offer(context_.mend.set(vehicle, "shunt_enhancer", "true").provided("once one is fitted"));
  }

 private:
  struct Dropped {
    ObjectRef section;
    Place at;
  };

  Context& context_;
  std::optional<Resistance> poorest_;
  std::optional<Need> unknown_shunt_;  // of the first vehicle that gives none
  bool any_circuit_ = false;
  std::vector<Need> unsolved_;                    // what the first circuit that could not be solved lacks
  std::multimap<double, Dropped> hardest_first_;  // by drop shunt
};

Judged check_vehicle_shunt(Context& context) {
  VehicleShunts shunts(context);
  context.each(context.design.sections, [&](const Section& section) { return shunts.judge(section); });
  context.each(context.design.predictors, [&](const Predictor& predictor) { return shunts.judge(predictor); });
  return context.each(context.design.vehicles, [&](const Vehicle& vehicle) { return shunts.judge(vehicle); });
}

}  // namespace

const Rule rules::pickup_wet{
    .id = "pickup-wet",
    .clause = "3.2, 3.5.5(a)",
    .summary = "A clear track circuit does not pick up in wet ballast.",
    .why = "It fails whenever it rains, and invites a feed turned up so far that it holds under a train when dry.",
    .method =
        "The circuit is solved at `ballast_min`, and every receiver must get its `pickup`, with other circuits' "
        "steady feeds on or off. An audio circuit is solved at the lower of that and `audio_ballast`, with "
        "`crossing_ballast` across the rails at each road.",
    .limits = "rail_resistance rail_inductance ballast_min audio_ballast crossing_ballast",
    .example = {R"(
limits: {rail_resistance: 0.058 ohm/km, ballast_min: 2 ohm.km}
tracks:
  main: {from: 0 m, to: $}
sections:
  1T:
    type: dc
    feed: {track: main, at: 0 m, voltage: 10 V, resistance: 7.2 ohm}
    receivers: [{track: main, at: 1000 m, resistance: 20 ohm, pickup: 81 mA}])",
                "1350 m", "1250 m"},
    .check = each_with_feed_mends<judge_pickup_wet>};

const Rule rules::drop_shunt{.id = "drop-shunt",
                             .clause = "3.5.1",
                             .summary = "A track circuit stays clear under the railway's test shunt.",
                             .why = "A train whose wheels make no better contact than that would not be detected.",
                             .method =
                                 "The circuit is solved at `ballast_max`, with `shunt` across the rails at the worst "
                                 "place on all its track, short of any tuning units. Equipment with a maker's table is "
                                 "held to the `shunt` that goes with it too. "
                                 "Some receiver must fall to its `dropaway`.",
                             .limits = "rail_resistance rail_inductance ballast_max shunt",
                             .example = {R"(
limits: {rail_resistance: 0.058 ohm/km, ballast_max: 100 ohm.km, shunt: 0.5 ohm}
tracks:
  main: {from: 0 m, to: 500 m}
sections:
  1T:
    type: dc
    feed: {track: main, at: 0 m, voltage: 10 V, resistance: $}
    receivers: [{track: main, at: 500 m, resistance: 20 ohm, dropaway: 55 mA}])",
                                         "3.9 ohm", "4 ohm"},
                             .check = each_with_feed_mends<judge_drop_shunt>};

const Rule rules::broken_rail{
    .id = "broken-rail",
    .clause = "3.2, 3.11",
    .summary = "A track circuit that must detect a broken rail would stay clear.",
    .why =
        "Current can leave one side of a break, pass through the ballast or along another track, and come back on the "
        "other.",
    .method =
        "Where `broken_rail_detection` is true, each rail in series is broken at its worst place, at the worst ballast "
        "from wet to dry. Each rail leaks to earth through half the ballast resistance, and all that is connected to "
        "the circuit is solved with it. Some receiver must fall to its "
        "`dropaway`. A shared traction rail is exempt.",
    .limits = "rail_resistance rail_inductance ballast_min ballast_max audio_ballast broken_rail_detection",
    .example = {R"(
limits: {rail_resistance: 0.058 ohm/km, ballast_min: 2 ohm.km, ballast_max: 2 ohm.km, broken_rail_detection: true}
tracks:
  main: {from: 0 m, to: 1000 m}
sections:
  1T:
    type: dc
    feed: {track: main, at: 0 m, voltage: $, resistance: 7.2 ohm}
    receivers: [{track: main, at: 1000 m, resistance: 20 ohm, dropaway: 55 mA}])",
                "13 V", "12.5 V"},
    .check = each_of<&Design::sections, judge_broken_rail>};

const Rule rules::receiver_overload{
    .id = "receiver-overload",
    .clause = "3.2",
    .summary = "A receiver gets more than its highest current.",
    .why = "An overdriven relay is slow to release, and may keep enough magnetism to stick.",
    .method = "A receiver that gives a `max_current` is held to it with the track clear, wet and dry.",
    .limits = "rail_resistance rail_inductance ballast_min ballast_max",
    .example = {R"(
limits: {rail_resistance: 0 ohm/km, ballast_max: 100 ohm.km}
tracks:
  main: {from: 0 m, to: 500 m}
sections:
  1T:
    type: dc
    feed: {track: main, at: 0 m, voltage: 10 V, resistance: 7.2 ohm}
    receivers: [{track: main, at: 500 m, resistance: 20 ohm, max_current: $}])",
                "358 mA", "359 mA"},
    .check = each_of<&Design::sections, judge_overload>};

const Rule rules::vehicle_shunt{
    .id = "vehicle-shunt",
    .clause = "7.3",
    .summary = "A vehicle shunts the rails too poorly for a track circuit or a predictor.",
    .why = "Light vehicles, and those with disc brakes, make poor contact, and can run undetected.",
    .method =
        "A vehicle's `shunt` is compared with each circuit's drop shunt: the highest resistance that drops it wherever "
        "it is put, at `ballast_max` and with any crosstalk. For a predictor, it is compared with the railway's "
        "`shunt`. A vehicle with a "
        "`shunt_enhancer` is exempt.",
    .limits = "rail_resistance rail_inductance ballast_max shunt",
    .example = {R"(
limits: {rail_resistance: 0.058 ohm/km, ballast_max: 100 ohm.km}
vehicles:
  railcar: {length: 20 m, axles: [2 m, 4 m, 16 m, 18 m], shunt: $}
tracks:
  main: {from: 0 m, to: 500 m}
sections:
  1T:
    type: dc
    feed: {track: main, at: 0 m, voltage: 10 V, resistance: 7.2 ohm}
    receivers: [{track: main, at: 500 m, resistance: 20 ohm, dropaway: 55 mA}])",
                "0.95 ohm", "0.93 ohm"},
    .check = check_vehicle_shunt};

}  // namespace trackcheck
