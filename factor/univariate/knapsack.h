// The lattice that tells which p-adic factors of a polynomial belong to one rational factor (van
// Hoeij 2002), fed a few bits at a time (Hart, van Hoeij and Novocin 2011).
#pragma once

#include <vector>

#include "arith/integer.h"
#include "arith/linalg/lll.h"

namespace lasker::factoring {

// Looks for the subsets of some items, the solutions, that meet all constraints. The indicator
// vector of each solution is always in the lattice, and is short.
class Knapsack {
 public:
  explicit Knapsack(size_t items);

  // Every solution's sum of `weights` is, modulo `modulus`, below 2^bound_bits in absolute value.
  // Returns whether that told anything new. Requires weights in [0, modulus).
  bool Constrain(const std::vector<Integer>& weights, const Integer& modulus, size_t bound_bits,
                 Context& context);

  // A partition of the items such that each solution is a union of parts.
  std::vector<std::vector<size_t>> Parts() const;
  // At least the number of disjoint solutions.
  size_t rank() const { return basis_.size(); }

 private:
  bool IsMet(const std::vector<Integer>& fractions, size_t bits) const;

  size_t items_;
  double scale_;        // Of the indicators, to balance them with the rounding errors of the sums.
  LatticeBasis basis_;  // Rows of a scaled combination of items, then its sum for each constraint.
};

}  // namespace lasker::factoring
