#include "model/network/traction.hpp"

#include "model/design/disjoint_sets.hpp"

namespace trackcheck {

TractionReturn::TractionReturn(const Design& design, const TrackGraph& graph, const RailCrossings& crossings) {
  find_cross_bonds(design, graph);
  group_neutrals(design);
  if (design.substations.empty()) return;
  const RailGraph rails(design, graph, crossings, Conduction::traction);
  std::vector<bool> has_substation(rails.tie_count());
  for (const Substation& substation : design.substations)
    has_substation[rails.net(rails.busbar(substation.ref())).index] = true;
  for (std::uint32_t i = 0; i < graph.edges().size(); ++i) {
    for (const Side side : {Side::left, Side::right}) returning_.push_back(has_substation[rails.net({i}, side).index]);
  }
  find_stranded(design, graph);
}

void TractionReturn::find_stranded(const Design& design, const TrackGraph& graph) {
  std::vector<Ref<Edge>> edges;
  for (std::uint32_t i = 0; i < graph.edges().size(); ++i) {
    if (design.tracks[graph.edges()[i].track].electrified && !returns({i})) edges.push_back({i});
  }
  stranded = connected_pieces(graph, edges);
  std::erase_if(stranded, [&](const EdgeSet& piece) { return total_length(graph, piece) == Length(); });
}

void TractionReturn::find_cross_bonds(const Design& design, const TrackGraph& graph) {
  DisjointSets ties(design.impedance_bonds.size());
  for (const Bond& bond : design.bonds) {
    const auto* a = std::get_if<Ref<ImpedanceBond>>(&bond.from);
    const auto* b = std::get_if<Ref<ImpedanceBond>>(&bond.to);
    if (bond.type == BondKind::traction && a != nullptr && b != nullptr) ties.join(a->index, b->index);
  }
  std::multimap<std::size_t, const ImpedanceBond*> tied;
  for (const ImpedanceBond& bond : design.impedance_bonds) tied.emplace(ties.find(bond.index), &bond);
  for (const Bond& bond : design.bonds) {
    if (bond.type != BondKind::cross) continue;
    for (const Connection& end : {bond.from, bond.to}) {
      cross_bond_ends.push_back({bond.ref(), graph.vertex_at(design.place_of(end)), false, 0});
      const auto* neutral = std::get_if<Ref<ImpedanceBond>>(&end);
      if (neutral == nullptr) continue;
      for (auto [each, last] = tied.equal_range(ties.find(neutral->index)); each != last; ++each) {
        if (each->second->ref() != *neutral)
          cross_bond_ends.push_back({bond.ref(), graph.vertex_at(*each->second), true, 0});
      }
    }
  }
  std::ranges::sort(cross_bond_ends, {},
                    [&](const CrossBondEnd& end) { return std::tie(end.vertex, end.tied, design.bonds[end.bond].id); });
  DisjointSets sites(design.bonds.size());
  for (const CrossBondEnd& end : cross_bond_ends)
    sites.join(end.bond.index, cross_bonds_at(end.vertex).front().bond.index);
  for (CrossBondEnd& end : cross_bond_ends) end.site = sites.find(end.bond.index);
}

std::span<const CrossBondEnd> TractionReturn::cross_bonds_at(Ref<Vertex> vertex) const {
  return std::ranges::equal_range(cross_bond_ends, vertex, {}, &CrossBondEnd::vertex);
}

void TractionReturn::group_neutrals(const Design& design) {
  DisjointSets groups(design.impedance_bonds.size());
  const auto join = [&](std::span<const Connection> connections) {
    const Ref<ImpedanceBond>* first = nullptr;
    for (const Connection& connection : connections) {
      const auto* neutral = std::get_if<Ref<ImpedanceBond>>(&connection);
      if (first == nullptr) first = neutral;
      if (neutral != nullptr) groups.join(first->index, neutral->index);
    }
  };
  for (const Bond& bond : design.bonds) {
    if (bond.type != BondKind::signalling) join(std::array{bond.from, bond.to});
  }
  for (const Substation& substation : design.substations) join(substation.connections);
  for (std::size_t i = 0; i < design.impedance_bonds.size(); ++i) neutral_groups_.push_back(groups.find(i));
}

std::vector<Ref<Area>> circuits_at(const TrackGraph& graph, const Coverage& coverage, Ref<Vertex> vertex) {
  std::vector<Ref<Area>> areas;
  for (const Step out : graph[vertex].out) {
    if (out && coverage.circuit_on(out.edge())) areas.push_back(coverage.circuit_on(out.edge()));
  }
  sort_unique(areas);
  return areas;
}

}  // namespace trackcheck
