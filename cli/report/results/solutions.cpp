#include "cli/report/results/solutions.hpp"

#include <algorithm>
#include <map>

#include "checks/analysis/circuits/crosstalk.hpp"
#include "checks/analysis/circuits/zone_gaps.hpp"
#include "cli/draw/chart.hpp"
#include "cli/report/console.hpp"
#include "cli/report/json_values.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

std::string margin_text(double share) {
  return fmt::format("{} % {}", format_number(std::abs(share) * 100, 1), share < 0 ? "short: FAILS" : "to spare");
}

std::vector<std::string_view> names_of(const std::vector<Need>& needs) {
  std::vector<std::string_view> names;
  for (const Need& need : needs) names.push_back(need.name());
  sort_unique(names);
  return names;
}

TextRows receiver_rows(const Design& design, const Solution& solution) {
  const CircuitModel& model = solution.model;
  const Section& section = solution.section;
  TextRows rows;
  for (std::size_t i = 0; i < std::max(solution.wet().size(), solution.dry().size()); ++i) {
    std::vector<std::string> figures;
    const auto add = [&](std::string_view name, double amps) {
      figures.push_back(fmt::format("{} {}", name, milliamps(amps)));
    };
    if (!solution.wet().empty()) add("wet", solution.wet()[i]);
    if (!solution.wet().empty() && milliamps(solution.least_wet()[i]) != milliamps(solution.wet()[i]))
      add("with the other feeds on", solution.least_wet()[i]);
    if (!solution.dry().empty()) add("dry", solution.dry()[i]);
    if (model.has_pickups) add("picks up at", model.circuit.receivers[i].pickup);
    if (model.has_dropaways) add("drops at", model.circuit.receivers[i].dropaway);
    rows.push_back(
        {"receiver", fmt::format("at {}: {}", design.describe(section.receivers[i]), fmt::join(figures, ", "))});
  }
  return rows;
}

std::string solution_text(const Analysis& analysis, const Solution& solution, const Terminal& terminal) {
  const Design& design = analysis.design;
  const CircuitModel& model = solution.model;
  const Section& section = solution.section;
  TextRows rows = receiver_rows(design, solution);
  if (const auto margin = solution.pickup_margin())
    rows.push_back({"pickup", fmt::format("in ballast of {}; {}", model.wet->value, margin_text(*margin))});
  if (const auto& worst = solution.shunted()) {
    rows.push_back({"shunted", fmt::format("{} with {} at {}, in ballast of {}; {}", milliamps(worst->weakest.current),
                                           model.shunt->value, design.describe(model.on_span(worst->span, worst->at)),
                                           model.dry->value, margin_text(*solution.drop_margin()))});
  }
  if (const auto& drop = solution.drop_shunt()) {
    rows.push_back({"drop shunt", fmt::format("{}, at {}", Resistance{drop->resistance},
                                              design.describe(model.on_span(drop->span, drop->at)))});
  }
  if (const auto& worst = solution.broken()) {
    rows.push_back(
        {"broken rail", fmt::format("{} with the break at {}, in ballast of {}; {}", milliamps(worst->weakest.current),
                                    design.describe(model.on_rail(worst->rail, worst->at)), Ballast{worst->ballast},
                                    worst->weakest.ratio > 1 ? "missed" : "detected")});
  }
  if (const Crosstalk crosstalk = crosstalk_in(analysis, section); crosstalk.strongest) {
    rows.push_back({"crosstalk", fmt::format("{}, most of it {} from {}", milliamps(crosstalk.alone.current),
                                             crosstalk.strongest->induced ? "induced" : "conducted",
                                             design[crosstalk.strongest->from])});
  }
  if (solution.needs().empty()) {
    rows.push_back({"longest", solution.adjustment().longest
                                   ? fmt::format("{} m, with this feed", solution.adjustment().longest->mm / 1000)
                                   : "no length works with this feed"});
    rows.push_back({"feed resistance", solution.adjustment().feed
                                           ? fmt::format("{} to {}", Resistance{solution.adjustment().feed->least},
                                                         Resistance{solution.adjustment().feed->most})
                                           : "none both picks up wet and drops dry"});
  } else {
    rows.push_back({model.needs.empty() ? "the rest" : "not solved",
                    fmt::format("needs {}", fmt::join(names_of(solution.needs()), ", "))});
  }
  if (model.needs.empty() && !model.approximation.empty())
    rows.push_back({"approximate", std::string(model.approximation)});
  return fmt::format("{}  {}{}\n{}", terminal.paint(Tone::strong, section.id), keyword(section.type),
                     section.frequency ? fmt::format(" {}", *section.frequency) : "", columns(rows));
}

