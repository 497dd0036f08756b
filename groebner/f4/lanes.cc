#include "groebner/f4/lanes.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

#include <algorithm>

namespace lasker::f4 {
namespace {

template <typename Small>
void AddPortably(Lanes<Small>* dense, const Lanes<Small>& factors, RowView<Small> row, uint64_t p) {
  using Sum = typename Lanes<Small>::Sum;
  const Sum bound = static_cast<Sum>(p) << (8 * sizeof(Small));
  for (size_t lane = 0; lane < Lanes<Small>::kCount; ++lane) {
    const auto factor = static_cast<Small>(factors.sums[lane]);
    if (factor == 0) continue;
    for (size_t i = 0; i < row.size; ++i) {
      Sum& sum = dense[row.columns[i]].sums[lane];
      const Sum total = sum + static_cast<Sum>(factor) * row.coefficients[i];
      sum = std::min<Sum>(total, total - bound);
    }
  }
}

#ifdef __x86_64__
// The halves of each cache line from kBegin up to kEnd.
template <typename Small, int kBegin, int kEnd>
[[gnu::target("avx2")]] void AddHalves(Lanes<Small>* dense, const __m256i* factors,
                                       RowView<Small> row, uint64_t p) {
  constexpr bool kShort = sizeof(Small) == 2;
  const __m256i bound = kShort ? _mm256_set1_epi32(static_cast<int>(p << 16))
                               : _mm256_set1_epi64x(static_cast<int64_t>(p << 32));
  const __m256i low = factors[0];
  const __m256i high = factors[1];
#pragma GCC unroll 4
  for (size_t i = 0; i < row.size; ++i) {
    auto* line = reinterpret_cast<__m256i*>(dense + row.columns[i]);
    const __m256i coefficient = kShort
                                    ? _mm256_set1_epi16(static_cast<int16_t>(row.coefficients[i]))
                                    : _mm256_set1_epi32(static_cast<int>(row.coefficients[i]));
#pragma GCC unroll 2
    for (int half = kBegin; half < kEnd; ++half) {
      const __m256i factor = half == 0 ? low : high;
      const __m256i total =
          kShort ? _mm256_add_epi32(line[half], _mm256_madd_epi16(coefficient, factor))
                 : _mm256_add_epi64(line[half], _mm256_mul_epu32(coefficient, factor));
      // The bound's lower half is zero, so a 32-bit minimum serves for 64-bit sums too.
      line[half] = _mm256_min_epu32(total, _mm256_sub_epi32(total, bound));
    }
  }
}

template <typename Small>
[[gnu::target("avx2")]] void AddWithAvx2(Lanes<Small>* dense, const Lanes<Small>& factors,
                                         RowView<Small> row, uint64_t p) {
  const auto* halves = reinterpret_cast<const __m256i*>(&factors);
  if (_mm256_testz_si256(halves[1], halves[1]) != 0) {
    AddHalves<Small, 0, 1>(dense, halves, row, p);
  } else if (_mm256_testz_si256(halves[0], halves[0]) != 0) {
    AddHalves<Small, 1, 2>(dense, halves, row, p);
  } else {
    AddHalves<Small, 0, 2>(dense, halves, row, p);
  }
}
#endif

}  // namespace

template <typename Small>
AddMultiples<Small> ChooseKernel([[maybe_unused]] bool allow_avx2) {
#ifdef __x86_64__
  if constexpr (sizeof(Small) < 8) {
    if (allow_avx2 && __builtin_cpu_supports("avx2")) return AddWithAvx2<Small>;
  }
#endif
  return AddPortably<Small>;
}

template AddMultiples<uint16_t> ChooseKernel(bool);
template AddMultiples<uint32_t> ChooseKernel(bool);
template AddMultiples<uint64_t> ChooseKernel(bool);

}  // namespace lasker::f4
