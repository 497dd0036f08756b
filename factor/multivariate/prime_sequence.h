// Polynomials over Z from their images modulo several primes, by the Chinese remainder theorem.
#pragma once

#include <functional>
#include <optional>

#include "arith/finite_field.h"
#include "poly/polynomial.h"

namespace lasker::factoring {

// A prime to start with, which costs nothing to find.
constexpr uint64_t kFirstPrime = (uint64_t{1} << 62) - 57;

// A bound in bits on the coefficients of the divisors of f over Z, by Gelfond's inequality.
size_t DivisorBits(const Polynomial& f);

// The images, with residues for coefficients in a ring over Q; or nothing, for an unlucky choice.
using ImagesModulo = std::function<std::optional<Polynomials>(const FiniteField&)>;

// Combines images until their coefficients look complete and `accept` agrees. It is given their
// primitive parts, which it may amend, and which are the result. Gives up at an unlucky image, or
// beyond `most_bits`.
std::optional<Polynomials> CombinePrimes(uint64_t first_prime, size_t most_bits,
                                         const ImagesModulo& images_modulo,
                                         const std::function<bool(Polynomials&)>& accept,
                                         Random& random, Context& context);

}  // namespace lasker::factoring
