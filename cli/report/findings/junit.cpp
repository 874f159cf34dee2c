#include <pugixml.hpp>

#include <map>
#include <set>
#include <sstream>

#include "cli/report/findings/formats.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

// `remark` is a pass with something to say.
enum class CaseResult : std::uint8_t { remark, failure, error, skipped };

// One test for each finding, each gap and each rule that passed.
class Suite {
 public:
  Suite(pugi::xml_node parent, const std::string& name)
      : node_(parent.append_child("testsuite")), name_(printable(valid_utf8(name))) {
    node_.append_attribute("name") = name_.c_str();
    for (const char* count : {"tests", "failures", "errors", "skipped"}) node_.append_attribute(count) = 0;
  }

  void add(const std::string& name, CaseResult result, const std::string& message, const std::string& text = {}) {
    pugi::xml_node test = node_.append_child("testcase");
    const int use = ++uses_[name];
    test.append_attribute("classname") = name_.c_str();
    test.append_attribute("name") = printable(use == 1 ? name : fmt::format("{} ({})", name, use)).c_str();
    count("tests");

    // For each result: its element, and the attribute of the suite that counts it.
    constexpr std::array elements{"system-out", "failure", "error", "skipped"};
    constexpr std::array counters{"", "failures", "errors", "skipped"};
    pugi::xml_node child = test.append_child(elements.at(static_cast<std::size_t>(result)));
    if (result != CaseResult::remark) {
      child.append_attribute("message") = printable(valid_utf8(message)).c_str();
      count(counters.at(static_cast<std::size_t>(result)));
    }
    if (!text.empty()) child.text() = valid_utf8(text).c_str();
  }

 private:
  void count(const char* what) { node_.attribute(what) = node_.attribute(what).as_uint() + 1; }

  pugi::xml_node node_;
  std::string name_;
  std::map<std::string, int> uses_;
};

void add_cases(Suite& suite, const Report::Checked& design, bool strict) {
  std::set<const Rule*> mentioned;
  for (const auto& [location, message] : design.problems)
    suite.add("input", CaseResult::error, message, printable(describe_location(location)));
  for (const auto& [location, message] : design.doubts)
    suite.add("input", strict ? CaseResult::failure : CaseResult::remark, message,
              printable(fmt::format("{}: warning: {}", describe_location(location), message)));
  for (const Report::Item& item : design.findings) {
    const Finding& finding = item.finding;
    mentioned.insert(finding.rule);
    suite.add(fmt::format("{}: {}", finding.rule->id, list_in_words(item.objects, "and", 4)),
              finding.severity == Severity::error || strict ? CaseResult::failure : CaseResult::remark, finding.message,
              fmt::format("{}: {}: {}", printable(describe_location(item.location)), keyword(finding.severity),
                          describe_finding(finding)));
  }
  for (const Report::Gap& gap : design.unchecked) {
    mentioned.insert(gap.rule);
    suite.add(fmt::format("{}: not checked", gap.rule->id), strict ? CaseResult::failure : CaseResult::skipped,
              fmt::format("{}: {}", describe_objects(gap.objects), describe_needs(gap.wanted)));
  }
  for (const Report::Gap& gap : design.left) {
    mentioned.insert(gap.rule);
    suite.add(fmt::format("{}: left to a person", gap.rule->id), CaseResult::skipped, gap.reason);
  }
  const std::map<const Rule*, std::size_t> passed(design.passed.begin(), design.passed.end());
  for (const Rule* rule : design.rules) {
    if (mentioned.contains(rule)) continue;
    const std::size_t count = passed.contains(rule) ? passed.at(rule) : 0;
    suite.add(std::string(rule->id), CaseResult::remark, {}, count_of(count, "object") + " passed");
  }
}

}  // namespace

std::string report_junit(const Report& report) {
  pugi::xml_document document;
  pugi::xml_node suites = document.append_child("testsuites");
  suites.append_attribute("name") = "trackcheck";
  for (const Report::Checked& design : report.designs) {
    Suite suite(suites, design.path);
    add_cases(suite, design, report.strict);
  }
  for (const char* count : {"tests", "failures", "errors"}) {
    unsigned total = 0;
    for (const pugi::xml_node suite : suites.children()) total += suite.attribute(count).as_uint();
    suites.append_attribute(count) = total;
  }
  std::ostringstream out;
  document.save(out, "  ", pugi::format_default, pugi::encoding_utf8);
  return out.str();
}

}  // namespace trackcheck
