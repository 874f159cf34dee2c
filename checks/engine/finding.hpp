#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checks/analysis/need.hpp"
#include "checks/engine/mend.hpp"
#include "checks/engine/outcome.hpp"
#include "checks/engine/rule.hpp"
#include "model/design/design.hpp"

namespace trackcheck {

// Sixteen hexadecimal digits.
std::string checksum_of(std::string_view text);

// One fault, as one rule sees it.
struct Finding {
  const Rule* rule;
  Severity severity;
  std::vector<ObjectRef> objects;  // those that the rule names, then others that take part
  std::size_t named;
  std::string message;
  Position position;
  std::string basis{};        // how the limit is made up, and where it came from
  std::string advice{};       // what can be said where no mend is sure
  std::vector<Mend> mends{};  // any one of them would do
  std::string part{};         // tells it from the rule's other findings on the same objects
  bool is_further = false;    // the rule has a worse finding on the same objects
  ObjectRef judged{};         // what the rule was judging when it found this
  std::optional<Measure> actual{};
  std::optional<Measure> limit{};
  std::optional<Place> place{};  // for a drawing, where the objects do not show where the fault is
  std::string figures{};         // with no `actual` and `limit`, a checksum of the numbers that it quotes
  // It is left out if one of these rules gives an error that names its first object, since that is the same fault.
  std::span<const std::string_view> echoes{};

  Finding& at(const Place& where) {
    place = where;
    return *this;
  }

  template <Measurable T>
  Finding& measured(T actual_value, T limit_value) {
    actual = measure(T::dimension, actual_value.si());
    limit = measure(T::dimension, limit_value.si());
    return *this;
  }
  Finding& measured_in_milliamps(Current actual_value, Current limit_value) {
    actual = {actual_value.si() * 1000, "mA"};
    limit = {limit_value.si() * 1000, "mA"};
    return *this;
  }
  template <class... Args>
  Finding& because(fmt::format_string<Args...> format, Args&&... args) {
    basis = fmt::format(format, std::forward<Args>(args)...);
    return *this;
  }
  // Guidance for a person. It gives no figure, and promises nothing.
  template <class... Args>
  Finding& advise(fmt::format_string<Args...> format, Args&&... args) {
    advice = fmt::format(format, std::forward<Args>(args)...);
    return *this;
  }
  Finding& offer(std::optional<Mend> mend) {
    if (mend) mends.push_back(std::move(*mend));
    return *this;
  }
  // "the decreasing side on main". It is made of ids and fixed words, never of a figure, since records hold it.
  Finding& of_part(std::string name) {
    part = std::move(name);
    return *this;
  }
  Finding& involving(const std::vector<ObjectRef>& others);

  // The words of its mends, or else its advice.
  std::string help() const;

  // Made from the rule and the objects alone, so that it survives edits elsewhere.
  std::string objects_fingerprint(const Design& design) const;
  // The same for the worst finding on some objects. That of each further one takes in its `part`, so no two are alike.
  std::string fingerprint(const Design& design) const;
};

// Objects that a rule could not judge, all for want of the same things.
struct Unchecked {
  // One need, with all the objects whose key it is.
  struct Wanted {
    Need need;
    std::vector<ObjectRef> owners;
  };

  const Rule* rule;
  std::vector<std::string_view> needs;  // the name of each
  std::vector<ObjectRef> objects;
  std::vector<Wanted> wanted;
  std::string left_by{};  // the pack that leaves this to a person, if one does
  std::string reason{};   // and why
};

// What one rule made of the one object that was watched.
struct WatchedOutcome {
  const Rule* rule;
  Outcome outcome;
  std::vector<Need> needs;
};

// A waiver that covers no finding.
struct StaleWaiver {
  enum class Cause : std::uint8_t { unapproved, expired, unmatched, lapsed };

  const Waiver* waiver;
  Cause cause;
  std::string why;  // "matches no finding"
};
constexpr auto keywords(StaleWaiver::Cause /*tag*/) { return words("unapproved", "expired", "unmatched", "lapsed"); }

// A waiver that holds, and does not say which of several findings it is for.
struct AmbiguousWaiver {
  const Waiver* waiver;
  std::vector<Finding> findings;
};

// All that the rules made of one design.
struct Verdict {
  std::vector<Finding> findings;
  std::vector<Unchecked> unchecked;
  std::vector<Unchecked> left;                              // to a person, by a pack
  std::vector<std::pair<const Rule*, std::size_t>> passed;  // how many objects, for each rule that passed any
  std::vector<WatchedOutcome> watched;
  std::vector<const Rule*> rules;  // those that were run
  std::vector<std::pair<Finding, const Waiver*>> waived;
  std::vector<StaleWaiver> stale;
  std::vector<AmbiguousWaiver> ambiguous;
  std::vector<Finding> baselined;
};

}  // namespace trackcheck
