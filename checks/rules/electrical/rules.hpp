#pragma once

#include "checks/engine/rule.hpp"

namespace trackcheck::rules {

extern const Rule pickup_wet, drop_shunt, broken_rail, vehicle_shunt, receiver_overload;  // currents.cpp
extern const Rule maker_length;                                                           // makers_tables.cpp
extern const Rule crosstalk, single_failure;                                              // isolation.cpp

}  // namespace trackcheck::rules