// The tuned zones at which any of the circuits ends.
std::vector<Ref<TunedZone>> zones_at(const Network& network, const Solutions& solutions) {
  std::vector<Ref<TunedZone>> zones;
  for (const Solution& solution : solutions)
    std::ranges::copy(zones_of(network, solution.section), std::back_inserter(zones));
  sort_unique(zones);
  return zones;
}

std::string zone_text(const ZoneGap& gap) {
  if (!gap.ends_a_circuit) return "no audio circuit ends there";
  if (!gap.length) return fmt::format("needs {}", fmt::join(names_of(gap.needs), ", "));
  return fmt::format("an axle of {} goes unseen over {}", gap.shunt, *gap.length);
}

Json break_json(const Design& design, const CircuitModel& model, const RailBreak& broken) {
  Json json = place_json(design, model.on_rail(broken.rail, broken.at));
  json["rail"] = keyword(model.rails[broken.rail].rail);
  return json;
}

Json solution_json(const Analysis& analysis, const Solution& solution) {
  const Design& design = analysis.design;
  const Crosstalk crosstalk = crosstalk_in(analysis, solution.section);
  const CircuitModel& model = solution.model;
  const auto in_milliamps = [](const std::vector<double>& amps, std::size_t i) {
    return amps.empty() ? Json() : number(amps[i] * 1000);
  };
  const auto in_percent = [](std::optional<double> share) { return share ? number(*share * 100) : Json(); };
  Json receivers = Json::array();
  for (std::size_t i = 0; i < solution.section.receivers.size(); ++i) {
    Json& receiver = receivers.emplace_back(place_json(design, solution.section.receivers[i]));
    receiver["wet_mA"] = in_milliamps(solution.wet(), i);
    receiver["least_wet_mA"] = in_milliamps(solution.least_wet(), i);
    receiver["dry_mA"] = in_milliamps(solution.dry(), i);
  }
  const auto& shunted = solution.shunted();
  const auto& broken = solution.broken();
  return {{"id", solution.section.id},
          {"receivers", receivers},
          {"shunted_mA", shunted ? number(shunted->weakest.current * 1000) : Json()},
          {"shunted_at", shunted ? place_json(design, model.on_span(shunted->span, shunted->at)) : Json()},
          {"drop_shunt_ohm", solution.drop_shunt() ? number(solution.drop_shunt()->resistance) : Json()},
          {"broken_mA", broken ? number(broken->weakest.current * 1000) : Json()},
          {"broken_at", broken ? break_json(design, model, *broken) : Json()},
          {"broken_ballast_ohm_km", broken ? number(broken->ballast / 1000) : Json()},
          {"crosstalk_mA", crosstalk.needs.empty() ? number(crosstalk.alone.current * 1000) : Json()},
          {"pickup_margin_percent", in_percent(solution.pickup_margin())},
          {"drop_margin_percent", in_percent(solution.drop_margin())},
          {"longest_m", in_metres(solution.adjustment().longest)},
          {"feed_min_ohm", solution.adjustment().feed ? number(solution.adjustment().feed->least) : Json()},
          {"feed_max_ohm", solution.adjustment().feed ? number(solution.adjustment().feed->most) : Json()},
          {"approximate", model.approximation.empty() ? Json() : Json(model.approximation)},
          {"needs", names_of(solution.needs())}};
}

