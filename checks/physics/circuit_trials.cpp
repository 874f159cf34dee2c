#include "checks/physics/circuit_trials.hpp"

#include "checks/physics/worst_case.hpp"

namespace trackcheck {

std::vector<double> clear_currents(const RailCircuit& circuit, Weather weather) {
  const Voltages fed = NodalSolver(circuit, weather).fed();
  std::vector<double> currents;
  for (const RailCircuit::Relay& receiver : circuit.receivers)
    currents.push_back(receiver.current(magnitude(fed.across(receiver.port))));
  return currents;
}

ShuntSweep::ShuntSweep(const Response& response) : circuit_(response.circuit()), line_(response.line()) {
  std::vector<std::size_t> receivers;
  double least_to_hold = HUGE_VAL;  // volts
  for (const RailCircuit::Relay& receiver : circuit_.receivers) {
    receivers.push_back(response.number(receiver.port));
    least_to_hold = std::min(least_to_hold, receiver.dropaway * magnitude(receiver.impedance));
  }
  std::vector<std::array<std::size_t, 2>> ends;
  spans_.reserve(circuit_.spans.size());
  for (const RailCircuit::Span& span : circuit_.spans) {
    const auto [start, finish] =
        ends.emplace_back(std::array{response.number(circuit_.start(span)), response.number(circuit_.finish(span))});
    spans_.push_back(
        {{response.impedance(start, start), response.impedance(start, finish), response.impedance(finish, finish)},
         {}});
    for (const std::size_t receiver : receivers)
      spans_.back().relayed.push_back({response.impedance(start, receiver), response.impedance(finish, receiver)});
  }
  const auto signal_of = [&](std::size_t number) {
    Signal signal;
    for (const std::size_t receiver : receivers) signal.receivers.push_back(response.voltage(number, receiver));
    for (const auto [start, finish] : ends)
      signal.spans.push_back({response.voltage(number, start), response.voltage(number, finish)});
    return signal;
  };
  // Most of a site's transmitters are too far off to be worth the arithmetic.
  constexpr double negligible = 1e-5;
  const auto matters = [&](std::size_t number) {
    const auto is_felt = [&](std::size_t port) {
      return magnitude(response.voltage(number, port)) > negligible * least_to_hold;
    };
    return std::ranges::any_of(ends, [&](const auto& pair) { return is_felt(pair[0]) || is_felt(pair[1]); });
  };
  own_ = signal_of(Response::own);
  if (matters(Response::in_step)) in_step_ = signal_of(Response::in_step);
  for (std::size_t number = Response::first_unrelated; number < response.signals(); ++number) {
    if (matters(number)) unrelated_.push_back(signal_of(number));
  }
}

ShuntSweep::Thevenin ShuntSweep::thevenin(std::size_t span, double at) const {
  const LossyLine::Tap tap = line_.tap(circuit_.length(circuit_.spans[span]), at);
  const auto& own = spans_[span].own;
  return {span, tap,
          tap.start * (tap.start * own[0] + 2.0 * tap.finish * own[1]) + tap.finish * tap.finish * own[2] + tap.local};
}

Complex ShuntSweep::residue(const Thevenin& source, const Signal& signal, std::size_t receiver) const {
  return signal.receivers[receiver] * source.impedance -
         source.of(spans_[source.span].relayed[receiver]) * source.of(signal.spans[source.span]);
}

double ShuntSweep::current(const Thevenin& source, double shunt, std::size_t receiver) const {
  const auto share_of = [&](const Signal& signal) {
    return signal.receivers[receiver] * shunt + residue(source, signal, receiver);
  };
  const Complex own = share_of(own_);
  double sum = magnitude(own);
  if (in_step_) sum = std::max(sum, magnitude(own + share_of(*in_step_)));
  for (const Signal& signal : unrelated_) sum += magnitude(share_of(signal));
  return circuit_.receivers[receiver].current(sum / magnitude(source.impedance + shunt));
}

double ShuntSweep::current(std::size_t span, double at, double shunt, std::size_t receiver) const {
  return current(thevenin(span, at), shunt, receiver);
}

Weakest ShuntSweep::weakest(std::size_t span, double at, double shunt) const {
  const Thevenin source = thevenin(span, at);
  return weakest_of(circuit_, [&](std::size_t i) { return current(source, shunt, i); });
}

ShuntSweep::Worst ShuntSweep::worst(double shunt) const {
  Worst worst;
  for (std::size_t span = 0; span < spans_.size(); ++span) {
    if (!circuit_.spans[span].judged) continue;
    const double length = circuit_.length(circuit_.spans[span]);
    const Peak peak = highest([&](double at) { return weakest(span, at, shunt).ratio; }, 0, length,
                              intervals_for(length, line_.electrical_length(length)));
    if (peak.value > worst.weakest.ratio) worst = {span, peak.at, weakest(span, peak.at, shunt)};
  }
  return worst;
}

// Setting a receiver's voltage to that of its dropaway gives a quadratic in the shunt.
double ShuntSweep::drop_shunt_at(std::size_t span, double at) const {
  const Thevenin source = thevenin(span, at);
  double best = 0;
  for (std::size_t i = 0; i < own_.receivers.size(); ++i) {
    const double drop = std::pow(circuit_.receivers[i].dropaway * magnitude(circuit_.receivers[i].impedance), 2);
    const Complex rest = residue(source, own_, i);
    const double a = std::norm(own_.receivers[i]) - drop;
    const double half_b = (own_.receivers[i] * std::conj(rest)).real() - drop * source.impedance.real();
    const double c = std::norm(rest) - drop * std::norm(source.impedance);
    if (a <= 0) return HUGE_VAL;
    if (c <= 0) best = std::max(best, (std::sqrt(half_b * half_b - a * c) - half_b) / a);
  }
  return best;
}

ShuntSweep::DropShunt ShuntSweep::drop_shunt() const {
  DropShunt least;
  for (std::size_t span = 0; span < spans_.size(); ++span) {
    if (!circuit_.spans[span].judged) continue;
    const double length = circuit_.length(circuit_.spans[span]);
    const Peak peak = highest([&](double at) { return -drop_shunt_at(span, at); }, 0, length,
                              intervals_for(length, line_.electrical_length(length)));
    if (-peak.value < least.resistance) least = {span, peak.at, -peak.value};
  }
  return least;
}

}  // namespace trackcheck
