// Tells apart the degrees of the finest grading under which some polynomials are homogeneous.
#pragma once

#include <cstdint>
#include <vector>

#include "arith/linalg/null_space.h"
#include "poly/polynomial.h"

namespace lasker {

// One generic weight, modulo a prime, for each variable and unit vector.
class MultidegreeHash {
 public:
  MultidegreeHash(const Ring& ring, int rank);

  // Keeps the weights under which each of `polynomials` is homogeneous.
  void Restrict(const Polynomials& polynomials, Context& context);

  // The number of independent gradings that are left.
  size_t gradings() const { return rows_.size() - 1; }
  // Equal for monomials of one degree, and nearly always different for others.
  uint64_t operator()(const Packing& packing, const Word* m) const {
    return Degree(rows_.back(), packing, m);
  }

 private:
  using Weights = std::vector<uint64_t>;

  uint64_t Degree(const Weights& weights, const Packing& packing, const Word* m) const;

  FiniteField field_;
  std::vector<Weights> rows_;  // A basis of the gradings, and then a random combination of them.
};

}  // namespace lasker
