#include "checks/engine/judge.hpp"

#include <algorithm>
#include <set>

#include "checks/engine/waivers.hpp"
#include "model/source/parallel.hpp"
#include "model/source/text.hpp"

namespace trackcheck {
namespace {

bool is_named(const Rule& rule, std::string_view id) { return same_ignoring_case(trim(id), rule.id); }

// The rules whose outcomes are to be reported, with those that judge the waivers last.
std::vector<const Rule*> rules_wanted(const Rulebook& rulebook, const Occasion& occasion) {
  std::vector<const Rule*> wanted;
  for (const RuleInForce& each : rulebook.all()) {
    const auto names_it = [&](const std::string& id) { return is_named(*each.rule, id); };
    const bool on = each.on() || (each.rule->needs_base() && occasion.base_rules != nullptr &&
                                  occasion.base_rules->of(*each.rule).on());
    if (occasion.only.empty() ? on : std::ranges::any_of(occasion.only, names_it)) wanted.push_back(each.rule);
  }
  std::erase_if(wanted, [&](const Rule* rule) { return rule->needs_base() && !occasion.asks_for_review(); });
  std::ranges::stable_sort(wanted, {}, &Rule::stage);
  return wanted;
}

// Whether a waiver is stale shows only if its own rule is run, wanted or not.
std::vector<const Rule*> rules_on_the_design(const Edition& edition, const Occasion& occasion,
                                             const std::vector<const Rule*>& wanted) {
  const bool judges_waivers = !wanted.empty() && wanted.back()->stage == Stage::waivers;
  std::vector<const Rule*> to_run;
  for (const RuleInForce& each : edition.rulebook.all()) {
    const Rule& rule = *each.rule;
    if (rule.stage != Stage::design || (rule.needs_base() && !occasion.asks_for_review())) continue;
    const auto waives_it = [&](const Waiver& waiver) { return is_named(rule, waiver.rule); };
    if (contains(wanted, &rule) ||
        (judges_waivers && each.on() && std::ranges::any_of(edition.analysis.design.waivers, waives_it)))
      to_run.push_back(&rule);
  }
  return to_run;
}

// The numbers that stand as words of their own, in order of their text. So "J2" and "a.yaml:12" are not among them.
std::vector<std::string_view> numbers_in(std::string_view text) {
  std::vector<std::string_view> numbers;
  for (std::string_view word : words_in(text)) {
    if (word.starts_with('(')) word.remove_prefix(1);
    word = word.substr(0, word.find_last_not_of(",;:.)%") + 1);
    if (std::ranges::any_of(word, is_digit) && word.find_first_not_of("0123456789.+-e") == std::string_view::npos)
      numbers.push_back(word);
  }
  std::ranges::sort(numbers);
  return numbers;
}

// The name of a pack or a file may have a number in it, which is no figure.
std::string checksum_of_figures(const Edition& edition, const Finding& finding) {
  std::string text = finding.message + " " + finding.basis;
  const auto blank_out = [&](std::string_view name) {
    if (name.find(' ') != std::string_view::npos) text = replace_all(std::move(text), name, "_");
  };
  for (const LimitLayer& layer : edition.analysis.ruleset.limits) blank_out(layer.origin);
  for (std::uint32_t file = 0; file < edition.sources.size(); ++file) blank_out(edition.sources.path(file));
  return checksum_of(fmt::format("{}", fmt::join(numbers_in(text), " ")));
}

void drop_echoes(Verdict& verdict) {
  if (std::ranges::all_of(verdict.findings, [](const Finding& each) { return each.echoes.empty(); })) return;
  std::set<std::pair<std::string_view, ObjectRef>> errors;
  for (const Finding& finding : verdict.findings) {
    if (finding.severity != Severity::error || !contains(verdict.rules, finding.rule)) continue;
    for (const ObjectRef object : finding.objects) errors.emplace(finding.rule->id, object);
  }
  std::erase_if(verdict.findings, [&](const Finding& finding) {
    return std::ranges::any_of(finding.echoes,
                               [&](std::string_view rule) { return errors.contains({rule, finding.objects.front()}); });
  });
}

}  // namespace

Verdict judge(const Edition& edition, const Occasion& occasion) {
  Verdict verdict;
  verdict.rules = rules_wanted(edition.rulebook, occasion);
  const auto run = [&](const Rule& rule, Verdict& into) {
    Context context(edition, occasion, verdict, rule);
    rule.check(context);
    std::move(context).finish(into);
  };
  const std::vector<const Rule*> to_run = rules_on_the_design(edition, occasion, verdict.rules);
  std::vector<Verdict> parts(to_run.size());
  in_parallel(to_run.size(), [&](std::size_t i) { run(*to_run[i], parts[i]); });
  for (std::size_t i = 0; i < parts.size(); ++i) {
    std::ranges::move(parts[i].findings, std::back_inserter(verdict.findings));
    if (!contains(verdict.rules, to_run[i])) continue;
    std::ranges::move(parts[i].unchecked, std::back_inserter(verdict.unchecked));
    std::ranges::move(parts[i].left, std::back_inserter(verdict.left));
    std::ranges::move(parts[i].passed, std::back_inserter(verdict.passed));
    std::ranges::move(parts[i].watched, std::back_inserter(verdict.watched));
  }
  drop_echoes(verdict);
  apply_waivers(edition.analysis.design, occasion.today, verdict);
  for (const Rule* rule : verdict.rules) {
    if (rule->stage == Stage::waivers) run(*rule, verdict);
  }
  const auto unwanted = [&](const auto& each) { return !contains(verdict.rules, each.rule); };
  std::erase_if(verdict.findings, unwanted);

  std::erase_if(verdict.waived, [&](const auto& each) { return unwanted(each.first); });
  for (Finding& finding : verdict.findings) {
    if (!finding.actual || !finding.limit) finding.figures = checksum_of_figures(edition, finding);
  }
  std::ranges::stable_sort(verdict.findings, {}, &Finding::position);
  return verdict;
}

}  // namespace trackcheck
