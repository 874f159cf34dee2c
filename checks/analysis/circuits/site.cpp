#include "checks/analysis/circuits/site.hpp"

#include <queue>
#include <unordered_set>

namespace trackcheck {
namespace {

template <class T>
void add_of_kind(std::vector<Ref<T>>& found, Kind kind, std::span<const ObjectRef> objects) {
  for (const ObjectRef object : objects) {
    if (object.kind == kind) found.push_back({object.index});
  }
}

bool has_pointwork(const TrackGraph& graph, const EdgeSet& edges) {
  return std::ranges::any_of(edges, [&](Ref<Edge> edge) {
    return std::ranges::any_of(graph[edge].ends, [&](Ref<Vertex> end) {
      return graph[end].form == Vertex::Form::turnout || graph[end].form == Vertex::Form::diamond;
    });
  });
}

}  // namespace

std::optional<double> working_frequency(const Section& section) {
  using enum SectionType;
  if (section.type == dc || (section.type == coded && !section.frequency)) return 0;
  const bool alternates = section.type == ac || section.type == audio || section.type == coded;
  return alternates && section.frequency ? std::optional(section.frequency->si()) : std::nullopt;
}

std::vector<Ref<TunedZone>> zones_of(const Network& network, const Section& section) {
  std::vector<Ref<TunedZone>> zones;
  if (section.type != SectionType::audio) return zones;
  for (const Step end : network.paths(section).ends)
    add_of_kind(zones, Kind::tuned_zone, network.graph.boundaries(network.graph.finish(end)));
  sort_unique(zones);
  return zones;
}

std::vector<Ref<Joint>> joints_of(const Network& network, const Section& section) {
  std::vector<Ref<Joint>> joints;
  for (const Ref<Edge> edge : network.paths(section).held) {
    for (const Ref<Vertex> end : network.graph[edge].ends)
      add_of_kind(joints, Kind::joint, network.graph.boundaries(end));
  }
  for (const Meeting& meeting : network.meetings(section)) {
    if (meeting.abuts()) add_of_kind(joints, Kind::joint, network.boundaries_at(meeting));
  }
  sort_unique(joints);
  return joints;
}

const Section* circuit_ahead(const Network& network, Step step) {
  const Step ahead = first_with_length(network.graph, step);
  const Ref<Area> area = ahead ? network.coverage.circuit_on(ahead.edge()) : Ref<Area>();
  return area ? &network.section(area) : nullptr;
}

Site::Site(const Network& of, const RailGraph& all, const Section& around, Extent extent)
    : network(of), rails(all), section(around), own(of.area(around).edges) {
  leaves_out_traction_rail_ =
      !section.at_bonding_level() && network.circuit(section).single_rail() && has_pointwork(network.graph, own);
  if (extent == Extent::past_its_joints) failing_ = joints_of(network, section);
  for (const Ref<Edge> edge : own) {
    for (const Side side : {Side::left, Side::right}) {
      conductors_.push_back(RailGraph::rail(edge, side));
      std::ranges::copy(rails[conductors_.back()].ends, std::back_inserter(own_ties_));
    }
  }
  for (const Ref<ImpedanceBond> bond : network.circuit(section).use.impedance_bonds)
    own_ties_.push_back(rails.neutral(bond));
  sort_unique(own_ties_);
  if (extent != Extent::own_rails) search();
  sort_unique(conductors_);
}

Ref<Area> Site::scheme_on(Ref<Edge> edge) const {
  const Ref<Area> area = network.coverage.circuit_on(edge);
  if (!area) return area;
  const bool as_bonded = network.section(area).at_bonding_level() && !network.coverage[area].stand_in &&
                         !network.coverage[area].dual_gauge;
  return as_bonded ? Ref<Area>() : area;
}

Ref<Area> Site::scheme_at(Ref<Tie> tie) const {
  for (const Ref<Conductor> each : rails.at(tie)) {
    if (rails[each].form != Conductor::Form::rail) continue;
    if (const Ref<Area> area = scheme_on(RailGraph::edge_of(each))) return area;
  }
  return {};
}

bool Site::insulates(const Conductor& conductor) const {
  if (conductor.form != Conductor::Form::coupler || conductor.object.kind != Kind::joint) return false;
  const TrackGraph& graph = network.graph;
  const auto [down, up] = graph[graph.vertex_at(network.design.joints[{conductor.object.index}])].both_ways();
  return !scheme_on(down.edge()) || scheme_on(down.edge()) != scheme_on(up.edge());
}

bool Site::is_followed(Ref<Conductor> each) const {
  using enum Conductor::Form;
  const Conductor& conductor = rails[each];
  const auto [a, b] = conductor.ends;
  if (conductor.form == winding) return true;
  if (conductor.form == coupler) return !insulates(conductor) || contains(failing_, Ref<Joint>{conductor.object.index});
  if (leaves_out_traction_rail_ && (is_own(a) || is_own(b))) return false;
  if (conductor.form == rail)
    return section.at_bonding_level() || !network.area(section).runs_into.has(RailGraph::edge_of(each));
  if (conductor.form == crossing || conductor.form == closure) return !scheme_at(a) && !scheme_at(b);
  return !scheme_at(a) || scheme_at(a) != scheme_at(b);
}

void Site::search() {
  using Reached = std::pair<Length, Ref<Tie>>;
  std::priority_queue<Reached, std::vector<Reached>, std::greater<>> open;
  std::unordered_set<std::uint32_t> seen;
  for (const Ref<Tie> tie : own_ties_) open.emplace(Length(), tie);
  const Length reach = section.type == SectionType::audio ? audio_site_reach : site_reach;
  while (!open.empty() && open.top().first < reach && seen.size() < own_ties_.size() + most_site_ties) {
    const auto [distance, tie] = open.top();
    open.pop();
    if (!seen.insert(tie.index).second) continue;
    for (const Ref<Conductor> each : rails.at(tie)) {
      if (seen.contains(rails.across(each, tie).index) || !is_followed(each)) continue;
      conductors_.push_back(each);
      if (rails[each].form != Conductor::Form::rail) {
        open.emplace(distance, rails.across(each, tie));
        continue;
      }
      const Ref<Edge> edge = RailGraph::edge_of(each);
      open.emplace(distance + network.graph[edge].length(), rails.across(each, tie));
      // Another circuit's feed and receivers join its two rails.
      if (!network.coverage.circuit_on(edge)) continue;
      const Conductor& facing = rails[RailGraph::rail(edge, opposite(RailGraph::side_of(each)))];
      open.emplace(distance, facing.ends.at(rails[each].ends[0] == tie ? 0 : 1));
    }
  }
  constexpr Length to_the_next_cross_bond = metres(2000);
  cut_short_ = !open.empty() && open.top().first < to_the_next_cross_bond;
}

}  // namespace trackcheck
