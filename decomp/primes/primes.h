// Lists of prime ideals.
#pragma once

#include <vector>

#include "decomp/problem/component.h"

namespace lasker {

using Primes = std::vector<Ideal>;

std::vector<Finding> AsFindings(const Primes& primes);

// Decides inclusions among primes, ruling most out by dimension and by the variables they contain.
class PrimeInclusions {
 public:
  explicit PrimeInclusions(const Primes& primes);
  // Whether primes[small] lies strictly inside primes[large].
  bool Inside(size_t small, size_t large, Context& context) const;
  // A prime that lies inside another has no bit here that the other lacks.
  uint64_t variables(size_t index) const { return variables_[index]; }

 private:
  const Primes& primes_;
  std::vector<uint64_t> variables_;  // A bit, modulo 64, for each variable in the prime.
};

// Without repeats, and without those that contain another.
Primes MinimalElements(Primes primes, Context& context);

// The level of each of some distinct primes among them (Kawazoe and Noro 2011, Definition 13).
std::vector<int> Levels(const Primes& primes, Context& context);

// Polynomials outside `prime` whose product lies in each of `others` that is not inside `prime`
// (a separator; Idrees 2010, Definition 3.2.2). They are few and small.
Polynomials Separator(const Ideal& prime, const Primes& others, Context& context);

// Sorts by degree, then number of terms.
void SortBySimplicity(Polynomials& polynomials);

// The annihilator of the quotient of the free module by `u`.
Ideal SupportIdeal(const Submodule& u, Context& context);

}  // namespace lasker
