// Primes of the largest dimension, with no arithmetic in a field of rational functions.
#pragma once

#include "decomp/primes/primes.h"

namespace lasker {

struct LargestPrimes {
  Primes primes;
  bool are_all = false;  // There are no other minimal primes, of any dimension.
  // In place of primes: an equation of degree 1 that seems to hold on some component. Splitting on
  // it is cheaper than isolating that.
  std::optional<Polynomial> hyperplane;
};

// For one component after another, adds forms that vanish on it until slices prove that no other is
// left, and then takes the hull. The results are proven, whatever the forms were: a prime of the
// full dimension that contains the ideal is minimal over it.
//
// The ideal must have positive dimension and not be zero, and its order must be dp; `is_unmixed`
// says if that is known of it. It leaves out components that are slow, and finds none if a guess
// goes wrong. It may also go on for ever, so it needs a budget; another `attempt` makes other
// guesses.
LargestPrimes LargestPrimesBySlices(const Ideal& ideal, bool is_unmixed, int attempt,
                                    Context& context);

}  // namespace lasker
