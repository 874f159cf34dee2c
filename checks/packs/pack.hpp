#pragma once

#include <optional>

#include "checks/packs/own_rules.hpp"
#include "model/design/headings.hpp"

namespace trackcheck {

// A colour, as 0xRRGGBB.
struct Rgb {
  std::uint32_t value = 0;
};

struct RedlineColours {
  std::optional<Rgb> added;
  std::optional<Rgb> removed;
};

// Limits that apply only on some track, or to some types of section.
struct ScopedLimits : LimitScope, Annotated {
  std::shared_ptr<const Limits> limits;
};

// Designs that show a rule at work, each as text or by path.
struct PackExample : Annotated {
  Mention rule;
  std::vector<Mention> fails;
  std::vector<Mention> passes;
};

// What a railway has a person check, in place of giving a rule its inputs.
struct LeftToAPerson : Annotated {
  Mention rule;
  std::vector<std::string> needs;  // all that the rule can lack, if empty
  std::string reason;
  std::string pack;  // filled in once it is loaded
};

// One pack, as it stands in its file.
struct Pack : Annotated {
  Mention format;
  std::string name;
  std::string description;
  std::vector<Mention> extends;
  std::vector<Mention> enable;
  NamedValues<Severity> severities;
  std::shared_ptr<const Limits> limits;
  std::vector<ScopedLimits> limits_for;
  NamedValues<std::string> disable;
  std::vector<LeftToAPerson> left_to_a_person;
  NamedValues<OwnRuleText> rules;
  std::vector<PackExample> examples;
  NamedValues<EquipmentType> equipment;
  RedlineColours redline;
  TypedHeadings headings;
};

template <>
const Table& table_of<Pack>();

}  // namespace trackcheck
