#include "checks/analysis/circuits/circuit_model.hpp"

#include <algorithm>

#include "checks/analysis/analysis.hpp"
#include "checks/analysis/circuits/site_equipment.hpp"
#include "model/network/tuned_zones.hpp"

namespace trackcheck {
namespace {

// Why the solver cannot take the section at all; nothing, if it can.
std::optional<Need> obstacle_to(const Network& network, const Section& section, const std::optional<Need>& underived) {
  using enum SectionType;
  if (section.type == unspecified || section.type == track_circuit) return Need::key_of(section, "type");
  if (section.type == hvi) return Need::other("a model of HVI pulses");
  if (section.type == overlay) return Need::other("a model of overlays");
  if (underived) return underived;
  if (network.area(section).dual_gauge) return third_rail;
  if (!network.circuit(section).unfed.empty()) return Need::finding("receiver-unfed");
  return std::nullopt;
}

// What the model of a section leaves out, whatever its site holds.
std::string_view approximation_of(const Network& network, const Section& section) {
  const auto is_untuned = [&](Ref<TunedZone> zone) {
    return tuning_at(network.design[zone], working_frequency(section).value_or(0)) == nullptr;
  };
  if (std::ranges::any_of(zones_of(network, section), is_untuned)) return "a tuned zone is taken as an open end";
  return section.type == SectionType::coded ? "the code is taken as a steady supply" : "";
}

// Each vertex of the site, with a step that leaves it: one on the circuit's own track, if there is one.
std::vector<std::pair<Ref<Vertex>, Step>> vertices_of(const Site& site, const Groups<ObjectRef>& across) {
  std::vector<std::pair<Ref<Vertex>, Step>> found;
  const auto add = [&](Ref<Edge> edge) {
    for (const Direction way : {Direction::increasing, Direction::decreasing}) {
      const Step step = Step::along(edge, way);
      if (!across[site.network.graph.start(step).index].empty())
        found.emplace_back(site.network.graph.start(step), step);
    }
  };
  std::ranges::for_each(site.own, add);
  for (const Ref<Conductor> each : site.conductors()) {
    if (site.rails[each].form == Conductor::Form::rail) add(RailGraph::edge_of(each));
  }
  const auto vertex = &std::pair<Ref<Vertex>, Step>::first;
  std::ranges::stable_sort(found, {}, vertex);
  found.erase(std::ranges::unique(found, {}, vertex).begin(), found.end());
  return found;
}

}  // namespace

class CircuitModeller::Builder {
 public:
  Builder(const CircuitModeller& modeller, const Section& section, Site::Extent extent)
      : modeller_(modeller),
        network_(modeller.network_),
        limits_(modeller.limits_),
        section_(section),
        extent_(extent) {}

  CircuitModel build(const std::optional<Need>& underived) && {
    find_weather();
    if (const std::optional<Need> obstacle = obstacle_to(network_, section_, underived)) {
      model_.needs = {*obstacle};
      return std::move(model_);
    }
    find_line();
    if (!section_.feed) model_.needs.push_back(own("feed"));
    if (section_.receivers.empty()) model_.needs.push_back(own("receivers"));
    model_.approximation = approximation_of(network_, section_);
    if (section_.feed && !section_.receivers.empty()) wire_up();
    sort_unique(model_.needs);
    sort_unique(model_.stray_needs);
    // The model is kept for as long as the design is.
    model_.needs.shrink_to_fit();
    model_.rails.shrink_to_fit();
    model_.circuit.rails.shrink_to_fit();
    model_.circuit.loads.shrink_to_fit();
    return std::move(model_);
  }

 private:
  Need own(std::string_view key) const { return Need::key_of(section_, key); }

  template <Measurable T>
  double need(const std::optional<T>& value, const Need& wanted) {
    if (!value) model_.needs.push_back(wanted);
    return value ? value->si() : 0;
  }

  template <auto Member>
  double need_limit(Stricter stricter) {
    const auto limit = limits_.find<Member>(subject_, stricter);
    return need(limit ? std::optional(limit->value) : std::nullopt, Need::limit(limit_key<Member>()));
  }

