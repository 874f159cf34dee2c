#pragma once

#include <optional>
#include <random>
#include <string>
#include <vector>

namespace trackcheck::test {

// A track circuit fed at 0 m, with a receiver at the far end and perhaps a branch. It can be written as a design, and
// as a plain ladder for ngspice that shares no arithmetic with the solver. Lengths are in metres, and multiples of
// `cell`.
struct Ladder {
  int cell = 10;
  int length = 900;
  int toe = 0;  // none if 0
  int branch = 0;
  bool branch_receiver = false;
  bool bonded = false;  // at bonding level
  int frequency = 0;
  int capacitor = 0, impedance_bond = 0, road = 0;  // places; none if 0
  double feed = 1;                                  // ohm
  double relay = 10;
  double lead = 0;
  double ballast = 2;  // ohm.km, wet and dry alike

  static Ladder random(std::mt19937& generator);
  std::string design() const;

  // Each result is every receiver's current, in mA.
  enum class Trial : std::uint8_t { wet, dry, shunt_each_place, break_each_place, nothing };
  std::vector<std::vector<double>> run(Trial trial) const;
};

}  // namespace trackcheck::test
