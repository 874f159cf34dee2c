// The report that a reviewer reads before commissioning.
#include <algorithm>
#include <map>
#include <set>

#include "checks/packs/clauses.hpp"
#include "checks/rules/registry.hpp"
#include "cli/report/findings/formats.hpp"
#include "cli/report/findings/tables.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

constexpr std::string_view review_head = R"(<style>
.verdict { border: 2px solid; border-left-width: 10px; padding: .6rem 1rem; font-size: 1.1rem }
.verdict.fail { border-color: #b3261e } .verdict.open { border-color: #b26a00 } .verdict.pass { border-color: #1b6e3c }
.finding.error .severity { color: #b3261e; font-weight: bold } .finding.warning .severity { color: #8a5200; font-weight: bold }
.finding small { display: block; color: #444; white-space: normal } .finding td:nth-child(3) { white-space: nowrap }
tr:target { background: #fff3bf } svg a:target circle { stroke: #0050d0; stroke-width: 1.4 }
svg { width: 100%; height: auto; display: block; break-inside: avoid } svg a { cursor: pointer; pointer-events: all }
svg a, .finding { scroll-margin: 40vh }
nav a, #filter label { margin-right: 1rem } #filter { margin-top: 1rem } .digests td:last-child { font-family: monospace; overflow-wrap: anywhere }
@media print { nav, #filter, .to-plan { display: none } .finding[hidden] { display: table-row } svg { max-height: 170mm } }
</style>
<script>
addEventListener("DOMContentLoaded", () => {
  const form = document.getElementById("filter");
  if (!form) return;
  const apply = () => {
    const words = form.elements.words.value.toLowerCase();
    for (const row of document.querySelectorAll(".finding")) {
      row.hidden = !form.elements[row.dataset.severity].checked || !row.textContent.toLowerCase().includes(words) ||
                   !["", row.dataset.rule].includes(form.elements.rule.value);
    }
  };
  form.addEventListener("input", apply);
  form.addEventListener("submit", (event) => event.preventDefault());
  // A ring must lead to its finding even when that is filtered out.
  for (const link of document.querySelectorAll("svg a[href]")) {
    link.addEventListener("click", () => { document.querySelector(link.getAttribute("href")).hidden = false; });
  }
});
</script>
)";

std::string verdict_html(const Report& report) {
  const auto paragraph = [&](std::string_view style, std::string_view words) {
    return fmt::format("<p class=\"verdict {}\"><strong>{}</strong> {}: {}; {}.</p>\n", style, words, report.scope(),
                       html_text(report.verdict()), report.passes());
  };
  if (report.fails() || !report.paths(false).empty()) return paragraph("fail", "Fails.");
  if (report.count(Severity::warning) + report.rules_unchecked() + report.count(&Report::Checked::baselined) > 0)
    return paragraph("open", "No new error, with matters open.");
  return paragraph("pass", "No fault found.");
}

std::string filter_html(const Report& report) {
  std::set<std::string_view> rules;
  for (const Report::Checked& design : report.designs) {
    for (const Report::Item& item : design.findings) rules.insert(item.finding.rule->id);
  }
  std::string options;
  for (const std::string_view id : rules) options += fmt::format("<option>{}</option>", html_text(id));
  return rules.empty()
             ? ""
             : fmt::format(R"(<form id="filter"><label><input type="checkbox" name="error" checked> errors</label>
<label><input type="checkbox" name="warning" checked> warnings</label>
<label>rule <select name="rule"><option value="">all</option>{}</select></label>
<label>text <input type="search" name="words"></label></form>
)",
                           options);
}

std::string findings_html(const Report::Checked& design, std::size_t number) {
  if (design.findings.empty()) return "<p>None.</p>\n";
  std::string html =
      "<table>\n<thead><tr><th>no.</th><th>severity</th><th>rule</th><th>finding</th><th>where</th></tr></"
      "thead>\n<tbody>\n";
  for (std::size_t i = 0; i < design.findings.size(); ++i) {
    const Finding& finding = design.findings[i].finding;
    const std::string anchor = finding_anchor(number, i + 1);
    html += fmt::format(
        R"(<tr id="{0}" class="finding {1}" data-severity="{1}" data-rule="{2}"><td>{3}</td><td class="severity">{1}</td><td>{2}<small>{4}</small></td>)"
        "<td>{5}<small>{6}</small><small>{7}</small></td><td>{8}{9}</td></tr>\n",
        anchor, keyword(finding.severity), html_text(finding.rule->id), i + 1,
        html_text(finding.rule->authority(false)), html_text(finding.message), html_text(finding.basis),
        finding.help().empty() ? "" : fmt::format("{}: {}", help_label(finding), html_text(finding.help())),
        html_text(describe_location(design.findings[i].location)),
        design.detail.ringed.contains(i + 1)
            ? fmt::format(R"(<br><a class="to-plan" href="#{}-ring">on the plan</a>)", anchor)
            : "");
  }
  return html + "</tbody>\n</table>\n";
}

std::string design_html(const Report::Checked& design, std::size_t number) {
  const Report::Detail& detail = design.detail;
  std::string html =
      fmt::format("<h2 id=\"d{}\">{}</h2>\n", number,
                  html_text(design.usable ? fmt::format("{} ({})", detail.title, design.path) : design.path));
  const auto add = [&](const Page::Part& part) {
    if (!part.rows.empty()) html += fmt::format("<h3>{}</h3>\n{}", part.heading, html_table(part.columns, part.rows));
  };
  if (design.usable) {
    html += "<h3>Findings</h3>\n" + findings_html(design, number);
    html += fmt::format("<h3>Plan</h3>\n{}{}\n", fmt::join(detail.sheets, ""),
                        detail.no_drawing.empty() ? "" : fmt::format("<p>{}</p>", html_text(detail.no_drawing)));
  }
  std::ranges::for_each(caveat_parts(design), add);
  Page::Part passed{"Passed", {"rule", "objects", "clause"}};
  for (const auto& [rule, count] : design.passed)
    passed.rows.push_back({std::string(rule->id), std::to_string(count), rule->authority(false)});
  add(passed);
  add({"Sections", {"section", "type", "length", "shortest path", "covers", "neighbours"}, detail.schedule});
  add(detail.failures);
  add({"Limits", {"limit", "value", "from"}, detail.limits});
  html += "<div class=\"digests\">\n";
  add({"Inputs", {"file", "SHA-256"}, detail.inputs});
  return html + "</div>\n";
}

// What became of a rule, over all the designs. They are in the order of the table's columns.
enum class RuleState : std::uint8_t { findings, not_checked, waived, passed, nothing_to_judge, not_run };

// Of the states that a rule has in several designs, or for several objects, the first counts.
std::map<const Rule*, RuleState> rule_states(const Report& report) {
  std::map<const Rule*, RuleState> states;
  const auto note = [&](const Rule* rule, RuleState state) {
    RuleState& kept = states.try_emplace(rule, state).first->second;
    kept = std::min(kept, state);
  };
  for (const Rule& rule : all_rules()) note(&rule, RuleState::not_run);
  for (const Report::Checked& design : report.designs) {
    for (const Rule* rule : design.rules) note(rule, RuleState::nothing_to_judge);
    for (const auto& [rule, count] : design.passed) note(rule, RuleState::passed);
    for (const Report::Gap& gap : design.left) note(gap.rule, RuleState::not_checked);
    for (const Report::Item& item : design.waived) note(item.finding.rule, RuleState::waived);
    for (const Report::Gap& gap : design.unchecked) note(gap.rule, RuleState::not_checked);
    for (const Report::Item& item : design.baselined) note(item.finding.rule, RuleState::findings);
    for (const Report::Item& item : design.findings) note(item.finding.rule, RuleState::findings);
  }
  return states;
}

std::string clauses_html(const Report& report) {
  using enum RuleState;
  const std::map<const Rule*, RuleState> states = rule_states(report);
  TextRows matrix;
  std::string checklist;
  for (const Clause& clause : standard_clauses()) {
    std::map<RuleState, std::vector<std::string_view>> by_state;
    for (const Rule& rule : all_rules()) {
      if (rule.checks_clause(clause.number)) by_state[states.at(&rule)].push_back(rule.id);
    }
    if (!by_state.empty()) {
      matrix.push_back({clause.number, clause.subject});
      for (const RuleState state : {findings, not_checked, waived, passed, nothing_to_judge, not_run})
        matrix.back().push_back(fmt::format("{}", fmt::join(by_state[state], ", ")));
    }
    if (clause.left.empty()) continue;
    checklist += fmt::format(
        "<tr><td><input type=\"checkbox\" aria-label=\"clause {0}\"></td><td>{0}</td><td>{1}</td><td>{2}</td></tr>\n",
        clause.number, html_text(clause.subject), html_text(clause.left));
  }
  return fmt::format(
      "<h2 id=\"clauses\">Clauses that rules check</h2>\n{}<h2 id=\"checklist\">Left to the reviewer</h2>\n"
      "<table>\n<thead><tr><th>done</th><th>clause</th><th>subject</th><th>question</th></tr></thead>\n<tbody>\n{}</"
      "tbody>\n</table>\n",
      html_table({"clause", "subject", "findings", "not checked", "waived", "passed", "nothing to judge", "not run"},
                 matrix),
      checklist);
}

}  // namespace

std::string report_html(const Report& report) {
  std::string links;
  std::string designs;
  for (std::size_t i = 0; i < report.designs.size(); ++i) {
    links += fmt::format("<a href=\"#d{}\">{}</a> ", i, html_text(report.designs[i].path));
    designs += design_html(report.designs[i], i);
  }
  return html_document(
      "Train detection review", review_head,
      fmt::format("{}<p>Made by trackcheck {}, against the 2025 draft of AS 7715. It is an aid to review, not a safety "
                  "approval.</p>\n"
                  "<nav>{}<a href=\"#clauses\">Clauses</a> <a href=\"#checklist\">Checklist</a></nav>\n{}{}{}",
                  verdict_html(report), TRACKCHECK_VERSION, links, filter_html(report), designs, clauses_html(report)));
}

}  // namespace trackcheck
