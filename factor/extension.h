// Factorization over F_q, whose elements are written as polynomials in some variables of a ring.
#pragma once

#include <vector>

#include "base/context.h"
#include "poly/polynomial.h"

namespace lasker {

// The field that a tower of roots generates over the prime field. With none it is that field.
struct Tower {
  int degree() const;
  // As the members of Polynomial, but the roots do not count.
  std::vector<Exponent> Degrees(const Polynomial& f) const;
  std::vector<int> Support(const Polynomial& f) const;

  std::vector<int> roots;
  // One for each root: monic in it, and irreducible over the field of those before it.
  Polynomials minimal_polynomials;
};

// Whether the tower is over F_p, and its elements fit in a word.
bool CanFactorOver(const Tower& tower);

// The distinct irreducible factors over such a field, each up to a scalar. Requires a global order,
// and that f is reduced by the minimal polynomials and not zero.
Polynomials DistinctFactorsOver(const Tower& tower, const Polynomial& f, Context& context);

}  // namespace lasker
