// What can be said of each failure with no electrical figures.
#include <ranges>
#include <set>
#include <unordered_set>

#include "checks/analysis/circuits/solution.hpp"
#include "checks/analysis/faults/joint_shorts.hpp"
#include "checks/analysis/faults/ways_round.hpp"
#include "checks/analysis/stated_bonding.hpp"
#include "model/network/tuned_zones.hpp"

namespace trackcheck {
namespace {

constexpr std::string_view shorted_out = "drops: its two rails are joined";
constexpr std::string_view cut_from_its_feed = "drops: a receiver is cut off from the feed";
constexpr std::string_view still_connected = "every rail is still connected to its feed";
constexpr std::string_view only_the_level = "it changes only the level of the signal";

// Some of a section's own rail that no longer reaches the feed.
struct CutOff {
  Length length;
  std::optional<Place> furthest{};
};

// Searches out from one end of a lost conductor. Returns nothing if that end still reaches the feed. What is too large
// to search is the traction return, and is connected.
std::optional<CutOff> cut_off_beyond(const Network& network, const Section& section, Ref<Conductor> lost,
                                     Ref<Tie> end) {
  constexpr std::size_t most_ties = 1000;
  const RailGraph& rails = network.rails.of(section);
  const Step feed = step_into(network.graph, section, *section.feed);
  std::vector<Ref<Tie>> open{end};
  std::unordered_set<std::uint32_t> seen{end.index};
  CutOff found;
  for (std::size_t i = 0; i < open.size(); ++i) {
    const Ref<Tie> tie = open[i];
    if (tie == rails.tie(feed, Side::left) || tie == rails.tie(feed, Side::right) || i > most_ties) return std::nullopt;
    for (const Ref<Conductor> each : rails.at(tie)) {
      if (each == lost || !seen.insert(rails.across(each, tie).index).second) continue;
      open.push_back(rails.across(each, tie));
      if (rails[each].form != Conductor::Form::rail || !network.area(section).edges.has(RailGraph::edge_of(each)))
        continue;
      const Edge& edge = network.graph[RailGraph::edge_of(each)];
      found = {found.length + edge.length(), Place{edge.track, rails[each].ends[0] == tie ? edge.to : edge.from}};
    }
  }
  return found;
}

CutOff cut_off_by(const Network& network, const Section& section, Ref<Conductor> lost) {
  const auto [a, b] = network.rails.of(section)[lost].ends;
  return std::ranges::max({cut_off_beyond(network, section, lost, a).value_or(CutOff()),
                           cut_off_beyond(network, section, lost, b).value_or(CutOff())},
                          {}, &CutOff::length);
}

class Reasoner {
 public:
  Reasoner(const Analysis& analysis, std::vector<Fault>& faults)
      : analysis_(analysis), network_(analysis.network), graph_(network_.graph), faults_(faults) {}

  void add(const Bond& bond) {
    Fault fault{{bond, Failure::Mode::open}};
    fault.touches = circuits_at({analysis_.design.place_of(bond.from), analysis_.design.place_of(bond.to)});
    fault.reason = bond.cables > 1 ? "its other cables carry on" : still_connected;
    if (bond.cables == 1) {
      add_circuits_fed_through(bond, fault.touches);
      for (const Ref<Section> section : fault.touches) judge_cable(bond, analysis_.design[section], fault);
    }
    faults_.push_back(std::move(fault));
  }

  void add(const Substation& substation) {
    for (std::uint32_t i = 0; i < substation.connections.size(); ++i) {
      faults_.push_back({.failure = {substation, Failure::Mode::open, i},
                         .reason = still_connected,
                         .touches = circuits_at({analysis_.design.place_of(substation.connections[i])})});
    }
  }

  void add(const ImpedanceBond& bond) {
    add_across(bond, bond);
    for (const std::uint32_t side : {0U, 1U}) {
      faults_.push_back({.failure = {bond, Failure::Mode::one_lead_open, side},
                         .reason = only_the_level,
                         .touches = circuits_at({bond})});
    }
  }

  void add(const Capacitor& capacitor) { add_across(capacitor, capacitor); }

