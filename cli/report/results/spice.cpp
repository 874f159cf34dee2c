#include <utility>

#include "cli/report/results/solutions.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

// Users' text stands only in comments, never at the end of one, where a backslash would join the next line to it.
enum class State : std::uint8_t { wet, dry, shunted, broken };
constexpr auto keywords(State /*tag*/) { return words("wet", "dry", "shunted", "broken"); }

class Netlist {
 public:
  std::string elements;
  std::string commands;

  // A copy of the circuit in one state, with node names of its own.
  void add(const Design& design, const Solution& solution, State state, Weather weather) {
    const RailCircuit& circuit = solution.model.circuit;
    omega_ = circuit.omega();
    prefix_ = fmt::format("s{}{}", solution.section.index + 1, keyword(state));
    elements += fmt::format("\n* {}: section {}, in ballast of {}.\n", prefix_, printable(solution.section.id),
                            Ballast{weather.ballast});
    const std::string source = fresh_node();
    element('V', source, node(circuit.feed.b),
            fmt::format("{} {}", circuit.frequency == 0 ? "DC" : "DC 0 AC", circuit.voltage));
    series(source, node(circuit.feed.a), circuit.feed_impedance);
    for (const RailCircuit::Load& load : circuit.loads) {
      if (weather.wet || !load.only_when_wet) series(node(load.port.a), node(load.port.b), load.impedance);
    }
    for (const RailCircuit::Winding& winding : circuit.windings) add_winding(winding);
    const auto* worst = state == State::shunted ? &*solution.shunted() : nullptr;
    std::vector<std::string> shunt_ends;
    for (std::size_t i = 0; i < circuit.rails.size(); ++i) {
      const RailCircuit::Port ends = circuit.rails[i].ends;
      const double length = circuit.rails[i].length;
      if (worst != nullptr && (i == circuit.spans[worst->span].left || i == circuit.spans[worst->span].right)) {
        shunt_ends.push_back(fresh_node());
        ladder(circuit, weather, node(ends.a), shunt_ends.back(), worst->at);
        ladder(circuit, weather, shunt_ends.back(), node(ends.b), length - worst->at);
      } else if (state == State::broken && i == solution.broken()->rail) {
        const double at = solution.broken()->at;
        elements += fmt::format("* The break, at {}.\n", printable(design.describe(solution.model.on_rail(i, at))));
        ladder(circuit, weather, node(ends.a), fresh_node(), at);
        ladder(circuit, weather, fresh_node(), node(ends.b), length - at);
      } else {
        ladder(circuit, weather, node(ends.a), node(ends.b), length);
      }
    }
    if (worst != nullptr) {
      elements += fmt::format("* The shunt, at {}.\n",
                              printable(design.describe(solution.model.on_span(worst->span, worst->at))));
      series(shunt_ends[0], shunt_ends[1], solution.model.shunt->value.si());
    }
    commands += circuit.frequency == 0 ? "op\n" : fmt::format("ac lin 1 {0} {0}\n", circuit.frequency);
    for (std::size_t i = 0; i < circuit.receivers.size(); ++i) add_receiver(circuit.receivers[i], i + 1);
  }

 private:
  std::string node(std::uint32_t number) const { return fmt::format("{}_{}", prefix_, number); }
  std::string fresh_node() { return fmt::format("x{}", ++count_); }

  template <class T>
  void element(char kind, const std::string& a, const std::string& b, const T& value) {
    elements += fmt::format("{}{} {} {} {}\n", kind, ++count_, a, b, value);
  }

  void series(std::string from, const std::string& to, Complex impedance) {
    if (const double reactance = impedance.imag(); reactance != 0) {
      const std::string next = fresh_node();
      element(reactance > 0 ? 'L' : 'C', std::exchange(from, next), next,
              reactance > 0 ? reactance / omega_ : -1 / (reactance * omega_));
    }
    element('R', from, to, std::max(impedance.real(), 1 / best_conductance));
  }

  // An ideal centre tap: the two halves have the same voltage, and carry the same current toward the neutral.
  void add_winding(const RailCircuit::Winding& winding) {
    const std::string tap = fresh_node();
    const std::string between = fresh_node();
    const std::string meter = fmt::format("V{}", count_ + 1);
    element('V', node(winding.rails.a), between, 0);
    element('E', between, tap, fmt::format("{} {} 1", tap, node(winding.rails.b)));
    element('F', node(winding.rails.b), tap, fmt::format("{} 1", meter));
    series(tap, node(winding.neutral), winding.resistance / 4);
  }

  void ladder(const RailCircuit& circuit, Weather weather, std::string from, const std::string& to, double length) {
    constexpr double cells_to_a_radian = 25;
    const int cells = 1 + static_cast<int>(std::min(
                              circuit.line(weather.ballast).electrical_length(length) * cells_to_a_radian, 999.0));
    const double cell = length / cells;
    for (int i = 1; i <= cells; ++i) {
      const std::string next = i == cells ? to : fresh_node();
      series(from, next, circuit.line(weather.ballast).impedance_per_metre() * (cell / 2));
      for (const std::string& end : {from, next})
        element('R', end, "0", std::min(weather.ballast / cell, 1 / least_leakage));
      from = next;
    }
  }

  void add_receiver(const RailCircuit::Relay& receiver, std::size_t number) {
    const std::string name = fmt::format("{}_rx{}", prefix_, number);
    const std::string between = fresh_node();
    series(node(receiver.port.a), between, receiver.impedance);
    elements += fmt::format("V{} {} {} 0\n", name, between, node(receiver.port.b));
    commands += fmt::format("let {0}_ma = 1000 * mag(i(V{0}))\nprint {0}_ma\n", name);
  }

  std::string prefix_;
  double omega_ = 0;
  std::size_t count_ = 0;
};

}  // namespace

std::string solutions_spice(const Design& design, const Solutions& solutions) {
  Netlist netlist;
  for (const Solution& solution : solutions) {
    if (!solution.wet().empty()) netlist.add(design, solution, State::wet, solution.model.wet_weather());
    if (!solution.dry().empty()) netlist.add(design, solution, State::dry, solution.model.dry_weather());
    if (solution.shunted()) netlist.add(design, solution, State::shunted, solution.model.dry_weather());
    if (solution.broken()) netlist.add(design, solution, State::broken, {solution.broken()->ballast});
  }
  if (netlist.commands.empty())
    throw std::runtime_error("there is no circuit to write: 'solve' without --spice says what is missing");
  return fmt::format(
      "trackcheck track circuits\n* 'ngspice -b FILE' prints each receiver's current, in mA. Node 0 is the earth.\n"
      "{}\n.control\n{}quit\n.endc\n.end\n",
      netlist.elements, netlist.commands);
}

}  // namespace trackcheck
