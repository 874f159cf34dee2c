#include "model/network/coverage.hpp"

#include <map>
#include <unordered_map>
#include <utility>

namespace trackcheck {
namespace {

Layer layer_of(SectionType type) {
  if (type == SectionType::overlay) return Layer::overlay;
  return type == SectionType::axle_counter ? Layer::counter : Layer::circuit;
}

// Types that have the same boundaries are spread as one.
SectionType bounded_like(SectionType type) {
  using enum SectionType;
  return type == ac || type == hvi || type == coded || type == track_circuit ? dc : type;
}

class CoverageBuilder {
 public:
  CoverageBuilder(Input& input, const Design& design, const TrackGraph& graph, const SignallingRails& rails,
                  const RailCrossings& crossings)
      : input_(input), design_(design), graph_(graph), rails_(rails), crossings_(crossings) {
    coverage_.obstacle.resize(design.sections.size());
  }

  Coverage build() && {
    find_facing_rails();
    find_dual_gauge();
    for (const Section& section : design_.sections) {
      const Ref<Area> area = area_for(section);
      coverage_.areas[area.index].sections.push_back(section.ref());
      coverage_.area_of.push_back(area);
    }
    Groups<Ref<Area>>::Pairs pairs;
    for (std::size_t area = 0; area < coverage_.areas.size(); ++area) {
      std::ranges::sort(coverage_.areas[area].sections, {},
                        [&](Ref<Section> each) { return std::string_view(design_.sections[each].id); });
      for (const Ref<Edge> edge : coverage_.areas[area].edges) pairs.emplace_back(edge.index, Ref<Area>::at(area));
    }
    coverage_.areas_on = {graph_.edges().size(), pairs};
    coverage_.overlaps = find_overlaps(graph_, coverage_);
    for (const Overlap& overlap : coverage_.overlaps) {
      for (const Ref<Section> section : overlap.sections) {
        coverage_.obstacle[section.index] = "section-overlap";
        coverage_.lacking.erase(section);
      }
    }
    for (Area& area : coverage_.areas)
      area.dual_gauge = std::ranges::any_of(area.edges, [&](Ref<Edge> edge) { return has_three_rails(edge); });
    coverage_.insulated_legs = find_insulated_legs(design_, graph_, rails_, crossings_, coverage_);
    for (const InsulatedLeg& leg : coverage_.insulated_legs) {
      Area& area = coverage_.areas[leg.area.index];
      if (leg.is_dead() && design_[area.sections.front()].at_bonding_level()) area.cut_short = true;
    }
    return std::move(coverage_);
  }

 private:
  // The track on which the rails of two nets face each other.
  struct Facing {
    std::vector<Ref<Edge>> edges;
    Ref<Area> area;
    std::string_view obstacle;
    ObjectRef lacking;
  };
  using NetPair = std::uint64_t;

  static NetPair pair_on(const RailGraph& rails, Ref<Edge> edge) {
    const Ref<Net> left = rails.net(edge, Side::left);
    const Ref<Net> right = rails.net(edge, Side::right);
    return (NetPair{std::min(left, right).index} << 32U) | std::max(left, right).index;
  }

  void find_facing_rails() {
    for (const Section& section : design_.sections) {
      const Step feed = section.at_bonding_level() ? step_into(graph_, section, *section.feed) : Step();
      if (feed) facing_[&rails_.of(section)].try_emplace(pair_on(rails_.of(section), feed.edge()));
    }
    for (auto& [rails, wanted] : facing_) {
      for (std::uint32_t i = 0; i < graph_.edges().size(); ++i) {
        if (const auto found = wanted.find(pair_on(*rails, {i})); found != wanted.end())
          found->second.edges.push_back({i});
      }
      for (const auto& [pointwork, key] : crossings_.unknown) {
        const auto found = wanted.find(pair_on(*rails, graph_[graph_.vertex_of(pointwork)].out[0].edge()));
        if (found == wanted.end() || !found->second.obstacle.empty()) continue;
        found->second.obstacle = key;
        found->second.lacking = pointwork;
      }
    }
  }

  bool has_three_rails(Ref<Edge> edge) const {
    return design_[graph_[edge].track].dual_gauge && graph_[edge].length() > Length();
  }

  // Marks the track that no boundary parts from dual gauge track.
  void find_dual_gauge() {
    reaches_dual_gauge_.resize(graph_.edges().size());
    std::vector<Ref<Edge>> open;
    for (std::uint32_t i = 0; i < graph_.edges().size(); ++i) {
      if (has_three_rails({i})) open.push_back({i});
    }
    while (!open.empty()) {
      const Ref<Edge> edge = open.back();
      open.pop_back();
      if (reaches_dual_gauge_[edge.index]) continue;
      reaches_dual_gauge_[edge.index] = true;
      each_beside(edge, SectionType::audio, [&](Ref<Edge> next) { open.push_back(next); });
    }
  }