  void add(const TunedZone& zone) {
    const std::vector<Ref<Section>> touches = circuits_at({zone});
    const auto ways = graph_[graph_.vertex_at(zone)].both_ways();
    for (const Failure::Mode mode : {Failure::Mode::shorted, Failure::Mode::open}) {
      for (const std::uint32_t unit : {Failure::lower_unit, Failure::higher_unit}) {
        Fault& fault =
            faults_.emplace_back(Fault{.failure = {zone, mode, unit}, .reason = only_the_level, .touches = touches});
        const Section* served = circuit_ahead(network_, ways.at(unit));
        if (served != nullptr && served->type == SectionType::audio)
          reveal(fault, *served, "drops: its signal passes through that unit");
      }
      if (!zone.tuning.empty())
        faults_.push_back({.failure = {zone, mode, Failure::coil}, .reason = only_the_level, .touches = touches});
    }
    for (const std::uint32_t half : {Failure::lower_unit, Failure::higher_unit}) {
      Fault fault{.failure = {zone, Failure::Mode::broken, half}, .reason = only_the_level, .touches = touches};
      // The break detunes the zone. Only figures can show whether that is enough to drop a circuit.
      if (must_detect_break(analysis_, fault.failure)) fault.needs = needs_to_solve(zone, touches);
      faults_.push_back(std::move(fault));
    }
  }

  void add(const Section& section) {
    if (!has_own_rails(section)) return;
    Fault fault{.failure = {section, Failure::Mode::broken, Failure::series_rail},
                .section = section.ref(),
                .needs = needs_of(section),
                .touches = {section.ref()}};
    const Circuit& circuit = network_.circuit(section);
    if (fault.is_known()) {
      if (circuit.single_rail()) add_traction_rail(section, fault);
      add_parallel_rail(section, fault);
    }
    if (fault.is_known() && !circuit.single_rail() && has_a_way_round(analysis_, section)) {
      fault.reason = "may stay clear: cross bonds lead round the break";
      settle_missed_break(analysis_, fault);
      // A loop through other circuits may be long enough to stop the signal, which only figures can show.
      if (fault.is_unsafe() && cross_bond_sites(section) < 2) fault.needs = needs_for_figures(section);
    } else {
      reveal(fault, section, cut_from_its_feed);
    }
    faults_.push_back(std::move(fault));
  }

 private:
  static void reveal(Fault& fault, const Section& section, std::string_view reason) {
    fault.outcome = Fault::Outcome::revealed;
    fault.section = section.ref();
    fault.reason = reason;
  }

  std::vector<Need> needs_of(const Section& section) const {
    if (section.type == SectionType::unspecified) return {Need::key_of(section, "type")};
    if (const auto obstacle = analysis_.obstacle(section)) return {*obstacle};
    if (!network_.circuit(section).unfed.empty()) return {Need::finding("receiver-unfed")};
    return {};
  }

  std::vector<Ref<Section>> circuits_at(std::initializer_list<Place> places) const {
    std::vector<Ref<Section>> found;
    for (const Place& place : places) {
      for (const Step way : graph_[graph_.vertex_at(place)].both_ways()) {
        if (const Section* section = circuit_ahead(network_, way)) found.push_back(section->ref());
      }
    }
    sort_unique(found);
    return found;
  }

  std::vector<Need> needs_to_solve(const TunedZone& zone, std::span<const Ref<Section>> sides) const {
    std::vector<Need> needs;
    for (const Ref<Section> each : sides) {
      const Section& side = analysis_.design[each];
      std::ranges::copy(analysis_.solution(side).needs(), std::back_inserter(needs));
      if (side.frequency && tuning_at(zone, side.frequency->si()) == nullptr)
        needs.push_back(Need::key_of(zone, "tuning"));
    }
    sort_unique(needs);
    return needs;
  }

  std::vector<Need> needs_for_figures(const Section& section) const {
    std::vector<Need> needs = analysis_.solution(section).needs();
    if (needs.empty()) needs.push_back(Need::other("to be divided, as it is too large to solve"));
    return needs;
  }

