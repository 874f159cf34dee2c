#include "model/source/text.hpp"

#include <map>
#include <set>

#include "cli/report/console.hpp"
#include "cli/report/findings/formats.hpp"

namespace trackcheck {
namespace {

std::string finding_text(const Report::Item& item, const Terminal& terminal) {
  const Finding& finding = item.finding;
  const Tone tone = finding.severity == Severity::error ? Tone::error : Tone::warning;
  std::string text = terminal.headline(item.location, tone, keyword(finding.severity),
                                       fmt::format("{} [{}]", finding.message, finding.rule->id));
  text += fmt::format("  {}{}{}\n", printable(finding.basis), finding.basis.empty() ? "" : "; ",
                      printable(finding.rule->authority(false)));
  if (!finding.help().empty())
    text += fmt::format("  {}: {}\n", terminal.paint(Tone::note, help_label(finding)), printable(finding.help()));
  return text + "\n";
}

// One line for each rule, however many objects and designs it concerns.
std::string gaps_text(const Report& report, std::vector<Report::Gap> Report::Checked::* gaps) {
  std::vector<Report::Gap> lines;
  for (const Report::Checked& design : report.designs) {
    for (const Report::Gap& gap : design.*gaps) {
      const auto same = [&](const Report::Gap& each) {
        return each.rule->id == gap.rule->id && each.reason == gap.reason;
      };
      const auto line = std::ranges::find_if(lines, same);
      if (line == lines.end()) {
        lines.push_back(gap);
        continue;
      }
      merge_wanted(line->wanted, gap.wanted);
      line->objects.insert(line->objects.end(), gap.objects.begin(), gap.objects.end());
    }
  }
  TextRows rows;
  for (Report::Gap& line : lines) {
    std::ranges::stable_sort(line.wanted, {},
                             [](const Wanted& each) { return std::pair(each.need.form, each.need.kind); });
    rows.push_back(
        {std::string(line.rule->id), describe_objects(line.objects),
         line.left_by.empty() ? describe_needs(line.wanted) : fmt::format("{} (pack {})", line.reason, line.left_by)});
  }
  return columns(rows);
}

std::string tally_text(const Report& report) {
  std::map<std::pair<Severity, std::string_view>, std::size_t> counts;
  for (const Report::Checked& design : report.designs) {
    for (const Report::Item& item : design.findings) ++counts[{item.finding.severity, item.finding.rule->id}];
  }
  TextRows rows;
  for (const auto& [key, count] : counts)
    rows.push_back({std::string(key.second), count_of(count, keyword(key.first))});
  return columns(rows);
}

}  // namespace

std::string report_text(const Report& report, const Terminal& terminal) {
  std::string text;
  TextRows waived;
  TextRows doubts;
  for (const Report::Checked& design : report.designs) {
    for (const Report::Item& item : design.findings) text += finding_text(item, terminal);
    for (const auto& [location, message] : design.doubts) doubts.push_back({describe_location(location), message});
    for (const Report::Item& item : design.waived)
      waived.push_back(
          {item.accepted->waiver, std::string(item.finding.rule->id), item.objects.front(), item.accepted->reason});
  }
  const std::size_t findings = report.count(&Report::Checked::findings);
  const auto add = [&](std::string_view title, const std::string& body) {
    if (!body.empty()) text += fmt::format("{}\n{}\n", terminal.paint(Tone::strong, title), body);
  };
  add("Findings", findings > 1 ? tally_text(report) : "");
  add("Warnings about the input", columns(doubts));
  add("Waived", columns(waived));
  add("Left to a person", gaps_text(report, &Report::Checked::left));
  add("Not checked", gaps_text(report, &Report::Checked::unchecked));
  text += report.passes() + "\n";
  Tone tone = findings + doubts.size() + report.rules_unchecked() == 0 ? Tone::good : Tone::warning;
  if (report.count(Severity::error) > 0 || !report.paths(false).empty()) tone = Tone::error;
  return text + fmt::format("{}: {}\n", report.scope(), terminal.paint(tone, report.verdict()));
}

}  // namespace trackcheck
