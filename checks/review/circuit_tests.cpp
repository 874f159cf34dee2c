// The shunt and level tests of track circuits.
#include <set>

#include "checks/analysis/circuits/solution.hpp"
#include "checks/review/test_plan.hpp"
#include "model/design/keys.hpp"
#include "model/design/units.hpp"
#include "model/network/connections.hpp"

namespace trackcheck {
namespace {

using Test = CommissioningTest;

// What stands at each vertex that calls for a shunt there.
Groups<ObjectRef> attachments(const Network& network) {
  const Design& design = network.design;
  Groups<ObjectRef>::Pairs pairs;
  const auto add = [&](const Object& object, const Connection& end) {
    if (const auto* rail = std::get_if<RailPlace>(&end))
      pairs.emplace_back(network.graph.vertex_at(*rail).index, object);
  };
  for (const Bond& bond : design.bonds) {
    add(bond, bond.from);
    add(bond, bond.to);
  }
  for (const Substation& substation : design.substations) {
    for (const Connection& end : substation.connections) add(substation, end);
  }
  for (const ImpedanceBond& bond : design.impedance_bonds) add(bond, RailPlace{bond, Side::left});
  return {network.graph.vertices().size(), pairs};
}

Groups<ObjectRef> capacitors_by_vertex(const Network& network) {
  Groups<ObjectRef>::Pairs pairs;
  for (const Capacitor& capacitor : network.design.capacitors)
    pairs.emplace_back(network.graph.vertex_at(capacitor).index, capacitor);
  return {network.graph.vertices().size(), pairs};
}

class CircuitTests {
 public:
  CircuitTests(std::vector<Test>& tests, const Analysis& analysis, const Section& section)
      : tests_(tests),
        network_(analysis.network),
        design_(network_.design),
        graph_(network_.graph),
        section_(section),
        solution_(analysis.solution(section)) {}

  void add_all(const Groups<ObjectRef>& attached, const Groups<ObjectRef>& capacitors, const LimitBook& limits) {
    const std::size_t first_test = tests_.size();
    const std::vector<std::string> receivers = receiver_names();
    for (std::size_t i = 0; i < receivers.size(); ++i) add_level(i, receivers[i]);
    add_drop_shunt();
    if (section_.frequency) {
      tests_.push_back({fmt::format("frequency:{}", section_), TestKind::frequency, section_,
                        section_.feed ? std::optional<Place>(*section_.feed) : std::nullopt, "10.4(a)",
                        "Measure the frequency of the feed", fmt::format("{}", *section_.frequency), 1, "Hz"});
      if (const auto band = limits.find<&Limits::bandwidth>(section_, Stricter::lower)) {
        tests_.back().least = section_.frequency->si() * (1 - band->value.si());
        tests_.back().most = section_.frequency->si() * (1 + band->value.si());
        tests_.back().expected += fmt::format(", within {}", band->value);
      }
    }
    const std::size_t first_shunt = tests_.size();
    if (section_.feed) add_shunt("feed", "at the feed", *section_.feed, "10.4(i)");
    for (std::size_t i = 0; i < receivers.size(); ++i)
      add_shunt(receivers[i], "at the " + receivers[i], section_.receivers[i], "10.4(j)");
    for (const Step end : network_.paths(section_).ends) {
      const std::string name = name_of_end(network_, end);
      add_shunt(name, fmt::format("at the extremity, just inside {}", name), graph_.finish_place(end), "10.4(k)");
    }
    const EdgeSet& held = network_.paths(section_).held;
    std::set<Ref<Vertex>> seen;
    for (const Ref<Edge> edge : held) {
      for (const Ref<Vertex> vertex : graph_[edge].ends) {
        if (seen.insert(vertex).second) add_shunts_at(vertex, attached[vertex.index], held);
      }
    }
    expect_currents(std::span(tests_).subspan(first_shunt));
    add_designed_values(std::span(tests_).subspan(first_test), layout_values(seen, capacitors));
  }

