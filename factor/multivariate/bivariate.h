// Dense polynomials in x and y over a finite field.
#pragma once

#include <vector>

#include "factor/dense/dense.h"

namespace lasker::factoring {

// The coefficient of each power of x, a polynomial in y. Degree() gives the degree in x.
using Bivariate = std::vector<Dense>;

int DegreeInY(const Bivariate& f);
// f(y, x).
Bivariate Transposed(const Bivariate& f);
Dense EvaluateX(const FiniteField& field, const Bivariate& f, uint64_t x);
Dense EvaluateY(const FiniteField& field, const Bivariate& f, uint64_t y);
// f(x, y + shift).
Bivariate ShiftY(const FiniteField& field, Bivariate f, uint64_t shift, Context& context);
// factor(y) * f modulo y^length.
Bivariate MultiplyByY(const FiniteField& field, Bivariate f, const Dense& factor, Context& context,
                      size_t length = SIZE_MAX);

// The monic gcd of `start` and the coefficients of f.
Dense ContentInY(const FiniteField& field, const Bivariate& f, Dense start, Context& context);
// f divided by the gcd of its coefficients.
Bivariate PrimitivePart(const FiniteField& field, Bivariate f, Context& context);

}  // namespace lasker::factoring
