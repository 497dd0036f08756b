// Exact linear algebra over Q, for one question: do the rows of a matrix reduce to zero?
#pragma once

#include <vector>

#include "groebner/f4/integer_division.h"
#include "groebner/f4/residue_division.h"

namespace lasker::f4 {

class SpanCheck {
 public:
  // The polynomials, over Q and not zero, whose coefficients the rows have. They must outlive this.
  explicit SpanCheck(std::vector<const Polynomial*> elements)
      : images_(std::move(elements)), residue_division_(images_) {}

  // Whether each row is a combination of the matrix's reducers and `more_reducers`, which must all
  // start in different columns. Safe to call from several threads.
  bool RowsVanish(const Matrix& matrix, const std::vector<Row>& more_reducers, Context& context);

 private:
  bool VanishOverZ(const std::vector<const Row*>& rows, const PivotRows& pivots, Context& context);

  ElementImages images_;
  ResidueDivision residue_division_;
  Pool<IntegerDivision> integer_divisions_;
};

}  // namespace lasker::f4
