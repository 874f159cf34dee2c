#include "checks/physics/nodal_solver.hpp"

// The matrices are too small to gain from it, and after fmt's header GCC 12 cannot compile it unoptimised.
#define EIGEN_DONT_VECTORIZE

#include <Eigen/LU>
#include <Eigen/SparseLU>
#include <algorithm>

namespace trackcheck {

using Port = RailCircuit::Port;

class NodalSolver::Method {
 public:
  virtual ~Method() = default;
  virtual Voltages inject(Port port, double current) const = 0;
};

namespace {

Complex admittance_of(Complex impedance) {
  return std::norm(impedance) * best_conductance * best_conductance < 1 ? best_conductance : 1.0 / impedance;
}

// Visits everything but the rails, with its admittance.
template <class Visit>
void each_part(const RailCircuit& circuit, Weather weather, Visit visit) {
  visit(circuit.feed, admittance_of(circuit.feed_resistance));
  for (const RailCircuit::Relay& receiver : circuit.receivers) visit(receiver.port, admittance_of(receiver.resistance));
  for (const RailCircuit::Load& load : circuit.loads) {
    if ((load.only_when_wet && !weather.wet) || (load.capacitance > 0 && circuit.frequency == 0)) continue;
    const double capacitive = load.capacitance > 0 ? 1 / (circuit.omega() * load.capacitance) : 0;
    visit(load.port, admittance_of({load.resistance, circuit.omega() * load.inductance - capacitive}));
  }
}

// Spans one after another, with nodes 2i and 2i + 1 facing each other, and everything else straight across.
bool is_plain_line(const RailCircuit& circuit) {
  const auto rung = [](std::size_t i) {
    return Port{static_cast<std::uint32_t>(2 * i), static_cast<std::uint32_t>(2 * i + 1)};
  };
  bool plain = circuit.rails.size() == 2 * circuit.spans.size() && circuit.nodes == circuit.rails.size() + 2;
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

  Voltages inject(Port port, double current) const override {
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

// Visits each term of the admittance matrix.
template <class Add>
void each_term(const RailCircuit& circuit, const LossyLine& line, Weather weather, std::optional<std::size_t> broken,
               Add add) {
  const auto join = [&](Port port, Complex admittance) {
    if (port.a == port.b) return;
    add(port.a, port.a, admittance);
    add(port.b, port.b, admittance);
    add(port.a, port.b, -admittance);
    add(port.b, port.a, -admittance);
  };
  each_part(circuit, weather, join);
  LossyLine::Pi pi{};
  for (std::size_t i = 0; i < circuit.rails.size(); ++i) {
    const auto& [ends, length, proved] = circuit.rails[i];
    if (i == 0 || length != circuit.rails[i - 1].length) pi = line.equivalent(length);
    if (i != broken) join(ends, 2.0 * pi.series);
    for (const std::uint32_t node : {ends.a, ends.b}) add(node, node, 2.0 * pi.shunt);
  }
  for (std::uint32_t node = 0; node < circuit.nodes; ++node) add(node, node, least_leakage);
}

template <class Factors>
class Factorised final : public NodalSolver::Method {
 public:
  template <class Matrix>
  explicit Factorised(const Matrix& matrix) : factors_(matrix) {}

  Voltages inject(Port port, double current) const override {
    Eigen::VectorXcd currents = Eigen::VectorXcd::Zero(factors_.rows());
    currents[port.a] += current;
    if (port.b != RailCircuit::earth) currents[port.b] -= current;
    const Eigen::VectorXcd solved = factors_.solve(currents);
    return {{solved.begin(), solved.end()}};
  }

 private:
  Factors factors_;
};

std::unique_ptr<const NodalSolver::Method> factorise(const RailCircuit& circuit, const LossyLine& line, Weather weather,
                                                     std::optional<std::size_t> broken) {
  constexpr std::uint32_t most_dense = 40;
  if (!broken && is_plain_line(circuit)) return std::make_unique<PlainLine>(circuit, line, weather);
  if (circuit.nodes <= most_dense) {
    Eigen::MatrixXcd matrix = Eigen::MatrixXcd::Zero(circuit.nodes, circuit.nodes);
    each_term(circuit, line, weather, broken,
              [&](std::uint32_t row, std::uint32_t column, Complex term) { matrix(row, column) += term; });
    return std::make_unique<Factorised<Eigen::PartialPivLU<Eigen::MatrixXcd>>>(matrix);
  }
  std::vector<Eigen::Triplet<Complex>> terms;
  each_term(circuit, line, weather, broken, [&](std::uint32_t row, std::uint32_t column, Complex term) {
    terms.emplace_back(static_cast<int>(row), static_cast<int>(column), term);
  });
  Eigen::SparseMatrix<Complex> matrix(circuit.nodes, circuit.nodes);
  matrix.setFromTriplets(terms.begin(), terms.end());
  return std::make_unique<Factorised<Eigen::SparseLU<Eigen::SparseMatrix<Complex>>>>(matrix);
}

}  // namespace

NodalSolver::NodalSolver(const RailCircuit& of, Weather weather, std::optional<std::size_t> broken)
    : circuit(of), line(of.line(weather.ballast)), method_(factorise(of, line, weather, broken)) {}

NodalSolver::~NodalSolver() = default;

Voltages NodalSolver::inject(Port port, double current) const { return method_->inject(port, current); }

Voltages NodalSolver::fed() const {
  return inject(circuit.feed, circuit.voltage * admittance_of(circuit.feed_resistance).real());
}

}  // namespace trackcheck
