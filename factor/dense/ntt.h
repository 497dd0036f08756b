// Cyclic convolution over a prime field, by number-theoretic transforms modulo a few primes of 30
// bits (Pollard 1971).
//
// Unlike Kronecker's substitution, it lets an operand be transformed once and used many times.
#pragma once

#include <vector>

#include "factor/dense/butterflies.h"
#include "factor/dense/dense.h"

namespace lasker::factoring {

class Ntt {
 public:
  // The values of a polynomial at the roots of unity, modulo each of the primes in turn.
  using Spectrum = std::vector<uint32_t>;

  // All lengths are powers of two, from 16 up to this.
  static constexpr size_t kLongest = size_t{1} << 22;

  // For lengths up to `length`.
  Ntt(const PrimeField& field, size_t length, const Options& options);
  static size_t PrimeCount(const PrimeField& field, size_t length);

  // Of a modulo x^length - 1.
  Spectrum Transform(const Dense& a, size_t length) const;
  // The coefficients from `begin` up to `end` of the product modulo x^length - 1.
  Dense Convolve(Spectrum a, const Spectrum& b, size_t begin, size_t end) const;

 private:
  struct Prime {
    Roots roots, inverse_roots;
    std::vector<uint32_t> earlier_inverses;  // Of the primes before this one.
  };

  FiniteField field_;
  Butterflies butterflies_;
  std::vector<Prime> primes_;
};

}  // namespace lasker::factoring
