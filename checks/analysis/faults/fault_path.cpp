#include "checks/analysis/circuits/circuit_model.hpp"
#include "checks/analysis/faults/fault_table.hpp"

namespace trackcheck {
namespace {

// In each rail, from the circuit's own feed and every other that is connected to it.
std::vector<Complex> rail_currents(const CircuitModel& model, const RailCircuit& circuit) {
  const NodalSolver solver(circuit, model.dry_weather(), NodalSolver::Ports::anywhere);
  std::vector<Voltages> signals{solver.fed()};
  for (const Stray& stray : model.strays) {
    for (const auto& [port, current] : stray.injections) signals.push_back(solver.inject(port, current));
  }
  std::vector<Complex> currents;
  for (const RailCircuit::Rail& rail : circuit.rails) {
    Complex volts;
    for (const Voltages& signal : signals) volts += signal.across(rail.ends);
    currents.push_back(2.0 * volts * solver.line.equivalent(rail.length).series);
  }
  return currents;
}

// Null, if the model has none. For a rail, it is the one whose break is nearest to the fault's.
const FailureTrial* trial_for(const CircuitModel& model, const Fault& fault) {
  const auto distance = [&](const FailureTrial& trial) {
    if (!trial.rail) return 0.0;
    const RailStretch& rail = model.rails[*trial.rail];
    return rail.track == fault.broken_at->track ? std::abs((rail.to - fault.broken_at->at).si()) : HUGE_VAL;
  };
  const FailureTrial* nearest = nullptr;
  for (const FailureTrial& trial : model.trials) {
    if (trial.failure == fault.failure && (nearest == nullptr || distance(trial) < distance(*nearest)))
      nearest = &trial;
  }
  return nearest;
}

std::vector<RailStretch> most_changed(const CircuitModel& model, const FailureTrial& trial) {
  RailCircuit failed = model.circuit;
  for (const auto& [port, admittance] : trial.changes) failed.loads.push_back({port, 1.0 / admittance});
  const std::vector<Complex> before = rail_currents(model, model.circuit);
  const std::vector<Complex> after = rail_currents(model, failed);
  std::vector<double> changes;
  for (std::size_t i = 0; i < before.size(); ++i) changes.push_back(magnitude(after[i] - before[i]));
  constexpr double worth_showing = 0.2;  // of the greatest change
  const double least = worth_showing * std::ranges::max(changes);
  std::vector<RailStretch> path;
  for (std::size_t i = 0; i < changes.size(); ++i) {
    if (changes[i] >= least) path.push_back(model.rails[i]);
  }
  return path;
}

}  // namespace

std::vector<RailStretch> path_of(const Analysis& analysis, const Fault& fault) {
  if (fault.figures) {
    const CircuitModel model = analysis.whole<CircuitModeller>().model_for_failures(analysis.design[fault.section]);
    if (const FailureTrial* trial = trial_for(model, fault)) return most_changed(model, *trial);
  }
  std::vector<RailStretch> path;
  for (const Ref<Section> section : fault.touches) {
    for (const Stretch& stretch :
         stretches_of(analysis.network.graph, analysis.network.area(analysis.design[section]).edges))
      path.insert(path.end(), {{stretch, Side::left}, {stretch, Side::right}});
  }
  return path;
}

}  // namespace trackcheck
