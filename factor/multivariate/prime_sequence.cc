#include "factor/multivariate/prime_sequence.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace lasker::factoring {
namespace {

// Incomplete coefficients look random, so they rarely all stay this far below the modulus.
constexpr size_t kSlackBits = 6;
constexpr int kPrimeBits = 62;

// The least polynomial that is `known` modulo `modulus` and `image` in the field.
Polynomial Combine(const Polynomial& known, const Integer& modulus, const Polynomial& image,
                   const FiniteField& field) {
  const Polynomial error = image - known;
  const uint64_t inverse = field.Inverse(field.From(modulus));
  PolynomialBuilder change(known.ring());
  std::vector<Exponent> exponents(known.ring().variable_count());
  for (size_t i = 0; i < error.size(); ++i) {
    const uint64_t digit = field.Multiply(field.From(error.numerator(i)), inverse);
    error.ReadExponents(i, exponents);
    change.Add(
        modulus * static_cast<int64_t>(2 * digit > field.order() ? digit - field.order() : digit),
        exponents);
  }
  return known + change.Build();
}

}  // namespace

size_t DivisorBits(const Polynomial& f) {
  const std::vector<Exponent> degrees = f.Degrees();
  return f.CoefficientBits() + std::bit_width(f.size()) +
         std::reduce(degrees.begin(), degrees.end());
}

std::optional<Polynomials> CombinePrimes(uint64_t first_prime, size_t most_bits,
                                         const ImagesModulo& images_modulo,
                                         const std::function<bool(Polynomials&)>& accept,
                                         Random& random, Context& context) {
  Polynomials known;
  Integer modulus = 1;
  for (uint64_t p = first_prime; modulus.bits() <= most_bits + kSlackBits;
       p = RandomPrime(kPrimeBits, random)) {
    if (modulus.Residue(p) == 0) continue;
    const FiniteField field(p);
    const std::optional<Polynomials> images = images_modulo(field);
    if (!images) return std::nullopt;
    known.resize(images->size(), Polynomial(images->front().ring()));
    size_t bits = 0;
    for (size_t i = 0; i < known.size(); ++i) {
      known[i] = Combine(known[i], modulus, (*images)[i], field);
      bits = std::max(bits, known[i].CoefficientBits());
      context.Spend(known[i].size() * (16 + modulus.limbs()));
    }
    modulus *= static_cast<int64_t>(p);
    if (bits + kSlackBits > modulus.bits()) continue;
    Polynomials candidates;
    for (const Polynomial& f : known) candidates.push_back(f.Primitive());
    if (accept(candidates)) return candidates;
    // Images that agree with a wrong result have inherited an unlucky choice.
    if (bits + kPrimeBits < modulus.bits()) break;
  }
  return std::nullopt;
}

}  // namespace lasker::factoring
