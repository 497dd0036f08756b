// Operations on Values that are matrices. They throw InputError for anything else.
#pragma once

#include "io/read/value.h"

namespace lasker::reading {

// `entries` holds the rows one after another.
Value MatrixOf(const Ring& ring, const Polynomials& entries, int rows, int columns,
               Expansion& expansion);
// With a column for each polynomial, and a row for each variable.
Value Jacobian(const Domain& domain, const Polynomials& polynomials, Expansion& expansion);
std::vector<Polynomials> Columns(const Value& matrix, Expansion& expansion);

Value Transposed(const Ring& ring, const Value& matrix, Expansion& expansion);
Value Scaled(const Value& matrix, const Polynomial& factor, Expansion& expansion);
Value MatrixSum(const Value& a, const Value& b, Expansion& expansion);
Value MatrixProduct(const Value& a, const Value& b, Expansion& expansion);
Value Minors(const Value& matrix, int size, Expansion& expansion);
Value Determinant(const Value& matrix, Expansion& expansion);

}  // namespace lasker::reading
