// Row operations modulo eight primes at once, in Montgomery's form (1985) with R = 2^32.
//
// As in lanes.h, a column fills one cache line and its sums stay below p * R.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "arith/prime_field.h"

namespace lasker::f4 {

// Integers side by side in memory: for each, twice its number of digits plus one if it is negative,
// and then those digits.
std::vector<uint32_t> PackDigits(std::span<const Integer> integers);

class PrimeLanes {
 public:
  static constexpr size_t kCount = 8;
  using Residues = std::array<uint32_t, kCount>;
  struct alignas(64) Sums {
    std::array<uint64_t, kCount> sums{};  // In an order that is the kernel's own.
  };

  // Odd primes below 2^31, for integers of up to `bits` bits.
  PrimeLanes(const Residues& primes, size_t bits, bool allow_avx2);

  const PrimeField& field(size_t lane) const { return fields_[lane]; }

  // Writes kCount residues of R times each integer.
  void Reduce(std::span<const uint32_t> packed, uint32_t* residues) const;
  // From residues of R * a, those of -R / a.
  Residues NegatedInverse(const uint32_t* residues) const;

  // Adds `factors` times a row that Reduce wrote.
  void AddMultiple(Sums* dense, const Residues& factors, std::span<const uint32_t> columns,
                   const uint32_t* row) const;
  // Clears `sums`, and sets `residues` to them over R. Returns whether any is not zero.
  bool Take(Sums& sums, Residues& residues) const;
  // The products, over R.
  Residues Multiply(const Residues& a, const Residues& b) const;

 private:
  uint32_t OverR(uint64_t sum, size_t lane) const;
  uint64_t AddProduct(uint64_t sum, uint64_t a, uint64_t b, size_t lane) const;

  Residues primes_;
  Residues inverses_{};  // Modulo R.
  std::vector<PrimeField> fields_;
  std::vector<Residues> powers_;   // R^2 times the value of each digit.
  std::vector<Sums> wide_powers_;  // The same, for AVX-512.
  bool use_avx2_ = false;
  bool use_avx512_ = false;
};

}  // namespace lasker::f4
