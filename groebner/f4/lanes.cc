#include "groebner/f4/lanes.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

#include <algorithm>
#include <utility>

namespace lasker::f4 {
namespace {

template <typename Small>
void SubtractPortably(Lanes<Small>* dense, const Lanes<Small>& factors, RowView<Small> row,
                      uint64_t p) {
  using Sum = typename Lanes<Small>::Sum;
  const Sum bound = static_cast<Sum>(p) << (8 * sizeof(Small));
  for (size_t lane = 0; lane < Lanes<Small>::kCount; ++lane) {
    if (factors.sums[lane] == 0) continue;
    const auto factor = static_cast<Small>(p - factors.sums[lane]);
    for (size_t i = 0; i < row.size; ++i) {
      Sum& sum = dense[row.columns[i]].sums[lane];
      const Sum total = sum + static_cast<Sum>(factor) * row.coefficients[i];
      sum = std::min<Sum>(total, total - bound);
    }
  }
}

template <typename Small>
bool TakeResiduesPortably(Lanes<Small>& line, Lanes<Small>& residues, const PrimeField& field) {
  uint64_t any = 0;
  for (size_t lane = 0; lane < Lanes<Small>::kCount; ++lane) {
    const uint64_t residue = Lanes<Small>::Residue(std::exchange(line.sums[lane], 0), field);
    residues.sums[lane] = static_cast<Small>(residue);
    any |= residue;
  }
  return any != 0;
}

#ifdef __x86_64__
// For quotients that leave between -p and p, so that 32 bits are enough.
[[gnu::target("avx2")]] __m256i Remainders(__m256i sums, __m256i prime, __m256i quotients) {
  const __m256i rest = _mm256_sub_epi32(sums, _mm256_mullo_epi32(quotients, prime));
  return _mm256_min_epu32(rest, _mm256_add_epi32(rest, prime));
}

// The quotients, rounded to nearest, are found in floating point.
template <typename Small>
[[gnu::target("avx2")]] __m256i ResiduesOf(__m256i sums, uint64_t p) {
  const __m256i prime = _mm256_set1_epi32(static_cast<int>(p));
  if constexpr (sizeof(Small) == 2) {
    const __m256 inverse = _mm256_set1_ps(1 / static_cast<float>(p));
    return Remainders(sums, prime,
                      _mm256_cvtps_epi32(_mm256_mul_ps(_mm256_cvtepi32_ps(sums), inverse)));
  } else {
    // Words pass to and from doubles as the mantissas of 2^52 and 2^84.
    const __m256d two52 = _mm256_set1_pd(0x1p52);
    const __m256d two84 = _mm256_set1_pd(0x1p84);
    constexpr int kUpperHalves = 0xaa;
    const __m256d low =
        _mm256_castsi256_pd(_mm256_blend_epi32(sums, _mm256_castpd_si256(two52), kUpperHalves));
    const __m256d high = _mm256_or_pd(_mm256_castsi256_pd(_mm256_srli_epi64(sums, 32)), two84);
    const __m256d value = _mm256_add_pd(_mm256_sub_pd(high, _mm256_add_pd(two84, two52)), low);
    const __m256d quotients = _mm256_mul_pd(value, _mm256_set1_pd(1 / static_cast<double>(p)));
    return _mm256_blend_epi32(
        Remainders(sums, prime, _mm256_castpd_si256(_mm256_add_pd(quotients, two52))),
        _mm256_setzero_si256(), kUpperHalves);
  }
}

template <typename Small>
[[gnu::target("avx2")]] bool TakeResiduesWithAvx2(Lanes<Small>& line, Lanes<Small>& residues,
                                                  const PrimeField& field) {
  auto* const sums = reinterpret_cast<__m256i*>(&line);
  auto* const halves = reinterpret_cast<__m256i*>(&residues);
  __m256i any = _mm256_or_si256(sums[0], sums[1]);
  if (_mm256_testz_si256(any, any) != 0) return false;
  const __m256i low = ResiduesOf<Small>(sums[0], field.characteristic());
  const __m256i high = ResiduesOf<Small>(sums[1], field.characteristic());
  sums[0] = sums[1] = _mm256_setzero_si256();
  halves[0] = low;
  halves[1] = high;
  any = _mm256_or_si256(low, high);
  return _mm256_testz_si256(any, any) == 0;
}

// The halves of each cache line from kBegin up to kEnd.
template <typename Small, int kBegin, int kEnd>
[[gnu::target("avx2")]] void SubtractHalves(Lanes<Small>* dense, const __m256i* factors,
                                            RowView<Small> row, uint64_t p) {
  constexpr bool kShort = sizeof(Small) == 2;
  const __m256i bound = kShort ? _mm256_set1_epi32(static_cast<int>(p << 16))
                               : _mm256_set1_epi64x(static_cast<int64_t>(p << 32));
  const __m256i prime =
      kShort ? _mm256_set1_epi32(static_cast<int>(p)) : _mm256_set1_epi64x(static_cast<int64_t>(p));
  const __m256i low = _mm256_sub_epi32(prime, factors[0]);
  const __m256i high = _mm256_sub_epi32(prime, factors[1]);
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
[[gnu::target("avx2")]] void SubtractWithAvx2(Lanes<Small>* dense, const Lanes<Small>& factors,
                                              RowView<Small> row, uint64_t p) {
  const auto* halves = reinterpret_cast<const __m256i*>(&factors);
  if (_mm256_testz_si256(halves[1], halves[1]) != 0) {
    SubtractHalves<Small, 0, 1>(dense, halves, row, p);
  } else if (_mm256_testz_si256(halves[0], halves[0]) != 0) {
    SubtractHalves<Small, 1, 2>(dense, halves, row, p);
  } else {
    SubtractHalves<Small, 0, 2>(dense, halves, row, p);
  }
}

// A whole cache line at a time. The masks are full; GCC 12 warns about the forms without one.
template <typename Small>
[[gnu::target("avx512f,avx512bw")]] void SubtractWithAvx512(Lanes<Small>* dense,
                                                            const Lanes<Small>& factors,
                                                            RowView<Small> row, uint64_t p) {
  constexpr bool kShort = sizeof(Small) == 2;
  const __m512i bound = kShort ? _mm512_set1_epi32(static_cast<int>(p << 16))
                               : _mm512_set1_epi64(static_cast<int64_t>(p << 32));
  const __m512i prime =
      kShort ? _mm512_set1_epi32(static_cast<int>(p)) : _mm512_set1_epi64(static_cast<int64_t>(p));
  // The factors were just written in halves, and one wide load would have to wait for both.
  const auto* halves = reinterpret_cast<const __m256i*>(&factors);
  const __m512i both =
      _mm512_mask_broadcast_i64x4(_mm512_maskz_broadcast_i64x4(0x0f, halves[0]), 0xf0, halves[1]);
  const __m512i factor = _mm512_sub_epi32(prime, both);
#pragma GCC unroll 4
  for (size_t i = 0; i < row.size; ++i) {
    auto* line = reinterpret_cast<__m512i*>(dense + row.columns[i]);
    const __m512i coefficient = kShort
                                    ? _mm512_set1_epi16(static_cast<int16_t>(row.coefficients[i]))
                                    : _mm512_set1_epi32(static_cast<int>(row.coefficients[i]));
    const __m512i total =
        kShort ? _mm512_add_epi32(*line, _mm512_madd_epi16(coefficient, factor))
               : _mm512_add_epi64(*line, _mm512_maskz_mul_epu32(0xff, coefficient, factor));
    *line = _mm512_maskz_min_epu32(0xffff, total, _mm512_sub_epi32(total, bound));
  }
}
#endif

}  // namespace

template <typename Small>
Kernel<Small> ChooseKernel([[maybe_unused]] Instructions allowed) {
#ifdef __x86_64__
  if constexpr (sizeof(Small) < 8) {
    if (allowed >= Instructions::kAvx512 && __builtin_cpu_supports("avx512bw"))
      return {SubtractWithAvx512<Small>, TakeResiduesWithAvx2<Small>};
    if (allowed >= Instructions::kAvx2 && __builtin_cpu_supports("avx2"))
      return {SubtractWithAvx2<Small>, TakeResiduesWithAvx2<Small>};
  }
#endif
  return {SubtractPortably<Small>, TakeResiduesPortably<Small>};
}

template Kernel<uint16_t> ChooseKernel(Instructions);
template Kernel<uint32_t> ChooseKernel(Instructions);
template Kernel<uint64_t> ChooseKernel(Instructions);

}  // namespace lasker::f4
