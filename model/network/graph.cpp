#include "model/network/graph.hpp"

#include <algorithm>
#include <tuple>

#include "model/design/collections.hpp"

namespace trackcheck {
namespace {

struct Port {
  Ref<Vertex> vertex;
  std::size_t number = 0;
};

// Something that a track runs through, entering by one port and leaving by another.
struct Passage {
  enum Rank : std::uint8_t { trailing_toe, point, diamond, facing_toe };
  Place place;
  Rank rank;
  Ref<Vertex> vertex;
  std::size_t in = Vertex::low;
  std::size_t out = Vertex::high;
};

std::size_t slot(TrackEnd end) { return end.track.index * std::size_t{2} + (end.end == End::to ? 1 : 0); }

// The pairs of ports between which a train can pass, straight routes first.
std::vector<std::pair<std::size_t, std::size_t>> routes(const Design& design, const Vertex& vertex) {
  if (vertex.form == Vertex::Form::end) return {};
  if (vertex.form == Vertex::Form::turnout) return {{Vertex::toe, Vertex::through}, {Vertex::toe, Vertex::branch}};
  if (vertex.form != Vertex::Form::diamond) return {{Vertex::low, Vertex::high}};
  const Diamond& diamond = design.diamonds[{vertex.object.index}];
  std::vector<std::pair<std::size_t, std::size_t>> pairs{{0, 2}, {1, 3}};
  if (!diamond.slip) return pairs;
  const auto first = static_cast<std::size_t>(diamond.joins.empty() ? DiamondEnd::a_from : diamond.joins[0]);
  const DiamondEnd beside_a_to = diamond.opposed() ? DiamondEnd::b_from : DiamondEnd::b_to;
  const auto second = static_cast<std::size_t>(diamond.joins.empty() ? beside_a_to : diamond.joins[1]);
  pairs.emplace_back(first, second);
  if (diamond.slip == Slip::both) pairs.emplace_back(first ^ 2U, second ^ 2U);
  return pairs;
}

}  // namespace

std::vector<Place> places_in(const Design& design) {
  std::vector<Place> places;
  for (const CollectionInfo& info : collections()) {
    if (info.kind == Kind::turnout) continue;
    const AnyCollection& collection = design.collection(info.kind);
    for (std::size_t i = 0; i < collection.size(); ++i) {
      if (const Place* place = info.place(collection.object(i))) places.push_back(*place);
    }
  }
  const auto add_ends = [&](const Stretch& stretch) {
    places.push_back({stretch.track, stretch.from});
    places.push_back({stretch.track, stretch.to});
  };
  std::ranges::for_each(design.speed_limits, add_ends);
  std::ranges::for_each(design.undetected, add_ends);
  std::ranges::for_each(design.structures, add_ends);
  for (const Bond& bond : design.bonds)
    places.insert(places.end(), {design.place_of(bond.from), design.place_of(bond.to)});
  for (const Substation& substation : design.substations) {
    for (const Connection& connection : substation.connections) places.push_back(design.place_of(connection));
  }
  for (const Crossing& crossing : design.crossings)
    places.insert(places.end(), crossing.also.begin(), crossing.also.end());
  for (const Section& section : design.sections) {
    if (section.within) places.push_back(*section.within);
    if (section.feed) places.push_back(*section.feed);
    places.insert(places.end(), section.receivers.begin(), section.receivers.end());
  }
  return places;
}

TrackGraph::TrackGraph(const Design& design, std::vector<Place> cuts)
    : turnouts_(design.turnouts.size()), diamonds_(design.diamonds.size()) {
  lay_tracks(design, std::move(cuts));
  connect(design);
  mark_boundaries(design);
  mark_stretches(design);
}

void TrackGraph::lay_tracks(const Design& design, std::vector<Place> cuts) {
  const auto add_vertex = [&](Vertex::Form form, const Place& place, ObjectRef object = {}) {
    vertices_.push_back({.form = form, .place = place, .object = object});
    return Ref<Vertex>::at(vertices_.size() - 1);
  };
  std::vector<Port> track_ends(design.tracks.size() * 2);
  std::vector<Passage> passages;
  for (const Turnout& turnout : design.turnouts) {
    const auto vertex = add_vertex(Vertex::Form::turnout, turnout, turnout);
    track_ends[slot({turnout.branch, turnout.end})] = {vertex, Vertex::branch};
    passages.push_back(turnout.facing() == Direction::increasing
                           ? Passage{turnout, Passage::facing_toe, vertex, Vertex::toe, Vertex::through}
                           : Passage{turnout, Passage::trailing_toe, vertex, Vertex::through, Vertex::toe});
  }
  for (const Diamond& diamond : design.diamonds) {
    const auto vertex = add_vertex(Vertex::Form::diamond, diamond.a, diamond);
    passages.push_back({diamond.a, Passage::diamond, vertex, 0, 2});
    passages.push_back({diamond.b, Passage::diamond, vertex, 1, 3});
  }
  for (const Link& link : design.links) {
    const auto vertex = add_vertex(Vertex::Form::link, {link.a.track, design[link.a.track].at(link.a.end)}, link);
    track_ends[slot(link.a)] = {vertex, Vertex::low};
    track_ends[slot(link.b)] = {vertex, Vertex::high};
  }
  sort_unique(cuts);
  for (const Place& cut : cuts) passages.push_back({cut, Passage::point, add_vertex(Vertex::Form::point, cut)});
  std::ranges::sort(passages, {}, [](const Passage& each) { return std::tie(each.place, each.rank, each.vertex); });

  const auto port_at = [&](const Track& track, End end) {
    Port port = track_ends[slot({track.ref(), end})];
    if (!port.vertex) {
      port.vertex = add_vertex(Vertex::Form::end, {track.ref(), track.at(end)});
      vertices_.back().end_kind = track.end_kind(end);
    }
    return port;
  };
  auto passage = passages.begin();
  for (const Track& track : design.tracks) {
    first_edge_.push_back(static_cast<std::uint32_t>(edges_.size()));
    Port behind = port_at(track, End::from);
    Length from = track.from;
    const auto lay_to = [&](Port ahead, Length to) {
      const Step step = Step::along(Ref<Edge>::at(edges_.size()), Direction::increasing);
      edges_.push_back({{track.ref(), from, to}, {behind.vertex, ahead.vertex}});
      vertices_[behind.vertex.index].out.at(behind.number) = step;
      vertices_[ahead.vertex.index].out.at(ahead.number) = step.reversed();
      from = to;
    };
    for (; passage != passages.end() && passage->place.track == track.ref(); ++passage) {
      lay_to({passage->vertex, passage->in}, passage->place.at);
      behind = {passage->vertex, passage->out};
    }
    lay_to(port_at(track, End::to), track.to);
  }
  first_edge_.push_back(static_cast<std::uint32_t>(edges_.size()));
}

void TrackGraph::connect(const Design& design) {
  Groups<Step>::Pairs pairs;
  for (const Vertex& vertex : vertices_) {
    for (const auto& [a, b] : routes(design, vertex)) {
      pairs.emplace_back(vertex.out.at(a).reversed().index, vertex.out.at(b));
      pairs.emplace_back(vertex.out.at(b).reversed().index, vertex.out.at(a));
    }
  }
  next_ = {step_count(), pairs};
}

void TrackGraph::mark_boundaries(const Design& design) {
  Groups<ObjectRef>::Pairs pairs;
  const auto mark = [&](const auto& object) -> Vertex* {
    const Ref<Vertex> vertex = vertex_at(object);
    if (!vertex) return nullptr;
    pairs.emplace_back(vertex.index, object);
    return &vertices_[vertex.index];
  };
  for (const Joint& joint : design.joints) {
    if (Vertex* vertex = mark(joint)) {
      vertex->jointed = {vertex->jointed[0] || joint.cuts(Side::left), vertex->jointed[1] || joint.cuts(Side::right)};
    }
  }
  for (const TunedZone& zone : design.tuned_zones) {
    if (Vertex* vertex = mark(zone)) vertex->tuned_zone = true;
  }
  for (const Head& head : design.heads) {
    if (Vertex* vertex = mark(head)) vertex->head = true;
  }
  boundaries_ = {vertices_.size(), pairs};

  const auto mark_inside = [&](const auto& pointwork) {
    for (const Step leg : legs(pointwork)) {
      follow(leg, [&](Step step, Length run) {
        if (run >= pointwork.lead.value_or(Length())) return false;
        if (run > Length()) vertices_[finish(step).index].inside = pointwork;
        return true;
      });
    }
  };
  std::ranges::for_each(design.turnouts, mark_inside);
  std::ranges::for_each(design.diamonds, mark_inside);
}

void TrackGraph::mark_stretches(const Design& design) {
  for (const SpeedLimit& limit : design.speed_limits) {
    for (const Ref<Edge> edge : edges_in(limit)) {
      for (const Direction direction : {Direction::increasing, Direction::decreasing}) {
        auto& speed = edges_[edge.index].speeds.at(static_cast<std::size_t>(direction));
        if (limit.toward.value_or(direction) == direction && (!speed || limit.speed < *speed)) speed = limit.speed;
      }
    }
  }
  for (Edge& edge : edges_) {
    for (auto& speed : edge.speeds) speed = speed ? speed : design.tracks[edge.track].speed;
  }
  for (const Undetected& stretch : design.undetected) {
    for (const Ref<Edge> edge : edges_in(stretch)) edges_[edge.index].declared_undetected = true;
  }
}

Place TrackGraph::start_place(Step step) const {
  const Edge& edge = (*this)[step];
  return {edge.track, step.direction() == Direction::increasing ? edge.from : edge.to};
}

std::uint32_t TrackGraph::first_edge_reaching(const Place& place) const {
  const auto [first, last] = edges_of(place.track);
  const auto found = std::ranges::lower_bound(edges_.begin() + first, edges_.begin() + last, place.at, {}, &Edge::to);
  return static_cast<std::uint32_t>(found - edges_.begin());
}

Ref<Vertex> TrackGraph::vertex_at(const Place& place) const {
  const std::uint32_t last = edges_of(place.track).second;
  for (std::uint32_t i = first_edge_reaching(place); i < last && edges_[i].to == place.at; ++i) {
    if ((*this)[edges_[i].ends[1]].form == Vertex::Form::point) return edges_[i].ends[1];
  }
  return {};
}

Step TrackGraph::leaving(const Place& place, Direction direction) const {
  return (*this)[vertex_at(place)].out.at(direction == Direction::increasing ? Vertex::high : Vertex::low);
}

Ref<Vertex> TrackGraph::vertex_of(ObjectRef pointwork) const {
  return Ref<Vertex>::at(pointwork.index + (pointwork.kind == Kind::turnout ? 0 : turnouts_) +
                         (pointwork.kind == Kind::link ? diamonds_ : 0));
}

std::vector<Ref<Edge>> TrackGraph::edges_in(const Stretch& stretch) const {
  std::vector<Ref<Edge>> found;
  const std::uint32_t last = edges_of(stretch.track).second;
  for (std::uint32_t i = first_edge_reaching({stretch.track, stretch.from}); i < last && edges_[i].to <= stretch.to;
       ++i) {
    if (edges_[i].from >= stretch.from) found.push_back({i});
  }
  return found;
}

}  // namespace trackcheck
