#include "checks/packs/equipment_types.hpp"

#include <utility>

#include "model/source/text.hpp"

namespace trackcheck {
namespace {

// Calls `visit` with a pointer to each figure of a feed or a receiver.
template <class Visit>
void each_figure(Visit visit) {
  visit(&Equipment::voltage);
  visit(&Equipment::resistance);
  visit(&Equipment::pickup);
  visit(&Equipment::dropaway);
  visit(&Equipment::reactance);
  visit(&Equipment::max_current);
}

template <class AnySection, class Visit>
void each_terminals(AnySection& section, Visit visit) {
  if (section.feed) visit(*section.feed);
  for (auto& receiver : section.receivers) visit(receiver);
}

void fill_in(Terminals& terminals, const Equipment& type) {
  std::size_t number = 0;
  each_figure([&](auto member) {
    if (!(terminals.*member) && type.*member) {
      terminals.*member = type.*member;
      terminals.from_type.set(number);
    }
    ++number;
  });
}

void fill_in(Predictor& predictor, const Device& device) {
  std::size_t number = 0;
  each_setting([&](auto member) {
    if (!(predictor.settings.*member) && device.defaults.*member) {
      predictor.settings.*member = device.defaults.*member;
      predictor.from_device.set(number);
    }
    ++number;
  });
}

void take_out_implied(Terminals& terminals) {
  std::size_t number = 0;
  each_figure([&](auto member) {
    if (terminals.from_type[number++]) (terminals.*member).reset();
  });
  terminals.from_type.reset();
}

void refuse_unknown(Input& input, const Design& design, const Object& owner, const std::string& type,
                    const Ruleset& ruleset) {
  std::vector<std::string_view> known;
  for (const auto& each : ruleset.equipment) known.emplace_back(each.first);
  input.error(owner.position, "{} has the equipment type '{}', which none of the packs in 'rules' names{}",
              design.describe(owner), type, suggestion(type, known));
}

}  // namespace

const EquipmentType* type_named(const Ruleset& ruleset, const std::string& name) {
  if (name.empty()) return nullptr;
  const auto found = ruleset.equipment.find(lower_case(name));
  return found == ruleset.equipment.end() ? nullptr : &found->second;
}

std::vector<const EquipmentType*> rated_types_of(const Ruleset& ruleset, const Section& section) {
  using enum SectionType;
  if (section.type != hvi && section.type != overlay && section.type != coded) return {};
  std::vector<const EquipmentType*> found;
  each_terminals(section, [&](const Terminals& terminals) {
    const EquipmentType* type = type_named(ruleset, terminals.type);
    if (type != nullptr && !type->lengths.empty() && std::ranges::count(found, type) == 0) found.push_back(type);
  });
  return found;
}

void check_equipment_types(Input& input, const Design& design, const Ruleset& ruleset) {
  for (const TunedZone& zone : design.tuned_zones) {
    if (!zone.type.empty() && type_named(ruleset, zone.type) == nullptr)
      refuse_unknown(input, design, zone, zone.type, ruleset);
  }
  for (const Section& section : design.sections) {
    each_terminals(section, [&](const Terminals& stated) {
      if (stated.type.empty()) return;
      const Equipment* type = type_named(ruleset, stated.type);
      if (type == nullptr) return refuse_unknown(input, design, section, stated.type, ruleset);
      Terminals figures = stated;
      fill_in(figures, *type);
      if (figures.pickup && figures.dropaway > figures.pickup)
        input.error(section.position, "with type {}, a receiver of section {} has its 'dropaway' above its 'pickup'",
                    stated.type, section);
    });
  }
}

void fill_in_from_types(Design& design, const Ruleset& ruleset) {
  for (Predictor& predictor : design.predictors) {
    if (const auto& device = ruleset.devices[predictor.index]) fill_in(predictor, *device);
  }
  for (TunedZone& zone : design.tuned_zones) {
    const EquipmentType* type = type_named(ruleset, zone.type);
    if (type == nullptr || !zone.tuning.empty()) continue;
    zone.tuning = type->tuning;
    zone.tuning_from_type = true;
  }
  for (Section& section : design.sections) {
    each_terminals(section, [&](Terminals& terminals) {
      if (const Equipment* type = type_named(ruleset, terminals.type)) fill_in(terminals, *type);
    });
  }
}

Design as_stated(Design design) {
  for (Predictor& predictor : design.predictors) {
    std::size_t number = 0;
    each_setting([&](auto member) {
      if (predictor.from_device[number++]) (predictor.settings.*member).reset();
    });
    predictor.from_device.reset();
  }
  for (TunedZone& zone : design.tuned_zones) {
    if (std::exchange(zone.tuning_from_type, false)) zone.tuning.clear();
  }
  for (Section& section : design.sections) each_terminals(section, take_out_implied);
  return design;
}

}  // namespace trackcheck
