#pragma once

#include "checks/analysis/faults/fault.hpp"

namespace trackcheck {

// Every single failure of a design, by figures where its circuits have them. Ask Analysis::whole for it.
class FaultTable {
 public:
  explicit FaultTable(const Analysis& analysis);

  // Sorted by failure.
  std::span<const Fault> all() const { return faults_; }
  std::span<const Fault> of(ObjectRef object) const;

 private:
  std::vector<Fault> faults_;
};

// "left rail", "unit at main 390 m". Empty where the thing fails whole.
std::string part_of(const Network& network, const Failure& failure);
// "joint J1 shorted in its left rail".
std::string describe_failure(const Network& network, const Fault& fault);
// "2T stays clear under a train at main 40 m: 61 mA, against a dropaway of 55 mA".
std::string describe_effect(const Design& design, const Fault& fault);

// The rails in which the failure changes the current most. With no figures, those of the circuits that it touches.
std::vector<RailStretch> path_of(const Analysis& analysis, const Fault& fault);

}  // namespace trackcheck
