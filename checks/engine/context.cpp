#include "checks/engine/context.hpp"

#include <set>
#include <utility>

#include "model/source/text.hpp"

namespace trackcheck {
namespace {

// The last entry of the packs that leaves all those needs to a person. A finding that stands in the way never can be.
const LeftToAPerson* who_leaves(const RuleSetting& setting, const Unchecked& unchecked) {
  const LeftToAPerson* last = nullptr;
  for (const Unchecked::Wanted& each : unchecked.wanted) {
    const auto leaves_it = [&](const LeftToAPerson& left) {
      const auto names_it = [&](const std::string& name) { return same_ignoring_case(trim(name), each.need.name()); };
      return left.needs.empty() || std::ranges::any_of(left.needs, names_it);
    };
    const auto found = std::ranges::find_if(setting.left, leaves_it);
    if (each.need.form == Need::Form::finding || found == setting.left.end()) return nullptr;
    last = std::max(last, &*found);
  }
  return last;
}

}  // namespace

Context::Context(const Edition& edition, const Occasion& when, const Verdict& earlier, const Rule& running)
    : analysis(edition.analysis),
      network(analysis.network),
      design(network.design),
      graph(network.graph),
      limits(analysis.limits),
      ruleset(analysis.ruleset),
      rulebook(edition.rulebook),
      occasion(when),
      so_far(earlier),
      rule(running),
      mend(analysis, edition.sources),
      stands_back_from_dual_gauge_(rule.assumes_two_rails && std::ranges::any_of(design.tracks, &Track::dual_gauge)) {}

Judged Context::each(Kind kind, const std::function<Outcome(const Object&)>& judge) {
  const AnyCollection& objects = design.collection(kind);
  for (std::size_t i = 0; i < objects.size(); ++i) {
    begin(objects.object(i));
    end(judge(objects.object(i)));
  }
  return Judged(0);
}

void Context::begin(ObjectRef object) {
  current_ = object;
  current_lacks_ = false;
  current_first_finding_ = findings_.size();
}

bool Context::is_on_dual_gauge(ObjectRef object) const {
  return std::ranges::any_of(network.tracks_of(object), [&](Ref<Track> track) { return design[track].dual_gauge; });
}

void Context::stand_back_from_parts(Outcome& outcome) {
  constexpr Need the_rest{Need::Form::other, "the rest of what is given only in part"};
  const bool is_a_part = current_->kind == Kind::crossing && design.crossings[{current_->index}].in_part;
  if (is_a_part && (current_lacks_ || outcome.form() != Outcome::Form::not_covered)) outcome = not_checked(the_rest);
  const auto lies_on_a_part = [&](ObjectRef object) {
    return std::ranges::any_of(network.tracks_of(object), [&](Ref<Track> track) { return design[track].in_part; });
  };
  for (std::size_t i = current_first_finding_; i < findings_.size(); ++i) {
    if (!is_a_part && !(rule.needs_whole_tracks && std::ranges::any_of(findings_[i].objects, lies_on_a_part))) continue;
    withdrawn_.insert(&findings_[i]);
    outcome = not_checked(the_rest);
  }
}

void Context::end(Outcome outcome) {
  stand_back_from_parts(outcome);
  if (stands_back_from_dual_gauge_ && (current_lacks_ || outcome.form() != Outcome::Form::not_covered) &&
      is_on_dual_gauge(*current_)) {
    for (std::size_t i = current_first_finding_; i < findings_.size(); ++i) withdrawn_.insert(&findings_[i]);
    // No other input would help.
    while (!lacking_.empty() && lacking_.back().first == *current_) lacking_.pop_back();
    outcome = not_checked(third_rail);
  }
  if (current_lacks_) outcome |= not_checked();
  Outcome::Form& form = entry(*current_);
  form = std::max(form, outcome.form());
  if (current_ == occasion.watch) watched_ |= outcome;
  current_.reset();
}

Outcome::Form& Context::entry(ObjectRef object) {
  std::vector<Outcome::Form>& forms = ledger_[object.kind];
  if (forms.empty()) forms.resize(design.collection(object.kind).size());
  return forms[object.index];
}

Outcome Context::not_checked() const {
  if (!current_lacks_) throw std::logic_error(fmt::format("rule {} gave up on an object, and named no need", rule.id));
  return Outcome(Outcome::Form::not_checked);
}

Outcome Context::not_checked(const Need& need) {
  lacks(need);
  return not_checked();
}

void Context::lacks(const Need& need) {
  if (!current_) throw std::logic_error(fmt::format("rule {} asked for an input while judging no object", rule.id));
  current_lacks_ = true;
  if (lacking_.empty() || lacking_.back() != std::pair(*current_, need)) lacking_.emplace_back(*current_, need);
}

void Context::lacks(std::span<const Need> needs) {
  for (const Need& each : needs) lacks(each);
}

std::optional<Speed> Context::need_speed(ObjectRef on, std::optional<Speed> speed) {
  if (!speed) lacks(analysis.speeds_wanted(on));
  return speed;
}

const Fleet* Context::fleet() {
  if (network.fleet) return &*network.fleet;
  lacks(Need::collection("vehicles"));
  return nullptr;
}

bool Context::derived(const Section& section) {
  const std::optional<Need> obstacle = analysis.obstacle(section);
  if (obstacle) lacks(*obstacle);
  return !obstacle;
}

bool Context::derived_as_bonded(const Section& section) {
  return network.obstacle(section).empty() || derived(section);
}

bool Context::typed(const Section& section) {
  const bool known = section.type != SectionType::unspecified && section.type != SectionType::track_circuit;
  if (!known) lacks(Need::key_of(section, "type"));
  return known;
}

Finding& Context::add(const Subjects& named, std::string message) {
  Finding& finding = findings_.emplace_back(
      Finding{&rule, rulebook.of(rule).severity, {}, 0, std::move(message), design.object(named.front()).position});
  finding.named = finding.involving(named).objects.size();
  finding.judged = current_.value_or(named.front());
  return finding;
}

void Context::finish_findings(Verdict& verdict) {
  std::map<std::vector<ObjectRef>, std::set<std::string>> parts_reported;
  for (Finding& finding : findings_) {
    if (withdrawn_.contains(&finding)) continue;
    entry(finding.judged) = Outcome::Form::failed;
    for (const ObjectRef object : finding.objects) entry(object) = Outcome::Form::failed;
    std::vector<ObjectRef> objects = finding.objects;
    std::ranges::sort(objects);
    std::set<std::string>& parts = parts_reported[std::move(objects)];
    finding.is_further = !parts.empty();
    if (parts.insert(finding.part).second) verdict.findings.push_back(std::move(finding));
  }
}

void Context::finish_unchecked(Verdict& verdict) {
  struct Group {
    std::vector<ObjectRef> objects;
    std::map<Need, std::vector<ObjectRef>> owners;  // by the need without its owner
  };
  sort_unique(lacking_);
  std::map<std::vector<std::string_view>, Group> by_names;
  for (auto first = lacking_.begin(); first != lacking_.end();) {
    const auto last = std::find_if(first, lacking_.end(), [&](const auto& each) { return each.first != first->first; });
    std::vector<std::string_view> names;
    for (const auto& [object, need] : std::span(first, last)) names.push_back(need.name());
    sort_unique(names);
    Group& group = by_names[names];
    group.objects.push_back(first->first);
    for (auto [object, need] : std::span(first, last)) {
      const std::optional<ObjectRef> owner = std::exchange(need.owner, std::nullopt);
      std::vector<ObjectRef>& owners = group.owners[need];
      if (owner) owners.push_back(*owner);
    }
    first = last;
  }
  for (auto& [names, group] : by_names) {
    Unchecked unchecked{&rule, names, std::move(group.objects), {}};
    for (auto& [need, owners] : group.owners) {
      sort_unique(owners);
      unchecked.wanted.push_back({need, std::move(owners)});
    }
    if (const LeftToAPerson* left = who_leaves(rulebook.of(rule), unchecked)) {
      unchecked.left_by = left->pack;
      unchecked.reason = left->reason;
      verdict.left.push_back(std::move(unchecked));
    } else {
      verdict.unchecked.push_back(std::move(unchecked));
    }
  }
}

void Context::finish(Verdict& verdict) && {
  finish_findings(verdict);
  finish_unchecked(verdict);
  std::size_t passes = 0;
  for (const auto& [kind, forms] : ledger_)
    passes += static_cast<std::size_t>(std::ranges::count(forms, Outcome::Form::passed));
  if (passes > 0) verdict.passed.emplace_back(&rule, passes);
  if (!occasion.watch) return;
  WatchedOutcome watched{&rule, watched_, {}};
  watched.outcome |= Outcome(entry(*occasion.watch));
  for (const auto& [object, need] : lacking_) {
    if (object == occasion.watch) watched.needs.push_back(need);
  }
  if (watched.outcome.form() != Outcome::Form::not_covered) verdict.watched.push_back(std::move(watched));
}

}  // namespace trackcheck
