#include <set>

#include "cli/report/findings/formats.hpp"
#include "cli/report/json_values.hpp"

namespace trackcheck {

std::string report_gitlab(const Report& report) {
  RepositoryPaths relative;
  std::set<std::string> used;
  Json issues = Json::array();
  for (const Report::Checked& design : report.designs) {
    const auto add = [&](const std::string& text, std::string_view check, std::string fingerprint,
                         std::string_view severity, const Location& location) {
      // GitLab shows one issue for each fingerprint, and two designs may use the same ids.
      if (!used.insert(fingerprint).second)
        fingerprint = checksum_of(fmt::format("{}\n{}", relative(design.path), fingerprint));
      issues.push_back({{"description", text},
                        {"check_name", check},
                        {"fingerprint", fingerprint},
                        {"severity", severity},
                        {"location",
                         {{"path", relative(location.line == 0 ? design.path : location.file)},
                          {"lines", {{"begin", std::max<std::size_t>(location.line, 1)}}}}}});
    };
    for (const auto& [location, message] : design.problems)
      add(message, "input", checksum_of(describe_location(location) + message), "blocker", location);
    for (const auto& [location, message] : design.doubts)
      add(message, "input", checksum_of(describe_location(location) + message), "minor", location);
    for (const Report::Item& item : design.findings)
      add(item.finding.message, item.finding.rule->id, item.fingerprint,
          item.finding.severity == Severity::error ? "critical" : "minor", item.location);
  }
  return dump(issues);
}

}  // namespace trackcheck