  void find_weather() {
    model_.wet = limits_.find<&Limits::ballast_min>(subject_, Stricter::lower);
    model_.dry = limits_.find<&Limits::ballast_max>(subject_, Stricter::higher);
    model_.shunt = limits_.find<&Limits::shunt>(subject_, Stricter::higher);
    if (section_.type != SectionType::audio) return;
    const auto audio = limits_.find<&Limits::audio_ballast>(subject_, Stricter::lower);
    if (audio && (!model_.wet || audio->value < model_.wet->value)) model_.wet = audio;
  }

  void find_line() {
    RailCircuit& circuit = model_.circuit;
    circuit.rail_resistance = need_limit<&Limits::rail_resistance>(Stricter::higher);
    if (section_.type == SectionType::dc || (section_.type == SectionType::coded && !section_.frequency)) return;
    circuit.frequency = need(section_.frequency, own("frequency"));
    circuit.rail_inductance = need_limit<&Limits::rail_inductance>(Stricter::higher);
  }

  Complex need_impedance(const Terminals& terminals, std::string_view key) {
    need(terminals.resistance, own(key));
    if (!terminals.resistance) return {};
    return model_.circuit.frequency == 0 ? impedance_of(terminals).real() : impedance_of(terminals);
  }

  void find_terminals() {
    RailCircuit& circuit = model_.circuit;
    circuit.voltage = need(section_.feed->voltage, own("feed.voltage"));
    circuit.feed_impedance = need_impedance(*section_.feed, "feed.resistance");
    model_.lead_resistance = section_.feed->lead_resistance.si();
    for (const Receiver& receiver : section_.receivers) {
      circuit.receivers.push_back({{},
                                   need_impedance(receiver, "receivers.resistance"),
                                   receiver.pickup.value_or(Current()).si(),
                                   receiver.dropaway.value_or(Current()).si()});
      model_.has_pickups = model_.has_pickups && receiver.pickup;
      model_.has_dropaways = model_.has_dropaways && receiver.dropaway;
    }
  }

  void wire_up() {
    // The sweep grows as the square of this, and no working circuit comes near it.
    constexpr std::ptrdiff_t most_stretches = 300;
    const auto has_length = [&](Ref<Edge> edge) { return network_.graph[edge].length() > Length(); };
    if (std::ranges::count_if(network_.area(section_).edges, has_length) > most_stretches) {
      model_.needs.push_back(Need::other("to be divided, as it is too large to solve"));
      return;
    }
    find_terminals();
    // A circuit that lacks figures is wired alone, only to learn what else it lacks.
    const Site site(network_, modeller_.rails(), section_, model_.needs.empty() ? extent_ : Site::Extent::own_rails);
    Wiring wiring(site, model_, extent_ == Site::Extent::past_its_joints);
    RailCircuit& circuit = model_.circuit;
    circuit.feed = wiring.port(section_, *section_.feed);
    for (std::size_t i = 0; i < circuit.receivers.size(); ++i)
      circuit.receivers[i].port = wiring.port(section_, section_.receivers[i]);
    if (model_.needs.empty()) wiring.mark_proved_rails();
    note_what_is_left_out(site);
    for (const auto& [vertex, step] : vertices_of(site, modeller_.across_)) {
      for (const ObjectRef object : modeller_.across_[vertex.index]) add_across(wiring, object, vertex, step);
    }
    add_other_circuits(wiring);
    add_tuned_zones(wiring);
  }

  void note_what_is_left_out(const Site& site) {
    if (site.leaves_out_traction_rail()) {
      approximate("the traction rail is taken to end with the section");
      const auto is_alike = [&](Ref<Section> next) {
        return working_frequency(network_.design[next]) == model_.circuit.frequency;
      };
      if (std::ranges::any_of(network_.neighbours(section_), is_alike))
        model_.stray_needs.push_back(own("feed.positive"));
    }
    if (site.is_cut_short()) {
      approximate("the site is so crowded that only what is nearest is solved with it");
      model_.path_needs.push_back(Need::other("a less crowded site"));
      model_.stray_needs.push_back(model_.path_needs.back());
    }
  }

