#include "checks/analysis/faults/joint_shorts.hpp"

#include "checks/analysis/circuits/site.hpp"
#include "checks/analysis/polarities.hpp"
#include "checks/analysis/stated_bonding.hpp"
#include "model/network/tuned_zones.hpp"

namespace trackcheck {
namespace {

// One joint, shorted in one rail or in both.
class JointShort {
 public:
  JointShort(const Analysis& analysis, const Joint& joint, std::span<const Side> sides)
      : analysis_(analysis),
        network_(analysis.network),
        joint_(joint),
        sides_(sides),
        ways_(network_.graph[network_.graph.vertex_at(joint)].both_ways()) {}

  void judge(Fault& fault) const {
    fault.reason = "no two track circuits meet there";
    for (const Ref<Section> each : fault.touches) {
      const Section& section = analysis_.design[each];
      if (type_is_open(section)) fault.needs.push_back(Need::key_of(section, "type"));
      if (const auto obstacle = analysis_.obstacle(section)) fault.needs.push_back(*obstacle);
    }
    if (!fault.is_known()) return;
    for (const Ref<Section> each : fault.touches) {
      if (shorts_out(analysis_.design[each]))
        return settle(fault, Fault::Outcome::revealed, each, "drops: its two rails are joined");
    }
    if (fault.touches.size() == 1) judge_within(analysis_.design[fault.touches[0]], fault);
    if (fault.touches.size() > 1) fault.reason = "no current can pass from one circuit to the other and back";
    for (std::size_t a = 0; a < fault.touches.size(); ++a) {
      for (std::size_t b = 0; b < a; ++b)
        judge_between(analysis_.design[fault.touches[b]], analysis_.design[fault.touches[a]], fault);
    }
  }

 private:
  static void settle(Fault& fault, Fault::Outcome outcome, Ref<Section> section, std::string_view reason) {
    if (outcome < fault.outcome) return;
    fault.outcome = outcome;
    fault.section = section;
    fault.reason = reason;
  }

  std::array<Ref<Net>, 2> nets_across(const Section& section, Side side) const {
    const RailGraph& rails = network_.rails.of(section);
    return {rails.net(rails.tie(ways_[0], side)), rails.net(rails.tie(ways_[1], side))};
  }

  bool shorts_out(const Section& section) const {
    if (!network_.circuit(section).is_traced) return false;
    const Ref<Edge> fed = step_into(network_.graph, section, *section.feed).edge();
    std::vector<Ref<Net>> joined{network_.rails.of(section).net(fed, Side::left)};
    // Twice over, since the way from one rail to the other may be through both shorts.
    for (std::size_t i = 0; i < 2 * sides_.size(); ++i) {
      const auto [a, b] = nets_across(section, sides_[i % sides_.size()]);
      if (contains(joined, a) || contains(joined, b)) joined.insert(joined.end(), {a, b});
    }
    return contains(joined, network_.rails.of(section).net(fed, Side::right));
  }

  void judge_within(const Section& section, Fault& fault) const {
    const EdgeSet& held = network_.paths(section).held;
    if (!held.has(ways_[0]) || !held.has(ways_[1])) return;
    if (!network_.circuit(section).is_traced) fault.needs = needs_for_bonding_level(section);
    fault.reason = "it joins nothing that must be kept apart";
  }

  // Whether current can cross the short, and find a way back.
  bool closes_a_loop(const Section& a, const Section& b) const {
    const RailUse& first = network_.circuit(a).use;
    const RailUse& second = network_.circuit(b).use;
    const auto is_bonded_round = [&](Side side) { return nets_across(a, side)[0] == nets_across(a, side)[1]; };
    if (!first.has_bare_pointwork && !second.has_bare_pointwork && std::ranges::all_of(sides_, is_bonded_round))
      return false;
    const auto has_a_return = [](const RailUse& use) { return use.single || !use.impedance_bonds.empty(); };
    return sides_.size() == 2 || (has_a_return(first) && has_a_return(second));
  }

  void judge_between(const Section& a, const Section& b, Fault& fault) const {
    using enum Fault::Outcome;
    if (!closes_a_loop(a, b)) return;
    const bool share_a_carrier =
        working_frequency(a) && working_frequency(b) && is_same_frequency(*working_frequency(a), *working_frequency(b));
    if ((a.type != b.type && !share_a_carrier) ||
        (a.frequency && b.frequency && !is_same_frequency(a.frequency->si(), b.frequency->si())))
      return settle(fault, hidden, {}, "neither circuit answers to the other's signal");
    if (a.type != SectionType::audio && b.type != SectionType::audio) return judge_polarity(a, b, fault);
    for (const Section* each : {&a, &b}) {
      if (!each->frequency) fault.needs.push_back(Need::key_of(*each, "frequency"));
    }
    settle(fault, unsafe, a.ref(), "can be held clear by the next circuit, which has the same frequency");
  }

  void judge_polarity(const Section& a, const Section& b, Fault& fault) const {
    using enum Fault::Outcome;
    const Polarities& polarities = analysis_.whole<Polarities>();
    for (const PolarBoundary* boundary : polarities.boundaries(a)) {
      if (&boundary->other(a) != &b || !contains(boundary->joints, ObjectRef(joint_))) continue;
      const Ref<Section> exposed = boundary->sections.at(boundary->feed_end[0] ? 1 : 0)->ref();
      if (!boundary->like) return settle(fault, revealed, exposed, "drops: the next circuit's feed opposes its own");
      if (boundary->feeds() == 2)
        return settle(fault, hidden, {}, "feed meets feed, so a train still parts each receiver from both");
      return settle(fault, unsafe, exposed, "can be held clear by the next circuit, which has the same polarity");
    }
    for (const Section* each : {&a, &b})
      std::ranges::copy(needs_for_bonding_level(*each), std::back_inserter(fault.needs));
    if (fault.is_known()) fault.needs.push_back(Need::other("a positive rail on each side of the boundary"));
  }

  const Analysis& analysis_;
  const Network& network_;
  const Joint& joint_;
  std::span<const Side> sides_;
  std::array<Step, 2> ways_;
};

}  // namespace

void add_joint_shorts(const Analysis& analysis, std::vector<Fault>& faults) {
  const Design& design = analysis.design;
  Groups<Ref<Section>>::Pairs pairs;
  for (const Section& section : design.sections) {
    if (!has_own_rails(section)) continue;
    for (const Ref<Joint> joint : joints_of(analysis.network, section)) pairs.emplace_back(joint.index, section.ref());
  }
  const Groups<Ref<Section>> touched(design.joints.size(), pairs);
  static constexpr std::array both{Side::left, Side::right};
  for (const Joint& joint : design.joints) {
    const auto add = [&](const Failure& failure, std::span<const Side> sides) {
      Fault& fault = faults.emplace_back(Fault{failure});
      fault.touches.assign(touched[joint.index].begin(), touched[joint.index].end());
      JointShort(analysis, joint, sides).judge(fault);
    };
    if (joint.rail != Rails::both) {
      add({joint, Failure::Mode::shorted}, std::span(both).subspan(joint.cuts(Side::left) ? 0 : 1, 1));
      continue;
    }
    add({joint, Failure::Mode::shorted}, both);
    for (std::uint32_t side = 0; side < both.size(); ++side)
      add({joint, Failure::Mode::one_rail_shorted, side}, std::span(both).subspan(side, 1));
  }
}

}  // namespace trackcheck
