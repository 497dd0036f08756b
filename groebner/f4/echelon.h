// The linear algebra of F4 over F_p. It is exact: every row is reduced.
#pragma once

#include <vector>

#include "groebner/f4/matrix.h"
#include "poly/polynomial.h"

namespace lasker::f4 {

// The residues of each element of the basis, monic. See lanes.h for `Small`.
template <typename Small>
using Coefficients = std::vector<std::vector<Small>>;

// The coefficients of the monic multiples of non-zero polynomials over Q or F_p. None may have a
// leading numerator that p divides.
template <typename Small>
Coefficients<Small> MonicResidues(const std::vector<const Polynomial*>& polynomials,
                                  const PrimeField& field) {
  Coefficients<Small> residues;
  for (const Polynomial* f : polynomials) {
    const uint64_t scale = field.Inverse(field.From(f->numerator(0)));
    std::vector<Small>& row = residues.emplace_back(f->size());
    for (size_t i = 0; i < f->size(); ++i) {
      row[i] = static_cast<Small>(field.Multiply(field.From(f->numerator(i)), scale));
    }
  }
  return residues;
}

template <typename Small>
struct NewRow {
  Columns columns;
  std::vector<Small> coefficients;
  // A row of the matrix. The sources of all new rows span the same space modulo the reducers.
  uint32_t source = 0;
};

// The rows of the reduced echelon form of `matrix` that start in a column without a reducer, by
// ascending first column. Neither they nor the work spent depend on the number of threads.
// A caller who knows how many there are says so in `rank`, and the remaining rows are skipped.
template <typename Small>
std::vector<NewRow<Small>> Echelon(const Matrix& matrix, const Coefficients<Small>& coefficients,
                                   const PrimeField& field, Context& context,
                                   size_t rank = SIZE_MAX);

}  // namespace lasker::f4
