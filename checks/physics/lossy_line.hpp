#pragma once

#include <complex>

namespace trackcheck {

using Complex = std::complex<double>;

// The loop of both rails as a transmission line, in ohms, siemens and metres. Every formula is written in decaying
// exponentials, so that none overflows on a long line or loses its digits on a short one.
class LossyLine {
 public:
  LossyLine(Complex impedance_per_metre, double leakage_per_metre);

  // The exact equivalent of a length: one admittance from end to end, and another across each end.
  struct Pi {
    Complex series;
    Complex shunt;
  };
  Pi equivalent(double length) const;

  // A current put in at a place acts on the rest of the network as these shares of it would at the two ends.
  // `local` is the impedance that it meets with both ends shorted.
  struct Tap {
    Complex start;
    Complex finish;
    Complex local;
  };
  Tap tap(double length, double at) const;

  // The admittance of a length whose far end is open.
  Complex stub(double length) const { return equivalent(2 * length).shunt; }

  // In radians and nepers.
  double electrical_length(double length) const { return std::sqrt(std::norm(propagation_)) * length; }

 private:
  Complex impedance_;
  double leakage_;
  Complex propagation_;
};

// Nothing conducts better or worse than these, in siemens, which keeps the equations well conditioned.
inline constexpr double best_conductance = 1e6;
inline constexpr double least_leakage = 1e-9;

}  // namespace trackcheck
