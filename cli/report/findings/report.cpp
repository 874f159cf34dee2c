#include "cli/report/findings/report.hpp"

#include <set>

#include "model/source/files.hpp"
#include "model/source/text.hpp"

namespace trackcheck {

void Report::Checked::take(const Opened& opened, Verdict verdict) {
  const Design& design = opened.design;
  const Sources& sources = opened.input.sources;
  const auto item_of = [&](Finding& finding) {
    Item item{{},
              design.paths_of(finding.objects),
              sources.locate(finding.position),
              finding.fingerprint(design),
              finding.objects_fingerprint(design)};
    item.finding = std::move(finding);
    return item;
  };
  usable = true;
  rulebook = opened.rulebook;
  sections = design.sections.size();
  rules = verdict.rules;
  std::ranges::transform(verdict.findings, std::back_inserter(findings), item_of);
  std::ranges::transform(verdict.baselined, std::back_inserter(baselined), item_of);
  for (auto& [finding, waiver] : verdict.waived)
    waived.emplace_back(item_of(finding)).accepted =
        Acceptance{waiver->id, waiver->reason, waiver->approved_by, waiver->expires ? waiver->expires->text() : ""};
  const auto gap_of = [&](const Unchecked& each) {
    return Gap{each.rule,    each.needs, design.paths_of(each.objects), wanted_in(design, sources, each.wanted),
               each.left_by, each.reason};
  };
  std::ranges::transform(verdict.unchecked, std::back_inserter(unchecked), gap_of);
  std::ranges::transform(verdict.left, std::back_inserter(left), gap_of);
  passed = verdict.passed;
}

std::vector<std::string> Report::paths(bool usable) const {
  std::vector<std::string> found;
  for (const Checked& design : designs) {
    if (design.usable == usable) found.push_back(design.path);
  }
  return found;
}

std::size_t Report::count(Severity severity) const {
  std::size_t total = 0;
  for (const Checked& design : designs) {
    total += static_cast<std::size_t>(
        std::ranges::count(design.findings, severity, [](const Item& item) { return item.finding.severity; }));
    if (severity == Severity::warning) total += design.doubts.size();
  }
  return total;
}

std::size_t Report::count(std::vector<Item> Checked::* items) const {
  std::size_t total = 0;
  for (const Checked& design : designs) total += (design.*items).size();
  return total;
}

std::size_t Report::rules_unchecked() const {
  std::set<std::string_view> rules;
  for (const Checked& design : designs) {
    for (const Gap& gap : design.unchecked) rules.insert(gap.rule->id);
  }
  return rules.size();
}

std::string Report::passes() const {
  std::size_t checks = 0;
  std::set<std::string_view> rules;
  for (const Checked& design : designs) {
    for (const auto& [rule, objects] : design.passed) {
      checks += objects;
      rules.insert(rule->id);
    }
  }
  if (checks == 0) return "0 checks passed";
  return fmt::format("{} passed, by {}", count_of(checks, "check"), count_of(rules.size(), "rule"));
}

bool Report::fails() const {
  return count(Severity::error) > 0 || (strict && count(Severity::warning) + rules_unchecked() > 0);
}

std::string Report::scope() const {
  std::size_t sections = 0;
  for (const Checked& design : designs) sections += design.sections;
  return fmt::format("{} in {}", count_of(sections, "section"), count_of(paths(true).size(), "design"));
}

std::string Report::verdict() const {
  std::string text = fmt::format("{}, {}, {} not checked", count_of(count(Severity::error), "error"),
                                 count_of(count(Severity::warning), "warning"), count_of(rules_unchecked(), "rule"));
  if (count(&Checked::waived) > 0) text += fmt::format(", {} waived", count(&Checked::waived));
  if (count(&Checked::baselined) > 0) text += fmt::format(", {} in the baseline", count(&Checked::baselined));
  return text + (paths(false).empty() ? "" : "; could not use " + list_in_words(paths(false), "and", 3));
}

std::string_view help_label(const Finding& finding) {
  return finding.mends.empty() && finding.rule->own == nullptr ? "note" : "help";
}

std::string describe_finding(const Finding& finding) {
  return fmt::format(
      "{}\n{}{}{}{}", printable(finding.message), printable(finding.basis), finding.basis.empty() ? "" : "; ",
      printable(finding.rule->authority(false)),
      finding.help().empty() ? "" : fmt::format("\n{}: {}", help_label(finding), printable(finding.help())));
}

std::string describe_location(const Location& location) {
  return location.line == 0 ? "" : fmt::format("{}:{}", location.path, location.line);
}

const std::string& RepositoryPaths::operator()(const std::string& path) {
  const auto [found, is_new] = known_.try_emplace(path);
  if (is_new) {
    const std::filesystem::path whole = file_identity(path);
    found->second =
        whole.lexically_proximate(repository_of(whole.parent_path()).value_or(std::filesystem::current_path()))
            .generic_string();
  }
  return found->second;
}

}  // namespace trackcheck
