#include "checks/physics/circuit_trials.hpp"

#include "checks/physics/worst_case.hpp"

namespace trackcheck {
namespace {

double magnitude(Complex value) { return std::sqrt(std::norm(value)); }

template <class VoltageOf>
Weakest weakest_of(const RailCircuit& circuit, VoltageOf voltage_of) {
  Weakest weakest;
  for (std::size_t i = 0; i < circuit.receivers.size(); ++i) {
    const double current = voltage_of(i) / circuit.receivers[i].resistance;
    const double ratio = current / circuit.receivers[i].dropaway;
    if (i == 0 || ratio < weakest.ratio) weakest = {i, current, ratio};
  }
  return weakest;
}

// A break leaves two open stubs. Moving it from the middle changes only their two admittances, which is a
// correction of rank two to one factorisation.
class BreakSweep {
 public:
  BreakSweep(const RailCircuit& circuit, double ballast, std::size_t rail)
      : solver_(circuit, {ballast}, rail),
        rail_(circuit.rails[rail]),
        middle_(solver_.line.stub(rail_.length / 2)),
        fed_(solver_.fed()),
        from_a_(solver_.inject({rail_.ends.a, RailCircuit::earth})),
        from_b_(solver_.inject({rail_.ends.b, RailCircuit::earth})) {}

  Weakest at(double place) const {
    const auto [a, b] = rail_.ends;
    const Complex more_a = 2.0 * (solver_.line.stub(place) - middle_);
    const Complex more_b = 2.0 * (solver_.line.stub(rail_.length - place) - middle_);
    const Complex aa = 1.0 + from_a_.nodes[a] * more_a;
    const Complex ab = from_b_.nodes[a] * more_b;
    const Complex ba = from_a_.nodes[b] * more_a;
    const Complex bb = 1.0 + from_b_.nodes[b] * more_b;
    const Complex scale = 1.0 / (aa * bb - ab * ba);
    const Complex drawn_a = more_a * (bb * fed_.nodes[a] - ab * fed_.nodes[b]) * scale;
    const Complex drawn_b = more_b * (aa * fed_.nodes[b] - ba * fed_.nodes[a]) * scale;
    return weakest_of(solver_.circuit, [&](std::size_t i) {
      const RailCircuit::Port port = solver_.circuit.receivers[i].port;
      return magnitude(fed_.across(port) - from_a_.across(port) * drawn_a - from_b_.across(port) * drawn_b);
    });
  }

  Peak worst() const {
    return highest([&](double place) { return at(place).ratio; }, 0, rail_.length,
                   intervals_for(rail_.length, solver_.line.electrical_length(rail_.length)));
  }

