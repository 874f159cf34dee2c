#include "checks/analysis/faults/fault_table.hpp"

#include <ranges>

#include "checks/analysis/circuits/solution.hpp"
#include "model/source/parallel.hpp"

namespace trackcheck {
namespace {

// Of what several circuits make of one failure, the greater stands.
std::tuple<bool, bool, bool, bool> weight(const Fault& fault, std::span<const Ref<Section>> touches) {
  return {fault.is_known() && fault.outcome == Fault::Outcome::revealed, fault.is_unsafe(), !fault.is_known(),
          contains(touches, fault.section)};
}

// Puts what the figures say in place of what the connections do, as far as the figures go.
void weigh(const Analysis& analysis, Fault& reasoned, std::span<const Fault* const> solved) {
  const std::vector<Ref<Section>>& touches = reasoned.touches;
  const Fault& weightiest = *std::ranges::max(solved, {}, [&](const Fault* each) { return weight(*each, touches); });
  std::vector<Ref<Section>> silent = touches;
  for (const Fault* each : solved) std::erase(silent, each->section);
  const bool is_joint = reasoned.failure.object.kind == Kind::joint;
  // At a joint each circuit's figures count on the other's feed, and on its polarity.
  if (is_joint && !reasoned.is_known()) return;
  // A break in a zone may be shown by either circuit, so one that cannot be solved leaves it open.
  const bool is_a_zones_rail =
      reasoned.failure.object.kind == Kind::tuned_zone && reasoned.failure.mode == Failure::Mode::broken;
  if (is_a_zones_rail && !silent.empty() && !reasoned.is_known() && weightiest.outcome != Fault::Outcome::revealed)
    return;
  if (!silent.empty() && (is_joint || weight(reasoned, {}) >= weight(weightiest, {}))) {
    if (!weightiest.is_unsafe() || reasoned.is_unsafe()) return;
    // Only a guess that the other circuit drops would make it safe.
    for (const Ref<Section> each : silent) {
      const Solution& solution = analysis.solution(analysis.design[each]);
      if (!solution.shunted() || !solution.model.wet)
        std::ranges::copy(solution.needs(), std::back_inserter(reasoned.needs));
    }
    return;
  }
  Fault result = weightiest;
  result.touches = touches;
  reasoned = std::move(result);
}

}  // namespace

FaultTable::FaultTable(const Analysis& analysis) : faults_(faults_by_connections(analysis)) {
  const Collection<Section>& sections = analysis.design.sections;
  std::vector<std::vector<Fault>> by_section(sections.size());
  in_parallel(sections.size(), [&](std::size_t i) {
    const Section& section = sections[Ref<Section>::at(i)];
    if (section.is_track_circuit() && section.feed) by_section[i] = faults_by_figures(analysis, section);
  });
  Groups<const Fault*>::Pairs pairs;
  for (const Fault& fault : by_section | std::views::join) {
    const auto row = std::ranges::lower_bound(faults_, fault.failure, {}, &Fault::failure);
    if (row != faults_.end() && row->failure == fault.failure) pairs.emplace_back(row - faults_.begin(), &fault);
  }
  const Groups<const Fault*> solved(faults_.size(), pairs);
  for (std::size_t i = 0; i < faults_.size(); ++i) {
    if (!solved[i].empty()) weigh(analysis, faults_[i], solved[i]);
  }
}

std::span<const Fault> FaultTable::of(ObjectRef object) const {
  return std::ranges::equal_range(faults_, object, {}, [](const Fault& fault) { return fault.failure.object; });
}

}  // namespace trackcheck
