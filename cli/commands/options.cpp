#include "cli/commands/commands.hpp"
#include "model/source/text.hpp"

namespace trackcheck {

bool Options::wants(std::string_view report_format) const {
  return format == report_format || std::ranges::any_of(reports, [&](std::string_view each) {
           return same_ignoring_case(each.substr(0, each.find('=')), report_format);
         });
}

Date Options::date() const {
  const auto given = today.empty() ? Date::today() : parse_date(today);
  if (!given) throw std::runtime_error(fmt::format("--today takes {}, not '{}'", date_forms, today));
  return *given;
}

}  // namespace trackcheck
