#pragma once

#include <complex>

namespace trackcheck {

using Complex = std::complex<double>;

// Quicker than std::abs, which guards against an overflow that cannot happen here.
inline double magnitude(Complex value) { return std::sqrt(std::norm(value)); }

// The loop of both rails as a transmission line, in ohms, siemens and metres. Every formula is written in decaying
// exponentials, so that none overflows on a long line or loses its digits on a short one.
class LossyLine {
 public:
  // The impedance is that of both rails together, and the leakage is from one rail to the other.
  LossyLine(Complex impedance_per_metre, double leakage_per_metre);

  // The exact pi equivalent of a length of line: the admittance `series` from end to end, and the admittance `shunt`
  // across each end.
  struct Pi {
    Complex series;
    Complex shunt;
  };
  Pi equivalent(double length) const;

  // Describes a place `at` metres along a length of line. To the rest of the circuit, a current fed in there looks like
  // the share `start` of it fed in at one end and the share `finish` at the other. `local` is the impedance at that
  // place with both ends shorted. A place beyond an end is taken to be at that end.
  struct Tap {
    Complex start;
    Complex finish;
    Complex local;
  };
  Tap tap(double length, double at) const;

  // The admittance of a length whose far end is open.
  Complex stub(double length) const { return equivalent(2 * length).shunt; }

  Complex impedance_per_metre() const { return impedance_; }

  // The length times the magnitude of the propagation constant: how far a signal fades and shifts in phase along it, in
  // nepers and radians.
  double electrical_length(double length) const { return std::sqrt(std::norm(propagation_)) * length; }

 private:
  Complex impedance_;
  double leakage_;
  Complex propagation_;
};

// Limits, in siemens, on how well and how badly anything conducts. They keep the equations well conditioned.
inline constexpr double best_conductance = 1e6;
inline constexpr double least_leakage = 1e-9;

inline Complex admittance_of(Complex impedance) {
  return std::norm(impedance) * best_conductance * best_conductance < 1 ? best_conductance : 1.0 / impedance;
}

}  // namespace trackcheck
