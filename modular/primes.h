// The primes that modular methods work with.
#pragma once

#include <set>
#include <vector>

#include "poly/polynomial.h"

namespace lasker {

// Whether p divides no denominator.
bool AreIntegralAt(const Polynomials& polynomials, uint64_t p);

// Distinct primes of 31 bits, fixed by `random`, that divide no numerator or denominator of
// `inputs`. Modulo each, the inputs keep all their terms.
class PrimeSource {
 public:
  // `inputs` must outlive the source. Those of `first` that qualify come before the random ones.
  PrimeSource(const Polynomials& inputs, Random random, const std::vector<uint32_t>& first = {})
      : inputs_(inputs), random_(random), forced_(first.rbegin(), first.rend()) {}

  uint32_t Next();

 private:
  const Polynomials& inputs_;
  Random random_;
  std::vector<uint32_t> forced_;
  std::set<uint32_t> used_;
};

// The ring modulo the first prime of a source that the seed and the inputs fix.
Ring ModuloRandomPrime(const Ring& ring, const Polynomials& inputs, const Context& context);

}  // namespace lasker
