#include <map>

#include "model/design/disjoint_sets.hpp"
#include "model/network/coverage.hpp"

namespace trackcheck {

// Areas that overlap in a chain make one fault, so that a missing joint gives one finding.
std::vector<Overlap> find_overlaps(const TrackGraph& graph, const Coverage& coverage) {
  DisjointSets sets(coverage.areas.size());
  std::vector<std::pair<Ref<Area>, Ref<Edge>>> shared;
  for (std::uint32_t i = 0; i < graph.edges().size(); ++i) {
    if (graph.edges()[i].length() == Length()) continue;
    std::array<Ref<Area>, 2> holder;
    for (const Ref<Area> area : coverage.on({i})) {
      if (coverage[area].layer == Layer::overlay || coverage[area].stand_in || coverage[area].may_overlap) continue;
      Ref<Area>& first = holder.at(static_cast<std::size_t>(coverage[area].layer));
      if (first || coverage[area].sections.size() > 1) shared.emplace_back(area, Ref<Edge>{i});
      if (!first) first = area;
      sets.join(first.index, area.index);
    }
  }
  std::map<std::size_t, std::vector<Ref<Edge>>> edges;
  for (const auto& [area, edge] : shared) edges[sets.find(area.index)].push_back(edge);
  std::map<std::size_t, std::vector<Ref<Section>>> sections;
  for (std::uint32_t i = 0; i < coverage.area_of.size(); ++i) {
    const std::size_t set = sets.find(coverage.area_of[i].index);
    if (edges.contains(set)) sections[set].push_back({i});
  }
  std::vector<Overlap> overlaps;
  overlaps.reserve(sections.size());
  for (auto& [set, members] : sections) overlaps.push_back({std::move(members), EdgeSet(edges[set])});
  return overlaps;
}

}  // namespace trackcheck
