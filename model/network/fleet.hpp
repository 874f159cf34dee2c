#pragma once

#include <optional>

#include "model/design/design.hpp"

namespace trackcheck {

Length wheelbase(const Vehicle& vehicle);
Length overhang(const Vehicle& vehicle);

// A figure of the fleet, and the vehicle that sets it.
struct FleetFigure {
  Length length;
  const Vehicle* vehicle = nullptr;
};

// A vehicle's body, as it swings on a curve. The pivots are the middles of the axles each side of the widest gap.
struct Body {
  double between_pivots;
  double beyond_pivot;  // at the longer end
};

struct Fleet {
  FleetFigure axle_span;  // the widest gap between neighbouring axles
  bool span_is_across_coupling = false;
  FleetFigure bogie_wheelbase;  // the narrowest
  FleetFigure overhang;
  std::vector<Body> bodies;
};

// Nothing, for a design with no vehicles.
std::optional<Fleet> derive_fleet(const Design& design);

inline Speed running_speed(const Vehicle& vehicle, Speed permitted) {
  return std::min(permitted, vehicle.max_speed.value_or(permitted));
}

// The highest speed at which any vehicle would run where that is permitted.
inline Speed fastest_vehicle(const Design& design, Speed permitted) {
  Speed speed = design.vehicles.empty() ? permitted : Speed();
  for (const Vehicle& vehicle : design.vehicles) speed = std::max(speed, running_speed(vehicle, permitted));
  return speed;
}

}  // namespace trackcheck
