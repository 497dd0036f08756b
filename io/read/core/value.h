// The values of expressions, and the operations on them that all formats share. Operations that
// make no sense throw InputError.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/read/core/domain.h"

namespace lasker::reading {

struct Value {
  enum class Shape {
    kElement,  // One polynomial or vector.
    kList,
    kSpan,      // An ideal or a module, by generators.
    kMatrix,    // By columns.
    kCokernel,  // A free module modulo these. It takes no part in arithmetic.
  };

  static Value Element(Polynomial f, int rank = 0);

  bool is_polynomial() const { return shape == Shape::kElement && rank == 0; }
  std::string Describe() const;  // Such as "an ideal".

  Shape shape = Shape::kList;
  Polynomials elements;
  int rank = 0;  // 0 if the elements are polynomials.
  // Whether the system that the input is for has just these generators, in this order. Each has its
  // own way with sums, products and minors.
  bool is_literal = true;
  std::optional<double> integer;  // Its size, if that system takes it for an integer.
};

using Shape = Value::Shape;

// Adds the elements of `more` to those of `list`.
void Append(Value& list, Value more);
// The ideal of the elements, or of the entries of a matrix, column by column.
Value IdealOf(Value value, Expansion& expansion);
// The module of the elements, or of the columns of a matrix.
Value ModuleOf(Value value);
Value VectorOf(const Ring& ring, const Polynomials& entries, int longest);
// The ideal of the variables.
Value MaximalIdeal(const Domain& domain, Expansion& expansion);

Value Product(const Value& a, const Value& b, Expansion& expansion);
Value Power(const Ring& ring, const Value& base, Exponent exponent, Expansion& expansion);
// Of a list of ideals or of modules, which is not empty.
Value Intersection(Domain& domain, std::vector<Value> spans, Expansion& expansion);
Value Substituted(Value value, int variable, const Polynomial& image, Expansion& expansion);

// Operations on matrices. They throw InputError for anything else.
// `entries` holds the rows one after another.
Value MatrixOf(const Ring& ring, const Polynomials& entries, int rows, int columns,
               Expansion& expansion);
// With a column for each polynomial, and a row for each variable.
Value Jacobian(const Domain& domain, const Polynomials& polynomials, Expansion& expansion);
std::vector<Polynomials> Columns(const Value& matrix, Expansion& expansion);

Value Transposed(const Ring& ring, const Value& matrix, Expansion& expansion);
Value MatrixProduct(const Value& a, const Value& b, Expansion& expansion);
Value Minors(const Value& matrix, int size, Expansion& expansion);
Value Determinant(const Value& matrix, Expansion& expansion);

}  // namespace lasker::reading
