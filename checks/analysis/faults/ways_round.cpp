#include "checks/analysis/faults/ways_round.hpp"

#include <unordered_set>

#include "checks/analysis/circuits/circuit_model.hpp"

namespace trackcheck {
namespace {

// What is connected outside a circuit's own rails, from one conductor on.
struct Outside {
  std::vector<Place> lands_at;  // on those rails
  bool has_a_cross_bond = false;
};

class WaySearch {
 public:
  WaySearch(const Analysis& analysis, const Section& section)
      : network_(analysis.network),
        site_(network_, analysis.whole<CircuitModeller>().rails(), section, Site::Extent::connected) {
    for (const Ref<Edge> edge : site_.own) {
      for (const Side side : {Side::left, Side::right}) {
        const auto [from, to] = site_.rails[RailGraph::rail(edge, side)].ends;
        const Edge& stretch = network_.graph[edge];
        own_places_.insert({{from, {stretch.track, stretch.from}}, {to, {stretch.track, stretch.to}}});
      }
    }
  }

  bool finds_one() {
    constexpr Length well_apart = metres(20);
    for (const Ref<Conductor> first : site_.conductors()) {
      const Outside outside = spread_from(first);
      const auto is_far = [&](const Place& each) {
        return each.track != outside.lands_at.front().track || abs(each.at - outside.lands_at.front().at) > well_apart;
      };
      if (outside.has_a_cross_bond && std::ranges::any_of(outside.lands_at, is_far)) return true;
    }
    return false;
  }

 private:
  Outside spread_from(Ref<Conductor> first) {
    Outside found;
    std::vector<Ref<Conductor>> open{first};
    while (!open.empty()) {
      const Ref<Conductor> each = open.back();
      open.pop_back();
      const Conductor& conductor = site_.rails[each];
      const bool is_own = conductor.form == Conductor::Form::rail && site_.own.has(RailGraph::edge_of(each));
      if (is_own || !site_.has(each) || !seen_.insert(each.index).second) continue;
      found.has_a_cross_bond = found.has_a_cross_bond || network_.cross_bonds.leads_away(conductor);
      for (const Ref<Tie> end : conductor.ends) {
        if (const auto own = own_places_.find(end); own != own_places_.end()) {
          found.lands_at.push_back(own->second);
        } else {
          std::ranges::copy(site_.rails.at(end), std::back_inserter(open));
        }
      }
    }
    return found;
  }

  const Network& network_;
  const Site site_;
  std::map<Ref<Tie>, Place> own_places_;
  std::unordered_set<std::uint32_t> seen_;
};

}  // namespace

bool has_a_way_round(const Analysis& analysis, const Section& section) {
  return !analysis.network.cross_bonds.ends().empty() && WaySearch(analysis, section).finds_one();
}

}  // namespace trackcheck
