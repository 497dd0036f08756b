// The primes of a system of dimension 0 over K(t), found within that field. The search in the flat
// ring must contract each prime to K[x, t], where it can be far larger than it is over K(t).
#pragma once

#include <optional>

#include "rings/problem.h"

namespace lasker::rings {

class OverParameters {
 public:
  // Whether the problem is an ideal over a field with parameters and without roots, whose equations
  // offer no factors to split on, and have finitely many zeros at random values of the parameters.
  static bool Suits(const lasker::Problem& problem, Context& context);

  // Borrows the problem, which must suit.
  explicit OverParameters(const lasker::Problem& problem) : problem_(problem) {}

  // In no particular order. Nothing, if the dimension is positive after all; or if they are to be
  // the components too, and the ideal is not radical. A call that runs out of work keeps the basis.
  std::optional<Components> Primes(bool are_components, Context& context);
  bool has_basis() const { return basis_.has_value(); }

 private:
  const lasker::Problem& problem_;
  std::optional<Polynomials> basis_;
  bool is_certified_ = true;
};

}  // namespace lasker::rings