  // A cable may land a little outside the circuit whose rail it connects.
  void add_circuits_fed_through(const Bond& bond, std::vector<Ref<Section>>& touches) const {
    constexpr Length furthest = metres(200);
    if (!std::holds_alternative<RailPlace>(bond.from) || !std::holds_alternative<RailPlace>(bond.to)) return;
    std::vector<Ref<Area>> near;
    for (const Connection& end : {bond.from, bond.to}) {
      explore(graph_, graph_[graph_.vertex_at(std::get<RailPlace>(end))].both_ways(), [&](const Reach& reach) {
        if (const Ref<Area> area = network_.coverage.circuit_on(reach.step.edge())) near.push_back(area);
        return reach.distance + graph_.length(reach.step) < furthest;
      });
    }
    sort_unique(near);
    for (const Ref<Area> area : near) {
      const Section& section = network_.section(area);
      if (contains(touches, section.ref()) || !network_.circuit(section).is_traced) continue;
      if (cut_off_by(network_, section, conductor_of(bond, section)).length > longest_stub)
        touches.push_back(section.ref());
    }
    sort_unique(touches);
  }

  void add_across(ObjectRef object, const Place& place) {
    const std::vector<Ref<Section>> touches = circuits_at({place});
    const std::string_view reason = touches.empty() ? "it is in no track circuit" : only_the_level;
    faults_.push_back({.failure = {object, Failure::Mode::open}, .reason = reason, .touches = touches});
    faults_.push_back({.failure = {object, Failure::Mode::shorted}, .reason = reason, .touches = touches});
    if (!touches.empty()) reveal(faults_.back(), analysis_.design[touches.front()], shorted_out);
  }

  void judge_cable(const Bond& bond, const Section& section, Fault& fault) const {
    const auto* from = std::get_if<RailPlace>(&bond.from);
    if (from == nullptr || !std::holds_alternative<RailPlace>(bond.to) || fault.outcome == Fault::Outcome::revealed)
      return;
    std::ranges::copy(needs_of(section), std::back_inserter(fault.needs));
    if (!fault.is_known()) return;
    if (!network_.circuit(section).is_traced || section.receivers.empty()) {
      const auto is_inside = [&](const Connection& end) {
        return static_cast<bool>(step_in_area(graph_, network_.paths(section).held, std::get<RailPlace>(end)));
      };
      if (!is_inside(bond.from) || !is_inside(bond.to)) return;
      fault.needs = needs_for_bonding_level(section);
      if (section.receivers.empty()) fault.needs.push_back(Need::key_of(section, "receivers"));
      return;
    }
    if (contains(network_.series_bonds(section), bond.ref())) return reveal(fault, section, cut_from_its_feed);
    const CutOff cut = cut_off_by(network_, section, conductor_of(bond, section));
    if (cut.length <= longest_stub) return;
    fault.outcome = Fault::Outcome::unsafe;
    fault.section = section.ref();
    fault.reason = "stays clear: some of its rail is cut off from the feed";
    fault.unseen_at = cut.furthest;
  }

  Ref<Conductor> conductor_of(const Bond& bond, const Section& section) const {
    const RailGraph& rails = network_.rails.of(section);
    const auto& from = std::get<RailPlace>(bond.from);
    for (const Step way : graph_[graph_.vertex_at(from)].both_ways()) {
      for (const Ref<Conductor> each : rails.at(rails.tie(way, from.rail))) {
        if (rails[each].form == Conductor::Form::bond && rails[each].object == ObjectRef(bond)) return each;
      }
    }
    throw std::logic_error("a bond is not where it lands");
  }

  std::size_t cross_bond_sites(const Section& section) const {
    std::set<std::size_t> sites;
    for (const Ref<Edge> edge : network_.area(section).edges) {
      for (const Ref<Vertex> vertex : graph_[edge].ends) {
        for (const CrossBondEnd& end : network_.cross_bonds.at(vertex)) sites.insert(end.site);
      }
    }
    return sites.size();
  }

  void add_traction_rail(const Section& section, Fault fault) {
    const Circuit& circuit = network_.circuit(section);
    const RailGraph& rails = network_.rails.of(section);
    fault.failure.part = Failure::traction_rail;
    fault.reason = "stays clear: the traction return leads round the break";
    const auto is_in_series = [&](Ref<Conductor> each) {
      return rails[each].form == Conductor::Form::rail && contains(circuit.common, rails.net(rails[each].ends[0]));
    };
    if (std::ranges::any_of(circuit.series, is_in_series)) reveal(fault, section, cut_from_its_feed);
    faults_.push_back(std::move(fault));
  }

