// Number-theoretic transforms modulo one prime, with the lazy butterflies of Harvey (2014).
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace lasker::factoring {

inline uint32_t HighHalf(uint32_t a, uint32_t b) { return (uint64_t{a} * b) >> 32; }

// A residue with the quotient that makes multiplying by it cheap, by Shoup's method.
struct Twiddle {
  static Twiddle Of(uint64_t residue, uint32_t q) {
    return {static_cast<uint32_t>(residue), static_cast<uint32_t>((residue << 32) / q)};
  }
  // Below 2q, for any a.
  uint32_t Times(uint32_t a, uint32_t q) const { return a * value - HighHalf(a, quotient) * q; }

  uint32_t value, quotient;
};

// Roots of unity modulo a prime q below 2^30, in bit-reversed order.
struct Roots {
  uint32_t q;
  std::vector<uint32_t> values, quotients;
};

// The kernels of a convolution, all in place. The length is a power of two from 16 on, and at most
// twice the number of roots.
struct Butterflies {
  // From coefficients to values, in an order of its own. Entries are below 4q before and after.
  void (*forward)(const Roots& roots, uint32_t* values, size_t length);
  // Back, and times the length. Entries are below 2q before and after.
  void (*backward)(const Roots& inverse_roots, uint32_t* values, size_t length);
  // a[i] = a[i] * b[i] / 2^32, from entries below 4q to entries below 2q. Requires q = 1 modulo
  // 2^16.
  void (*multiply)(uint32_t* a, const uint32_t* b, size_t length, uint32_t q);
  // a[i] *= factor, to entries below q, for any length.
  void (*scale)(uint32_t* a, size_t length, Twiddle factor, uint32_t q);
};

// With AVX2, if that is allowed and the processor has it.
Butterflies ChooseButterflies(bool allow_avx2);

}  // namespace lasker::factoring
