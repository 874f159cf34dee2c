#include "model/network/rail_graph.hpp"

#include "model/design/disjoint_sets.hpp"
#include "model/network/search.hpp"

namespace trackcheck {
namespace {

// The end of one rail of an edge, at the start of the step; `side` is as a train on the step sees it.
std::size_t rail_end(Step step, Side side) {
  return step.index * std::size_t{2} + static_cast<std::size_t>(rail_on(step, side));
}

// The side of a place on which a cable lands. It matters only on a joint at the very end of a track.
Step landing(const TrackGraph& graph, const Place& place) {
  const Step up = graph.leaving(place, Direction::increasing);
  const Step down = graph.leaving(place, Direction::decreasing);
  return end_just_beyond(graph, down.reversed()) != nullptr ? down : up;
}

}  // namespace

RailGraph::RailGraph(const Design& design, const TrackGraph& graph, const RailCrossings& crossings,
                     Conduction conduction) {
  first_neutral_ = lay_rails(design, graph, conduction == Conduction::audio || conduction == Conduction::anything);
  first_busbar_ = first_neutral_ + static_cast<std::uint32_t>(design.impedance_bonds.size());
  for (const RailCrossing& crossing : crossings.all) {
    // With a hand unknown, the traction return gets the benefit of the doubt, and is listed as not checked.
    if (crossing.guessed && conduction != Conduction::traction) continue;
    conductors_.push_back({Conductor::Form::crossing,
                           {tie(graph, crossing.rails[0]), tie(graph, crossing.rails[1])},
                           crossing.pointwork});
  }
  for (const auto& [slip, ends] : crossings.closures) {
    if (design[slip].closure_rails == Closure::continuous)
      conductors_.push_back({Conductor::Form::closure, {tie(graph, ends[0]), tie(graph, ends[1])}, slip});
  }
  add_cables(design, graph, conduction);
  if (conduction == Conduction::predictor || conduction == Conduction::anything)
    add_couplers(design, graph, conduction);

  nets_.resize(first_busbar_ + design.substations.size());
  DisjointSets sets(nets_.size());
  Groups<Ref<Conductor>>::Pairs pairs;
  for (std::uint32_t i = 0; i < conductors_.size(); ++i) {
    const auto [a, b] = conductors_[i].ends;
    sets.join(a.index, b.index);
    pairs.insert(pairs.end(), {{a.index, {i}}, {b.index, {i}}});
  }
  incident_ = {nets_.size(), pairs};
  for (std::size_t i = 0; i < nets_.size(); ++i) nets_[i] = Ref<Net>::at(sets.find(i));
}

std::uint32_t RailGraph::lay_rails(const Design& design, const TrackGraph& graph, bool cut_at_zones) {
  DisjointSets welds(graph.step_count() * 2);
  const auto weld = [&](Step in, Step out, Side side) {
    welds.join(rail_end(in.reversed(), opposite(side)), rail_end(out, side));
  };
  for (const Side side : {Side::left, Side::right}) {
    for (std::uint32_t i = 0; i < graph.step_count(); ++i) {
      if (graph.cut_after({i}, side) || (cut_at_zones && graph[graph.finish({i})].tuned_zone)) continue;
      for (const Step next : graph.next({i})) weld({i}, next, side);
    }
    // At the obtuse crossings each rail meets the other track's rail of the same side.
    for (const Diamond& diamond : design.diamonds) {
      const auto& out = graph[graph.vertex_of(diamond)].out;
      const auto port = [&](DiamondEnd end) { return out.at(static_cast<std::size_t>(end)); };
      weld(port(DiamondEnd::a_from).reversed(), port(diamond.opposed() ? DiamondEnd::b_from : DiamondEnd::b_to), side);
    }
  }
  std::vector<Ref<Tie>> ties(graph.step_count() * 2);
  std::uint32_t count = 0;
  const auto tie_at = [&](Step step, Side rail) {
    Ref<Tie>& found = ties[welds.find(rail_end(step, rail_on(step, rail)))];
    if (!found) found = {count++};
    return found;
  };
  for (std::uint32_t i = 0; i < graph.edges().size(); ++i) {
    const Step step = Step::along({i}, Direction::increasing);
    for (const Side side : {Side::left, Side::right}) {
      conductors_.push_back({Conductor::Form::rail, {tie_at(step, side), tie_at(step.reversed(), side)}});
    }
  }
  return count;
}

void RailGraph::add_cables(const Design& design, const TrackGraph& graph, Conduction conduction) {
  const bool traction = conduction == Conduction::traction;
  const auto end_at = [&](const Connection& connection) -> Ref<Tie> {
    if (const auto* place = std::get_if<RailPlace>(&connection)) return tie(landing(graph, *place), place->rail);
    return neutral(std::get<Ref<ImpedanceBond>>(connection));
  };
  for (const Bond& bond : design.bonds) {
    if (traction && bond.type == BondKind::signalling) continue;
    conductors_.push_back({Conductor::Form::bond, {end_at(bond.from), end_at(bond.to)}, bond});
  }
  for (const Substation& substation : design.substations) {
    for (const Connection& connection : substation.connections) {
      conductors_.push_back(
          {Conductor::Form::return_cable, {end_at(connection), busbar(substation.ref())}, substation});
    }
  }
  for (const ImpedanceBond& bond : design.impedance_bonds) {
    const bool conducts =
        traction || conduction == Conduction::anything || (conduction == Conduction::predictor && !bond.tuned);
    if (!conducts) continue;
    for (const Side side : {Side::left, Side::right}) {
      conductors_.push_back({Conductor::Form::winding, {end_at(RailPlace{bond, side}), end_at(bond.ref())}, bond});
    }
  }
}

void RailGraph::add_couplers(const Design& design, const TrackGraph& graph, Conduction conduction) {
  const bool everywhere = conduction == Conduction::anything;
  for (const Joint& joint : design.joints) {
    const auto [down, up] = graph[graph.vertex_at(joint)].both_ways();
    for (const Side side : {Side::left, Side::right}) {
      if ((joint.bypass || everywhere) && joint.cuts(side))
        conductors_.push_back({Conductor::Form::coupler, {tie(down, side), tie(up, side)}, joint});
    }
  }
  if (!everywhere) return;
  for (const TunedZone& zone : design.tuned_zones) {
    const Vertex& centre = graph[graph.vertex_at(zone)];
    const auto [down, up] = centre.both_ways();
    for (const Side side : {Side::left, Side::right}) {
      if (!centre.jointed.at(static_cast<std::size_t>(side)))
        conductors_.push_back({Conductor::Form::coupler, {tie(down, side), tie(up, side)}, zone});
    }
  }
}

SignallingRails::SignallingRails(const Design& design, const TrackGraph& graph, const RailCrossings& crossings)
    : plain_(design, graph, crossings, Conduction::signalling) {
  const auto needs_its_own = [](const Section& section) { return section.type == SectionType::audio && section.feed; };
  if (!design.tuned_zones.empty() && std::ranges::any_of(design.sections, needs_its_own)) {
    audio_.emplace(design, graph, crossings, Conduction::audio);
  }
}

void refuse_cables_on_joints(Input& input, const Design& design, const TrackGraph& graph) {
  const auto check = [&](const Object& owner, const Connection& connection) {
    const auto* place = std::get_if<RailPlace>(&connection);
    if (place == nullptr) return;
    const Vertex& vertex = graph[graph.vertex_at(*place)];
    const auto at_end = [&](std::size_t port) {
      return end_just_beyond(graph, vertex.out.at(port).reversed()) != nullptr;
    };
    if (!vertex.jointed.at(static_cast<std::size_t>(place->rail)) || at_end(Vertex::low) || at_end(Vertex::high))
      return;
    input.error(owner.position, "{} is connected at {}, exactly on a joint: move it to the side that it is on",
                design.describe(owner), design.describe(*place));
  };
  for (const ImpedanceBond& bond : design.impedance_bonds) {
    for (const Side side : {Side::left, Side::right}) check(bond, RailPlace{bond, side});
  }
  for (const Bond& bond : design.bonds) {
    for (const Connection& end : {bond.from, bond.to}) check(bond, end);
  }
  for (const Substation& substation : design.substations) {
    for (const Connection& connection : substation.connections) check(substation, connection);
  }
}

}  // namespace trackcheck
