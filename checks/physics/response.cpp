#include "checks/physics/response.hpp"

#include "model/network/groups.hpp"

namespace trackcheck {

double greatest_sum(Complex base, std::span<const Complex> parts) {
  if (parts.empty()) return magnitude(base);
  const Complex axis =
      base != Complex() ? base : std::ranges::max(parts, {}, [](Complex each) { return std::norm(each); });
  double greatest = 0;
  for (const Complex turn : {Complex(1, 0), Complex(0, 1), Complex(-1, 0), Complex(0, -1)}) {
    Complex sum = base;
    for (const Complex part : parts) {
      if ((part * std::conj(axis * turn)).real() > 0) sum += part;
    }
    greatest = std::max(greatest, magnitude(sum));
  }
  return greatest;
}

Response::Response(const RailCircuit& circuit, Weather weather, std::span<const Stray> strays,
                   std::span<const RailCircuit::Port> more) {
  using enum NodalSolver::Ports;
  const NodalSolver solver(circuit, weather, more.empty() ? across_the_rails : anywhere);
  std::vector<RailCircuit::Port> ports(more.begin(), more.end());
  for (const RailCircuit::Span& span : circuit.spans)
    ports.insert(ports.end(), {circuit.start(span), circuit.finish(span)});
  for (const RailCircuit::Relay& receiver : circuit.receivers) ports.push_back(receiver.port);
  sort_unique(ports);

  std::vector<bool> has_a_phase(first_single, true);
  for (const Stray& stray : strays) {
    if (stray.phase != Stray::Phase::steady) has_a_phase.push_back(stray.phase == Stray::Phase::known);
  }
  voltages_.assign(has_a_phase.size(), std::vector<Complex>(ports.size()));
  std::vector<Complex> impedances;
  impedances.reserve(ports.size() * ports.size());
  const Complex fed = circuit.voltage * admittance_of(circuit.feed_impedance);
  for (std::size_t i = 0; i < ports.size(); ++i) {
    // The network is reciprocal, so one solution gives the effect at this port of a current at any other.
    const Voltages column = solver.inject(ports[i]);
    for (const RailCircuit::Port other : ports) impedances.push_back(column.across(other));
    voltages_[own][i] = fed * column.across(circuit.feed);
    std::size_t next = first_single;
    for (const Stray& stray : strays) {
      Complex& sum = voltages_[stray.phase == Stray::Phase::steady ? steady : next++][i];
      for (const auto& [port, current] : stray.injections) sum += current * column.across(port);
    }
  }
  solved_ = std::make_shared<const Solved>(
      Solved{circuit, solver.line, std::move(ports), std::move(impedances), std::move(has_a_phase)});
}

std::size_t Response::number(RailCircuit::Port port) const {
  return static_cast<std::size_t>(std::ranges::lower_bound(solved_->ports, port) - solved_->ports.begin());
}

Complex Response::impedance(std::size_t a, std::size_t b) const {
  Complex value = solved_->impedances[a * solved_->ports.size() + b];
  for (const auto& [column, weight] : corrections_) value -= column[a] * column[b] * weight;
  return value;
}

// Sherman and Morrison's formula.
void Response::connect(RailCircuit::Port port, Complex admittance) {
  const std::size_t at = number(port);
  std::vector<Complex> column(solved_->ports.size());
  for (std::size_t i = 0; i < column.size(); ++i) column[i] = impedance(at, i);
  const Complex weight = admittance / (1.0 + admittance * column[at]);
  for (std::vector<Complex>& signal : voltages_) {
    const Complex drawn = signal[at] * weight;
    for (std::size_t i = 0; i < column.size(); ++i) signal[i] -= column[i] * drawn;
  }
  corrections_.push_back({std::move(column), weight});
}

double Response::current_from(std::size_t first_signal, std::size_t receiver) const {
  const RailCircuit::Relay& relay = circuit().receivers[receiver];
  const std::size_t at = number(relay.port);
  Complex always;
  std::vector<Complex> phased;
  double unrelated = 0;
  for (std::size_t signal = first_signal; signal < signals(); ++signal) {
    if (signal < first_single) {
      always += voltage(signal, at);
    } else if (has_a_phase(signal)) {
      phased.push_back(voltage(signal, at));
    } else {
      unrelated += magnitude(voltage(signal, at));
    }
  }
  return relay.current(greatest_sum(always, phased) + unrelated);
}

}  // namespace trackcheck
