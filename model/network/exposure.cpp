#include "model/network/exposure.hpp"

#include <set>
#include <utility>

#include "model/network/network.hpp"

namespace trackcheck {
namespace {

class ExposureFinder {
 public:
  explicit ExposureFinder(const Network& network)
      : network_(network), graph_(network.graph), coverage_(network.coverage) {}

  Groups<Exposure> find() && {
    for (const Section& section : network_.design.sections) {
      if (section.type == SectionType::overlay) add_overlaid(section);
      if (section.type != SectionType::audio) continue;
      const Ref<Area> own = coverage_.area_of[section.index];
      for (const Meeting& meeting : network_.meetings(section)) {
        if (meeting.abuts() && is_audio(meeting.to)) add(Exposure::Form::abutting, own, meeting.to);
      }
      for (const Step end : network_.paths(section).ends)
        add(Exposure::Form::across_joints, own, audio_beyond_run(end));
      any_audio_ = true;
    }
    if (any_audio_) {
      for (const auto& [a, b] : adjacent_edges(network_.design, graph_))
        add(Exposure::Form::side_by_side, audio_on(a), audio_on(b));
    }
    add_cross_bonded();
    sort_unique(pairs_);
    return {network_.design.sections.size(), pairs_};
  }

 private:
  bool is_audio(Ref<Area> area) const { return area && network_.section(area).type == SectionType::audio; }
  Ref<Area> audio_on(Ref<Edge> edge) const {
    return is_audio(coverage_.circuit_on(edge)) ? coverage_.circuit_on(edge) : Ref<Area>();
  }

  void add(Exposure::Form form, Ref<Area> a, Ref<Area> b) {
    if (!a || !b || a == b || !has_a_frequency(network_.section(a)) || !has_a_frequency(network_.section(b))) return;
    pairs_.emplace_back(network_.section(a).index, Exposure{form, network_.section(b).ref()});
    pairs_.emplace_back(network_.section(b).index, Exposure{form, network_.section(a).ref()});
  }

  // Follows the through route, on which a train leaves and enters no branch, over sections of other types.
  Ref<Area> audio_beyond_run(Step step) const {
    bool passed_a_section = false;
    for (Step next = graph_.straight_on(step); next; step = std::exchange(next, graph_.straight_on(next))) {
      if (graph_.straight_on(next.reversed()) != step.reversed()) break;
      if (const Ref<Area> audio = audio_on(next.edge())) return passed_a_section ? audio : Ref<Area>();
      if (graph_.length(next) == Length() || network_.dead.bridged(next.edge())) continue;
      if (coverage_.on(next.edge()).empty()) break;
      passed_a_section = passed_a_section || graph_.length(next) >= bridged_gap || coverage_.circuit_on(next.edge());
    }
    return {};
  }

  void add_overlaid(const Section& overlay) {
    const Ref<Area> own = coverage_.area_of[overlay.index];
    const auto add_all_on = [&](Ref<Edge> edge) {
      for (const Ref<Area> other : coverage_.on(edge)) add(Exposure::Form::overlaid, own, other);
    };
    each_touching(network_, coverage_[own].edges, add_all_on);
  }

  void add_cross_bonded() {
    std::map<std::size_t, std::set<Ref<Area>>> sites;
    for (const CrossBondEnd& end : network_.traction.cross_bond_ends) {
      for (const Ref<Area> area : circuits_at(graph_, coverage_, end.vertex)) {
        if (is_audio(area)) sites[end.site].insert(area);
      }
    }
    for (const auto& [site, areas] : sites) {
      for (auto a = areas.begin(); a != areas.end(); ++a) {
        const std::vector<Ref<Section>> abutting = network_.neighbours(network_.section(*a));
        for (auto b = areas.begin(); b != a; ++b) {
          if (!contains(abutting, network_.section(*b).ref())) add(Exposure::Form::cross_bonded, *a, *b);
        }
      }
    }
  }

  const Network& network_;
  const TrackGraph& graph_;
  const Coverage& coverage_;
  Groups<Exposure>::Pairs pairs_;
  bool any_audio_ = false;
};

struct SweepEvent {
  Length at;
  bool starts;
  Length offset;
  Ref<Edge> edge;
  auto operator<=>(const SweepEvent&) const = default;
};

// Runs along one line's kilometrage, keeping the edges that are there in order of offset.
void sweep(std::vector<SweepEvent>& events, std::vector<std::pair<Ref<Edge>, Ref<Edge>>>& pairs) {
  std::ranges::sort(events);
  std::map<Length, std::set<Ref<Edge>>> present;
  const auto pair_with_previous = [&](auto level) {
    if (level == present.begin() || level == present.end()) return;
    for (const Ref<Edge> a : std::prev(level)->second) {
      for (const Ref<Edge> b : level->second) pairs.emplace_back(a, b);
    }
  };
  for (auto first = events.begin(); first != events.end();) {
    const auto last = std::find_if(first, events.end(), [&](const SweepEvent& event) { return event.at != first->at; });
    for (const SweepEvent& event : std::span(first, last)) {
      std::set<Ref<Edge>>& level = present[event.offset];
      if (event.starts) level.insert(event.edge);
      if (!event.starts && level.erase(event.edge) > 0 && level.empty()) present.erase(event.offset);
    }
    for (const SweepEvent& event : std::span(first, last)) {
      pair_with_previous(present.lower_bound(event.offset));
      pair_with_previous(present.upper_bound(event.offset));
    }
    first = last;
  }
}

}  // namespace

bool has_a_frequency(const Section& section) {
  return section.type == SectionType::audio || section.type == SectionType::overlay || section.type == SectionType::ac;
}

Groups<Exposure> derive_exposures(const Network& network) { return ExposureFinder(network).find(); }

std::vector<std::pair<Ref<Edge>, Ref<Edge>>> adjacent_edges(const Design& design, const TrackGraph& graph) {
  std::map<std::string_view, std::vector<SweepEvent>> lines;
  for (std::uint32_t i = 0; i < graph.edges().size(); ++i) {
    const Edge& edge = graph.edges()[i];
    const Track& track = design.tracks[edge.track];
    if (!track.offset || edge.length() == Length()) continue;
    lines[track.line].push_back({edge.from, true, *track.offset, {i}});
    lines[track.line].push_back({edge.to, false, *track.offset, {i}});
  }
  std::vector<std::pair<Ref<Edge>, Ref<Edge>>> pairs;
  for (auto& [line, events] : lines) sweep(events, pairs);
  sort_unique(pairs);
  return pairs;
}

}  // namespace trackcheck
