#include "cli/report/findings/formats.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

std::string command_data(std::string text) {
  return replace_all(replace_all(replace_all(std::move(text), "%", "%25"), "\r", "%0D"), "\n", "%0A");
}
std::string command_property(std::string text) {
  return replace_all(replace_all(command_data(std::move(text)), ":", "%3A"), ",", "%2C");
}

}  // namespace

std::string report_github(const Report& report) {
  RepositoryPaths relative;
  std::string text;
  const auto add = [&](std::string_view level, const Location& location, std::string_view title,
                       const std::string& message) {
    const std::string where = location.line == 0 ? ""
                                                 : fmt::format("file={},line={},col={},endColumn={},",
                                                               command_property(relative(location.file)), location.line,
                                                               location.column, location.column + location.width);
    text +=
        fmt::format("::{} {}title={}::{}\n", level, where, command_property(std::string(title)), command_data(message));
  };
  for (const Report::Checked& design : report.designs) {
    for (const auto& [location, message] : design.problems) add("error", location, "input", printable(message));
    for (const auto& [location, message] : design.doubts) add("warning", location, "input", printable(message));
    for (const Report::Item& item : design.findings)
      add(keyword(item.finding.severity), item.location, item.finding.rule->id, describe_finding(item.finding));
  }
  if (report.rules_unchecked() > 0)
    add(report.strict ? "error" : "notice", {}, "trackcheck",
        printable(fmt::format("{}: {}", report.scope(), report.verdict())));
  return text;
}

}  // namespace trackcheck
