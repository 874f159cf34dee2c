#pragma once

#include <optional>

#include "checks/physics/rail_circuit.hpp"
#include "model/design/keywords.hpp"
#include "model/design/object.hpp"
#include "model/design/quantity.hpp"

namespace trackcheck {

// Rail no longer than this, such as that between a joint and a feed, has no room for a vehicle.
inline constexpr Length longest_stub = metres(5);

// One way in which one thing can fail.
struct Failure {
  enum class Mode : std::uint8_t {
    shorted,
    one_rail_shorted,  // of a joint in both
    open,
    one_lead_open,  // of an impedance bond
    broken
  };
  // The values of `part` for a tuned zone and for a section. For a joint or a lead it is the side, for a substation the
  // number of the connection, and for a break in a tuned zone the unit in whose half it lies.
  static constexpr std::uint32_t lower_unit = 0, higher_unit = 1, coil = 2;
  static constexpr std::uint32_t series_rail = 0, traction_rail = 1, parallel_rail = 2;

  ObjectRef object;
  Mode mode;
  std::uint32_t part = 0;

  auto operator<=>(const Failure&) const = default;
};
constexpr auto keywords(Failure::Mode /*tag*/) {
  return words("short", "short-one-rail", "open", "open-one-lead", "break");
}

// What a failure does to one circuit's model. A rail has one of these for each place at which it is tried.
struct FailureTrial {
  struct Change {
    RailCircuit::Port port;
    Complex admittance;  // that is added there
  };
  Failure failure;
  std::vector<Change> changes;
  std::optional<std::size_t> rail{};  // that ends at the break

  static Change shorting(RailCircuit::Port port) { return {port, best_conductance}; }
  // A trace of conductance is left, so that nothing is left floating.
  static Change opening(const RailCircuit::Load& load) {
    constexpr double trace = 1e-7;
    return {load.port, trace - admittance_of(load.impedance)};
  }
};

}  // namespace trackcheck
