#include "model/network/network.hpp"

#include "model/network/insulation.hpp"
#include "model/network/tuned_zones.hpp"
#include "model/source/parallel.hpp"
#include "model/source/text.hpp"

namespace trackcheck {

namespace {

TrackGraph graph_for(const Design& design, const RailCrossings& crossings, std::span<const Place> more) {
  std::vector<Place> cuts = places_in(design);
  cuts.insert(cuts.end(), more.begin(), more.end());
  for (const RailCrossing& crossing : crossings.all)
    cuts.insert(cuts.end(), {crossing.rails[0].place, crossing.rails[1].place});
  for (const ClosureRail& closure : crossings.closures)
    cuts.insert(cuts.end(), {closure.ends[0].place, closure.ends[1].place});
  std::ranges::copy(crossing_cuts(design), std::back_inserter(cuts));
  std::ranges::copy(tuning_unit_cuts(design), std::back_inserter(cuts));
  TrackGraph graph(design, std::move(cuts));
  graph.take_as_boundaries(joints_that_end_circuits(design, graph));
  return graph;
}

}  // namespace

Network::Network(Input& input, const Design& of, const GaugeAt& gauge_at)
    : Network(input, of, place_rail_crossings(of, gauge_at), {}) {}

Network::Network(const Network& same, std::span<const Place> cuts) : Network(Input(), same, cuts) {}

Network::Network(Input&& reported_already, const Network& same, std::span<const Place> cuts)
    : Network(reported_already, same.design, same.crossings, cuts) {}

Network::Network(Input& input, const Design& of, RailCrossings placed, std::span<const Place> cuts)
    : design(of),
      crossings(std::move(placed)),
      graph(graph_for(design, crossings, cuts)),
      rails(design, graph, crossings),
      traction(design, graph, crossings),
      alignments(design),
      offsets(design),
      fleet(derive_fleet(design)),
      coverage(derive_coverage(input, design, graph, rails, crossings)),
      cross_bonds(design, graph, coverage, offsets),
      dead(derive_dead_zones(graph, coverage, false)),
      approaches(*this),
      circuit_gaps_(derive_dead_zones(graph, coverage, true)) {
  refuse_cables_on_joints(input, design, graph);
  paths_.resize(coverage.areas.size());
  std::vector<std::vector<Meeting>> by_area(paths_.size());
  in_parallel(paths_.size(), [&](std::size_t i) {
    paths_[i] = derive_paths(graph, coverage.areas[i], gaps(Ref<Area>::at(i)));
    by_area[i] = meetings_from(graph, coverage, dead, Ref<Area>::at(i), paths_[i].ends);
  });
  Groups<Meeting>::Pairs meetings;
  for (std::uint32_t i = 0; i < by_area.size(); ++i) {
    for (const Meeting& meeting : by_area[i]) meetings.emplace_back(i, meeting);
  }
  meetings_ = {coverage.areas.size(), meetings};
  in_parallel(2, [&](std::size_t task) {
    if (task == 0) circuits_ = derive_circuits(*this);
    if (task == 1) exposures_ = derive_exposures(*this);
  });
}

std::optional<Side> Network::positive_rail(const Section& section, Ref<Edge> edge) const {
  for (const Side side : {Side::left, Side::right}) {
    if (rails.of(section).net(edge, side) == circuit(section).positive) return side;
  }
  return std::nullopt;
}

std::vector<Ref<Bond>> Network::series_bonds(const Section& section) const {
  std::vector<Ref<Bond>> bonds;
  for (const Ref<Conductor> each : circuit(section).series) {
    const Conductor& conductor = rails.of(section)[each];
    if (conductor.form == Conductor::Form::bond) bonds.push_back({conductor.object.index});
  }
  return bonds;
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
  } else if (object.kind == Kind::predictor) {
    for (const Ref<Edge> edge : approaches.edges({object.index})) tracks.push_back(graph[edge].track);
  } else if (object.kind == Kind::crossing) {
    std::ranges::transform(design.crossings[{object.index}].places(), std::back_inserter(tracks), &Place::track);
  } else if (object.kind == Kind::track) {
    tracks.push_back({object.index});
  } else if (object.kind == Kind::link) {
    tracks = {design.links[{object.index}].a.track, design.links[{object.index}].b.track};
  } else if (object.kind == Kind::substation) {
    for (const Connection& end : design.substations[{object.index}].connections)
      tracks.push_back(design.place_of(end).track);
  } else if (object.kind == Kind::structure) {
    tracks.push_back(design.structures[{object.index}].track);
  } else if (object.kind == Kind::undetected) {
    tracks.push_back(design.undetected[{object.index}].track);
  } else if (object.kind == Kind::speed_limit) {
    tracks.push_back(design.speed_limits[{object.index}].track);
  } else if (const Place* place = design.place_of(object)) {
    tracks.push_back(place->track);
  }
  sort_unique(tracks);
  return tracks;
}

std::optional<Speed> Network::speed_at(ObjectRef object) const {
  std::vector<Ref<Edge>> edges;
  const auto add_edges_at = [&](Ref<Vertex> vertex) {
    for (const Step out : graph[vertex].out) {
      if (out) edges.push_back(first_with_length(graph, out).edge());
    }
  };
  if (object.kind == Kind::section || object.kind == Kind::predictor) {
    const EdgeSet& own =
        object.kind == Kind::section ? area(design.sections[{object.index}]).edges : approaches.edges({object.index});
    std::ranges::copy_if(own, std::back_inserter(edges),
                         [&](Ref<Edge> edge) { return graph[edge].length() > Length(); });
  } else if (object.kind == Kind::turnout || object.kind == Kind::diamond) {
    add_edges_at(graph.vertex_of(object));
  } else if (object.kind == Kind::crossing) {
    for (const Place& road : design.crossings[{object.index}].places()) add_edges_at(graph.vertex_at(road));
  } else if (const Place* place = design.place_of(object)) {
    add_edges_at(graph.vertex_at(*place));
  } else if (object.kind == Kind::track) {
    return design.tracks[{object.index}].speed;
  }
  std::optional<Speed> highest;
  for (const Ref<Edge> edge : edges) {
    const auto [up, down] = graph[edge].speeds;
    if (!up && !down) return std::nullopt;
    highest = std::max({highest, up, down});
  }
  return highest;
}

std::vector<ObjectRef> Network::boundaries_after(Step step) const {
  const auto there = graph.boundaries(graph.finish(step));
  return {there.begin(), there.end()};
}

std::vector<ObjectRef> Network::boundaries_at(const Meeting& meeting) const {
  std::vector<ObjectRef> both = boundaries_after(meeting.exit);
  std::ranges::copy(graph.boundaries(graph.start(meeting.entry)), std::back_inserter(both));
  sort_unique(both);
  return both;
}

std::string Network::describe(const RailStretch& stretch) const {
  return fmt::format("the {} rail of {} from {} to {}", keyword(stretch.rail), design[stretch.track], stretch.from,
                     stretch.to);
}

std::string Network::describe(const EdgeSet& edges) const {
  std::vector<std::string> parts;
  for (const Stretch& stretch : stretches_of(graph, edges)) {
    parts.push_back(fmt::format("{} to {} on {}", stretch.from, stretch.to, design[stretch.track]));
  }
  return list_in_words(parts, "and", 4);
}

}  // namespace trackcheck
