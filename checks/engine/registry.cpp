#include <fmt/format.h>

#include <algorithm>

#include "checks/engine/rule.hpp"
#include "checks/sections/rules.hpp"
#include "model/source/text.hpp"

namespace trackcheck {

std::span<const Rule> all_rules() {
  using namespace rules;
  static const std::vector<Rule> all{
      // Sections and rolling stock
      section_overlap, straddle,     min_length, max_length, section_time,        handover,       dead_zone,
      detection_loss,  pickup_delay, clearance,  overhang,   wheel_compatibility, infrequent_use, signal_joint,
  };
  return all;
}

const Rule* find_rule(std::string_view id) {
  const auto found =
      std::ranges::find_if(all_rules(), [&](const Rule& rule) { return same_ignoring_case(rule.id, trim(id)); });
  return found == all_rules().end() ? nullptr : &*found;
}

std::string unknown_rule(std::string_view id) {
  std::vector<std::string_view> ids;
  for (const Rule& rule : all_rules()) ids.push_back(rule.id);
  const std::string nearest = suggestion(id, ids);
  return fmt::format("there is no rule '{}'{}", id, nearest.empty() ? "; 'trackcheck rules' lists them" : nearest);
}

std::string Example::with(std::string_view filling) const {
  return "format: trackcheck/1" + replace_all(std::string(design), "$", filling) + "\n";
}

std::string Rule::authority(bool every_clause) const {
  return clause.empty() ? fmt::format("lesson of {}", lesson)
                        : fmt::format("AS 7715 {}", every_clause ? clause : main_clause());
}

}  // namespace trackcheck
