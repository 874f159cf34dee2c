#pragma once

#include <map>
#include <optional>

#include "checks/engine/devices.hpp"
#include "checks/engine/rule.hpp"
#include "model/design/table.hpp"

namespace trackcheck {

struct Rgb {
  std::uint32_t value = 0;
};

struct RedlineColours {
  std::optional<Rgb> added;
  std::optional<Rgb> removed;
};

struct Pack : Annotated {
  Mention format;
  std::string name;
  std::string description;
  std::vector<Mention> extends;
  std::vector<Mention> enable;
  NamedValues<Severity> severities;
  std::shared_ptr<const Limits> limits;
  NamedValues<Equipment> equipment;
  RedlineColours redline;
};

template <>
const Table& table_of<Pack>();

// What a design is judged by: its packs, with its own limits and severities over them.
struct Ruleset {
  struct Setting {
    std::string pack;  // the first to enable the rule; empty if none does
    Severity severity;
  };
  std::vector<Setting> settings;  // in the order of all_rules()
  std::vector<LimitLayer> limits;
  std::vector<std::shared_ptr<const Device>> devices;  // by predictor

  std::map<std::string, Equipment> equipment;  // by name, in lower case
  RedlineColours redline;

  std::optional<Length> gauge() const;
  // Its own figures, and its type's for the rest.
  Equipment figures_of(const Terminals& terminals) const;
  const Setting& of(const Rule& rule) const { return settings[static_cast<std::size_t>(&rule - all_rules().data())]; }
};

// `chosen` replaces the design's own list of packs, unless it is empty.
Ruleset load_ruleset(Input& input, const Design& design, std::span<const std::string> chosen = {});

}  // namespace trackcheck
