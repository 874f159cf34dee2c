#include "checks/physics/nodal_solver.hpp"

#include <algorithm>

#include "checks/physics/sparse_lu.hpp"

namespace trackcheck {

using Port = RailCircuit::Port;

class NodalSolver::Method {
 public:
  virtual ~Method() = default;
  virtual Voltages inject(Port port, Complex current) const = 0;
};

namespace {

// Visits everything but the rails and the windings, with its admittance.
template <class Visit>
void each_part(const RailCircuit& circuit, Weather weather, Visit visit) {
  visit(circuit.feed, admittance_of(circuit.feed_impedance));
  for (const RailCircuit::Relay& receiver : circuit.receivers) visit(receiver.port, admittance_of(receiver.impedance));
  for (const RailCircuit::Load& load : circuit.loads) {
    if (weather.wet || !load.only_when_wet) visit(load.port, admittance_of(load.impedance));
  }
}

// Spans one after another, with nodes 2i and 2i + 1 facing each other, and everything else straight across.
bool is_plain_line(const RailCircuit& circuit) {
  const auto rung = [](std::size_t i) {
    return Port{static_cast<std::uint32_t>(2 * i), static_cast<std::uint32_t>(2 * i + 1)};
  };
  bool plain = circuit.windings.empty() && circuit.rails.size() == 2 * circuit.spans.size() &&
               circuit.nodes == circuit.rails.size() + 2;
  for (std::size_t i = 0; plain && i < circuit.spans.size(); ++i)
    plain = circuit.start(circuit.spans[i]) == rung(i) && circuit.finish(circuit.spans[i]) == rung(i + 1);
  const auto across = [&](const auto& part) { return part.port == rung(part.port.a / 2); };
  return plain && circuit.feed == rung(circuit.feed.a / 2) && std::ranges::all_of(circuit.receivers, across) &&
         std::ranges::all_of(circuit.loads, across);
}

// The admittance seen each way from each rung follows from its neighbour's, and so do the voltages.
class PlainLine final : public NodalSolver::Method {
 public:
  PlainLine(const RailCircuit& circuit, const LossyLine& line, Weather weather) : rungs_(circuit.spans.size() + 1) {
    each_part(circuit, weather, [&](Port port, Complex admittance) { rungs_[port.a / 2].own += admittance; });
    for (std::size_t i = 0; i < circuit.spans.size(); ++i) {
      const LossyLine::Pi pi = line.equivalent(circuit.length(circuit.spans[i]));
      rungs_[i].series = pi.series;
      rungs_[i].own += pi.shunt;
      rungs_[i + 1].own += pi.shunt;
    }
    for (std::size_t i = 0, j = rungs_.size() - 1; j > 0; ++i, --j) {
      rungs_[i].from_above = rungs_[i].series / (rungs_[i].series + rungs_[i].own + rungs_[i].below);
      rungs_[i + 1].below = (rungs_[i].own + rungs_[i].below) * rungs_[i].from_above;
      rungs_[j].from_below = rungs_[j - 1].series / (rungs_[j - 1].series + rungs_[j].own + rungs_[j].above);
      rungs_[j - 1].above = (rungs_[j].own + rungs_[j].above) * rungs_[j].from_below;
    }
  }

  Voltages inject(Port port, Complex current) const override {
    std::vector<Complex> nodes(2 * rungs_.size());  // the second rail is the datum
    const std::size_t at = port.a / 2;
    nodes[2 * at] = current / (rungs_[at].own + rungs_[at].below + rungs_[at].above);
    for (std::size_t i = at + 1; i < rungs_.size(); ++i) nodes[2 * i] = nodes[2 * i - 2] * rungs_[i].from_below;
    for (std::size_t i = at; i > 0; --i) nodes[2 * i - 2] = nodes[2 * i] * rungs_[i - 1].from_above;
    return {std::move(nodes)};
  }

 private:
  struct Rung {
    Complex own, below, above;       // admittances: across it, and looking each way
    Complex series;                  // to the next
    Complex from_below, from_above;  // its voltage as a share of its neighbour's, when fed from that side
  };
  std::vector<Rung> rungs_;
};

std::vector<SparseLu::Term> admittance_matrix(const RailCircuit& circuit, const LossyLine& line, Weather weather) {
  std::vector<SparseLu::Term> terms;
  std::vector<Complex> diagonal(circuit.nodes);
  const auto join = [&](Port port, Complex admittance) {
    if (port.a == port.b) return;
    diagonal[port.a] += admittance;
    diagonal[port.b] += admittance;
    terms.insert(terms.end(), {{port.a, port.b, -admittance}, {port.b, port.a, -admittance}});
  };
  each_part(circuit, weather, join);
  LossyLine::Pi pi{};
  for (std::size_t i = 0; i < circuit.rails.size(); ++i) {
    const RailCircuit::Rail& rail = circuit.rails[i];
    if (i == 0 || rail.length != circuit.rails[i - 1].length) pi = line.equivalent(rail.length);
    join(rail.ends, 2.0 * pi.series);
    for (const std::uint32_t node : {rail.ends.a, rail.ends.b}) diagonal[node] += 2.0 * pi.shunt;
  }
  // A winding is two conductances to its neutral, less the path that those would make from rail to rail.
  for (const RailCircuit::Winding& winding : circuit.windings) {
    const Complex half = admittance_of(winding.resistance / 2);
    join({winding.rails.a, winding.neutral}, half);
    join({winding.rails.b, winding.neutral}, half);
    join(winding.rails, -half / 2.0);
  }
  // Every node leaks a little, and by enough that rounding cannot lose it.
  constexpr double least_share = 1e-14;
  for (std::uint32_t node = 0; node < circuit.nodes; ++node)
    terms.push_back({node, node, diagonal[node] + std::max(least_leakage, least_share * magnitude(diagonal[node]))});
  return terms;
}

class Factorised final : public NodalSolver::Method {
 public:
  Factorised(const RailCircuit& circuit, const LossyLine& line, Weather weather)
      : nodes_(circuit.nodes), factors_(nodes_, admittance_matrix(circuit, line, weather)) {}

  Voltages inject(Port port, Complex current) const override {
    std::vector<Complex> values(nodes_);
    values[port.a] += current;
    if (port.b != RailCircuit::earth) values[port.b] -= current;
    factors_.solve(values);
    return {std::move(values)};
  }

 private:
  std::uint32_t nodes_;
  SparseLu factors_;
};

}  // namespace

NodalSolver::NodalSolver(const RailCircuit& of, Weather weather, Ports ports)
    : circuit(of), line(of.line(weather.ballast)) {
  if (ports == Ports::across_the_rails && is_plain_line(of)) {
    method_ = std::make_unique<PlainLine>(of, line, weather);
  } else {
    method_ = std::make_unique<Factorised>(of, line, weather);
  }
}

NodalSolver::~NodalSolver() = default;

Voltages NodalSolver::inject(Port port, Complex current) const { return method_->inject(port, current); }

Voltages NodalSolver::fed() const {
  return inject(circuit.feed, circuit.voltage * admittance_of(circuit.feed_impedance));
}

}  // namespace trackcheck
