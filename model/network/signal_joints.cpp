#include "model/network/signal_joints.hpp"

namespace trackcheck {
namespace {

bool parts_sections(const Network& network, Ref<Vertex> ref) {
  const Vertex& vertex = network.graph[ref];
  if (network.graph.boundaries(ref).empty()) return false;
  const Step low = vertex.out[Vertex::low];
  const Step high = vertex.out[Vertex::high];
  const auto ends_here = [&](Step inside, Step outside) {
    return std::ranges::any_of(network.coverage.on(inside.edge()), [&](Ref<Area> area) {
      return network.coverage[area].layer != Layer::overlay && !network.paths(area).held.has(outside);
    });
  };
  const bool unowned = network.coverage.on(low.edge()).empty() && network.coverage.on(high.edge()).empty();
  return ends_here(low, high) || ends_here(high, low) || (unowned && bounds(vertex, SectionType::unspecified));
}

}  // namespace

std::vector<NearestBoundary> nearest_boundaries(const Network& network) {
  const TrackGraph& graph = network.graph;
  std::vector<Step> starts;
  for (std::uint32_t i = 0; i < graph.vertices().size(); ++i) {
    if (!parts_sections(network, {i})) continue;
    starts.insert(starts.end(), {graph.vertices()[i].out[Vertex::low], graph.vertices()[i].out[Vertex::high]});
  }
  std::vector<NearestBoundary> nearest(graph.step_count());
  explore(graph, starts, [&](const Reach& reach) {
    nearest[reach.step.reversed().index] = {reach.distance + graph.length(reach.step), graph.start(reach.origin)};
    return true;
  });
  for (const Step start : starts) nearest[start.index] = {{}, graph.start(start)};
  return nearest;
}

NearestBoundary furthest_boundary(const TrackGraph& graph, std::span<const NearestBoundary> nearest, Step start,
                                  Length enough) {
  NearestBoundary furthest = nearest[start.index];
  explore(graph, std::span(&start, 1), [&](const Reach& reach) {
    const auto [further, vertex] = nearest[reach.step.index];
    if (!vertex || furthest.distance > enough) return false;
    if (reach.distance + further > furthest.distance) furthest = {reach.distance + further, vertex};
    return vertex != graph.start(reach.step);
  });
  return furthest;
}

}  // namespace trackcheck