 private:
  NodalSolver solver_;
  const RailCircuit::Rail& rail_;
  Complex middle_;
  Voltages fed_, from_a_, from_b_;
};

}  // namespace

std::vector<double> clear_currents(const RailCircuit& circuit, Weather weather) {
  const Voltages fed = NodalSolver(circuit, weather).fed();
  std::vector<double> currents;
  for (const RailCircuit::Relay& receiver : circuit.receivers)
    currents.push_back(magnitude(fed.across(receiver.port)) / receiver.resistance);
  return currents;
}

ShuntSweep::ShuntSweep(const RailCircuit& circuit, Weather weather)
    : circuit_(circuit), line_(circuit.line(weather.ballast)) {
  const NodalSolver solver(circuit, weather);
  const Voltages fed = solver.fed();
  for (const RailCircuit::Relay& receiver : circuit.receivers) clear_.push_back(fed.across(receiver.port));
  spans_.reserve(circuit.spans.size());
  Voltages from_finish;
  for (std::size_t i = 0; i < circuit.spans.size(); ++i) {
    const RailCircuit::Port start = circuit.start(circuit.spans[i]);
    const RailCircuit::Port finish = circuit.finish(circuit.spans[i]);
    const bool follows = i > 0 && circuit.finish(circuit.spans[i - 1]) == start;
    const Voltages from_start = follows ? from_finish : solver.inject(start);
    from_finish = solver.inject(finish);
    Ends& ends =
        spans_.emplace_back(Ends{{fed.across(start), fed.across(finish)},
                                 {from_start.across(start), from_start.across(finish), from_finish.across(finish)},
                                 {}});
    for (const RailCircuit::Relay& receiver : circuit.receivers)
      ends.relayed.push_back({from_start.across(receiver.port), from_finish.across(receiver.port)});
  }
}

ShuntSweep::Thevenin ShuntSweep::thevenin(std::size_t span, double at) const {
  const LossyLine::Tap tap = line_.tap(circuit_.length(circuit_.spans[span]), at);
  const Ends& ends = spans_[span];
  return {tap, tap.start * ends.clear[0] + tap.finish * ends.clear[1],
          tap.start * (tap.start * ends.own[0] + 2.0 * tap.finish * ends.own[1]) +
              tap.finish * tap.finish * ends.own[2] + tap.local};
}

Complex ShuntSweep::residue(std::size_t span, const Thevenin& source, std::size_t receiver) const {
  const auto [start, finish] = spans_[span].relayed[receiver];
  return clear_[receiver] * source.impedance - (source.tap.start * start + source.tap.finish * finish) * source.voltage;
}

double ShuntSweep::current(std::size_t span, double at, double shunt, std::size_t receiver) const {
  const Thevenin source = thevenin(span, at);
  return magnitude(clear_[receiver] * shunt + residue(span, source, receiver)) / magnitude(source.impedance + shunt) /
         circuit_.receivers[receiver].resistance;
}

Weakest ShuntSweep::weakest(std::size_t span, double at, double shunt) const {
  const Thevenin source = thevenin(span, at);
  const double loop = magnitude(source.impedance + shunt);
  return weakest_of(circuit_,
                    [&](std::size_t i) { return magnitude(clear_[i] * shunt + residue(span, source, i)) / loop; });
}

ShuntSweep::Worst ShuntSweep::worst(double shunt) const {
  Worst worst;
  for (std::size_t span = 0; span < spans_.size(); ++span) {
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
  for (std::size_t i = 0; i < clear_.size(); ++i) {
    const double drop = std::pow(circuit_.receivers[i].dropaway * circuit_.receivers[i].resistance, 2);
    const Complex rest = residue(span, source, i);
    const double a = std::norm(clear_[i]) - drop;
    const double half_b = (clear_[i] * std::conj(rest)).real() - drop * source.impedance.real();
    const double c = std::norm(rest) - drop * std::norm(source.impedance);
    if (a <= 0) return HUGE_VAL;
    if (c <= 0) best = std::max(best, (std::sqrt(half_b * half_b - a * c) - half_b) / a);
  }
  return best;
}

ShuntSweep::DropShunt ShuntSweep::drop_shunt() const {
  DropShunt least;
  for (std::size_t span = 0; span < spans_.size(); ++span) {
    const double length = circuit_.length(circuit_.spans[span]);
    const Peak peak = highest([&](double at) { return -drop_shunt_at(span, at); }, 0, length,
                              intervals_for(length, line_.electrical_length(length)));
    if (-peak.value < least.resistance) least = {span, peak.at, -peak.value};
  }
  return least;
}

std::optional<RailBreak> worst_break(const RailCircuit& circuit, double wettest, double driest) {
  // Dry ballast carries nothing round the break, and wet ballast leaks it all away, so the worst often lies between.
  const double low = std::log(wettest);
  const double high = std::log(std::max(wettest, driest));
  std::optional<RailBreak> worst;
  for (std::size_t rail = 0; rail < circuit.rails.size(); ++rail) {
    if (!circuit.rails[rail].proved) continue;
    const Peak peak = highest([&](double log) { return BreakSweep(circuit, std::exp(log), rail).worst().value; }, low,
                              high, 1 + static_cast<int>((high - low) / 2));
    if (worst && peak.value <= worst->weakest.ratio) continue;
    const BreakSweep sweep(circuit, std::exp(peak.at), rail);
    const double at = sweep.worst().at;
    worst = {rail, at, std::exp(peak.at), sweep.at(at)};
  }
  return worst;
}

}  // namespace trackcheck
