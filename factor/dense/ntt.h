// Cyclic convolution over a prime field, by number-theoretic transforms modulo up to three fixed
// primes, with the lazy butterflies of Harvey (2014).
//
// Unlike Kronecker's substitution, it lets an operand be transformed once and used many times.
#pragma once

#include <vector>

#include "factor/dense/dense.h"

namespace lasker::factoring {

class Ntt {
 public:
  // The values of a polynomial at the roots of unity, modulo each of the primes in turn.
  using Spectrum = std::vector<uint64_t>;

  // For lengths up to `length`. All lengths are powers of two.
  Ntt(const PrimeField& field, size_t length);

  // Of a modulo x^length - 1.
  Spectrum Transform(const Dense& a, size_t length) const;
  // The coefficients from `begin` up to `end` of the product modulo x^length - 1.
  Dense Convolve(Spectrum a, const Spectrum& b, size_t begin, size_t end) const;

 private:
  // A residue, with the quotient that makes multiplying by it cheap.
  struct Multiplier {
    Multiplier() = default;
    Multiplier(uint64_t residue, uint64_t prime);
    // Below twice the prime, for any word.
    uint64_t Times(uint64_t word, uint64_t prime) const {
      const auto estimate = static_cast<uint64_t>((static_cast<__uint128_t>(word) * ratio) >> 64);
      return word * value - estimate * prime;
    }

    uint64_t value = 0;
    uint64_t ratio = 0;
  };
  struct Prime {
    PrimeField field;
    std::vector<Multiplier> roots, inverse_roots;  // In bit-reversed order.
    std::vector<uint64_t> earlier_inverses;        // Of the primes before this one.
  };

  static void Forward(const Prime& prime, uint64_t* values, size_t length);
  static void Backward(const Prime& prime, uint64_t* values, size_t length);

  PrimeField field_;
  std::vector<Prime> primes_;
};

}  // namespace lasker::factoring
