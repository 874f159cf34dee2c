#include "checks/analysis/faults/fault_table.hpp"
#include "model/design/units.hpp"

namespace trackcheck {

std::string part_of(const Network& network, const Failure& failure) {
  const Design& design = network.design;
  const std::string_view side = failure.part == 0 ? "left" : "right";
  if (failure.mode == Failure::Mode::one_rail_shorted) return fmt::format("{} rail", side);
  if (failure.mode == Failure::Mode::one_lead_open) return fmt::format("{} lead", side);
  if (failure.mode == Failure::Mode::broken && failure.object.kind == Kind::tuned_zone)
    return failure.part == Failure::lower_unit ? "rail in the lower half" : "rail in the higher half";
  if (failure.mode == Failure::Mode::broken)
    return std::array{"series rail", "traction rail", "parallel rail"}.at(failure.part);
  if (failure.object.kind == Kind::tuned_zone) return std::array{"lower unit", "higher unit", "coil"}.at(failure.part);
  if (failure.object.kind == Kind::substation) return fmt::format("cable {}", failure.part + 1);
  if (failure.object.kind == Kind::bond && design.bonds[{failure.object.index}].cables > 1) return "one cable";
  return {};
}

std::string describe_failure(const Network& network, const Fault& fault) {
  const Failure& failure = fault.failure;
  const std::string part = part_of(network, failure);
  const std::string_view how =
      std::array{"shorted", "shorted", "open", "open", "broken"}.at(static_cast<std::size_t>(failure.mode));
  return fmt::format("{}{}{} {}{}", part, part.empty() ? "" : " of ", network.design.describe(failure.object), how,
                     fault.broken_at ? " at " + network.design.describe(*fault.broken_at) : "");
}

std::string describe_effect(const Design& design, const Fault& fault) {
  std::string text =
      fault.section ? fmt::format("{} {}", design[fault.section], fault.reason) : std::string(fault.reason);
  if (fault.unseen_at) text += fmt::format("; a train at {} goes unseen", design.describe(*fault.unseen_at));
  if (!fault.also_occupied.empty())
    text += " with another on " +
            design.describe(std::vector<ObjectRef>(fault.also_occupied.begin(), fault.also_occupied.end()));
  if (fault.figures)
    text += fmt::format(" ({}, against a dropaway of {})", milliamps(fault.figures->current.si()),
                        milliamps(fault.figures->dropaway.si()));
  return text;
}

}  // namespace trackcheck
