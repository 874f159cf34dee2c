#include "checks/analysis/circuits/solution.hpp"

#include <algorithm>

namespace trackcheck {
namespace {

Length judged_length(const RailCircuit& circuit) {
  double sum = 0;
  for (const RailCircuit::Span& span : circuit.spans) sum += span.judged ? circuit.length(span) : 0;
  return Length::from_si(sum);
}

}  // namespace

std::vector<Need> Solution::needs_wet() const {
  std::vector<Need> all = model.needs;
  if (!model.wet) all.push_back(Need::limit("ballast_min"));
  if (!model.has_pickups) all.push_back(Need::key_of(section, "receivers.pickup"));
  return all;
}

std::vector<Need> Solution::needs_dry() const {
  std::vector<Need> all = model.needs;
  if (!model.dry) all.push_back(Need::limit("ballast_max"));
  if (!model.has_dropaways) all.push_back(Need::key_of(section, "receivers.dropaway"));
  return all;
}

std::vector<Need> Solution::needs() const {
  std::vector<Need> all = needs_wet();
  std::ranges::copy(needs_dry(), std::back_inserter(all));
  if (!model.shunt) all.push_back(Need::limit("shunt"));
  sort_unique(all);
  return all;
}

const std::vector<double>& Solution::wet() const {
  return wet_.get([&] {
    return model.needs.empty() && model.wet ? clear_currents(model.circuit, model.wet_weather())
                                            : std::vector<double>();
  });
}

const std::vector<double>& Solution::least_wet() const {
  return least_wet_.get([&] {
    std::vector<double> least = wet();
    std::vector<Stray> steady = model.strays;
    std::erase_if(steady, [](const Stray& each) { return each.phase != Stray::Phase::steady; });
    if (least.empty() || steady.empty()) return least;
    const Response together(model.circuit, model.wet_weather(), steady);
    for (std::size_t i = 0; i < least.size(); ++i) least[i] = std::min(least[i], together.clear_current(i));
    return least;
  });
}

std::vector<Need> Solution::polarities_for_pickup() const {
  std::vector<Need> wanted;
  std::vector<Stray> unknown;
  for (std::size_t i = 0; i < model.strays.size(); ++i) {
    if (!model.sources[i].polarity) continue;
    wanted.push_back(*model.sources[i].polarity);
    unknown.push_back(model.strays[i]);
  }
  if (unknown.empty()) return {};
  const Response response(model.circuit, model.wet_weather(), unknown);
  for (std::size_t i = 0; i < least_wet().size(); ++i) {
    if (least_wet()[i] - response.stray_current(i) < model.circuit.receivers[i].pickup) return wanted;
  }
  return {};
}

const std::vector<double>& Solution::dry() const {
  return dry_.get([&] {
    std::vector<double> currents;
    if (!model.needs.empty() || !model.dry) return currents;
    for (std::size_t i = 0; i < model.circuit.receivers.size(); ++i)
      currents.push_back(dry_response().clear_current(i));
    return currents;
  });
}

const Solution::Shunting& Solution::shunting() const {
  return shunting_.get([&] {
    Shunting found;
    if (!needs_dry().empty() || !model.circuit.has_judged_spans()) return found;
    const ShuntSweep sweep(dry_response());
    if (model.shunt) found.worst = sweep.worst(model.shunt->value.si());
    if (const auto drop = sweep.drop_shunt(); std::isfinite(drop.resistance)) found.drop = drop;
    return found;
  });
}

const std::optional<RailBreak>& Solution::broken() const {
  return broken_.get([&]() -> std::optional<RailBreak> {
    if (!model.wet || !needs_dry().empty()) return std::nullopt;
    return worst_break(model.circuit, model.wet->value.si(), model.dry->value.si());
  });
}

std::optional<double> Solution::pickup_margin() const {
  if (wet().empty() || !model.has_pickups) return std::nullopt;
  double least = HUGE_VAL;
  for (std::size_t i = 0; i < wet().size(); ++i)
    least = std::min(least, least_wet()[i] / model.circuit.receivers[i].pickup);
  return least - 1;
}

std::optional<double> Solution::drop_margin() const {
  return shunted() ? std::optional(1 - shunted()->weakest.ratio) : std::nullopt;
}

const Solution::Adjustment& Solution::adjustment() const {
  return adjustment_.get([&] {
    constexpr Length beyond_any_circuit = metres(100'000);
    Adjustment found;
    if (!needs().empty() || !model.circuit.has_judged_spans()) return found;
    const Duty duty{model.wet_weather(), model.dry_weather(), model.shunt->value.si()};
    if (const auto factor = greatest_stretch(model.circuit, duty, beyond_any_circuit.si() / length_.si()))
      found.longest = length_ + judged_length(model.circuit) * (*factor - 1);
    if (const auto range = feed_range(model.circuit, duty); range && range->most >= model.lead_resistance)
      found.feed = {std::max(0.0, range->least - model.lead_resistance), range->most - model.lead_resistance};
    return found;
  });
}

std::vector<std::optional<Weakest>> Solution::shunted_at(std::span<const Place> places) const {
  std::vector<std::optional<Weakest>> found(places.size());
  if (!shunted()) return found;
  const ShuntSweep sweep(dry_response());
  for (std::size_t i = 0; i < places.size(); ++i) {
    for (std::size_t span = 0; span < model.circuit.spans.size() && !found[i]; ++span) {
      const RailStretch& rail = model.rails[model.circuit.spans[span].left];
      if (model.circuit.spans[span].judged && rail.track == places[i].track && places[i].at >= rail.from &&
          places[i].at <= rail.to)
        found[i] = sweep.weakest(span, (places[i].at - rail.from).si(), model.shunt->value.si());
    }
  }
  return found;
}

const Response& Solution::dry_response() const {
  return dry_response_.get([&] { return Response(model.circuit, model.dry_weather()); });
}

std::map<Ref<Track>, std::vector<Solution::Sample>> Solution::shunt_curves() const {
  constexpr int steps_in_a_span = 24;
  const RailCircuit& circuit = model.circuit;
  const ShuntSweep sweep(dry_response());
  std::map<Ref<Track>, std::vector<Sample>> curves;
  for (std::size_t span = 0; span < circuit.spans.size(); ++span) {
    if (!circuit.spans[span].judged) continue;
    const Place start = model.on_span(span, 0);
    for (int step = 0; step <= steps_in_a_span; ++step) {
      const double at = circuit.length(circuit.spans[span]) * step / steps_in_a_span;
      Sample& sample = curves[start.track].emplace_back(Sample{start.at.si() + at, {}});
      for (std::size_t receiver = 0; receiver < circuit.receivers.size(); ++receiver)
        sample.currents.push_back(sweep.current(span, at, model.shunt->value.si(), receiver));
    }
  }
  return curves;
}

std::vector<Solution::Sample> Solution::ballast_curve() const {
  constexpr int steps = 120;
  constexpr double times_the_wettest = 10;
  std::vector<Sample> curve;
  for (int step = 1; step <= steps; ++step) {
    const double ballast = times_the_wettest * model.wet->value.si() * step / steps;
    curve.push_back({ballast, clear_currents(model.circuit, {ballast, true})});
  }
  return curve;
}

}  // namespace trackcheck
