// The values of expressions, and the operations on them that all formats share. Operations that
// make no sense throw InputError.
#pragma once

#include <string>
#include <vector>

#include "io/read/expansion.h"

namespace lasker::reading {

struct Value {
  enum class Shape {
    kElement,  // One polynomial or vector.
    kList,
    kSpan,    // An ideal or a module, by generators.
    kMatrix,  // By columns.
  };

  static Value Element(Polynomial f, int rank = 0);

  bool is_polynomial() const { return shape == Shape::kElement && rank == 0; }
  std::string Describe() const;  // Such as "an ideal".

  Shape shape = Shape::kList;
  Polynomials elements;
  int rank = 0;  // 0 if the elements are polynomials.
};

// Adds the elements of `more` to those of `list`.
void Append(Value& list, Value more);
// The ideal of the elements, or of the entries of a matrix.
Value IdealOf(Value value, Expansion& expansion);
// The module of the elements, or of the columns of a matrix.
Value ModuleOf(Value value);
// `entries` holds the rows one after another.
Value MatrixOf(const Ring& ring, const Polynomials& entries, int rows, int columns,
               Expansion& expansion);
// The ideal of the variables.
Value MaximalIdeal(const Ring& ring, Expansion& expansion);

Value Product(const Value& a, const Value& b, Expansion& expansion);
Value Power(const Ring& ring, const Value& base, Exponent exponent, Expansion& expansion);
Value Minors(const Value& matrix, int size, Expansion& expansion);
Value Determinant(const Value& matrix, Expansion& expansion);

}  // namespace lasker::reading
