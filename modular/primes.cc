#include "modular/primes.h"

#include <algorithm>

namespace lasker {
namespace {

// The widest for which F4 has vector code.
constexpr int kPrimeBits = 31;

bool KeepsAllTerms(const Polynomial& f, uint32_t p) {
  const auto vanishes = [p](const Integer& value) { return value.Residue(p) == 0; };
  return !vanishes(f.denominator()) && std::ranges::none_of(f.numerators(), vanishes);
}

}  // namespace

bool AreIntegralAt(const Polynomials& polynomials, uint64_t p) {
  return std::ranges::all_of(polynomials,
                             [p](const Polynomial& f) { return f.denominator().Residue(p) != 0; });
}

uint32_t PrimeSource::Next() {
  while (true) {
    if (forced_.empty()) forced_.push_back(static_cast<uint32_t>(RandomPrime(kPrimeBits, random_)));
    const uint32_t p = forced_.back();
    forced_.pop_back();
    if (used_.insert(p).second &&
        std::ranges::all_of(inputs_, [p](const Polynomial& f) { return KeepsAllTerms(f, p); })) {
      return p;
    }
  }
}

Ring ModuloRandomPrime(const Ring& ring, const Polynomials& inputs, const Context& context) {
  return ring.WithCharacteristic(PrimeSource(inputs, context.MakeRandom(Hash(inputs))).Next());
}

}  // namespace lasker
