// Gaussian elimination over F_p, on vectors that arrive one at a time.
#pragma once

#include <optional>
#include <vector>

#include "arith/prime_field.h"
#include "base/context.h"

namespace lasker {

struct SparseVector {
  // Appends the entries that are not zero.
  void Store(const std::vector<uint64_t>& dense);

  std::vector<uint32_t> positions;
  std::vector<uint64_t> values;
};

// A vector over F_p that is reduced only when it is read.
class WideSums {
 public:
  WideSums(const PrimeField& field, const std::vector<uint64_t>& start)
      : field_(field), sums_(start.begin(), start.end()) {}

  void Add(size_t position, uint64_t residue) { sums_[position] += residue; }
  void AddMultiple(uint64_t factor, const SparseVector& row, Context& context);
  uint64_t Residue(size_t position) const;
  std::vector<uint64_t> Residues() const;

 private:
  PrimeField field_;
  std::vector<__uint128_t> sums_;  // Of words, so they cannot overflow.
};

// Finds the linear relations among vectors, in the order of their arrival.
class RelationFinder {
 public:
  using Vector = std::vector<uint64_t>;

  explicit RelationFinder(const PrimeField& field) : field_(field) {}

  // If `vector` plus a combination of the vectors kept so far is zero, its coefficients. Otherwise
  // nothing, and the vector is kept.
  std::optional<Vector> Add(const Vector& vector, Context& context);

 private:
  // An echelon row, followed by the combination of kept vectors that it is.
  struct Row : SparseVector {
    // A row that is mostly not zero, modulo a prime below 2^31, is here instead: all from the
    // first position on.
    std::vector<uint32_t> dense;
    size_t terms = 0;
  };

  Vector Remainder(Vector vector, Context& context) const;
  Vector RemainderInWords(const Vector& vector, Context& context) const;

  PrimeField field_;
  std::vector<Row> rows_;
};

}  // namespace lasker
