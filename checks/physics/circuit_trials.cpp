#include "checks/physics/circuit_trials.hpp"

#include <boost/container/small_vector.hpp>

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
  for (std::size_t number = Response::steady; number < response.signals(); ++number) {
    if (matters(number)) (response.has_a_phase(number) ? phased_ : unrelated_).push_back(signal_of(number));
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
  constexpr std::size_t usual_most = 16;
  boost::container::small_vector<Complex, usual_most> phased;
  for (const Signal& signal : phased_) phased.push_back(share_of(signal));
  double sum = greatest_sum(share_of(own_), {phased.data(), phased.size()});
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

std::vector<ShuntSweep::Flow> ShuntSweep::flows(const Response& response, std::optional<Spot> train) const {
  std::vector<Pair> volts = own_.spans;
  if (train) {
    const Thevenin source = thevenin(train->span, train->at);
    const Complex drawn = source.of(volts[train->span]) * admittance_of(source.impedance);
    const auto transfer = [&](RailCircuit::Port port) {
      const RailCircuit::Span& span = circuit_.spans[train->span];
      return source.of({response.impedance(response.number(port), response.number(circuit_.start(span))),
                        response.impedance(response.number(port), response.number(circuit_.finish(span)))});
    };
    for (std::size_t i = 0; i < volts.size(); ++i) {
      volts[i][0] -= drawn * transfer(circuit_.start(circuit_.spans[i]));
      volts[i][1] -= drawn * transfer(circuit_.finish(circuit_.spans[i]));
    }
  }
  std::vector<Flow> found;
  const auto add = [&](std::size_t span, double from, double to, Complex drop) {
    if (to > from) found.push_back({span, from, to, drop * admittance_of(line_.impedance_per_metre() * (to - from))});
  };
  for (std::size_t i = 0; i < volts.size(); ++i) {
    const double length = circuit_.length(circuit_.spans[i]);
    if (train && train->span == i) {
      add(i, 0, train->at, volts[i][0]);
      add(i, train->at, length, -volts[i][1]);
    } else {
      add(i, 0, length, volts[i][0] - volts[i][1]);
    }
  }
  return found;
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
