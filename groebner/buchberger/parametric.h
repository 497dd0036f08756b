// Groebner bases over a field K(Y) of rational functions, kept free of fractions.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "poly/polynomial.h"

namespace lasker {

// K(Y)[X] seen inside K[X, Y], under the block order X >> component >> Y.
class ParametricRing {
 public:
  ParametricRing(const Ring& ring, std::vector<int> parameters);
  // For a ring whose order is such a block order already, with any global order on X.
  static ParametricRing WithOwnOrder(const Ring& ring, std::vector<int> parameters);

  const Ring& ring() const { return ring_; }
  const std::vector<int>& parameters() const { return parameters_; }
  const std::vector<int>& variables() const { return variables_; }

  // The leading monomial in X, and its coefficient in K[Y], of a non-zero element of ring().
  Polynomial LeadingMonomial(const Polynomial& f) const;
  Polynomial LeadingCoefficient(const Polynomial& f) const;

  // A minimal basis over K(Y), picked from any basis over K(Y), such as one for the block order.
  Polynomials Minimal(Polynomials basis, Context& context) const;

  // The reduced basis over K(Y), by Buchberger's algorithm with pseudo-division. Its elements are
  // divided by their contents, so they need not lie in the submodule of K[X, Y] that was given.
  Polynomials Basis(const Polynomials& generators, Context& context) const;
  // The same, from a minimal basis.
  Polynomials Reduced(const Polynomials& minimal, Context& context) const;
  // The remainder of f / denominator modulo a basis over K(Y), as such a pair in lowest terms.
  std::pair<Polynomial, Polynomial> Remainder(const Polynomial& f, const Polynomial& denominator,
                                              const Polynomials& basis, Context& context) const;

  // The minimal polynomial of `element` modulo a zero-dimensional basis over K(Y), by linear
  // algebra on its powers: coefficients in K[Y] without common factor, from the constant one up.
  // `generates` tells whether each of `others` is a polynomial in `element`.
  struct Relation {
    Polynomials coefficients;
    bool generates;
  };
  Relation MinimalPolynomial(const Polynomial& element, const Polynomials& basis,
                             const Polynomials& others, Context& context) const;

 private:
  std::vector<int> parameters_;
  std::vector<int> variables_;
  Ring ring_;
};

}  // namespace lasker
