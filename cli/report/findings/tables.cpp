#include "cli/report/findings/tables.hpp"

#include <algorithm>

#include "checks/analysis/schedule.hpp"
#include "cli/draw/files/files.hpp"
#include "cli/draw/plan/drawing.hpp"
#include "cli/report/findings/formats.hpp"
#include "cli/report/results/faults.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

TextRows schedule_rows(const Schedule& schedule) {
  const Network& network = schedule.network;
  TextRows rows;
  for (const Schedule::SectionRow& row : schedule.sections) {
    const Section& section = *row.section;
    std::vector<std::string> neighbours;
    for (const Ref<Section> each : row.neighbours) neighbours.push_back(network.design[each].id);
    rows.push_back(
        {section.id,
         fmt::format("{}{}", keyword(section.type), section.frequency ? fmt::format(" {}", *section.frequency) : ""),
         fmt::format("{}", row.length), row.shortest ? fmt::format("{}", *row.shortest) : "none",
         network.describe(network.area(section).edges) +
             (row.obstacle.empty() ? "" : fmt::format(" (not derived: {})", row.obstacle)),
         list_in_words(neighbours)});
  }
  return rows;
}

}  // namespace

std::string finding_anchor(std::size_t design, std::size_t finding) { return fmt::format("d{}-f{}", design, finding); }

Page::Part findings_part(std::string heading, const std::vector<Report::Item>& items) {
  Page::Part part{std::move(heading), {"severity", "rule", "where", "finding", "help"}};
  for (const Report::Item& item : items) {
    const Finding& finding = item.finding;
    part.rows.push_back(
        {std::string(keyword(finding.severity)),
         fmt::format("{} ({})", finding.rule->id, finding.rule->authority(false)), describe_location(item.location),
         finding.message + (finding.basis.empty() ? "" : fmt::format(" ({})", finding.basis)), finding.help()});
  }
  return part;
}

std::vector<Page::Part> caveat_parts(const Report::Checked& design) {
  Page::Part problems{"Errors in the input", {"where", "error"}};
  for (const auto& [location, message] : design.problems)
    problems.rows.push_back({describe_location(location), message});
  Page::Part doubts{"Warnings about the input", {"where", "warning"}};
  for (const auto& [location, message] : design.doubts) doubts.rows.push_back({describe_location(location), message});
  Page::Part gaps{"Not checked", {"rule", "for", "why"}};
  for (const Report::Gap& gap : design.unchecked)
    gaps.rows.push_back({std::string(gap.rule->id), list_in_words(gap.objects, "and", 8), describe_needs(gap.wanted)});
  Page::Part left{"Left to a person", {"rule", "for", "by", "reason"}};
  for (const Report::Gap& gap : design.left)
    left.rows.push_back(
        {std::string(gap.rule->id), list_in_words(gap.objects, "and", 8), "pack " + gap.left_by, gap.reason});
  Page::Part waived{"Waived", {"rule", "finding", "waiver", "reason", "approved by", "expires"}};
  for (const Report::Item& item : design.waived) {
    const auto& [waiver, reason, approved_by, expires] = *item.accepted;
    waived.rows.push_back(
        {std::string(item.finding.rule->id), item.finding.message, waiver, reason, approved_by, expires});
  }
  Page::Part off{"Switched off", {"rule", "by", "reason"}};
  for (const RuleInForce& setting : design.rulebook.all()) {
    if (!setting.reason_off.empty())
      off.rows.push_back({std::string(setting.rule->id), "pack " + setting.pack, setting.reason_off});
  }
  return {problems, doubts, gaps, left, waived, findings_part("In the baseline", design.baselined), off};
}

std::string report_markdown(const Report& report) {
  Page page{"trackcheck", {}, fmt::format("{}: {}; {}", report.scope(), report.verdict(), report.passes())};
  for (const Report::Checked& design : report.designs) {
    std::vector<Page::Part> parts = caveat_parts(design);
    parts.insert(parts.begin(), findings_part("Findings", design.findings));
    // A long table may be cut short, so its errors go first.
    constexpr std::size_t long_table = 500;
    if (design.findings.size() > long_table)
      std::ranges::stable_sort(parts.front().rows, {}, [](const auto& row) { return row.front(); });
    for (Page::Part& part : parts) page.parts.emplace_back(std::move(part)).heading += ": " + design.path;
  }
  return page_markdown(page);
}

Report::Detail make_detail(const Opened& opened, std::span<const Finding> findings, std::size_t number) {
  constexpr std::size_t most_drawn = 2000;
  const Design& design = opened.design;
  const std::string title = opened.title();
  Report::Detail detail;
  detail.title = title + (design.revision.empty() ? "" : ", revision " + design.revision);
  detail.schedule = schedule_rows(opened.analysis().schedule());
  detail.failures = faults_part(opened.network(), opened.analysis().whole<FaultTable>().all());
  for (const auto& [key, value, origin] : limits_in_force(design, opened.ruleset))
    detail.limits.push_back({key, value, origin});
  for (const auto& [path, digest] : opened.input.files_read) detail.inputs.push_back({path, digest});
  if (design.tracks.empty() || design.sections.size() + design.turnouts.size() > most_drawn) {
    detail.no_drawing = design.tracks.empty()
                            ? "The design has no track."
                            : "The design is too large to draw here. Use 'trackcheck draw --findings'.";
    return detail;
  }
  const bool bonded = std::ranges::any_of(design.sections, &Section::at_bonding_level);
  const Scene scene = draw_plan(opened.analysis(), {.kind = bonded ? DrawingKind::bonding : DrawingKind::scheme,
                                                    .title = title,
                                                    .findings = findings,
                                                    .with_key = false});
  for (const auto& sheet : scene.sheets) {
    for (const Figure& figure : sheet) detail.ringed.insert(figure.findings.begin(), figure.findings.end());
    detail.sheets.push_back(
        to_inline_svg({title, {sheet}}, [&](std::size_t finding) { return finding_anchor(number, finding); }));
  }
  return detail;
}

}  // namespace trackcheck
