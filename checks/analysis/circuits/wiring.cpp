#include "checks/analysis/circuits/wiring.hpp"

#include <map>
#include <unordered_set>

#include "model/design/disjoint_sets.hpp"
#include "model/network/tuned_zones.hpp"

namespace trackcheck {

namespace {

// A break does most harm in the middle, where the earth carries most round it, or near an end, where a train leaves the
// rest of the rail to other circuits' currents. A few metres are not parted, as they have no room for a vehicle.
std::vector<Length> places_to_break(const Stretch& stretch) {
  constexpr Length near_an_end = metres(1);
  constexpr Length long_enough_to_differ = metres(40);
  const Length length = stretch.to - stretch.from;
  if (length <= longest_stub) return {};
  if (length < long_enough_to_differ) return {stretch.from + length / 2};
  return {stretch.from + near_an_end, stretch.from + length / 2, stretch.to - near_an_end};
}

}  // namespace

Wiring::Wiring(const Site& of, CircuitModel& into, bool with_failures)
    : site(of), model(into), may_fail(with_failures) {
  for (const Ref<Conductor> each : site.conductors()) {
    const Conductor& conductor = site.rails[each];
    const std::uint32_t a = root(conductor.ends[0].index);
    const std::uint32_t b = root(conductor.ends[1].index);
    if (is_weld(each)) welded_to_[b] = a;
    if (conductor.form == Conductor::Form::coupler && conductor.object.kind == Kind::tuned_zone)
      zones_.push_back({conductor.object.index});
  }
  sort_unique(zones_);
  lay_rails();
  for (const Ref<Conductor> each : site.conductors()) {
    const Conductor::Form form = site.rails[each].form;
    if ((form == Conductor::Form::bond || form == Conductor::Form::return_cable) && !is_weld(each)) lay_cable(each);
  }
  if (may_fail && !site.leaves_out_traction_rail()) add_joint_trials();
}

bool Wiring::is_open_end(const TunedZone& zone) const {
  const double frequency = model.circuit.frequency;
  if (site.section.type != SectionType::audio || tuning_at(zone, frequency) != nullptr) return false;
  const TrackGraph& graph = site.network.graph;
  return std::ranges::any_of(graph[graph.vertex_at(zone)].both_ways(), [&](Step way) {
    const Section* side = circuit_ahead(site.network, way);
    return side != nullptr && side->type == SectionType::audio &&
           (!side->frequency || is_same_frequency(side->frequency->si(), frequency));
  });
}

bool Wiring::may_open(const Conductor& conductor) const {
  return may_fail && (site.is_own(conductor.ends[0]) || site.is_own(conductor.ends[1]));
}

bool Wiring::is_weld(Ref<Conductor> each) const {
  const Design& design = site.network.design;
  const Conductor& conductor = site.rails[each];
  switch (conductor.form) {
    case Conductor::Form::rail:
      return site.network.graph[RailGraph::edge_of(each)].length() == Length();
    case Conductor::Form::bond:
      return design.bonds[{conductor.object.index}].resistance.si() == 0 && !may_open(conductor);
    case Conductor::Form::return_cable:
      return !may_open(conductor);
    case Conductor::Form::coupler:
      if (conductor.object.kind == Kind::joint) return !site.insulates(conductor);
      return !is_open_end(design.tuned_zones[{conductor.object.index}]);
    case Conductor::Form::winding:
      return false;
    case Conductor::Form::crossing:
    case Conductor::Form::closure:
      break;
  }
  return true;
}

std::uint32_t Wiring::root(std::uint32_t tie) {
  std::uint32_t found = welded_to_.try_emplace(tie, tie).first->second;
  while (welded_to_[found] != found) found = welded_to_[found];
  return welded_to_[tie] = found;
}

std::uint32_t Wiring::node(Ref<Tie> tie) {
  const auto [entry, is_new] = nodes_.try_emplace(root(tie.index), model.circuit.nodes);
  if (is_new) ++model.circuit.nodes;
  return entry->second;
}

RailCircuit::Port Wiring::port(Step step) {
  return {node(site.rails.tie(step, Side::left)), node(site.rails.tie(step, Side::right))};
}

Step Wiring::step_at(const Section& section, const Place& place) const {
  return step_in_area(site.network.graph, site.network.area(section).edges, place);
}

RailCircuit::Port Wiring::port(const Section& section, const Place& place) {
  const Step step = step_at(section, place);
  return port(step ? step : Step::along(*site.network.area(section).edges.begin(), Direction::increasing));
}

bool Wiring::reaches(const Section& section, const Place& place) const {
  const Step step = step_at(section, place);
  return step && site.has(RailGraph::rail(step.edge(), Side::left)) &&
         site.has(RailGraph::rail(step.edge(), Side::right));
}

void Wiring::lay_rails() {
  const Network& network = site.network;
  std::vector<Ref<Edge>> zone_edges;
  std::map<Ref<Edge>, Failure> breaks;
  for (const Ref<TunedZone> each : zones_of(network, site.section)) {
    const TunedZone& zone = network.design[each];
    const std::array<ZoneHalf, 2> halves = halves_of(network.graph, zone);
    for (const std::uint32_t unit : {Failure::lower_unit, Failure::higher_unit}) {
      for (const Step step : halves.at(unit).steps) {
        zone_edges.push_back(step.edge());
        if (may_fail && !is_open_end(zone)) breaks.emplace(step.edge(), Failure{zone, Failure::Mode::broken, unit});
      }
    }
  }
  const EdgeSet in_zones(zone_edges);
  const auto break_in = [&](Ref<Edge> edge) { return breaks.contains(edge) ? &breaks.at(edge) : nullptr; };
  const auto has_length = [&](Ref<Edge> edge) { return network.graph[edge].length() > Length(); };
  for (const Ref<Edge> edge : site.own) {
    if (has_length(edge)) lay_span(edge, !in_zones.has(edge), break_in(edge));
  }
  for (const Ref<Edge> edge : in_zones) {
    if (has_length(edge) && !site.own.has(edge)) lay_span(edge, false, break_in(edge));
  }
  for (const Ref<Conductor> each : site.conductors()) {
    const Conductor& rail = site.rails[each];
    const Ref<Edge> edge = RailGraph::edge_of(each);
    if (rail.form == Conductor::Form::rail && has_length(edge) && !site.own.has(edge) && !in_zones.has(edge))
      lay_rail(each, {node(rail.ends[0]), node(rail.ends[1])}, network.graph[edge], false);
  }
}

void Wiring::lay_rail(Ref<Conductor> rail, RailCircuit::Port ends, Stretch stretch, bool adjustable) {
  model.circuit.rails.push_back({.ends = ends, .length = (stretch.to - stretch.from).si(), .adjustable = adjustable});
  model.rails.push_back({stretch, RailGraph::side_of(rail)});
}

// Nodes are numbered rung by rung, which is how the solver knows plain line.
void Wiring::lay_span(Ref<Edge> edge, bool judged, const Failure* in_a_zone) {
  RailCircuit& circuit = model.circuit;
  const Ref<Conductor> left = RailGraph::rail(edge, Side::left);
  const Ref<Conductor> right = RailGraph::rail(edge, Side::right);
  const auto lay = [&](RailCircuit::Port from, RailCircuit::Port to, const Stretch& stretch) {
    circuit.spans.push_back({circuit.rails.size(), circuit.rails.size() + 1, judged});
    lay_rail(left, {from.a, to.a}, stretch, judged);
    lay_rail(right, {from.b, to.b}, stretch, judged);
  };
  const Step step = Step::along(edge, Direction::increasing);
  const RailCircuit::Port start = port(step);
  const RailCircuit::Port finish = port(step.reversed());
  const Stretch whole = site.network.graph[edge];
  const std::size_t first = circuit.rails.size();
  std::array<OwnRail, 2> rails{{{left, {start.a, finish.a}, first, {}}, {right, {start.b, finish.b}, first + 1, {}}}};
  RailCircuit::Port from = start;
  Stretch rest = whole;
  std::vector<Length> places;
  if (may_fail && judged) places = places_to_break(whole);
  if (in_a_zone != nullptr) places = {(whole.from + whole.to) / 2};
  for (const Length at : places) {
    const RailCircuit::Port before{fresh_node(), fresh_node()};
    const RailCircuit::Port after{fresh_node(), fresh_node()};
    rails[0].partings.push_back({circuit.rails.size(), {{before.a, after.a}, 0}});
    rails[1].partings.push_back({circuit.rails.size() + 1, {{before.b, after.b}, 0}});
    circuit.loads.insert(circuit.loads.end(), {rails[0].partings.back().link, rails[1].partings.back().link});
    lay(from, before, {whole.track, rest.from, at});
    from = after;
    rest.from = at;
  }
  lay(from, finish, rest);
  for (OwnRail& rail : rails) {
    if (in_a_zone == nullptr) break;
    const Parting parting = std::exchange(rail.partings, {}).front();
    model.trials.push_back({*in_a_zone, {FailureTrial::opening(parting.link)}, parting.before});
  }
  if (site.own.has(edge)) own_rails_.insert(own_rails_.end(), rails.begin(), rails.end());
}

void Wiring::lay_cable(Ref<Conductor> each) {
  const Conductor& conductor = site.rails[each];
  const Bond* bond =
      conductor.form == Conductor::Form::bond ? &site.network.design.bonds[{conductor.object.index}] : nullptr;
  const RailCircuit::Load load{{node(conductor.ends[0]), node(conductor.ends[1])},
                               bond != nullptr ? bond->resistance.si() : 0};
  model.circuit.loads.push_back(load);
  if (!may_open(conductor)) return;
  FailureTrial trial{{conductor.object, Failure::Mode::open}, {FailureTrial::opening(load)}};
  if (bond != nullptr) {
    trial.changes[0].admittance /= bond->cables;
  } else {
    const auto cables = site.rails.at(conductor.ends[1]);
    trial.failure.part = static_cast<std::uint32_t>(std::ranges::find(cables, each) - cables.begin());
  }
  model.trials.push_back(std::move(trial));
}

void Wiring::add_joint_trials() {
  std::map<ObjectRef, std::vector<FailureTrial::Change>> shorts;  // the left rail's first
  for (const Ref<Conductor> each : site.conductors()) {
    const Conductor& conductor = site.rails[each];
    if (site.insulates(conductor))
      shorts[conductor.object].push_back(FailureTrial::shorting({node(conductor.ends[0]), node(conductor.ends[1])}));
  }
  for (const auto& [joint, changes] : shorts) {
    model.trials.push_back({{joint, Failure::Mode::shorted}, changes});
    if (changes.size() == 1) continue;
    for (std::uint32_t side = 0; side < changes.size(); ++side)
      model.trials.push_back({{joint, Failure::Mode::one_rail_shorted, side}, {changes[side]}});
  }
}

// At scheme level, whether the circuit's own rails would no longer reach some receiver without that one.
bool Wiring::is_in_series(const OwnRail& rail) const {
  if (site.section.at_bonding_level())
    return std::ranges::binary_search(site.network.circuit(site.section).series, rail.conductor);
  const RailCircuit& circuit = model.circuit;
  DisjointSets sets(circuit.nodes);
  for (const OwnRail& other : own_rails_) {
    if (&other != &rail) sets.join(other.ends.a, other.ends.b);
  }
  const auto is_fed = [&](std::uint32_t end) {
    return sets.find(end) == sets.find(circuit.feed.a) || sets.find(end) == sets.find(circuit.feed.b);
  };
  return !std::ranges::all_of(circuit.receivers, [&](const RailCircuit::Relay& receiver) {
    return is_fed(receiver.port.a) && is_fed(receiver.port.b);
  });
}

// Whether no receiver depends on the rail, and nothing else joins its ends. It is then a parallel rail like any other.
bool Wiring::is_a_dead_end(const OwnRail& rail) const {
  if (is_in_series(rail)) return false;
  const RailGraph& rails = site.rails;
  const auto [start, finish] = rails[rail.conductor].ends;
  std::vector<Ref<Tie>> open{start};
  std::unordered_set<std::uint32_t> seen{start.index};
  for (std::size_t i = 0; i < open.size(); ++i) {
    for (const Ref<Conductor> each : rails.at(open[i])) {
      if (each == rail.conductor || !site.has(each) || site.insulates(rails[each])) continue;
      if (seen.insert(rails.across(each, open[i]).index).second) open.push_back(rails.across(each, open[i]));
    }
  }
  return !seen.contains(finish.index);
}

void Wiring::mark_proved_rails() {
  const Section& section = site.section;
  const Circuit& derived = site.network.circuit(section);
  // Where the two rails are alike, one stands for both.
  const bool alike = !section.at_bonding_level() && (!derived.single_rail() || site.leaves_out_traction_rail());
  for (const OwnRail& rail : own_rails_) {
    const Side side = RailGraph::side_of(rail.conductor);
    if (alike && side == Side::right) continue;
    const bool is_traction = !alike && contains(derived.common, site.network.rails.of(section).net(
                                                                    RailGraph::edge_of(rail.conductor), side));
    const bool proved = !is_traction && is_in_series(rail);
    model.circuit.rails[rail.index].proved = proved;
    if (rail.partings.empty() || (!proved && (!is_traction || is_a_dead_end(rail)))) continue;
    const Failure failure{section, Failure::Mode::broken, proved ? Failure::series_rail : Failure::traction_rail};
    for (const auto& [before, link] : rail.partings)
      model.trials.push_back({failure, {FailureTrial::opening(link)}, before});
  }
}

}  // namespace trackcheck
