#pragma once

#include "checks/packs/ruleset.hpp"

namespace trackcheck {

// Null, if no pack names it.
const EquipmentType* type_named(const Ruleset& ruleset, const std::string& name);

// The types of its feed and receivers that give a maker's table, for an HVI, overlay or coded circuit.
std::vector<const EquipmentType*> rated_types_of(const Ruleset& ruleset, const Section& section);

// Reports each feed, receiver or tuned zone whose `type` the packs do not have, or whose figures do not agree with its
// type's.
void check_equipment_types(Input& input, const Design& design, const Ruleset& ruleset);

// Writes into the design the figures of its equipment types and the default settings of its devices, wherever it gives
// none of its own. Whatever reads the design then sees the figures that are in force.
void fill_in_from_types(Design& design, const Ruleset& ruleset);

// The design as it was written: without what fill_in_from_types added.
Design as_stated(Design design);

}  // namespace trackcheck
