#pragma once

#include <map>

#include "checks/packs/devices.hpp"
#include "checks/packs/pack.hpp"

namespace trackcheck {

// All that the packs are told of a built-in rule.
struct KnownRule {
  std::string_view id;
  Severity severity;
};

// What the packs make of one rule.
struct RuleSetting {
  std::string id;
  Severity severity;
  std::string pack{};  // the first to enable the rule, or the one that switched it off; empty if none does
  std::string reason_off{};
  std::shared_ptr<const OwnRule> own{};  // for one that a pack declares
  std::vector<LeftToAPerson> left{};

  bool on() const { return !pack.empty() && reason_off.empty(); }
};

// One design of a pack's `examples`.
struct RuleExample {
  std::string rule;
  bool should_fail;
  std::string text;    // the design, or its path
  std::string where;   // "railway.yaml:12"
  std::string holder;  // the path of the pack
};

// What a design is judged by: its packs, with its own limits and severities over them.
struct Ruleset {
  std::vector<RuleSetting> settings;  // the built-in rules in their own order, then the packs'
  std::vector<RuleExample> examples;
  std::vector<LimitLayer> limits;                      // later layers override earlier ones
  std::vector<std::shared_ptr<const Device>> devices;  // by predictor; null where it names no model
  std::map<std::string, EquipmentType> equipment;      // by name, in lower case
  RedlineColours redline;
  Headings headings;

  // In any letter case. Null, with an error in `input`, if there is no such rule.
  RuleSetting* setting_of(Input& input, const Mention& id);
  void set_severities(Input& input, const NamedValues<Severity>& severities);
  // "there is no rule 'stradle'; did you mean 'straddle'?"
  std::string unknown(std::string_view id) const;
};

// One value of a limit, and where it was set.
struct LimitInForce {
  std::string key;
  std::string value;
  std::string origin;
};

// In order of key. A plain layer replaces all before it; one for some track, or an object's own, stands beside them.
std::vector<LimitInForce> limits_in_force(const Design& design, const Ruleset& ruleset);

}  // namespace trackcheck
