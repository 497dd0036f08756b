#include "arith/prime_field.h"

#include <array>
#include <bit>
#include <utility>

#include "base/error.h"

namespace lasker {

PrimeField::PrimeField(uint64_t p)
    : p_(p),
      barrett_(UINT64_MAX / p),
      shift_(std::countl_zero(p)),
      reciprocal_(static_cast<uint64_t>(~__uint128_t{0} / (p << shift_))) {}

PrimeField::Element PrimeField::Pow(Element base, uint64_t exponent) const {
  Element power = 1;
  for (; exponent != 0; exponent >>= 1) {
    if ((exponent & 1) != 0) power = Multiply(power, base);
    base = Multiply(base, base);
  }
  return power;
}

PrimeField::Element PrimeField::Inverse(Element a) const {
  LASKER_ASSERT(a != 0);
  // Euclid's cofactors alternate in sign, so their magnitudes are enough.
  uint64_t previous = p_;
  uint64_t previous_cofactor = 0;
  uint64_t cofactor = 1;
  bool negative = false;
  while (a > 1) {
    const uint64_t quotient = previous / a;
    previous = std::exchange(a, previous - quotient * a);
    previous_cofactor = std::exchange(cofactor, previous_cofactor + quotient * cofactor);
    negative = !negative;
  }
  return negative ? p_ - cofactor : cofactor;
}

PrimeField::Element PrimeField::From(const Rational& value) const {
  const Element denominator = From(value.denominator());
  if (denominator == 0) {
    throw InputError("the denominator " + value.denominator().ToString() + " is 0 modulo " +
                     std::to_string(p_));
  }
  return Divide(From(value.numerator()), denominator);
}

bool IsPrime(uint64_t n) {
  // No composite word is a strong pseudoprime to all of these (Sorenson and Webster 2017).
  constexpr std::array<uint64_t, 12> kBases = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
  if (n < 2) return false;
  for (const uint64_t base : kBases) {
    if (n % base == 0) return n == base;
  }
  if (n < kBases.back() * kBases.back()) return true;
  const PrimeField residues(n);
  const int twos = std::countr_zero(n - 1);
  for (const uint64_t base : kBases) {
    uint64_t power = residues.Pow(base, (n - 1) >> twos);
    if (power == 1) continue;
    for (int i = 1; i < twos && power != n - 1; ++i) power = residues.Multiply(power, power);
    if (power != n - 1) return false;
  }
  return true;
}

uint64_t NextPrime(uint64_t n) {
  ++n;
  while (!IsPrime(n)) ++n;
  return n;
}

uint64_t RandomPrime(int bits, Random& random) {
  const uint64_t top = uint64_t{1} << (bits - 1);
  while (true) {
    const uint64_t candidate = top | random.Below(top) | 1;
    if (IsPrime(candidate)) return candidate;
  }
}

}  // namespace lasker
