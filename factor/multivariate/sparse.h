// Sparse polynomials over a finite field, laid out for evaluation at many points.
#pragma once

#include <vector>

#include "factor/multivariate/bivariate.h"
#include "poly/polynomial.h"

namespace lasker::factoring {

// A value for each variable. The first variable is the main one, x.
using Point = std::vector<uint64_t>;

// The terms come in any order, and may be zero or repeated.
struct Sparse {
  // The exponent of one variable in each term.
  struct Column {
    std::vector<uint32_t> exponents;
    uint32_t degree = 0;

    void Append(uint32_t exponent) {
      exponents.push_back(exponent);
      degree = std::max(degree, exponent);
    }
  };

  std::vector<Column> columns;
  std::vector<uint64_t> coefficients;
};

// The exponents of f, with a column for each of `variables`.
std::vector<Sparse::Column> ColumnsOf(const Polynomial& f, const std::vector<int>& variables);

// Of units, with 1 for the main variable.
Point RandomPoint(const FiniteField& field, size_t variable_count, Random& random);

// Multiplies the value of each term by `base` to that term's exponent.
void MultiplyByPowers(const FiniteField& field, std::vector<uint64_t>& values,
                      const Sparse::Column& column, uint64_t base, Context& context);
// The value of each term.
std::vector<uint64_t> TermValues(const FiniteField& field, const Sparse& f, const Point& point,
                                 Context& context);

// The polynomial with these coefficients and exponents.
Dense Collect(const FiniteField& field, const std::vector<uint64_t>& values,
              const Sparse::Column& x);

// The same in two variables.
class Plane {
 public:
  Plane(const Sparse::Column& x, const Sparse::Column& y);

  Bivariate Collect(const FiniteField& field, const std::vector<uint64_t>& values) const;

 private:
  size_t width_;
  Sparse::Column places_;  // The exponents after substituting y^width for x.
};

}  // namespace lasker::factoring
