// Arithmetic modulo a prime below 2^63.
#pragma once

#include <cstdint>

#include "arith/rational.h"
#include "base/random.h"

namespace lasker {

// Elements are residues in [0, p).
class PrimeField {
 public:
  using Element = uint64_t;

  // Primality is the caller's to check; all but Inverse work for any modulus from 2 on.
  explicit PrimeField(uint64_t p);

  uint64_t characteristic() const { return p_; }

  Element Add(Element a, Element b) const { return a + b >= p_ ? a + b - p_ : a + b; }
  Element Subtract(Element a, Element b) const { return a >= b ? a - b : a + p_ - b; }
  Element Negate(Element a) const { return a == 0 ? 0 : p_ - a; }
  Element Multiply(Element a, Element b) const {
    return p_ >> 32 == 0 ? Reduce(a * b) : ReduceProduct(static_cast<__uint128_t>(a) * b);
  }
  Element Pow(Element base, uint64_t exponent) const;
  Element Inverse(Element a) const;  // Requires a != 0.
  Element Divide(Element a, Element b) const { return Multiply(a, Inverse(b)); }

  // Any word, by Barrett's method.
  Element Reduce(uint64_t value) const {
    const auto quotient = static_cast<uint64_t>((static_cast<__uint128_t>(value) * barrett_) >> 64);
    const uint64_t rest = value - quotient * p_;
    return rest >= p_ ? rest - p_ : rest;
  }
  // A value below p * 2^64, by the division of Moeller and Granlund (2011).
  Element ReduceProduct(__uint128_t value) const {
    const uint64_t divisor = p_ << shift_;
    value <<= shift_;
    const __uint128_t estimate = (value >> 64) * reciprocal_ + value;
    uint64_t rest =
        static_cast<uint64_t>(value) - (static_cast<uint64_t>(estimate >> 64) + 1) * divisor;
    if (rest > static_cast<uint64_t>(estimate)) rest += divisor;
    if (rest >= divisor) rest -= divisor;
    return rest >> shift_;
  }
  Element From(const Integer& value) const { return value.Residue(p_); }
  // Throws InputError if p divides the denominator.
  Element From(const Rational& value) const;

 private:
  uint64_t p_;
  uint64_t barrett_;
  int shift_;
  uint64_t reciprocal_;
};

// Exact for every word below 2^63.
bool IsPrime(uint64_t n);
// The least prime above n.
uint64_t NextPrime(uint64_t n);
// A prime of exactly `bits` bits, for 3 <= bits <= 63.
uint64_t RandomPrime(int bits, Random& random);

}  // namespace lasker
