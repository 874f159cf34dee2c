#include "model/network/paths.hpp"

#include <ranges>

namespace trackcheck {
namespace {

EdgeSet with_inner_zones(const TrackGraph& graph, const Area& area, const DeadZones& dead) {
  const auto bridged = [&](Ref<Edge> edge) { return dead.bridged(edge); };
  std::vector<Step> entries;
  for (const Step end : ends_of(graph, area.edges)) {
    std::ranges::copy_if(graph.next(end), std::back_inserter(entries), [&](Step next) { return bridged(next.edge()); });
  }
  std::vector<Ref<Edge>> edges = edges_between(graph, entries, bridged);
  edges.insert(edges.end(), area.edges.begin(), area.edges.end());
  return EdgeSet(std::move(edges));
}

// A boundary at an open end counts, as the track goes on beyond the design. One hard against a buffer does not.
bool leads_on(const TrackGraph& graph, Step end) {
  const Vertex* last = end_just_beyond(graph, end);
  return last == nullptr || (!graph.next(end).empty() && last->end_kind == EndKind::open);
}

void keep_quickest(std::vector<Path>& quickest, const Path& path) {
  const auto same = std::ranges::find(quickest, path.speed, &Path::speed);
  if (same == quickest.end()) {
    quickest.push_back(path);
  } else if (path.length < same->length) {
    *same = path;
  }
}

// Where a section of another layer was entered before `exit`, or nothing if it lies over the whole way back.
std::optional<Meeting> overlapping(const TrackGraph& graph, const Coverage& coverage, Meeting meeting) {
  std::optional<Meeting> found;
  const Step back = meeting.exit.reversed();
  explore(graph, std::span(&back, 1), [&](const Reach& reach) {
    if (found || !coverage.covers(meeting.from, reach.step.edge())) return false;
    if (coverage.covers(meeting.to, reach.step.edge())) return true;
    found = {meeting.from, meeting.to, meeting.exit, reach.previous.reversed(), -reach.distance};
    return false;
  });
  return found;
}

// Whether the search for the next area goes on past a step on which it has met no area of its own layer.
bool search_goes_past(const TrackGraph& graph, const Coverage& coverage, const DeadZones& dead, const Reach& reach) {
  const Ref<Edge> edge = reach.step.edge();
  if (const DeadZone* zone = dead.on(edge)) return !zone->sprawls();
  if (coverage.on(edge).empty()) return false;
  // A stagger is still a stagger under an axle counter, and an overlay is not relied on to carry a train over.
  const auto is_overlay = [&](Ref<Area> other) { return coverage[other].layer == Layer::overlay; };
  return reach.distance + graph.length(reach.step) < bridged_gap || std::ranges::all_of(coverage.on(edge), is_overlay);
}

// The areas that a train comes to after one exit from an area.
struct AreasBeyond {
  std::vector<Meeting> own_layer;  // which may include the area itself
  std::vector<Meeting> other_layer;
};

AreasBeyond areas_beyond(const TrackGraph& graph, const Coverage& coverage, const DeadZones& dead, Ref<Area> area,
                         Step exit) {
  AreasBeyond found;
  explore(graph, graph.next(exit), [&](const Reach& reach) {
    if (graph.length(reach.step) == Length()) return true;
    bool met_own_layer = false;
    for (const Ref<Area> other : coverage.on(reach.step.edge())) {
      const Meeting meeting{area, other, exit, reach.step, reach.distance};
      // Counters that overlap hand over as two layers do.
      const bool overlaps = other != area && (coverage[other].may_overlap || coverage[area].may_overlap) &&
                            coverage.covers(other, exit.edge());
      if (coverage[other].layer == coverage[area].layer && !overlaps) {
        found.own_layer.push_back(meeting);
        met_own_layer = true;
      } else if (coverage[other].layer != Layer::overlay &&
                 !contains(found.other_layer | std::views::transform(&Meeting::to), other)) {
        found.other_layer.push_back(meeting);
      }
    }
    return !met_own_layer && search_goes_past(graph, coverage, dead, reach);
  });
  return found;
}

}  // namespace

AreaPaths derive_paths(const TrackGraph& graph, const Area& area, const DeadZones& dead) {
  AreaPaths paths;
  paths.held = with_inner_zones(graph, area, dead);
  const EdgeSet& held = paths.held;
  paths.ends = ends_of(graph, held);
  paths.longest = longest_path(graph, held);

  std::vector<Step> entries;
  for (const Step end : paths.ends) {
    if (leads_on(graph, end)) entries.push_back(end.reversed());
  }
  std::vector<Reach> reached(held.step_count());
  explore(graph, entries, [&](const Reach& reach) {
    if (!held.has(reach.step)) return false;
    reached[held.number(reach.step)] = reach;
    return true;
  });
  // The shortest way out from a step is the shortest way in to it, run backwards.
  for (std::size_t i = 0; i < reached.size(); ++i) {
    const Reach& in = reached[i];
    const Reach& out = reached[i ^ 1U];  // the same edge, the other way
    if (!in.step || !out.step || graph.length(in.step) == Length()) continue;
    const auto speed = graph.speed(in.step);
    const Path path{in.distance + graph.length(in.step) + out.distance,
                    {in.origin.reversed(), out.origin.reversed()},
                    speed.value_or(Speed())};
    if (!paths.shortest || path.length < paths.shortest->length) paths.shortest = path;
    paths.lacks_speed = paths.lacks_speed || !speed;
    if (speed) keep_quickest(paths.quickest, path);
  }
  return paths;
}

std::vector<Meeting> meetings_from(const TrackGraph& graph, const Coverage& coverage, const DeadZones& dead,
                                   Ref<Area> area, std::span<const Step> ends) {
  std::vector<Meeting> meetings;
  if (coverage[area].layer == Layer::overlay) return meetings;
  for (const Step exit : ends) {
    const AreasBeyond beyond = areas_beyond(graph, coverage, dead, area, exit);
    std::ranges::copy_if(beyond.own_layer, std::back_inserter(meetings),
                         [&](const Meeting& each) { return each.to != area; });
    // Another layer matters only where no area of this one takes over directly.
    if (std::ranges::any_of(beyond.own_layer, &Meeting::abuts)) continue;
    for (const Meeting& meeting : beyond.other_layer) {
      const auto exact = coverage.covers(meeting.to, exit.edge()) ? overlapping(graph, coverage, meeting) : meeting;
      if (exact) meetings.push_back(*exact);
    }
  }
  return meetings;
}

}  // namespace trackcheck
