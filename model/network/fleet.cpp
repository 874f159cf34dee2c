#include "model/network/fleet.hpp"

#include <span>

namespace trackcheck {
namespace {

double middle(std::span<const Length> axles) { return (axles.front().si() + axles.back().si()) / 2; }

// Ties go by id, so that the order of the vehicles changes no finding.
void keep(FleetFigure& figure, Length length, const Vehicle& vehicle, bool wider) {
  const bool better = wider ? length > figure.length : length < figure.length;
  if (figure.vehicle == nullptr || better || (length == figure.length && vehicle.id < figure.vehicle->id)) {
    figure = {length, &vehicle};
  }
}

}  // namespace

Length wheelbase(const Vehicle& vehicle) { return vehicle.axles.back() - vehicle.axles.front(); }

Length overhang(const Vehicle& vehicle) {
  return std::max(vehicle.axles.front(), vehicle.length - vehicle.axles.back());
}

std::optional<Fleet> derive_fleet(const Design& design) {
  if (design.vehicles.empty()) return std::nullopt;
  Fleet fleet;
  for (const Vehicle& vehicle : design.vehicles) {
    const std::span<const Length> axles = vehicle.axles;
    std::size_t widest = 1;
    for (std::size_t i = 1; i < axles.size(); ++i) {
      const Length gap = axles[i] - axles[i - 1];
      keep(fleet.axle_span, gap, vehicle, true);
      keep(fleet.bogie_wheelbase, gap, vehicle, false);
      if (gap > axles[widest] - axles[widest - 1]) widest = i;
    }
    keep(fleet.overhang, overhang(vehicle), vehicle, true);
    const double front = middle(axles.first(widest));
    const double rear = middle(axles.subspan(widest));
    fleet.bodies.push_back({rear - front, std::max(front, vehicle.length.si() - rear)});
  }
  // The worst coupling is of two of the same vehicle, long ends together.
  if (const Length coupled = fleet.overhang.length + fleet.overhang.length; coupled > fleet.axle_span.length) {
    fleet.axle_span = {coupled, fleet.overhang.vehicle};
    fleet.span_is_across_coupling = true;
  }
  return fleet;
}

}  // namespace trackcheck