 private:
  // Where the circuit ends, and the capacitors on it. They have no ids, so that a renaming voids no record.
  std::multiset<std::string> layout_values(const std::set<Ref<Vertex>>& vertices,
                                           const Groups<ObjectRef>& capacitors) const {
    const auto text_of = [&](const Place& place) {
      return fmt::format("{} {}", design_[place.track], format_number(place.at.si(), 3));
    };
    std::multiset<std::string> values;
    for (const Step end : network_.paths(section_).ends) values.insert("end=" + text_of(graph_.finish_place(end)));
    for (const Ref<Vertex> vertex : vertices) {
      for (const ObjectRef each : capacitors[vertex.index]) {
        const Capacitor& capacitor = design_.capacitors[{each.index}];
        values.insert(fmt::format("capacitor={} {}", text_of(capacitor),
                                  format_exactly(Dimension::capacitance, capacitor.capacitance.si())));
      }
    }
    return values;
  }

  // What is measured with one feed, receiver, shunt or layout, proves nothing of another.
  void add_designed_values(std::span<Test> tests, const std::multiset<std::string>& layout) const {
    auto of_the_circuit =
        values_of(design_, section_, {"type", "frequency", "feed.voltage", "feed.resistance", "feed.lead_resistance"});
    // Without their numbers, since the order of the receivers means nothing.
    std::multiset<std::string> of_receivers;
    for (const auto& [key, text] : leaves_of(design_, section_)) {
      const std::string last = key.substr(key.rfind('.') + 1);
      if (key.starts_with("receivers.") && contains(words("resistance", "lead_resistance", "pickup", "dropaway"), last))
        of_receivers.insert(fmt::format("receiver.{}={}", last, text));
    }
    of_the_circuit.insert(of_the_circuit.end(), of_receivers.begin(), of_receivers.end());
    of_the_circuit.insert(of_the_circuit.end(), layout.begin(), layout.end());
    const auto& shunt = solution_.model.shunt;
    for (Test& test : tests) {
      test.designed = of_the_circuit;
      if (test.kind == TestKind::shunt && shunt)
        test.designed.push_back("shunt=" + format_exactly(Dimension::resistance, shunt->value.si()));
    }
  }

  // Where the circuit could be solved, each shunt test also takes a reading.
  void expect_currents(std::span<Test> shunts) const {
    std::vector<Place> places;
    for (const Test& test : shunts) places.push_back(*test.place);
    const auto currents = solution_.shunted_at(places);
    for (std::size_t i = 0; i < shunts.size(); ++i) {
      if (!currents[i]) continue;
      const double dropaway = solution_.model.circuit.receivers[currents[i]->receiver].dropaway;
      shunts[i].unit = "mA";
      shunts[i].most = 1000 * dropaway;
      if (in_a_stagger_.contains(shunts[i].id)) continue;
      shunts[i].expected = fmt::format("Shows occupied; about {} when dry, and at most {}",
                                       milliamps(currents[i]->current), milliamps(dropaway));
    }
  }
  std::vector<std::string> receiver_names() const {
    const std::vector<Place> places(section_.receivers.begin(), section_.receivers.end());
    std::vector<std::string> names;
    // Each is named for the end that it serves, since it has no id.
    for (const auto& end : own_ends(network_, section_, places))
      names.push_back(end ? "receiver by " + name_of_end(network_, end->end) : "receiver");
    return names;
  }

  void add_shunts_at(Ref<Vertex> at, std::span<const ObjectRef> attached, const EdgeSet& held) {
    const Vertex& vertex = graph_[at];
    for (const ObjectRef object : attached) {
      add_shunt(fmt::format("{} on {}", design_.describe(object), design_[vertex.place.track]),
                fmt::format("where {} is attached", design_.describe(object)), vertex.place, "10.4(k)");
    }
    if (vertex.form == Vertex::Form::diamond) {
      const Diamond& diamond = design_.diamonds[{vertex.object.index}];
      for (const Place& centre : {diamond.a, diamond.b})
        add_shunt(fmt::format("diamond {} on {}", diamond, design_[centre.track]),
                  fmt::format("at the centre of diamond {}", diamond), centre, "10.4(k)");
    } else if (vertex.form == Vertex::Form::turnout) {
      const Turnout& turnout = design_.turnouts[{vertex.object.index}];
      add_shunt(fmt::format("turnout {}", turnout), fmt::format("at the toe of turnout {}", turnout), turnout,
                "10.4(k)");
      if (turnout.lead) add_shunts_in_legs(turnout);
    }
    if (vertex.form != Vertex::Form::point || !held.has(vertex.out[Vertex::low]) || !held.has(vertex.out[Vertex::high]))
      return;
    for (const ObjectRef joint : graph_.boundaries(at)) {
      if (joint.kind != Kind::joint) continue;
      for (const Step way : vertex.both_ways()) add_shunt_beside(joint, way);
    }
  }

