// Exact linear algebra over Q, for one question: do the rows of a matrix reduce to zero?
#pragma once

#include <mutex>
#include <vector>

#include "groebner/f4/integer_division.h"
#include "groebner/f4/residue_division.h"

namespace lasker::f4 {

class SpanCheck {
 public:
  // The polynomials, over Q and not zero, whose coefficients the rows have. They must outlive this.
  explicit SpanCheck(std::vector<const Polynomial*> elements)
      : count_(elements.size()), images_(std::move(elements)), residue_division_(images_) {}

  // Whether each row is a combination of the matrix's reducers and `more_reducers`, which must all
  // start in different columns. Safe to call from several threads. The rows of a large matrix are
  // tasks, for checkpoints and other processes.
  bool RowsVanish(const Matrix& matrix, const std::vector<Row>& more_reducers, Context& context);

 private:
  bool WaveVanishes(std::span<const Row> wave, const PivotRows& pivots, bool by_residues,
                    Context& context);
  uint64_t KeyOf(const Matrix& matrix, const std::vector<Row>& more_reducers);
  bool VanishOverZ(const std::vector<const Row*>& rows, const PivotRows& pivots, Context& context);

  size_t count_;
  std::once_flag has_key_;
  uint64_t key_ = 0;  // A hash of the elements.
  ElementImages images_;
  ResidueDivision residue_division_;
  Pool<IntegerDivision> integer_divisions_;
};

}  // namespace lasker::f4
