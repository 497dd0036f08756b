// The matrices of F4: what symbolic preprocessing hands to the linear algebra.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace lasker::f4 {

// Column numbers, ascending. Column 0 is the largest monomial.
using Columns = std::vector<uint32_t>;

// A monomial times an element of the basis. It has that element's coefficients, so a matrix is
// the same over every field.
struct Row {
  uint32_t element = 0;
  // Rows of different parts have few columns in common, if any: a grading keeps them apart.
  uint32_t part = 0;
  std::span<uint32_t> columns;  // They belong to whoever made the matrix.
};

using PivotRows = std::vector<const Row*>;  // By column; null where there is none.

struct Matrix {
  uint32_t column_count = 0;
  std::vector<Row> reducers;  // No two start in the same column.
  std::vector<Row> rows;      // To be reduced; those of one part are neighbours.
};

}  // namespace lasker::f4
