#include "model/network/network.hpp"

#include "model/source/text.hpp"

namespace trackcheck {

Network::Network(Input& input, const Design& of)
    : design(of),
      graph(design, places_in(design)),
      alignments(design),
      fleet(derive_fleet(design)),
      coverage(derive_coverage(input, design, graph)),
      dead(derive_dead_zones(graph, coverage)) {
  Groups<Meeting>::Pairs meetings;
  for (std::uint32_t i = 0; i < coverage.areas.size(); ++i) {
    paths_.push_back(derive_paths(graph, coverage.areas[i], dead));
    for (const Meeting& meeting : meetings_from(graph, coverage, dead, {i}, paths_.back().ends)) {
      meetings.emplace_back(i, meeting);
    }
  }
  meetings_ = {coverage.areas.size(), meetings};
}

std::vector<Ref<Section>> Network::neighbours(const Section& section) const {
  std::vector<Ref<Section>> found;
  for (const Meeting& meeting : meetings(section)) {
    if (meeting.abuts()) std::ranges::copy(coverage[meeting.to].sections, std::back_inserter(found));
  }
  sort_unique(found);
  return found;
}

std::vector<Ref<Track>> Network::tracks_of(ObjectRef object) const {
  std::vector<Ref<Track>> tracks;
  if (object.kind == Kind::section) {
    for (const Stretch& stretch : stretches_of(graph, area(design.sections[{object.index}]).edges)) {
      tracks.push_back(stretch.track);
    }
  } else if (object.kind == Kind::turnout || object.kind == Kind::diamond) {
    for (const Step out : graph[graph.vertex_of(object)].out) {
      if (out) tracks.push_back(graph[out].track);
    }
  } else if (object.kind == Kind::bond) {
    const Bond& bond = design.bonds[{object.index}];
    tracks = {design.place_of(bond.from).track, design.place_of(bond.to).track};
  } else if (object.kind == Kind::track) {
    tracks.push_back({object.index});
  } else if (const Place* place = design.place_of(object)) {
    tracks.push_back(place->track);
  }
  sort_unique(tracks);
  return tracks;
}

std::vector<ObjectRef> Network::boundaries_after(Step step) const {
  const auto there = graph.boundaries(graph.finish(step));
  return {there.begin(), there.end()};
}

std::string Network::describe(const EdgeSet& edges) const {
  std::vector<std::string> parts;
  for (const Stretch& stretch : stretches_of(graph, edges)) {
    parts.push_back(fmt::format("{} to {} on {}", stretch.from, stretch.to, design[stretch.track]));
  }
  return list_in_words(parts, "and", 4);
}

}  // namespace trackcheck
