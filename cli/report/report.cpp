#include "cli/report/report.hpp"

#include <algorithm>
#include <set>

namespace trackcheck {

void Report::add(const Design& design, const Sources& sources, Verdict verdict) {
  const std::string& path = designs.emplace_back(sources.path(0));
  sections += design.sections.size();
  for (Finding& finding : verdict.findings) {
    Item item{
        {}, path, design.paths_of(finding.objects), sources.locate(finding.position), finding.fingerprint(design)};
    item.finding = std::move(finding);
    findings.push_back(std::move(item));
  }
  for (const Unchecked& each : verdict.unchecked)
    unchecked.push_back({each.rule, path, each.needs, design.paths_of(each.objects)});
}

std::size_t Report::count(Severity severity) const {
  return static_cast<std::size_t>(
      std::ranges::count(findings, severity, [](const Item& item) { return item.finding.severity; }));
}

std::size_t Report::rules_unchecked() const {
  std::set<const Rule*> rules;
  for (const Gap& gap : unchecked) rules.insert(gap.rule);
  return rules.size();
}

}  // namespace trackcheck