  void add_shunts_in_legs(const Turnout& turnout) {
    for (const Step leg : graph_.legs(turnout)) {
      const Place middle = place_along(graph_, leg, *turnout.lead / 2);
      add_shunt(fmt::format("turnout {} on {}", turnout, design_[middle.track]),
                fmt::format("half way through turnout {}", turnout), middle, "10.4(k)");
    }
  }

  void add_shunt_beside(ObjectRef joint, Step way) {
    constexpr Length clear_of_the_joint{300};
    const std::string name =
        fmt::format("{} {}", way.direction() == Direction::increasing ? "above" : "below", design_.describe(joint));
    add_shunt(name, "just " + name, place_along(graph_, way, clear_of_the_joint), "10.4(l)");
    if (network_.area(section_).edges.has(first_with_length(graph_, way))) return;
    tests_.back().expected = "No drop: this side lies in the stagger";
    in_a_stagger_.insert(tests_.back().id);
  }

  void add_shunt(const std::string& name, const std::string& where, const Place& place, std::string_view clause) {
    const CircuitModel& model = solution_.model;
    Test test{fmt::format("shunt:{}:{}", section_, name),
              TestKind::shunt,
              section_,
              place,
              clause,
              fmt::format("Put {} across the rails {}",
                          model.shunt ? fmt::format("{}", model.shunt->value) : "the test shunt", where),
              "Shows occupied",
              3};
    tests_.push_back(std::move(test));
  }

  void add_level(std::size_t receiver, const std::string& name) {
    Test test{fmt::format("level:{}:{}", section_, name),
              TestKind::level,
              section_,
              section_.receivers[receiver],
              "9.5",
              "Measure the receiver's current, with the track clear",
              "Shows clear",
              1,
              "mA"};
    if (!solution_.wet().empty() && !solution_.dry().empty())
      test.expected += fmt::format("; from {} wet to {} dry", milliamps(solution_.wet()[receiver]),
                                   milliamps(solution_.dry()[receiver]));
    if (const std::optional<Current> pickup = section_.receivers[receiver].pickup) {
      test.least = 1000 * pickup->si();
      test.expected += fmt::format("; at least {}", milliamps(*test.least / 1000));
    }
    tests_.push_back(std::move(test));
  }

  void add_drop_shunt() {
    const auto& drop = solution_.drop_shunt();
    Test test{fmt::format("drop-shunt:{}", section_),
              TestKind::drop_shunt,
              section_,
              std::nullopt,
              "9.4(a)",
              "Find the highest resistance that drops the circuit",
              "As the railway requires",
              1,
              "ohm"};
    if (const auto& shunt = solution_.model.shunt) {
      test.least = shunt->value.si();
      test.expected = fmt::format("At least {}", shunt->value);
    }
    if (drop) {
      test.place = solution_.model.on_span(drop->span, drop->at);
      test.expected += fmt::format("; about {} when dry", format_quantity(Dimension::resistance, drop->resistance, 2));
    } else if (section_.feed || section_.within) {
      test.place = section_.feed ? *section_.feed : *section_.within;
    }
    tests_.push_back(std::move(test));
  }

  std::vector<Test>& tests_;
  const Network& network_;
  const Design& design_;
  const TrackGraph& graph_;
  const Section& section_;
  const Solution& solution_;
  std::set<std::string> in_a_stagger_;  // tests, by id
};

}  // namespace

void add_track_circuit_tests(std::vector<Test>& tests, const Analysis& analysis) {
  const Groups<ObjectRef> attached = attachments(analysis.network);
  const Groups<ObjectRef> capacitors = capacitors_by_vertex(analysis.network);
  for (const Section& section : analysis.design.sections) {
    if (section.is_track_circuit())
      CircuitTests(tests, analysis, section).add_all(attached, capacitors, analysis.limits);
  }
}

}  // namespace trackcheck
