#pragma once

#include "checks/analysis/circuits/wiring.hpp"

namespace trackcheck {

// These put what stands across the rails into a wired model. Each notes what it lacks, and adds the trials for its
// parts if the wiring is for failures. `own` says that it is on the circuit's own track.

// Returns false for a bond that is not the circuit's own and lacks figures, which is then taken to be perfect.
bool add_impedance_bond(Wiring& wiring, const ImpedanceBond& bond, RailCircuit::Port across, bool own);
void add_capacitor(Wiring& wiring, const Capacitor& capacitor, RailCircuit::Port across, bool own);

// The feeds and receivers of every other circuit in the site, as loads. Those of the same frequency are strays too.
void add_other_circuits(Wiring& wiring);
// The coil and the units of every tuned zone. It must come after the other circuits.
void add_tuned_zones(Wiring& wiring);

// With its leads. The resistance must be given.
Complex impedance_of(const Terminals& terminals);

}  // namespace trackcheck