// One chart for each track, since each has its own kilometrage.
std::vector<Chart> shunt_charts(const Design& design, const Solution& solution) {
  const CircuitModel& model = solution.model;
  const std::size_t receivers = model.circuit.receivers.size();
  const double dropaway = model.circuit.receivers[solution.shunted()->weakest.receiver].dropaway;
  std::vector<Chart> charts;
  for (const auto& [track, curve] : solution.shunt_curves()) {
    Chart chart;
    chart.series.resize(receivers + 1);
    for (const auto& [at, currents] : curve) {
      for (std::size_t r = 0; r < receivers; ++r) chart.series[r].points.push_back({at, 1000 * currents[r]});
      chart.series.back().points.push_back({at, 1000 * dropaway});
    }
    chart.title = fmt::format("Shunted, along {}", design[track]);
    chart.remark = fmt::format("a shunt of {}, in ballast of {}", model.shunt->value, model.dry->value);
    chart.x_name = "place of the shunt, in metres";
    chart.left_name = "mA";
    for (std::size_t r = 0; r < receivers; ++r) chart.series[r].name = design.describe(solution.section.receivers[r]);
    chart.series.back().name = "dropaway";
    charts.push_back(std::move(chart));
  }
  return charts;
}

Chart ballast_chart(const Design& design, const Solution& solution) {
  const CircuitModel& model = solution.model;
  const double wet = model.wet->value.si();
  Chart chart{"Clear", fmt::format("the wettest ballast is {}", model.wet->value), "ballast resistance, in ohm.km",
              "mA"};
  for (const Receiver& receiver : solution.section.receivers) chart.series.push_back({design.describe(receiver), {}});
  for (const auto& [ballast, currents] : solution.ballast_curve()) {
    for (std::size_t r = 0; r < currents.size(); ++r)
      chart.series[r].points.push_back({ballast / 1000, currents[r] * 1000});
  }
  const double pickup = 1000 * std::ranges::max(model.circuit.receivers, {}, &RailCircuit::Relay::pickup).pickup;
  if (model.has_pickups) chart.series.push_back({"pickup", {{0, pickup}, {wet / 100, pickup}}});
  chart.bands = {{0, wet / 1000}};
  chart.band_name = "wetter than designed for";
  return chart;
}

}  // namespace

std::string solutions_text(const Analysis& analysis, const Solutions& solutions, const Terminal& terminal) {
  std::string text;
  for (const Solution& solution : solutions)
    text += (text.empty() ? "" : "\n") + solution_text(analysis, solution, terminal);
  TextRows zones;
  for (const Ref<TunedZone> zone : zones_at(analysis.network, solutions))
    zones.push_back({analysis.design[zone].id, zone_text(gap_in(analysis, analysis.design[zone]))});
  return zones.empty() ? text
                       : fmt::format("{}\n{}\n{}", text, terminal.paint(Tone::strong, "Tuned zones"), columns(zones));
}

std::string solutions_json(const Analysis& analysis, const Solutions& solutions) {
  const auto zone_json = [&](Ref<TunedZone> zone) {
    const ZoneGap gap = gap_in(analysis, analysis.design[zone]);
    return Json{{"id", analysis.design[zone].id}, {"dead_m", in_metres(gap.length)}, {"needs", names_of(gap.needs)}};
  };
  return dump({{"sections", array_of(solutions, [&](const Solution& each) { return solution_json(analysis, each); })},
               {"tuned_zones", array_of(zones_at(analysis.network, solutions), zone_json)}});
}

Scene solutions_plot(const Design& design, const Solutions& solutions) {
  std::vector<std::pair<std::string, std::vector<Chart>>> groups;
  for (const Solution& solution : solutions) {
    std::vector<Chart> charts = solution.shunted() ? shunt_charts(design, solution) : std::vector<Chart>();
    if (!solution.wet().empty()) charts.push_back(ballast_chart(design, solution));
    if (!charts.empty()) groups.emplace_back(design.describe(solution.section), std::move(charts));
  }
  if (groups.empty()) throw std::runtime_error("there is nothing to plot: 'solve' without --plot says what is missing");
  return draw_charts("Receiver current", groups);
}

}  // namespace trackcheck
