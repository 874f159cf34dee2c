#include <algorithm>
#include <map>

#include "cli/report/findings/formats.hpp"
#include "cli/report/json_values.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

constexpr std::size_t most_results = 25'000;  // GitHub refuses more

std::string uri_of(std::string_view path) {
  std::string uri;
  for (const char byte : path) {
    const bool plain = is_digit(byte) || (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') ||
                       std::string_view("/-._~").find(byte) != std::string_view::npos;
    uri += plain ? std::string(1, byte) : fmt::format("%{:02X}", static_cast<unsigned char>(byte));
  }
  return uri;
}

// In a message, "[text](target)" would be a link.
Json message_of(const std::string& text) {
  return {{"text", text.find("](") == std::string::npos
                       ? text
                       : replace_all(replace_all(replace_all(text, "\\", "\\\\"), "[", "\\["), "]", "\\]")}};
}

Json locations_of(const Location& location, RepositoryPaths& relative) {
  if (location.line == 0) return Json::array();
  const Json region{{"startLine", location.line},
                    {"startColumn", location.column},
                    {"endLine", location.line},
                    {"endColumn", location.column + location.width}};
  return Json::array(
      {{{"physicalLocation", {{"artifactLocation", {{"uri", uri_of(relative(location.file))}}}, {"region", region}}}}});
}

Json descriptor_of(const Rule& rule) {
  const std::string why(rule.why.empty() ? rule.summary : rule.why);
  return {{"id", rule.id},
          {"shortDescription", {{"text", rule.summary}}},
          {"fullDescription", {{"text", why}}},
          {"help", {{"text", fmt::format("{}\n\n{}\n\n{}", why, rule.method, rule.authority())}}},
          {"defaultConfiguration", {{"level", keyword(rule.severity)}}}};
}

}  // namespace

std::string report_sarif(const Report& report) {
  RepositoryPaths relative;
  std::map<std::string_view, std::size_t> numbers;
  Json rules = Json::array();
  Json notices = Json::array();
  std::vector<const Report::Item*> items;
  for (const Report::Checked& design : report.designs) {
    for (const Rule* rule : design.rules) {
      if (numbers.try_emplace(rule->id, rules.size()).second) rules.push_back(descriptor_of(*rule));
    }
    for (const Report::Item& item : design.findings) items.push_back(&item);
    for (const auto& [location, message] : design.problems)
      notices.push_back(
          {{"level", "error"}, {"message", message_of(message)}, {"locations", locations_of(location, relative)}});
    for (const auto& [location, message] : design.doubts)
      notices.push_back(
          {{"level", "warning"}, {"message", message_of(message)}, {"locations", locations_of(location, relative)}});
    for (const Report::Gap& gap : design.unchecked) {
      notices.push_back(
          {{"level", "note"},
           {"associatedRule", {{"id", gap.rule->id}}},
           {"message", message_of(fmt::format("{}: not checked for {}: {}", design.path, describe_objects(gap.objects),
                                              describe_needs(gap.wanted)))}});
    }
  }
  if (items.size() > most_results) {
    notices.push_back({{"level", "warning"},
                       {"message", message_of(fmt::format("{} findings are left out; errors come first",
                                                          items.size() - most_results))}});
    std::ranges::stable_sort(items, {}, [](const Report::Item* item) { return item->finding.severity; });
    items.resize(most_results);
  }
  const Json results = array_of(items, [&](const Report::Item* item) {
    return Json{{"ruleId", item->finding.rule->id},
                {"ruleIndex", numbers.at(item->finding.rule->id)},
                {"level", keyword(item->finding.severity)},
                {"message", message_of(describe_finding(item->finding))},
                {"locations", locations_of(item->location, relative)},
                {"partialFingerprints", {{"primaryLocationLineHash", item->fingerprint}}}};
  });
  const Json run{
      {"tool", {{"driver", {{"name", "trackcheck"}, {"version", TRACKCHECK_VERSION}, {"rules", rules}}}}},
      {"invocations",
       Json::array({{{"executionSuccessful", report.paths(false).empty()}, {"toolExecutionNotifications", notices}}})},
      {"properties", {{"passed", report.passes()}}},
      {"columnKind", "unicodeCodePoints"},
      {"results", results}};
  return dump(
      {{"$schema", "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"},
       {"version", "2.1.0"},
       {"runs", Json::array({run})}});
}

}  // namespace trackcheck