  // Visits the edges that meet this one where a section of that type has no boundary.
  template <class Visit>
  void each_beside(Ref<Edge> edge, SectionType type, Visit visit) const {
    for (const Ref<Vertex> end : graph_[edge].ends) {
      if (bounds(graph_[end], type)) continue;
      for (const Step out : graph_[end].out) {
        if (out) visit(out.edge());
      }
    }
  }

  Ref<Area> area_for(const Section& section) {
    if (section.type == SectionType::overlay) return span_overlay(section);
    const Place& place = section.within && !section.at_bonding_level() ? *section.within : *section.feed;
    const Step first = step_into(graph_, section, place);
    if (!first) {
      const auto there = graph_.boundaries(graph_.vertex_at(place));
      input_.error(section.position, "section {} is placed at {}, exactly on {}: move it to the side that it is on",
                   section, design_.describe(place), design_.describe({there.begin(), there.end()}));
      coverage_.obstacle[section.index] = "within";
      return add_area(section, {});
    }
    if (section.bounded_by) return spread_to_its_own_ends(section, first.edge());
    if (!section.at_bonding_level() || reaches_dual_gauge_[first.edge().index])
      return spread(section, first.edge(), false);

    const RailGraph& rails = rails_.of(section);
    Facing& facing = facing_[&rails][pair_on(rails, first.edge())];
    const bool shorted = rails.net(first.edge(), Side::left) == rails.net(first.edge(), Side::right);
    coverage_.obstacle[section.index] = shorted ? "short-circuit" : facing.obstacle;
    if (!shorted && !facing.obstacle.empty()) coverage_.lacking[section.ref()] = facing.lacking;
    if (!coverage_.obstacle[section.index].empty()) return spread(section, first.edge(), true);
    if (!facing.area) facing.area = add_traced(section, std::move(facing.edges));
    return facing.area;
  }

  Ref<Area> add_traced(const Section& section, std::vector<Ref<Edge>> edges) {
    std::vector<Ref<Edge>> undetected;
    std::ranges::copy_if(edges, std::back_inserter(undetected),
                         [&](Ref<Edge> edge) { return graph_[edge].is_undetected_track(); });
    const EdgeSet runs_into(std::move(undetected));
    const auto lies_there = [&](const Place& place) {
      return static_cast<bool>(step_in_area(graph_, runs_into, place));
    };
    if (!lies_there(*section.feed) && std::ranges::none_of(section.receivers, lies_there))
      std::erase_if(edges, [&](Ref<Edge> edge) { return runs_into.has(edge); });
    const Ref<Area> area = add_area(section, std::move(edges));
    coverage_.areas[area.index].runs_into = runs_into;
    return area;
  }

  Ref<Area> add_area(const Section& section, std::vector<Ref<Edge>> edges, bool stand_in = false) {
    coverage_.areas.push_back({layer_of(section.type), EdgeSet(std::move(edges)), {}, stand_in});
    return Ref<Area>::at(coverage_.areas.size() - 1);
  }

  Ref<Area> spread(const Section& section, Ref<Edge> first, bool stand_in) {
    std::vector<Ref<Area>>& owner = owners_[{bounded_like(section.type), stand_in}];
    owner.resize(graph_.edges().size());
    if (owner[first.index]) return owner[first.index];

    const auto area = Ref<Area>::at(coverage_.areas.size());
    // A section stops where undetected track begins. One that is placed in such track stays in it.
    const bool placed_in_undetected = graph_[first].is_undetected_track();
    std::vector<Ref<Edge>> edges;
    std::vector<Ref<Edge>> undetected;
    const auto reach = [&](Ref<Edge> edge) {
      const bool is_undetected = graph_[edge].is_undetected_track();
      if (is_undetected) undetected.push_back(edge);
      if (owner[edge.index] || (is_undetected != placed_in_undetected && graph_[edge].length() > Length())) return;
      owner[edge.index] = area;
      edges.push_back(edge);
    };
    reach(first);
    for (std::size_t done = 0; done < edges.size();) each_beside(edges[done++], section.type, reach);
    add_area(section, std::move(edges), stand_in);
    coverage_.areas[area.index].runs_into = EdgeSet(std::move(undetected));
    return area;
  }

