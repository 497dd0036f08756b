// Factorization of polynomials over Q and F_p. Every result is exact.
#pragma once

#include <vector>

#include "base/context.h"
#include "poly/polynomial.h"

namespace lasker {

// unit * product of factor^multiplicity. Factors are non-constant, pairwise coprime, normalised
// by Polynomial::Primitive, and sorted by CanonicalLess. Zero has the unit 0 and no factors.
struct Factorization {
  struct Power {
    Polynomial factor;
    Exponent multiplicity;
  };

  Rational unit;
  std::vector<Power> factors;
};

// Into irreducible factors.
Factorization Factor(const Polynomial& f, Context& context);

// Into square-free factors. Several may have the same multiplicity.
Factorization SquareFreeFactorization(const Polynomial& f, Context& context);

// The product of the distinct irreducible factors, primitive.
Polynomial SquareFreePart(const Polynomial& f, Context& context);

// The degrees, ascending, of the irreducible factors of a square-free polynomial in one variable
// over F_p. Cheaper than Factor.
std::vector<Exponent> FactorDegrees(const Polynomial& f, Context& context);

}  // namespace lasker
