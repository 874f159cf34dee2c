#include "model/network/circuits.hpp"

#include "model/network/bridges.hpp"

namespace trackcheck {
namespace {

// Whether the rail on that side of a train leaving by `end` carries on, further than the half of a stagger would.
bool runs_on(const TrackGraph& graph, const Coverage& coverage, Step end, Side side) {
  if (!graph.cut_after(end, opposite(side)) || graph.cut_after(end, side) || graph[graph.finish(end)].inside)
    return false;
  bool found = false;
  explore(graph, graph.next(end), [&](const Reach& reach) {
    const bool in_a_circuit = graph.length(reach.step) > Length() && coverage.circuit_on(reach.step.edge());
    found = found || in_a_circuit || graph.next(reach.step).empty() ||
            reach.distance + graph.length(reach.step) > longest_stagger;
    return !found && !graph.cut_after(reach.step, side);
  });
  return found;
}

Length longest_run(const TrackGraph& graph, const std::vector<Ref<Conductor>>& rails) {
  // Each rail is two items, one for each way along it.
  const auto step_of = [&](std::size_t item) {
    return Step::along(RailGraph::edge_of(rails[item / 2]),
                       item % 2 == 0 ? Direction::increasing : Direction::decreasing);
  };
  const auto longest = longest_chain(
      rails.size() * 2, [&](std::size_t item) { return graph.length(step_of(item)); },
      [&](std::size_t item, auto visit) {
        const Step step = step_of(item);
        const Side side = rail_on(step, RailGraph::side_of(rails[item / 2]));
        if (graph.cut_after(step, side)) return;
        for (const Step next : graph.next(step)) {
          const auto [found, last] = std::ranges::equal_range(rails, RailGraph::rail(next.edge(), rail_on(next, side)));
          if (found != last) visit(static_cast<std::size_t>(found - rails.begin()) * 2 + next.index % 2);
        }
      });
  Length total;
  for (const Ref<Conductor> rail : rails) total += graph[RailGraph::edge_of(rail)].length();
  return longest.value_or(total);
}

class CircuitBuilder {
 public:
  CircuitBuilder(const Design& design, const TrackGraph& graph, const RailGraph& rails, const Coverage& coverage)
      : design_(design), graph_(graph), rails_(rails), coverage_(coverage) {
    for (const Bond& bond : design.bonds) {
      if (bond.type != BondKind::traction) continue;
      note_if_outward(bond.from, bond.to);
      note_if_outward(bond.to, bond.from);
    }
  }

  Circuit build(const Section& section, const AreaPaths& paths) {
    Circuit circuit;
    circuit.common = bonded_outward_[coverage_.area_of[section.index]];
    for (const Step end : paths.ends) {
      for (const Side side : {Side::left, Side::right}) {
        if (runs_on(graph_, coverage_, end, side)) circuit.common.push_back(rails_.net(end.edge(), rail_on(end, side)));
      }
    }
    sort_unique(circuit.common);
    std::vector<Step> fed;
    for (const Receiver& receiver : section.receivers) {
      if (const Step step = step_in_area(graph_, coverage_[coverage_.area_of[section.index]].edges, receiver)) {
        fed.push_back(step);
      } else {
        circuit.unfed.push_back(&receiver);
      }
    }
    if (section.at_bonding_level()) trace(circuit, section, fed);
    return circuit;
  }

 private:
  // A traction bond from a circuit's rail to a neutral, or to rail outside it, makes that its traction rail.
  void note_if_outward(const Connection& own, const Connection& other) {
    const auto* rail = std::get_if<RailPlace>(&own);
    const auto edge_at = [&](const Place& place) { return graph_.leaving(place, Direction::increasing).edge(); };
    const Ref<Area> area = rail != nullptr ? coverage_.circuit_on(edge_at(*rail)) : Ref<Area>();
    if (!area) return;
    const auto* far = std::get_if<RailPlace>(&other);
    const bool stays_inside =
        far != nullptr && (step_in_area(graph_, coverage_[area].edges, *far) || graph_[graph_.vertex_at(*far)].inside);
    if (!stays_inside) bonded_outward_[area].push_back(rails_.net(edge_at(*rail), rail->rail));
  }

