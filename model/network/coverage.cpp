#include "model/network/coverage.hpp"

#include <map>
#include <unordered_map>

#include "model/design/disjoint_sets.hpp"

namespace trackcheck {
namespace {

Layer layer_of(SectionType type) {
  if (type == SectionType::overlay) return Layer::overlay;
  return type == SectionType::axle_counter ? Layer::counter : Layer::circuit;
}

// Types that have the same boundaries are spread as one.
SectionType bounded_like(SectionType type) {
  return type == SectionType::ac || type == SectionType::hvi || type == SectionType::coded ? SectionType::dc : type;
}

class CoverageBuilder {
 public:
  CoverageBuilder(Input& input, const Design& design, const TrackGraph& graph)
      : input_(input), design_(design), graph_(graph) {
    coverage_.obstacle.resize(design.sections.size());
  }

  Coverage build() && {
    for (const Section& section : design_.sections) {
      const Ref<Area> area = section.type == SectionType::overlay ? span_overlay(section) : spread(section);
      coverage_.areas[area.index].sections.push_back(section.ref());
      coverage_.area_of.push_back(area);
    }
    Groups<Ref<Area>>::Pairs pairs;
    for (std::size_t area = 0; area < coverage_.areas.size(); ++area) {
      for (const Ref<Edge> edge : coverage_.areas[area].edges) pairs.emplace_back(edge.index, Ref<Area>::at(area));
    }
    coverage_.areas_on = {graph_.edges().size(), pairs};
    find_overlaps();
    return std::move(coverage_);
  }

 private:
  Ref<Area> add_area(const Section& section, std::vector<Ref<Edge>> edges) {
    coverage_.areas.push_back({layer_of(section.type), EdgeSet(std::move(edges)), {}});
    return Ref<Area>::at(coverage_.areas.size() - 1);
  }

  Ref<Area> spread(const Section& section) {
    const Place& place = section.within ? *section.within : *section.feed;
    const Step first = step_into(graph_, section, place);
    if (!first) {
      const auto there = graph_.boundaries(graph_.vertex_at(place));
      input_.error(section.position, "section {} is placed at {}, exactly on {}: move it to the side that it is on",
                   section, design_.describe(place), design_.describe({there.begin(), there.end()}));
      return add_area(section, {});
    }
    std::vector<Ref<Area>>& owner = owners_[bounded_like(section.type)];
    owner.resize(graph_.edges().size());
    if (owner[first.edge().index]) return owner[first.edge().index];

    const auto area = Ref<Area>::at(coverage_.areas.size());
    std::vector<Ref<Edge>> edges{first.edge()};
    owner[first.edge().index] = area;
    for (std::size_t done = 0; done < edges.size(); ++done) {
      for (const Ref<Vertex> end : graph_[edges[done]].ends) {
        if (bounds(graph_[end], section.type)) continue;
        for (const Step out : graph_[end].out) {
          if (out && !std::exchange(owner[out.edge().index], area)) edges.push_back(out.edge());
        }
      }
    }
    return add_area(section, std::move(edges));
  }

  Ref<Area> span_overlay(const Section& section) {
    const Vertex& feed = graph_[graph_.vertex_at(*section.feed)];
    const std::array starts{feed.out[Vertex::low], feed.out[Vertex::high]};
    std::vector<Ref<Edge>> edges;
    for (const Receiver& receiver : section.receivers) {
      const Ref<Vertex> target = graph_.vertex_at(receiver);
      std::unordered_map<std::uint32_t, Step> previous;
      Step last;
      explore(graph_, starts, [&](const Reach& reach) {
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

  // Areas that overlap in a chain make one fault, so that a missing joint gives one finding.
  void find_overlaps() {
    DisjointSets sets(coverage_.areas.size());
    std::vector<std::pair<Ref<Area>, Ref<Edge>>> shared;
    for (std::uint32_t i = 0; i < graph_.edges().size(); ++i) {
      if (graph_.edges()[i].length() == Length()) continue;
      std::array<Ref<Area>, 2> holder;
      for (const Ref<Area> area : coverage_.on({i})) {
        if (coverage_[area].layer == Layer::overlay) continue;
        Ref<Area>& first = holder.at(static_cast<std::size_t>(coverage_[area].layer));
        if (first || coverage_[area].sections.size() > 1) shared.emplace_back(area, Ref<Edge>{i});
        if (!first) first = area;
        sets.join(first.index, area.index);
      }
    }
    std::map<std::size_t, std::vector<Ref<Edge>>> edges;
    for (const auto& [area, edge] : shared) edges[sets.find(area.index)].push_back(edge);
    std::map<std::size_t, std::vector<Ref<Section>>> sections;
    for (const Section& section : design_.sections) {
      const std::size_t set = sets.find(coverage_.area_of[section.index].index);
      if (!edges.contains(set)) continue;
      sections[set].push_back(section.ref());
      coverage_.obstacle[section.index] = "section-overlap";
    }
    for (auto& [set, members] : sections) coverage_.overlaps.push_back({std::move(members), EdgeSet(edges[set])});
  }

  Input& input_;
  const Design& design_;
  const TrackGraph& graph_;
  Coverage coverage_;
  std::map<SectionType, std::vector<Ref<Area>>> owners_;
};

}  // namespace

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
  const Step up = vertex.out[Vertex::high];
  const Step down = vertex.out[Vertex::low];
  if (!bounds(vertex, section.type) && !(section.at_bonding_level() && vertex.has_joint())) return up;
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
  return above == below ? Step() : above ? up : down;
}

Coverage derive_coverage(Input& input, const Design& design, const TrackGraph& graph) {
  return CoverageBuilder(input, design, graph).build();
}

}  // namespace trackcheck
