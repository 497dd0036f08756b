// Rings K[x]/J over number fields, finite fields and fields of rational functions.
//
// The field K is made from the prime field k by symbols. A symbol is a parameter, or a root of a
// minimal polynomial. Elements are written as polynomials of the flat ring k[x, symbols], in which
// the symbols are variables too, and everything is computed there.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "poly/polynomial.h"

namespace lasker::rings {

// An element of K[x], or a vector. The denominator is a monic polynomial in the parameters.
struct Fraction {
  explicit Fraction(Polynomial whole)
      : numerator(std::move(whole)), denominator(numerator.ring(), 1) {}
  Fraction(Polynomial top, Polynomial bottom)
      : numerator(std::move(top)), denominator(std::move(bottom)) {}

  friend bool operator==(const Fraction&, const Fraction&) = default;

  Polynomial numerator;
  Polynomial denominator;
};

// Immutable, cheap to copy and safe to share between threads. Wherever it takes polynomials, they
// may come from any ring with the characteristic and the variables of the flat ring.
class Algebra {
 public:
  // Over the prime field of `base`, with `symbols` as parameters. Throws InputError if a symbol's
  // name is taken.
  explicit Algebra(const Ring& base, const std::vector<std::string>& symbols = {});

  // Makes a parameter, given by its number in the flat ring, a root of `minimal`. Throws InputError
  // unless that is irreducible over the field of the other symbols, and the parameter occurs in no
  // earlier minimal polynomial or relation.
  Algebra WithRoot(int symbol, const Polynomial& minimal, Context& context) const;
  // The quotient by more relations. Throws InputError if it is the zero ring.
  Algebra Modulo(const Polynomials& relations, Context& context) const;
  // With one more parameter, which is the last variable of the flat ring.
  Algebra WithParameter(const std::string& name) const;
  // The same field, with the variables and the order of `base`, and no relations.
  Algebra WithVariables(const Ring& base) const;
  Algebra WithOrder(const Order& order, Context& context) const;

  // k[x], with the declared order.
  const Ring& base() const;
  // The flat ring: x, and then the symbols as declared. Its order compares as base() does, then by
  // the roots and then by the parameters. Without symbols it is base().
  const Ring& ring() const;
  int variable_count() const { return base().variable_count(); }
  std::vector<std::string> symbols() const;
  const std::vector<int>& parameters() const;
  const std::vector<int>& roots() const;  // In the order they were adjoined.
  // One for each root. They and the basis of J are normalised as in rings/operations.h.
  const Polynomials& minimal_polynomials() const;
  const Polynomials& relations() const;
  // The generators of J as they were given. Unlike its basis, they generate it for special values
  // of the parameters too.
  const Polynomials& given_relations() const;
  // The degree of K over the field of the parameters.
  Exponent degree() const;
  // Whether it is just base().
  bool is_plain() const;

  // Whether none of the variables x occurs in f.
  bool IsScalar(const Polynomial& f) const;
  // f / scalar in lowest terms, reduced by the minimal polynomials but not by J. Throws InputError
  // if the scalar is zero in K.
  Fraction Divide(const Polynomial& f, const Polynomial& scalar, Context& context) const;
  // The scalar that goes with the largest monomial in x. Requires f != 0.
  Polynomial LeadingCoefficient(const Polynomial& f) const;
  // What an element of a basis stands for: itself over its leading coefficient.
  Fraction Monic(const Polynomial& f) const;

  friend bool operator==(const Algebra& a, const Algebra& b);

 private:
  struct Data;
  explicit Algebra(Data data);

  std::shared_ptr<const Data> data_;
};

// Such as "(w+1)*x^2+(s/(s+t))*y", or a vector of `rank` such entries. The first `variable_count`
// variables of its ring are x.
std::string ToString(const Fraction& f, int variable_count, int rank, Context& context);
inline std::string ToString(const Algebra& algebra, const Fraction& f, Context& context) {
  return ToString(f, algebra.variable_count(), f.numerator.Rank(), context);
}

}  // namespace lasker::rings
