#include "model/network/connections.hpp"

namespace trackcheck {

SectionDistances::SectionDistances(const Network& network, const Section& section, std::span<const Place> places)
    : graph_(network.graph) {
  const EdgeSet& held = network.paths(section).held;
  using Arrival = std::pair<Length, Ref<Vertex>>;
  std::priority_queue<Arrival, std::vector<Arrival>, std::greater<>> open;
  for (const Place& place : places) open.emplace(Length(), graph_.vertex_at(place));
  while (!open.empty()) {
    const auto [distance, vertex] = open.top();
    open.pop();
    if (!distances_.emplace(vertex.index, distance).second) continue;
    for (const Step out : graph_[vertex].out) {
      if (out && held.has(out)) open.emplace(distance + graph_.length(out), graph_.finish(out));
    }
  }
}

std::optional<Length> SectionDistances::to(Step step) const {
  const auto found = distances_.find(graph_.finish(step).index);
  return found == distances_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<NearestEnd> nearest_end(const Network& network, const Section& section, const Place& place) {
  const SectionDistances distances(network, section, std::span(&place, 1));
  const auto rank = [&](const NearestEnd& each) {
    return std::pair(each.distance, !network.graph[network.graph.finish(each.end)].has_joint());
  };
  std::optional<NearestEnd> nearest;
  for (const Step end : network.paths(section).ends) {
    const auto distance = distances.to(end);
    if (distance && (!nearest || rank({end, *distance}) < rank(*nearest))) nearest = {end, *distance};
  }
  return nearest;
}

std::vector<Step> feed_ends(const Network& network, const Section& section) {
  if (!section.feed || section.receivers.empty()) return {};
  const SectionDistances from_feed(network, section, std::array<Place, 1>{*section.feed});
  const SectionDistances from_receivers(network, section,
                                        std::vector<Place>(section.receivers.begin(), section.receivers.end()));
  std::vector<Step> ends;
  std::ranges::copy_if(network.paths(section).ends, std::back_inserter(ends), [&](Step end) {
    return from_feed.to(end) && (!from_receivers.to(end) || *from_feed.to(end) < *from_receivers.to(end));
  });
  return ends;
}

}  // namespace trackcheck
