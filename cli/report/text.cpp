#include "cli/report/text.hpp"

#include <map>
#include <set>

#include "model/design/collections.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

std::string finding_text(const Report::Item& item, const Terminal& terminal) {
  const Finding& finding = item.finding;
  const Tone tone = finding.severity == Severity::error ? Tone::error : Tone::warning;
  std::string text = terminal.headline(item.location, tone, keyword(finding.severity),
                                       fmt::format("{} [{}]", finding.message, finding.rule->id));
  text += fmt::format("  {}{}{}\n", printable(finding.basis), finding.basis.empty() ? "" : "; ",
                      finding.rule->authority(false));
  if (!finding.help.empty())
    text += fmt::format("  {}: {}\n", terminal.paint(Tone::note, "help"), printable(finding.help));
  return text + "\n";
}

// A few objects by name, and many by count.
std::string objects_text(const std::vector<std::string>& objects) {
  if (objects.size() <= 2) return list_in_words(objects);
  std::map<std::string_view, std::size_t> counts;
  for (const std::string& object : objects)
    ++counts[std::ranges::find(collections(), object.substr(0, object.find('/')), &CollectionInfo::key)->noun];
  std::vector<std::string> parts;
  parts.reserve(counts.size());
  for (const auto& [noun, count] : counts) parts.push_back(count_of(count, noun));
  return list_in_words(parts);
}

// One line for each rule, however many objects and designs it concerns.
std::string unchecked_text(const Report& report) {
  struct Line {
    std::set<std::string> needs;
    std::vector<std::string> objects;
  };
  std::map<const Rule*, Line> lines;
  for (const Report::Gap& gap : report.unchecked) {
    Line& line = lines[gap.rule];
    for (const std::string_view key : gap.needs) {
      line.needs.insert(find_rule(key) != nullptr && key.find('-') != std::string_view::npos
                            ? fmt::format("the {} finding mended", key)
                            : std::string(key));
    }
    line.objects.insert(line.objects.end(), gap.objects.begin(), gap.objects.end());
  }
  std::vector<std::vector<std::string>> rows;
  rows.reserve(lines.size());
  for (const auto& [rule, line] : lines) {
    rows.push_back(
        {std::string(rule->id), objects_text(line.objects), fmt::format("needs {}", fmt::join(line.needs, ", "))});
  }
  return columns(rows);
}

std::string tally_text(const Report& report) {
  std::map<std::pair<Severity, const Rule*>, std::size_t> counts;
  for (const Report::Item& item : report.findings) ++counts[{item.finding.severity, item.finding.rule}];
  std::vector<std::vector<std::string>> rows;
  rows.reserve(counts.size());
  for (const auto& [key, count] : counts)
    rows.push_back({std::string(key.second->id), count_of(count, keyword(key.first))});
  return columns(rows);
}

}  // namespace

std::string columns(const std::vector<std::vector<std::string>>& rows) {
  std::vector<std::size_t> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], count_characters(row[i]));
  }
  std::string text;
  for (const auto& row : rows) {
    std::string line;
    for (std::size_t i = 0; i < row.size(); ++i) {
      line += "  " + printable(row[i]) + std::string(widths[i] - count_characters(row[i]), ' ');
    }
    text += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
  }
  return text;
}

std::string report_text(const Report& report, const Terminal& terminal) {
  std::string text;
  for (const Report::Item& item : report.findings) text += finding_text(item, terminal);
  if (report.findings.size() > 1)
    text += fmt::format("{}\n{}\n", terminal.paint(Tone::strong, "Findings"), tally_text(report));
  if (!report.unchecked.empty())
    text += fmt::format("{}\n{}\n", terminal.paint(Tone::strong, "Not checked"), unchecked_text(report));

  const std::size_t errors = report.count(Severity::error);
  std::string verdict =
      fmt::format("{}, {}, {} not checked", count_of(errors, "error"),
                  count_of(report.count(Severity::warning), "warning"), count_of(report.rules_unchecked(), "rule"));
  if (!report.unusable.empty()) verdict += "; could not use " + list_in_words(report.unusable, "and", 3);
  const bool clean = report.findings.empty() && report.unchecked.empty();
  const Tone tone = errors > 0 || !report.unusable.empty() ? Tone::error : clean ? Tone::good : Tone::warning;
  return text + fmt::format("{} in {}: {}\n", count_of(report.sections, "section"),
                            count_of(report.designs.size(), "design"), terminal.paint(tone, verdict));
}

}  // namespace trackcheck
