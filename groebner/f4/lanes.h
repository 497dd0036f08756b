// The inner loop of F4: one sparse row is subtracted from several dense rows at once.
//
// The dense rows are interleaved, so that a column of all of them fills one cache line, and an
// entry of the sparse row costs one index and a few vector operations. A residue is a `Small` of w
// bits with p < 2^(w-1). Sums have 2w bits and stay below p * 2^w: after a product is added, p is
// taken from the upper half if it fits. Full reduction waits until a sum is read.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "arith/prime_field.h"

namespace lasker::f4 {

template <typename Small>
struct alignas(64) Lanes {
  using Sum = std::conditional_t<sizeof(Small) == 2, uint32_t,
                                 std::conditional_t<sizeof(Small) == 4, uint64_t, __uint128_t>>;
  static constexpr size_t kCount = 64 / sizeof(Sum);

  static uint64_t Residue(Sum sum, const PrimeField& field) {
    if constexpr (sizeof(Sum) > sizeof(uint64_t)) {
      return field.ReduceProduct(sum);
    } else {
      return field.Reduce(sum);
    }
  }

  std::array<Sum, kCount> sums{};
};

template <typename Small>
struct RowView {
  const uint32_t* columns = nullptr;
  const Small* coefficients = nullptr;
  size_t size = 0;

  RowView Tail() const { return {columns + 1, coefficients + 1, size - 1}; }
};

template <typename Small>
struct Kernel {
  // Subtracts from each lane of `dense` its residue in `factors` times `row`.
  void (*subtract)(Lanes<Small>* dense, const Lanes<Small>& factors, RowView<Small> row,
                   uint64_t p);
  // Clears `line`. Returns whether some residue of it was not zero, and then sets `residues`.
  bool (*take_residues)(Lanes<Small>& line, Lanes<Small>& residues, const PrimeField& field);
};

enum class Instructions { kPortable, kAvx2, kAvx512 };

// The widest that is allowed and that the processor has. All give the same results.
template <typename Small>
Kernel<Small> ChooseKernel(Instructions allowed);

// Calls `function` with a value of the narrowest `Small` for p.
template <typename Function>
auto WithResidueType(uint64_t p, const Function& function) {
  if (p >> 15 == 0) return function(uint16_t{});
  if (p >> 31 == 0) return function(uint32_t{});
  return function(uint64_t{});
}

}  // namespace lasker::f4
