// Inputs for the tests and benchmarks of factorization.
#pragma once

#include <array>

#include "arith/finite_field.h"
#include "poly/transform.h"
#include "tests/support/polynomials.h"

namespace lasker {

constexpr uint64_t kLargePrime = (uint64_t{1} << 62) - 57;
constexpr std::array<uint64_t, 5> kCharacteristics = {0, 2, 3, 32003, kLargePrime};

// The coefficients, from the constant up.
inline std::vector<uint64_t> RandomMonic(const FiniteField& field, size_t degree, Random& random) {
  std::vector<uint64_t> f(degree + 1, 1);
  for (size_t i = 0; i < degree; ++i) f[i] = field.RandomElement(random);
  return f;
}

// The minimal polynomial of the sum of the square roots of the first primes, in the first variable.
// The second is scratch space.
inline Polynomial SwinnertonDyer(const Ring& ring, int primes) {
  Context context;
  const Polynomial x = Polynomial::Variable(ring, 0);
  const Polynomial root = Polynomial::Variable(ring, 1);
  Polynomial f = x;
  for (int64_t p = 2; primes-- > 0; p = static_cast<int64_t>(NextPrime(p))) {
    std::array<Polynomial, 2> parts = {Polynomial(ring), Polynomial(ring)};  // Even and odd.
    for (const auto& [power, coefficient] : CoefficientsIn(Substitute(f, 0, x + root, context), 1))
      parts[power % 2] = parts[power % 2] + Pow(Integer(p), power / 2) * coefficient;
    f = parts[0] * parts[0] - Rational(p) * parts[1] * parts[1];
  }
  return f;
}

// Irreducible by Eisenstein's criterion at b + 1, as a polynomial in a, for two random variables.
inline Polynomial RandomIrreducible(const Ring& ring, int terms, int degree, Random& random) {
  const int count = ring.variable_count();
  const auto a = static_cast<int>(random.Below(count));
  const auto b = static_cast<int>((a + 1 + random.Below(count - 1)) % count);
  const Polynomial one(ring, 1);
  const Polynomial prime = Polynomial::Variable(ring, b) + one;
  const Polynomial rest = RandomPolynomial(ring, terms, degree, random);
  return Polynomial::Variable(ring, a, std::max<Exponent>(rest.Degree(a), 0) + 1) +
         prime * (one + prime * rest);
}

}  // namespace lasker
