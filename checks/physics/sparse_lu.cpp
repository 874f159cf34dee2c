#include "checks/physics/sparse_lu.hpp"

#include <klu.h>

#include <stdexcept>

#include "model/network/groups.hpp"

namespace trackcheck {
namespace {

// The compressed columns that KLU takes.
struct Columns {
  std::vector<int> starts{0};
  std::vector<int> rows;
  std::vector<Complex> values;

  Columns(std::uint32_t size, std::span<const SparseLu::Term> terms) {
    Groups<const SparseLu::Term*>::Pairs pairs;
    pairs.reserve(terms.size());
    for (const SparseLu::Term& term : terms) pairs.emplace_back(term.column, &term);
    const Groups<const SparseLu::Term*> by_column(size, pairs);
    std::vector<int> latest(size, -1);  // by row: where its last entry was put
    for (std::uint32_t column = 0; column < size; ++column) {
      for (const SparseLu::Term* term : by_column[column]) {
        if (latest[term->row] < starts.back()) {
          latest[term->row] = static_cast<int>(rows.size());
          rows.push_back(static_cast<int>(term->row));
          values.emplace_back();
        }
        values[latest[term->row]] += term->value;
      }
      starts.push_back(static_cast<int>(rows.size()));
    }
  }
};

// The standard lays a complex number out as two doubles, which is how KLU wants it.
double* as_pairs(std::vector<Complex>& values) { return reinterpret_cast<double*>(values.data()); }

}  // namespace

struct SparseLu::Factors {
  klu_common common{};
  klu_symbolic* order = nullptr;
  klu_numeric* numbers = nullptr;

  ~Factors() {
    klu_z_free_numeric(&numbers, &common);
    klu_free_symbolic(&order, &common);
  }
};

SparseLu::SparseLu(std::uint32_t size, std::span<const Term> terms) : factors_(std::make_unique<Factors>()) {
  Columns columns(size, terms);
  auto& [common, order, numbers] = *factors_;
  klu_defaults(&common);
  common.btf = 0;    // a symmetric matrix has no triangular blocks to find
  common.scale = 0;  // and each row's diagonal is already as large as the rest of it
  order = klu_analyze(static_cast<int>(size), columns.starts.data(), columns.rows.data(), &common);
  numbers = klu_z_factor(columns.starts.data(), columns.rows.data(), as_pairs(columns.values), order, &common);
  if (numbers == nullptr) throw std::runtime_error("the equations of a track circuit have no solution");
}

SparseLu::~SparseLu() = default;

void SparseLu::solve(std::vector<Complex>& values) const {
  auto& [common, order, numbers] = *factors_;
  klu_z_solve(order, numbers, static_cast<int>(values.size()), 1, as_pairs(values), &common);
}

}  // namespace trackcheck
