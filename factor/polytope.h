// What the Newton polytope, the convex hull of the exponents, says about the factors.
#pragma once

#include <optional>
#include <vector>

#include "poly/polynomial.h"

namespace lasker::factoring {

// Whether the polytope is a segment, triangle or pyramid that is not a sum of two lattice
// polytopes, which makes f irreducible over every field (Ostrowski 1921; Gao 2001). Requires that
// no variable divides f.
bool HasIndecomposablePolytope(const Polynomial& f);

// An invertible linear change of the exponents. Up to monomials it is an automorphism, so it maps
// irreducible factors to irreducible factors.
class Shear {
 public:
  // One that lowers the degrees of f a good deal, if that is quickly found. It takes a polynomial
  // in one monomial, such as a binomial, to one variable.
  static std::optional<Shear> Flattening(const Polynomial& f);

  // The results are primitive, and no variable divides them.
  Polynomial Apply(const Polynomial& f) const;
  Shear Inverse() const;

 private:
  // Subtracts a multiple of the exponent of one variable from that of another.
  struct Step {
    size_t target, source;
    Exponent multiple;
  };

  std::vector<int> variables_;
  std::vector<Step> steps_;
};

}  // namespace lasker::factoring