  Ref<Area> spread_to_its_own_ends(const Section& section, Ref<Edge> first) {
    std::vector<ObjectRef> own = section.bounded_by->all();
    sort_unique(own);
    const auto is_its_own = [&](ObjectRef each) {
      return std::ranges::binary_search(own, each) ||
             (each.kind == Kind::tuned_zone && section.type == SectionType::audio);
    };
    std::vector<Ref<Edge>> edges{first};
    std::vector<Ref<Edge>> undetected;
    std::unordered_set<std::uint32_t> seen{first.index};
    std::unordered_set<std::uint32_t> passed;  // vertices at which another section would end
    const auto go_past = [&](Ref<Vertex> end) {
      if (bounds(graph_[end], section.type)) passed.insert(end.index);
      for (const Step out : graph_[end].out) {
        if (out && seen.insert(out.edge().index).second)
          (graph_[out].is_undetected_track() ? undetected : edges).push_back(out.edge());
      }
    };
    for (std::size_t done = 0; done < edges.size() && passed.size() <= most_boundaries_passed;) {
      for (const Ref<Vertex> end : graph_[edges[done++]].ends) {
        if (std::ranges::none_of(graph_.boundaries(end), is_its_own)) go_past(end);
      }
    }
    if (passed.size() > most_boundaries_passed)
      input_.error(section.position,
                   "section {} runs past over {} other boundaries: 'bounded_by' must lack one of its own", section,
                   most_boundaries_passed);
    const Ref<Area> area = add_area(section, std::move(edges));
    coverage_.areas[area.index].runs_into = EdgeSet(std::move(undetected));
    coverage_.areas[area.index].may_overlap = !section.is_track_circuit();
    return area;
  }

  Ref<Area> span_overlay(const Section& section) {
    const Vertex& feed = graph_[graph_.vertex_at(*section.feed)];
    std::vector<Ref<Edge>> edges;
    for (const Receiver& receiver : section.receivers) {
      const Ref<Vertex> target = graph_.vertex_at(receiver);
      std::unordered_map<std::uint32_t, Step> previous;
      Step last;
      explore(graph_, feed.both_ways(), [&](const Reach& reach) {
        previous[reach.step.index] = reach.previous;
        if (!last && graph_.finish(reach.step) == target) last = reach.step;
        return !last;
      });
      if (!last || &graph_[target] == &feed) {
        input_.error(section.position, "overlay {} has no track from its feed to its receiver at {}", section,
                     design_.describe(receiver));
      }
      for (; last; last = previous[last.index]) edges.push_back(last.edge());
    }
    return add_area(section, std::move(edges));
  }

  Input& input_;
  const Design& design_;
  const TrackGraph& graph_;
  const SignallingRails& rails_;
  const RailCrossings& crossings_;
  Coverage coverage_;
  std::vector<bool> reaches_dual_gauge_;  // by edge
  std::map<std::pair<SectionType, bool>, std::vector<Ref<Area>>> owners_;
  std::map<const RailGraph*, std::unordered_map<NetPair, Facing>> facing_;
};

}  // namespace

Ref<Area> Coverage::circuit_on(Ref<Edge> edge) const {
  const auto found = std::ranges::find(on(edge), Layer::circuit, [&](Ref<Area> area) { return (*this)[area].layer; });
  return found == on(edge).end() ? Ref<Area>() : *found;
}

bool Coverage::detects(Ref<Edge> edge) const {
  return std::ranges::any_of(on(edge), [&](Ref<Area> area) { return (*this)[area].layer != Layer::overlay; });
}

bool bounds(const Vertex& vertex, SectionType type) {
  const bool joint = vertex.has_joint() && !vertex.inside;
  switch (type) {
    case SectionType::axle_counter:
      return vertex.head;
    case SectionType::unspecified:
      return joint || vertex.tuned_zone || vertex.head;
    case SectionType::audio:
      return joint || vertex.tuned_zone;
    default:
      return joint;
  }
}

Step step_into(const TrackGraph& graph, const Section& section, const Place& place) {
  const Vertex& vertex = graph[graph.vertex_at(place)];
  const auto [down, up] = vertex.both_ways();
  if (!bounds(vertex, section.type) && !(section.at_bonding_level() && vertex.has_joint())) {
    const auto is_undetected = [&](Step side) { return graph[first_with_length(graph, side)].is_undetected_track(); };
    return is_undetected(up) && !is_undetected(down) ? down : up;
  }
  if (end_just_beyond(graph, down.reversed()) != nullptr) return up;
  if (end_just_beyond(graph, up.reversed()) != nullptr) return down;

  bool above = false;
  bool below = false;
  const auto look = [&](const Place& other) {
    above = above || (other.track == place.track && other.at > place.at);
    below = below || (other.track == place.track && other.at < place.at);
  };
  if (section.within) look(*section.within);
  if (section.feed) look(*section.feed);
  std::ranges::for_each(section.receivers, look);
  if (above == below) return {};
  return above ? up : down;
}

Step step_in_area(const TrackGraph& graph, const EdgeSet& edges, const Place& place) {
  const auto [down, up] = graph[graph.vertex_at(place)].both_ways();
  if (edges.has(up)) return up;
  return edges.has(down) ? down : Step();
}

Coverage derive_coverage(Input& input, const Design& design, const TrackGraph& graph, const SignallingRails& rails,
                         const RailCrossings& crossings) {
  return CoverageBuilder(input, design, graph, rails, crossings).build();
}

}  // namespace trackcheck
