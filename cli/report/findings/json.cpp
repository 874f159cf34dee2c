#include <map>

#include "checks/engine/baseline.hpp"
#include "cli/report/findings/formats.hpp"
#include "cli/report/json_values.hpp"
#include "model/design/collections.hpp"

namespace trackcheck {
namespace {

Json value_json(const Value& value) {
  if (value.form == Value::Form::text) return value.text;
  if (value.form == Value::Form::list) return array_of(value.items, value_json);
  Json json;
  for (std::size_t i = 0; i < value.items.size(); ++i) json[value.keys[i]] = value_json(value.items[i]);
  return json;
}

Json mend_json(const Mend& mend) {
  const auto edit_json = [](const Edit& edit) {
    return Json{{"object", fmt::format("{}/{}", collection_info(edit.kind).key, edit.id)},
                {"key", edit.key},
                {"value", value_json(edit.value)}};
  };
  return {{"edits", array_of(mend.edits, edit_json)}, {"proviso", mend.proviso}, {"tried", mend.tried}};
}

Json gap_json(const Report::Gap& gap, const std::string& design) {
  const auto wanted_json = [](const Wanted& each) {
    return Json{{"key", each.need.key},
                {"kind", keyword(each.need.form)},
                {"of", each.owners},
                {"where", where_to_write(each)}};
  };
  Json json{{"rule", gap.rule->id},
            {"objects", gap.objects},
            {"needs", gap.needs},
            {"wanted", array_of(gap.wanted, wanted_json)},
            {"design", design}};
  if (!gap.left_by.empty()) json.update({{"pack", gap.left_by}, {"reason", gap.reason}});
  return json;
}

Json finding_json(const Report::Item& item, const std::string& design) {
  const Finding& finding = item.finding;
  Json json{{"rule", finding.rule->id},
            {"severity", keyword(finding.severity)},
            {"clause", finding.rule->main_clause()},
            {"objects", item.objects},
            {"message", finding.message},
            {"basis", finding.basis},
            {"help", finding.help()},
            {"design", design},
            {"file", item.location.path},
            {"line", item.location.line},
            {"column", item.location.column}};
  if (finding.actual) json["actual"] = measure_json(finding.actual);
  if (finding.limit) json["limit"] = measure_json(finding.limit);
  json["fingerprint"] = item.fingerprint;
  json["part"] = finding.part;
  json["mends"] = array_of(finding.mends, mend_json);
  if (item.accepted)
    json.update({{"waiver", item.accepted->waiver},
                 {"reason", item.accepted->reason},
                 {"approved_by", item.accepted->approved_by},
                 {"expires", item.accepted->expires.empty() ? Json() : Json(item.accepted->expires)}});
  return json;
}

}  // namespace

std::string report_json(const Report& report) {
  Json json{{"format", "trackcheck-report/1"}, {"designs", report.paths(true)}, {"unusable", report.paths(false)}};
  for (const char* key :
       {"findings", "unchecked", "waived", "baselined", "disabled", "left", "passed", "input_warnings"})
    json[key] = Json::array();
  for (const Report::Checked& design : report.designs) {
    for (const auto& [key, items] :
         {std::pair("findings", &design.findings), {"waived", &design.waived}, {"baselined", &design.baselined}}) {
      for (const Report::Item& item : *items) json[key].push_back(finding_json(item, design.path));
    }
    for (const auto& [location, message] : design.doubts) {
      json["input_warnings"].push_back({{"message", message},
                                        {"design", design.path},
                                        {"file", location.path},
                                        {"line", location.line},
                                        {"column", location.column}});
    }
    for (const Report::Gap& gap : design.unchecked) json["unchecked"].push_back(gap_json(gap, design.path));
    for (const Report::Gap& gap : design.left) json["left"].push_back(gap_json(gap, design.path));
    for (const auto& [rule, count] : design.passed)
      json["passed"].push_back({{"rule", rule->id}, {"count", count}, {"design", design.path}});
    for (const RuleInForce& each : design.rulebook.all()) {
      if (!each.reason_off.empty())
        json["disabled"].push_back(
            {{"rule", each.rule->id}, {"pack", each.pack}, {"reason", each.reason_off}, {"design", design.path}});
    }
  }
  return dump(json);
}

std::string baseline_json(const Report& report, const std::string& path) {
  std::map<std::tuple<std::string, std::string_view, std::vector<std::string>, std::string>, Json> sorted;
  for (const Report::Checked& design : report.designs) {
    const std::string name = Baseline::name_of(design.path, path);
    for (const auto* items : {&design.findings, &design.baselined}) {
      for (const auto& [finding, objects, location, own_fingerprint, fingerprint, accepted] : *items) {
        Json& entry = sorted[{name, finding.rule->id, objects, finding.part}];
        entry = {{"design", name},
                 {"rule", finding.rule->id},
                 {"objects", objects},
                 {"severity", keyword(finding.severity)},
                 {"actual", measure_json(finding.actual)},
                 {"limit", measure_json(finding.limit)},
                 {"fingerprint", fingerprint},
                 {"part", finding.part}};
        if (!finding.figures.empty()) entry["figures"] = finding.figures;
      }
    }
  }
  return dump(
      {{"format", baseline_format}, {"findings", array_of(sorted, [](const auto& each) { return each.second; })}});
}

}  // namespace trackcheck
