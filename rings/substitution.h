// Solving for variables whose coefficient is a polynomial in the parameters.
//
// Over K that is an isomorphism of rings. In the flat ring it is only birational, so a search there
// would have to close each component that it finds.
#pragma once

#include <vector>

#include "rings/algebra.h"

namespace lasker::rings {

class Substitution {
 public:
  Substitution() = default;  // Of no variable.
  // Rewrites `equations`, which are in GradedRing, so that the solved variables do not occur.
  Substitution(const Algebra& algebra, Polynomials& equations, Context& context);

  // The equations that were used up, one for each variable.
  const Polynomials& solved() const { return solved_; }
  // The image of f, up to a unit of K.
  Polynomial Apply(Polynomial f, Context& context) const;

 private:
  Polynomials solved_;
  std::vector<int> variables_;
};

}  // namespace lasker::rings
