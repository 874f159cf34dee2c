#include "checks/physics/rail_breaks.hpp"

#include "checks/physics/worst_case.hpp"

namespace trackcheck {
namespace {

// A break takes away a rail's series admittance, which is a correction of rank one, and leaves two open stubs. Moving
// it from the middle changes only their two admittances, which is a further correction of rank two.
class BreakSweep {
 public:
  BreakSweep(const NodalSolver& solver, const Voltages& fed, const RailCircuit::Rail& rail)
      : solver_(solver), length_(rail.length), middle_(solver.line.stub(rail.length / 2)) {
    const Voltages along = solver.inject(rail.ends);
    const Voltages to_earth = solver.inject({rail.ends.a, RailCircuit::earth});
    const Complex series = 2.0 * solver.line.equivalent(rail.length).series;
    const Complex gain = series / (1.0 - series * along.across(rail.ends));
    // The current that the rail carried is turned back.
    const Complex fed_turned = gain * fed.across(rail.ends);
    const Complex a_turned = gain * to_earth.across(rail.ends);
    const Complex b_turned = a_turned - 1.0 - gain * along.across(rail.ends);
    const auto seen_at = [&](RailCircuit::Port port) {
      const Complex turned = along.across(port);
      return Seen{fed.across(port) + turned * fed_turned, to_earth.across(port) + turned * a_turned,
                  to_earth.across(port) + turned * b_turned};
    };
    a_ = seen_at({rail.ends.a, RailCircuit::earth});
    b_ = seen_at({rail.ends.b, RailCircuit::earth});
    for (const RailCircuit::Relay& receiver : solver.circuit.receivers) receivers_.push_back(seen_at(receiver.port));
  }

  Weakest at(double place) const {
    const Complex more_a = 2.0 * (solver_.line.stub(place) - middle_);
    const Complex more_b = 2.0 * (solver_.line.stub(length_ - place) - middle_);
    const Complex aa = 1.0 + a_.from_a * more_a;
    const Complex ab = a_.from_b * more_b;
    const Complex ba = b_.from_a * more_a;
    const Complex bb = 1.0 + b_.from_b * more_b;
    const Complex scale = 1.0 / (aa * bb - ab * ba);
    const Complex drawn_a = more_a * (bb * a_.fed - ab * b_.fed) * scale;
    const Complex drawn_b = more_b * (aa * b_.fed - ba * a_.fed) * scale;
    return weakest_of(solver_.circuit, [&](std::size_t i) {
      const Seen& seen = receivers_[i];
      return solver_.circuit.receivers[i].current(magnitude(seen.fed - seen.from_a * drawn_a - seen.from_b * drawn_b));
    });
  }

  Peak worst() const {
    return highest([&](double place) { return at(place).ratio; }, 0, length_,
                   intervals_for(length_, solver_.line.electrical_length(length_)));
  }

 private:
  // The voltage at a port, with the rail broken at its middle: from the feed, and for an ampere into each end.
  struct Seen {
    Complex fed, from_a, from_b;
  };
  const NodalSolver& solver_;
  double length_;
  Complex middle_;
  Seen a_, b_;
  std::vector<Seen> receivers_;
};

RailBreak worst_break_in(const RailCircuit& circuit, double ballast) {
  const NodalSolver solver(circuit, {ballast}, NodalSolver::Ports::anywhere);
  const Voltages fed = solver.fed();
  RailBreak worst;
  for (std::size_t rail = 0; rail < circuit.rails.size(); ++rail) {
    if (!circuit.rails[rail].proved) continue;
    const BreakSweep sweep(solver, fed, circuit.rails[rail]);
    if (const Peak peak = sweep.worst(); peak.value > worst.weakest.ratio)
      worst = {rail, peak.at, ballast, sweep.at(peak.at)};
  }
  return worst;
}

}  // namespace

std::optional<RailBreak> worst_break(const RailCircuit& circuit, double wettest, double driest) {
  if (std::ranges::none_of(circuit.rails, &RailCircuit::Rail::proved)) return std::nullopt;
  // Dry ballast carries nothing round the break, and wet ballast leaks it all away, so the worst often lies between.
  const double low = std::log(wettest);
  const double high = std::log(std::max(wettest, driest));
  constexpr double widest_step = 1.5;
  RailBreak worst;
  const auto ratio_at = [&](double log) {
    const RailBreak found = worst_break_in(circuit, std::exp(log));
    if (found.weakest.ratio > worst.weakest.ratio) worst = found;
    return found.weakest.ratio;
  };
  highest(ratio_at, low, high, 1 + static_cast<int>((high - low) / widest_step));
  return worst;
}

}  // namespace trackcheck
