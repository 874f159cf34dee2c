#include "checks/physics/adjustment.hpp"

#include <cmath>

namespace trackcheck {
namespace {

bool picks_up(const RailCircuit& circuit, const Duty& duty) {
  const std::vector<double> currents = clear_currents(circuit, duty.wet);
  for (std::size_t i = 0; i < currents.size(); ++i) {
    if (currents[i] < circuit.receivers[i].pickup) return false;
  }
  return true;
}

bool drops(const RailCircuit& circuit, const Duty& duty) {
  return ShuntSweep(circuit, duty.dry).worst(duty.shunt).weakest.ratio <= 1;
}

// Searches from `good`, where the test must hold, toward `bad`, and returns the last value at which it holds. Both must
// be positive, as it bisects on a logarithmic scale.
template <class Holds>
double last_that_holds(Holds holds, double good, double bad) {
  constexpr double tolerance = 1e-6;
  if (holds(bad)) return bad;
  while (std::abs(good / bad - 1) > tolerance) {
    const double between = std::sqrt(good * bad);
    if (holds(between)) {
      good = between;
    } else {
      bad = between;
    }
  }
  return good;
}

}  // namespace

std::optional<FeedRange> feed_range(RailCircuit circuit, const Duty& duty) {
  constexpr double lowest = 1 / best_conductance;
  constexpr double highest = 1e9;
  const auto fed_through = [&](auto test) {
    return [&circuit, &duty, test](double resistance) {
      circuit.feed_impedance.real(resistance);
      return test(circuit, duty);
    };
  };
  if (!fed_through(picks_up)(lowest)) return std::nullopt;
  const double most = last_that_holds(fed_through(picks_up), lowest, highest);
  if (!fed_through(drops)(most)) return std::nullopt;
  return FeedRange{last_that_holds(fed_through(drops), most, lowest), most};
}

std::optional<double> greatest_stretch(const RailCircuit& circuit, const Duty& duty, double most) {
  constexpr double least = 1e-4;
  const auto stretched = [&](double factor) {
    RailCircuit longer = circuit;
    for (RailCircuit::Rail& rail : longer.rails) {
      if (rail.adjustable) rail.length *= factor;
    }
    return longer;
  };
  const auto works = [&](double factor) { return picks_up(stretched(factor), duty); };
  // Capacitors can make a circuit work better at its own length than at a shorter one.
  const bool as_built = works(1);
  if (!as_built && !works(least)) return std::nullopt;
  const double factor = as_built ? last_that_holds(works, 1, std::max(most, 1.0)) : last_that_holds(works, least, 1);
  if (drops(stretched(factor), duty)) return factor;
  if (!as_built || !drops(circuit, duty)) return std::nullopt;
  return last_that_holds([&](double each) { return drops(stretched(each), duty); }, 1, factor);
}

}  // namespace trackcheck
