// Exact division of a row over Z by triangular pivots, with integers of any size.
#pragma once

#include <vector>

#include "groebner/f4/element_images.h"
#include "groebner/f4/matrix.h"

namespace lasker::f4 {

// The least factor that makes `entry` a multiple of `lead`.
Integer MissingFactor(const Integer& entry, const Integer& lead);
uint64_t ProductWork(const Integer& a, const Integer& b);

// For one row after another. The row is scaled whenever a pivot does not divide its entry, by as
// little as possible, so it only ever carries the common denominator of the multipliers.
class IntegerDivision {
 public:
  bool Vanishes(const Row& row, const PivotRows& pivots, const ElementImages& images,
                Context& context);

 private:
  size_t NextTouched(size_t column) const;
  void Cancel(const Row& pivot, const Polynomial& g, Context& context);
  void Scale(size_t from, const Integer& factor, Context& context);

  std::vector<Integer> entries_;  // All zero between rows.
  std::vector<uint8_t> touched_;  // Likewise; whether an entry may be non-zero.
  size_t end_ = 0;                // No entry from here on is touched.
};

}  // namespace lasker::f4
