#pragma once

#include <deque>
#include <map>
#include <set>

#include "checks/analysis/analysis.hpp"
#include "checks/engine/finding.hpp"
#include "checks/engine/mender.hpp"
#include "checks/engine/rulebook.hpp"

namespace trackcheck {

class DesignDiff;

// One design, ready to be judged.
struct Edition {
  const Analysis& analysis;
  const Rulebook& rulebook;
  const Sources& sources;
};

// What one run of the rules is given, beyond the design.
struct Occasion {
  std::span<const std::string> only{};  // these rules, in place of those that the packs switch on
  const DesignDiff* diff = nullptr;     // from a base
  Date today = Date::today();
  std::optional<ObjectRef> watch{};      // an object whose every outcome is to be kept
  std::optional<Need> base_lacking{};    // where a base was asked for, and there is none to compare with
  const Rulebook* base_rules = nullptr;  // so that a change cannot switch off, or soften, its own review

  bool asks_for_review() const { return diff != nullptr || base_lacking; }
};

// All that one rule sees and says. A rule goes through whole collections with each(), and gives every object an
// outcome. It asks for all the inputs that it needs before it gives up on an object, so that one run names them all.
class Context {
 public:
  Context(const Edition& edition, const Occasion& when, const Verdict& earlier, const Rule& running);

  const Analysis& analysis;
  const Network& network;
  const Design& design;
  const TrackGraph& graph;
  const LimitBook& limits;  // for limits that a rule can do without
  const Ruleset& ruleset;
  const Rulebook& rulebook;
  const Occasion& occasion;
  const Verdict& so_far;  // empty, but for the rule that judges the waivers
  const Rule& rule;

  const Mender mend;

  // Calls `judge` for every object of the collection. All that follows may be called only from inside that.
  // An object that lacked an input is not checked, and one in a finding has failed, whatever `judge` returns.
  template <class T, class Judge>
    requires std::convertible_to<std::invoke_result_t<Judge, const T&>, Outcome>
  Judged each(const Collection<T>& objects, Judge judge) {
    for (const T& object : objects) {
      begin(object);
      end(judge(object));
    }
    return Judged(0);
  }
  // The same, for a collection that is chosen as the program runs.
  Judged each(Kind kind, const std::function<Outcome(const Object&)>& judge);

  // The rule does not apply to the object, and would not whatever else the design said.
  static Outcome not_covered() { return Outcome(Outcome::Form::not_covered); }
  static Outcome passed() { return Outcome(Outcome::Form::passed); }
  template <Measurable T>
  static Outcome passed(T actual, T limit) {
    return passed(measure(T::dimension, actual.si()), measure(T::dimension, limit.si()));
  }
  static Outcome passed(Measure actual, Measure limit) { return Outcome(Outcome::Form::passed, {{actual, limit}}); }
  // Something must have been found lacking for the object, or this throws std::logic_error.
  Outcome not_checked() const;
  Outcome not_checked(const Need& need);

  // The finding stands at the first of the objects. Of findings with the same objects and part, the first is kept, so a
  // fault that is met from both sides is reported once.
  template <class... Args>
  Finding& report(const Subjects& named, fmt::format_string<Args...> format, Args&&... args) {
    return add(named, fmt::format(format, std::forward<Args>(args)...));
  }

  // Each of these notes what is lacking for the object being judged. `owner` is the object whose key it is.
  void lacks(const Need& need);
  void lacks(std::span<const Need> needs);
  template <class T>
  std::optional<T> need(ObjectRef owner, std::optional<T> value, std::string_view key) {
    if (!value) lacks(Need::key_of(owner, key));
    return value;
  }
  // A speed that was sought on the track under that object.
  std::optional<Speed> need_speed(ObjectRef on, std::optional<Speed> speed);
  // The limit that applies to those objects; where they disagree, the lowest maximum or the highest minimum.
  template <auto Member>
  auto maximum(const Subjects& subjects) {
    return need_limit(limits.find<Member>(subjects, Stricter::lower), limit_key<Member>());
  }
  template <auto Member>
  auto minimum(const Subjects& subjects) {
    return need_limit(limits.find<Member>(subjects, Stricter::higher), limit_key<Member>());
  }
  template <class T>
  std::optional<Limit<T>> need_limit(std::optional<Limit<T>> limit, std::string_view key) {
    if (!limit) lacks(Need::limit(key));
    return limit;
  }
  // Null where the design has no vehicles.
  const Fleet* fleet();
  // False where the section could not be derived.
  bool derived(const Section& section);
  // The same, but true for one that a missing bond cuts short. It is for the few rules that say what harm that does.
  bool derived_as_bonded(const Section& section);
  // False for a section whose type is yet to be chosen.
  bool typed(const Section& section);

  // Null where the predictor names no model.
  const Device* device(const Predictor& predictor) const { return ruleset.devices[predictor.index].get(); }
  // "joint J3 (junction.yaml:12)".
  std::string cite(const Subjects& objects) const { return mend.cite(objects); }

  // Adds all that the rule said to the verdict.
  void finish(Verdict& verdict) &&;

 private:
  void begin(ObjectRef object);
  void end(Outcome outcome);
  bool is_on_dual_gauge(ObjectRef object) const;
  void stand_back_from_parts(Outcome& outcome);
  Finding& add(const Subjects& named, std::string message);
  Outcome::Form& entry(ObjectRef object);
  void finish_findings(Verdict& verdict);
  void finish_unchecked(Verdict& verdict);

  std::optional<ObjectRef> current_;
  bool current_lacks_ = false;
  std::size_t current_first_finding_ = 0;
  bool stands_back_from_dual_gauge_;
  std::set<const Finding*> withdrawn_;
  std::map<Kind, std::vector<Outcome::Form>> ledger_;  // by kind and index
  Outcome watched_ = not_covered();
  std::deque<Finding> findings_;
  std::vector<std::pair<ObjectRef, Need>> lacking_;
};

// The whole check of a rule that judges one collection, an object at a time: `each_of<&Design::sections,
// judge_length>`.
template <auto Objects, auto Judge>
Judged each_of(Context& context) {
  return context.each(context.design.*Objects, [&](const auto& object) { return Judge(context, object); });
}

}  // namespace trackcheck
