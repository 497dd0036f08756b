// Exact division of a row over Z by triangular pivots, carried out modulo primes.
//
// Fraction-free division keeps a multiple s of the row, less integer multiples of the pivots so
// far. Each entry of that is a sum of products whose sizes are known, so it is determined by its
// residues modulo primes whose product exceeds that bound. Only the entries under pivots are looked
// at, in order: each gives the next multiple, and the factor that s needs for it to be an integer.
// At the end all entries are zero modulo the primes and below their product, so they are zero.
#pragma once

#include <span>
#include <vector>

#include "groebner/f4/element_images.h"
#include "groebner/f4/huge_pages.h"
#include "groebner/f4/matrix.h"
#include "groebner/f4/pool.h"

namespace lasker::f4 {

// Rows seldom use the same pivots or need equally many primes, so the lanes hold primes here and
// not rows.
class ResidueDivision {
 public:
  // kUnknown if the first primes hid an entry that later ones show.
  enum class Remainder { kZero, kNonZero, kUnknown };

  explicit ResidueDivision(ElementImages& images) : images_(images) {}

  // The rows pass through the primes side by side. Safe to call from several threads.
  std::vector<Remainder> Divide(std::span<const Row> rows, const PivotRows& pivots,
                                Context& context);

 private:
  class Run;
  // All zero between uses.
  struct DenseRow {
    LargeVector<PrimeLanes::Sums> sums;
    std::vector<uint8_t> touched;
  };

  ElementImages& images_;
  Pool<ElementImages::Group> groups_;
  Pool<DenseRow> dense_rows_;
};

}  // namespace lasker::f4
