// The default method for minimal primes, associated primes and primary components: one search, that
// cuts the problem into cells until each is easy. zeros/steps.cc and schemes/steps.cc list what is
// done to a cell, and docs/search.md proves it.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "base/route.h"
#include "decomp/primes/primes.h"
#include "decomp/problem/component.h"

namespace lasker {

class SymmetryGroup;
namespace search {
class Proven;
}

struct Search {
  enum class Goal { kMinimalPrimes, kAssociatedPrimes, kComponents };

  Goal goal;
  Generators input;  // Under dp. For minimal primes it must be an ideal.

  // Only the primes that contain none of `nonzero`, have at least this dimension, and modulo which
  // the parameters are algebraically independent.
  Polynomials nonzero;
  int least_dimension = 0;
  std::vector<int> parameters;

  // If set, a group that preserves the input and all the conditions above.
  std::shared_ptr<const SymmetryGroup> symmetries;
  // Whether one prime of each orbit under it is enough.
  bool up_to_symmetry = false;
  // For minimal primes: the input saturated by `nonzero`, if the caller has it.
  std::optional<Ideal> basis;
  // Sees each finding once, as soon as it is proven, on any thread.
  std::function<void(const Finding&)> found;
  // Whether its cells and steps go into the context's explanation.
  bool is_explained = false;
  // If set, findings of an earlier run, which need not be brought back from their charts again.
  std::shared_ptr<const search::Proven> proven;
};

namespace search {
// The steps that the search can do without.
std::vector<Route> OptionalSteps();
}  // namespace search

// In no particular order.
std::vector<Finding> Find(const Search& search, Context& context);

// The primes alone.
Primes FindPrimes(const Search& search, Context& context);

// The minimal primes of the quotient of the free module by `u`, of at least that dimension.
Primes MinimalPrimesOf(const Submodule& u, Context& context, int least_dimension = 0);

}  // namespace lasker
