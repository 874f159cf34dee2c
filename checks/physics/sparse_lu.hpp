#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "checks/physics/lossy_line.hpp"

namespace trackcheck {

// The LU factors of a sparse complex matrix, by SuiteSparse's KLU, which is made for circuits. One thread at a time may
// use it.
class SparseLu {
 public:
  struct Term {
    std::uint32_t row;
    std::uint32_t column;
    Complex value;
  };
  // Terms in one place are summed. Throws std::runtime_error if the matrix is singular.
  SparseLu(std::uint32_t size, std::span<const Term> terms);
  ~SparseLu();

  // Replaces the right-hand side by the solution.
  void solve(std::vector<Complex>& values) const;

 private:
  struct Factors;
  std::unique_ptr<Factors> factors_;
};

}  // namespace trackcheck