  bool lies_in_a_zone(const Section& section, const ParallelRail& piece) const {
    for (const Ref<TunedZone> zone : zones_of(network_, section)) {
      if (piece.length > analysis_.design[zone].length / 2 + longest_stub) continue;
      for (const ZoneHalf& half : halves_of(graph_, analysis_.design[zone])) {
        if (contains(piece.rails | std::views::transform(RailGraph::edge_of), half.first.edge())) return true;
      }
    }
    return false;
  }

  // Looks for the break that cuts most of the piece off from the feed, so that a train on it goes unseen.
  bool find_dead_end(const Section& section, const ParallelRail& piece, Fault& fault) const {
    Length most = longest_stub;
    for (const Ref<Conductor> rail : piece.rails) {
      const Edge& edge = graph_[RailGraph::edge_of(rail)];
      for (const bool is_beyond : {false, true}) {
        const Ref<Tie> end = network_.rails.of(section)[rail].ends.at(is_beyond ? 1 : 0);
        const std::optional<CutOff> cut = cut_off_beyond(network_, section, rail, end);
        if (!cut || cut->length + edge.length() <= most) continue;
        most = cut->length + edge.length();
        fault.outcome = Fault::Outcome::unsafe;
        fault.broken_at = {edge.track, is_beyond ? edge.from : edge.to};
        fault.unseen_at = cut->furthest.value_or(Place{edge.track, is_beyond ? edge.to : edge.from});
      }
    }
    return fault.unseen_at.has_value();
  }

  void add_parallel_rail(const Section& section, Fault fault) {
    const Circuit& circuit = network_.circuit(section);
    fault.failure.part = Failure::parallel_rail;
    if (circuit.use.has_bare_pointwork && !circuit.is_traced) {
      fault.needs = needs_for_bonding_level(section);
      if (!fault.is_known()) faults_.push_back(std::move(fault));
      return;
    }
    const auto longest = std::ranges::find_if(
        circuit.parallel, [&](const ParallelRail& piece) { return !lies_in_a_zone(section, piece); });
    if (section.receivers.empty() || longest == circuit.parallel.end() || longest->length <= longest_stub) return;
    const RailStretch first = rail_stretches(graph_, longest->rails).front();
    fault.broken_at = {first.track, first.from};
    fault.reason = "stays clear: no receiver depends on that rail";
    if (!find_dead_end(section, *longest, fault)) settle_missed_break(analysis_, fault);
    faults_.push_back(std::move(fault));
  }

  const Analysis& analysis_;
  const Network& network_;
  const TrackGraph& graph_;
  std::vector<Fault>& faults_;
};

}  // namespace

void settle_missed_break(const Analysis& analysis, Fault& fault) {
  const auto wanted = analysis.limits.find<&Limits::broken_rail_detection>(fault.failure.object, Stricter::higher);
  if (!wanted) fault.needs.push_back(Need::limit(limit_key<&Limits::broken_rail_detection>()));
  fault.outcome = wanted && wanted->value ? Fault::Outcome::unsafe : Fault::Outcome::hidden;
}

bool must_detect_break(const Analysis& analysis, const Failure& in_a_zone) {
  const TunedZone& zone = analysis.design.tuned_zones[{in_a_zone.object.index}];
  if (zone.limits && zone.limits->broken_rail_detection) return *zone.limits->broken_rail_detection;
  const TrackGraph& graph = analysis.network.graph;
  const Section* owner = circuit_ahead(analysis.network, graph[graph.vertex_at(zone)].both_ways().at(in_a_zone.part));
  if (owner == nullptr) return false;
  const auto wanted = analysis.limits.find<&Limits::broken_rail_detection>(ObjectRef(*owner), Stricter::higher);
  return wanted && wanted->value;
}

std::vector<Fault> faults_by_connections(const Analysis& analysis) {
  std::vector<Fault> faults;
  add_joint_shorts(analysis, faults);
  Reasoner reasoner(analysis, faults);
  const auto add_each = [&](const auto& objects) {
    for (const auto& object : objects) reasoner.add(object);
  };
  const Design& design = analysis.design;
  add_each(design.tuned_zones);
  add_each(design.impedance_bonds);
  add_each(design.capacitors);
  add_each(design.bonds);
  add_each(design.substations);
  add_each(design.sections);
  std::ranges::sort(faults, {}, &Fault::failure);
  return faults;
}

}  // namespace trackcheck