  void trace(Circuit& circuit, const Section& section, const std::vector<Step>& receivers) {
    if (!bridges_) bridges_.emplace(rails_);
    const Step feed = step_into(graph_, section, *section.feed);
    circuit.positive = rails_.net(feed.edge(), *section.feed->positive);
    for (const Step receiver : receivers) {
      for (const Side side : {Side::left, Side::right}) {
        const bool same_way = rails_.net(receiver.edge(), side) == rails_.net(feed.edge(), side);
        bridges_->between(rails_.tie(feed, same_way ? side : opposite(side)), rails_.tie(receiver, side),
                          circuit.series);
      }
    }
    sort_unique(circuit.series);
    std::vector<Ref<Conductor>> parallel;
    for (const Side side : {Side::left, Side::right}) {
      if (contains(circuit.common, rails_.net(feed.edge(), side))) continue;
      std::ranges::copy_if(own_rails(rails_.tie(feed, side)), std::back_inserter(parallel),
                           [&](Ref<Conductor> rail) { return !std::ranges::binary_search(circuit.series, rail); });
    }
    circuit.parallel = in_pieces(std::move(parallel));
  }

  // The rails of a net, short of any that only a cross bond or a substation ties to it: those are another rule's fault.
  std::vector<Ref<Conductor>> own_rails(Ref<Tie> from) const {
    std::vector<Ref<Conductor>> found;
    std::vector<Ref<Tie>> open{from};
    std::unordered_set<std::uint32_t> seen{from.index};
    while (!open.empty()) {
      const Ref<Tie> tie = open.back();
      open.pop_back();
      for (const Ref<Conductor> ref : rails_.at(tie)) {
        const Conductor& conductor = rails_[ref];
        const bool cross =
            conductor.form == Conductor::Form::bond && design_.bonds[{conductor.object.index}].type == BondKind::cross;
        if (cross || conductor.form == Conductor::Form::return_cable) continue;
        if (conductor.form == Conductor::Form::rail) found.push_back(ref);
        if (seen.insert(rails_.across(ref, tie).index).second) open.push_back(rails_.across(ref, tie));
      }
    }
    sort_unique(found);
    return found;
  }

  std::vector<ParallelRail> in_pieces(std::vector<Ref<Conductor>> rails) const {
    std::unordered_set<std::uint32_t> waiting;
    for (const Ref<Conductor> rail : rails) waiting.insert(rail.index);
    std::ranges::sort(rails);
    std::vector<ParallelRail> pieces;
    for (const Ref<Conductor> first : rails) {
      if (waiting.erase(first.index) == 0) continue;
      std::vector<Ref<Conductor>> piece{first};
      for (std::size_t done = 0; done < piece.size();) {
        for (const Ref<Tie> end : rails_[piece[done++]].ends) {
          std::ranges::copy_if(rails_.at(end), std::back_inserter(piece),
                               [&](Ref<Conductor> next) { return waiting.erase(next.index) > 0; });
        }
      }
      std::ranges::sort(piece);
      const Length length = longest_run(graph_, piece);
      sort_by_rail(piece);
      if (length > Length()) pieces.push_back({std::move(piece), length});
    }
    std::ranges::stable_sort(pieces, std::greater(), &ParallelRail::length);
    return pieces;
  }

  const Design& design_;
  const TrackGraph& graph_;
  const RailGraph& rails_;
  const Coverage& coverage_;
  std::optional<Bridges> bridges_;
  std::map<Ref<Area>, std::vector<Ref<Net>>> bonded_outward_;
};

}  // namespace

std::vector<Circuit> derive_circuits(const Design& design, const TrackGraph& graph, const SignallingRails& rails,
                                     const Coverage& coverage, std::span<const AreaPaths> paths) {
  std::vector<Circuit> circuits(design.sections.size());
  std::map<const RailGraph*, CircuitBuilder> builders;
  for (const Section& section : design.sections) {
    const Ref<Area> area = coverage.area_of[section.index];
    if (coverage[area].layer != Layer::circuit || !coverage.obstacle[section.index].empty()) continue;
    CircuitBuilder& builder =
        builders.try_emplace(&rails.of(section), design, graph, rails.of(section), coverage).first->second;
    circuits[section.index] = builder.build(section, paths[area.index]);
  }
  return circuits;
}

std::vector<RailStretch> rail_stretches(const TrackGraph& graph, std::span<const Ref<Conductor>> rails) {
  std::vector<RailStretch> stretches;
  for (const Ref<Conductor> rail : rails) {
    const Edge& edge = graph[RailGraph::edge_of(rail)];
    if (edge.length() == Length()) continue;
    RailStretch* last = stretches.empty() ? nullptr : &stretches.back();
    if (last != nullptr && last->track == edge.track && last->rail == RailGraph::side_of(rail) &&
        (last->to == edge.from || last->from == edge.to)) {
      last->from = std::min(last->from, edge.from);
      last->to = std::max(last->to, edge.to);
    } else {
      stretches.push_back({edge, RailGraph::side_of(rail)});
    }
  }
  return stretches;
}

void sort_by_rail(std::vector<Ref<Conductor>>& rails) {
  std::ranges::sort(rails, {}, [](Ref<Conductor> rail) { return std::pair(RailGraph::side_of(rail), rail); });
}

}  // namespace trackcheck
