#include "model/network/connections.hpp"

namespace trackcheck {

SectionDistances::SectionDistances(const Network& network, const Section& section, std::span<const Place> places)
    : graph_(network.graph) {
  const EdgeSet& held = network.paths(section).held;
  using Arrival = std::tuple<Length, std::size_t, Ref<Vertex>>;
  std::priority_queue<Arrival, std::vector<Arrival>, std::greater<>> open;
  for (std::size_t i = 0; i < places.size(); ++i) open.emplace(Length(), i, graph_.vertex_at(places[i]));
  while (!open.empty()) {
    const auto [distance, place, vertex] = open.top();
    open.pop();
    if (!distances_.emplace(vertex.index, Nearest{distance, place}).second) continue;
    for (const Step out : graph_[vertex].out) {
      if (out && held.has(out)) open.emplace(distance + graph_.length(out), place, graph_.finish(out));
    }
  }
}

std::optional<SectionDistances::Nearest> SectionDistances::to(Step step) const {
  const auto found = distances_.find(graph_.finish(step).index);
  return found == distances_.end() ? std::nullopt : std::optional(found->second);
}

std::vector<std::optional<NearestEnd>> own_ends(const Network& network, const Section& section,
                                                std::span<const Place> places) {
  const SectionDistances distances(network, section, places);
  const auto rank = [&](const NearestEnd& each) {
    const auto there = network.graph.boundaries(network.graph.finish(each.end));
    const std::string_view id = there.empty() ? std::string_view() : network.design.object(there.front()).id;
    return std::tuple(each.distance, !network.graph[network.graph.finish(each.end)].has_joint(), id);
  };
  std::vector<std::optional<NearestEnd>> found(places.size());
  for (const Step end : network.paths(section).ends) {
    const auto nearest = distances.to(end);
    if (!nearest) continue;
    std::optional<NearestEnd>& kept = found[nearest->place];
    if (!kept || rank({end, nearest->distance}) < rank(*kept)) kept = {end, nearest->distance};
  }
  return found;
}

std::vector<Place> connections_of(const Section& section) {
  std::vector<Place> places(section.receivers.begin(), section.receivers.end());
  if (section.feed) places.push_back(*section.feed);
  return places;
}

std::vector<Step> feed_ends(const Network& network, const Section& section) {
  if (!section.feed || section.receivers.empty()) return {};
  const SectionDistances distances(network, section, connections_of(section));
  std::vector<Step> ends;
  std::ranges::copy_if(network.paths(section).ends, std::back_inserter(ends), [&](Step end) {
    return distances.to(end) && distances.to(end)->place == section.receivers.size();
  });
  return ends;
}

}  // namespace trackcheck
