#include "checks/analysis/circuits/crosstalk.hpp"

#include "checks/analysis/circuits/induction.hpp"

namespace trackcheck {
namespace {

// The conducted strays, each with a train at one of its own circuit's receivers where that makes it stronger.
std::vector<Stray> with_trains_on_them(const RailCircuit& circuit, Weather weather, const Strays& strays) {
  std::vector<Stray> worst = strays.signals;
  if (std::ranges::all_of(strays.sources, &Interference::induced)) return worst;
  const NodalSolver solver(circuit, weather, NodalSolver::Ports::anywhere);
  // The network is reciprocal, so these give what reaches each receiver from anywhere.
  std::vector<Voltages> from_receivers;
  from_receivers.reserve(circuit.receivers.size());
  for (const RailCircuit::Relay& receiver : circuit.receivers) from_receivers.push_back(solver.inject(receiver.port));
  const auto volts = [](const Stray& stray, const Voltages& seen_from) {
    Complex sum;
    for (const auto& [port, current] : stray.injections) sum += current * seen_from.across(port);
    return sum;
  };
  const auto strength = [&](const Stray& stray) {
    double most = 0;
    for (std::size_t i = 0; i < from_receivers.size(); ++i) {
      const RailCircuit::Relay& receiver = circuit.receivers[i];
      most = std::max(most, receiver.current(magnitude(volts(stray, from_receivers[i]))) / receiver.dropaway);
    }
    return most;
  };
  for (std::size_t i = 0; i < worst.size(); ++i) {
    for (const RailCircuit::Port train : strays.sources[i].receivers) {
      const Voltages from_train = solver.inject(train);
      Stray shunted = strays.signals[i];
      shunted.injections.push_back({train, -volts(shunted, from_train) * admittance_of(from_train.across(train))});
      if (strength(shunted) > strength(worst[i])) worst[i] = std::move(shunted);
    }
  }
  return worst;
}

// A train may take away any stray, so none is counted on to cancel another.
Strays passing_strays(const Analysis& analysis, const Section& section, const CircuitModel& model) {
  Strays strays = strays_in(analysis, section, model);
  for (Stray& stray : strays.signals) {
    if (stray.phase == Stray::Phase::steady) stray.phase = Stray::Phase::known;
  }
  return strays;
}

// A train can turn a stray of known phase round, so the weaker state may be the one that adds.
std::vector<Response> states_in(const RailCircuit& circuit, Weather weather, const Strays& strays) {
  std::vector<Response> states{Response(circuit, weather, with_trains_on_them(circuit, weather, strays))};
  if (std::ranges::count(strays.signals, Stray::Phase::known, &Stray::phase) > 0)
    states.emplace_back(circuit, weather, strays.signals);
  return states;
}

void find_strongest(const Response& response, const Strays& strays, Crosstalk& found) {
  const std::vector<RailCircuit::Relay>& receivers = response.circuit().receivers;
  for (std::size_t i = 0; i < receivers.size(); ++i) {
    const double sum = response.stray_current(i);
    if (sum / receivers[i].dropaway <= found.alone.ratio) continue;
    std::vector<double> volts;
    for (std::size_t signal = Response::first_single; signal < response.signals(); ++signal)
      volts.push_back(magnitude(response.voltage(signal, response.number(receivers[i].port))));
    const auto most = std::ranges::max_element(volts);
    found.alone = {i, sum, sum / receivers[i].dropaway};
    found.strongest = strays.sources[most - volts.begin()];
    found.is_held_by_one = receivers[i].current(*most) > receivers[i].dropaway;
  }
}

ShuntSweep::Worst worst_in(std::span<const Response> states, double shunt) {
  ShuntSweep::Worst worst;
  for (const Response& state : states) {
    if (const auto each = ShuntSweep(state).worst(shunt); each.weakest.ratio > worst.weakest.ratio) worst = each;
  }
  return worst;
}

}  // namespace

std::vector<Need> Strays::polarities() const {
  std::vector<Need> wanted;
  for (const Interference& source : sources) {
    if (source.polarity) wanted.push_back(*source.polarity);
  }
  sort_unique(wanted);
  return wanted;
}

Strays strays_in(const Analysis& analysis, const Section& section, const CircuitModel& model) {
  Strays strays{model.strays, model.sources, model.stray_needs};
  add_induced(analysis, section, model, strays);
  return strays;
}

Crosstalk crosstalk_in(const Analysis& analysis, const Section& section) {
  const Solution& solution = analysis.solution(section);
  const CircuitModel& model = solution.model;
  Crosstalk found{solution.needs_dry()};
  if (!found.needs.empty()) return found;
  const Strays strays = passing_strays(analysis, section, model);
  found.needs = strays.needs;
  found.polarities = strays.polarities();
  if (!strays.signals.empty() && !model.wet) found.needs.push_back(Need::limit("ballast_min"));
  if (strays.signals.empty() || !found.needs.empty()) return found;
  const std::vector<Response> dry = states_in(model.circuit, model.dry_weather(), strays);
  for (const Response& state : dry) find_strongest(state, strays, found);
  for (const Response& state : states_in(model.circuit, model.wet_weather(), strays))
    find_strongest(state, strays, found);
  if (solution.shunted()) found.shunted = worst_in(dry, model.shunt->value.si());
  return found;
}

ShuntSweep::DropShunt drop_shunt_among_strays(const Analysis& analysis, const Section& section) {
  const Solution& solution = analysis.solution(section);
  const CircuitModel& model = solution.model;
  ShuntSweep::DropShunt drop = *solution.drop_shunt();
  const Strays strays = passing_strays(analysis, section, model);
  if (strays.signals.empty()) return drop;
  const std::vector<Response> states = states_in(model.circuit, model.dry_weather(), strays);
  constexpr int halvings = 12;
  double drops = 0;
  double holds = drop.resistance;
  for (int i = 0; i < halvings; ++i) {
    const double shunt = (drops + holds) / 2;
    const ShuntSweep::Worst worst = worst_in(states, shunt);
    if (worst.weakest.ratio > 1) {
      holds = shunt;
      drop = {worst.span, worst.at, shunt};
    } else {
      drops = shunt;
    }
  }
  return drop;
}

}  // namespace trackcheck
