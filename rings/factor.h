// Factorization in K[x], within a finite field that fits in a word, and otherwise by norms
// (Trager 1976). Every result is exact.
#pragma once

#include <optional>
#include <vector>

#include "rings/absolute.h"

namespace lasker::rings {

// unit * product of factor^multiplicity. Factors are irreducible, free of denominators and sorted
// by CanonicalLess. Their leading coefficients are polynomials in the parameters. Zero has the
// unit 0 and no factors.
struct Factorization {
  struct Power {
    Polynomial factor;
    Exponent multiplicity;
    std::optional<Conjugate> absolute;  // Its basis is one absolutely irreducible factor.
  };

  Fraction unit;
  std::vector<Power> factors;
};

// Both throw InputError in a quotient ring, where factors need not be unique.
Factorization Factor(const Algebra& algebra, const Fraction& f, Context& context);
// With Power::absolute. Throws InputError if there are parameters.
Factorization FactorAbsolutely(const Algebra& algebra, const Fraction& f, Context& context);

}  // namespace lasker::rings