  void approximate(std::string_view how) {
    if (model_.approximation.empty()) model_.approximation = how;
  }

  bool holds(const Place& place) const {
    return static_cast<bool>(step_in_area(network_.graph, network_.area(section_).edges, place));
  }

  // A road leaks at its centre or, where that lies in the next section, at its edge.
  bool leaks_at(const Crossing& crossing, Ref<Vertex> vertex) const {
    const std::vector<Place> centres = crossing.places();
    return contains(centres, network_.graph[vertex].place) ||
           std::ranges::none_of(centres, [&](const Place& each) { return holds(each); });
  }

  // A scheme's own bonds are not wired, so one that would change the result leaves it unsolved.
  bool spoils_a_scheme(const Bond& bond) const {
    const auto* from = std::get_if<RailPlace>(&bond.from);
    const auto* to = std::get_if<RailPlace>(&bond.to);
    if (from == nullptr || to == nullptr || !holds(*from) || !holds(*to)) return false;
    return (from->track == to->track && from->rail != to->rail) || bond.resistance.si() > 0;
  }

  void add_across(Wiring& wiring, ObjectRef object, Ref<Vertex> vertex, Step step) {
    const Design& design = network_.design;
    const bool is_own = wiring.site.own.has(step);
    if (object.kind == Kind::impedance_bond) {
      if (!add_impedance_bond(wiring, design.impedance_bonds[{object.index}], wiring.port(step), is_own))
        approximate("an impedance bond beyond it gives no figures, and is taken to be perfect");
    } else if (object.kind == Kind::capacitor) {
      add_capacitor(wiring, design.capacitors[{object.index}], wiring.port(step), is_own);
    } else if (object.kind == Kind::bond) {
      if (!section_.at_bonding_level() && spoils_a_scheme(design.bonds[{object.index}]))
        model_.needs.push_back(own("feed.positive"));
    } else if (is_own && section_.type == SectionType::audio && leaks_at(design.crossings[{object.index}], vertex)) {
      model_.circuit.loads.push_back({wiring.port(step), need_limit<&Limits::crossing_ballast>(Stricter::lower), true});
    }
  }

  const CircuitModeller& modeller_;
  const Network& network_;
  const LimitBook& limits_;
  const Section& section_;
  const Site::Extent extent_;
  const Subjects subject_{ObjectRef(section_)};
  CircuitModel model_;
};

CircuitModeller::CircuitModeller(const Analysis& analysis) : network_(analysis.network), limits_(analysis.limits) {
  const Network& network = network_;
  Groups<ObjectRef>::Pairs pairs;
  const auto add = [&](const Object& object, const Place& place) {
    pairs.emplace_back(network.graph.vertex_at(place).index, object);
  };
  for (const ImpedanceBond& bond : network.design.impedance_bonds) add(bond, bond);
  for (const Capacitor& capacitor : network.design.capacitors) add(capacitor, capacitor);
  for (const Crossing& crossing : network.design.crossings) {
    for (const Place& road : crossing.places()) {
      add(crossing, road);
      for (const Step way : network.graph[network.graph.vertex_at(road)].both_ways()) {
        const Place edge = place_along(network.graph, way, crossing.width / 2);
        const Ref<Vertex> vertex = network.graph.vertex_at(edge);
        if (edge != road && vertex && network.graph.boundaries(vertex).empty()) add(crossing, edge);
      }
    }
  }
  for (const Bond& bond : network.design.bonds) {
    if (const auto* rail = std::get_if<RailPlace>(&bond.from)) add(bond, *rail);
  }
  across_ = {network.graph.vertices().size(), pairs};
}

CircuitModel CircuitModeller::model(const Section& section, const std::optional<Need>& underived) const {
  return Builder(*this, section, Site::Extent::connected).build(underived);
}

CircuitModel CircuitModeller::model_for_failures(const Section& section) const {
  return Builder(*this, section, Site::Extent::past_its_joints).build(std::nullopt);
}

const RailGraph& CircuitModeller::rails() const {
  return rails_.get(
      [&] { return RailGraph(network_.design, network_.graph, network_.crossings, Conduction::anything); });
}

}  // namespace trackcheck
