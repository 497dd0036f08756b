// The linear algebra of F4 over F_p.
#pragma once

#include <functional>
#include <vector>

#include "groebner/f4/block.h"
#include "groebner/f4/matrix.h"
#include "groebner/f4/pool.h"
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

// How much of a matrix is reduced.
struct Plan {
  enum class Rows {
    kEach,
    // Groups of rows are skipped if one random combination of them vanishes. With a chance of 1/p
    // for each group a new row is missed, so the caller must prove what follows.
    kScreened,
    // Random combinations of a batch of rows are reduced in their place, until several vanish. That
    // is exact if `rank` is given: should they fall short of it, each row is reduced after all.
    // Otherwise a batch hides a new row with a chance of about 2^-40, and the Context is marked.
    kCombined,
  };

  Rows rows = Rows::kEach;
  size_t rank = SIZE_MAX;  // The number of new rows, if it is known. The work ends with the last.
};

// Reduces one matrix after another.
template <typename Small>
class Echelon {
 public:
  Echelon(const PrimeField& field, Context& context) : field_(field), context_(context) {}

  // The rows of the reduced echelon form of `matrix` that start in a column without a reducer, by
  // ascending first column. Unless rows are combined, their sources span the same space modulo the
  // reducers. Neither they nor the work spent depend on the number of threads. With `key`, a hash
  // of where the matrix comes from, a checkpoint saves the new rows as they are found.
  std::vector<NewRow<Small>> Of(const Matrix& matrix, const Coefficients<Small>& coefficients,
                                const Plan& plan = {}, const std::function<uint64_t()>& key = {});

 private:
  PrimeField field_;
  Context& context_;
  Pool<Block<Small>> blocks_;
};

}  // namespace lasker::f4
