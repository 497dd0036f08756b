// Going forward, a butterfly splits a residue modulo x^(2 half) - root^2 into those modulo
// x^half - root and x^half + root. Going backward, it joins them.
#include "factor/dense/butterflies.h"

#include <algorithm>

#if defined(__x86_64__)
#include <immintrin.h>
#endif

namespace lasker::factoring {
namespace {

// Takes a value below twice the bound to one below the bound, without a branch.
uint32_t Fold(uint32_t value, uint32_t bound) { return std::min(value, value - bound); }

// By Montgomery's method.
void MultiplyValues(uint32_t* a, const uint32_t* b, size_t length, uint32_t q) {
  const uint32_t inverse = 2 - q;  // Modulo 2^32, as the square of q - 1 is 0.
  for (size_t i = 0; i < length; ++i) {
    const uint32_t reduced = Fold(Fold(a[i], 2 * q), q);
    a[i] = HighHalf(reduced, b[i]) + q - HighHalf(reduced * b[i] * inverse, q);
  }
}

void ScaleValues(uint32_t* a, size_t length, Twiddle factor, uint32_t q) {
  for (size_t i = 0; i < length; ++i) a[i] = Fold(factor.Times(a[i], q), q);
}

enum class Direction { kForward, kBackward };

template <Direction kDirection>
void Transform(const Roots& roots, uint32_t* values, size_t length) {
  const uint32_t q = roots.q;
  for (size_t level = 1; level < length; level *= 2) {
    const size_t half = kDirection == Direction::kForward ? length / level / 2 : level;
    for (size_t k = 0; 2 * half * k < length; ++k) {
      const Twiddle root = {roots.values[k], roots.quotients[k]};
      uint32_t* low = values + 2 * half * k;
      uint32_t* high = low + half;
      for (size_t i = 0; i < half; ++i) {
        if constexpr (kDirection == Direction::kForward) {
          const uint32_t a = Fold(low[i], 2 * q);
          const uint32_t b = root.Times(high[i], q);
          low[i] = a + b;
          high[i] = a - b + 2 * q;
        } else {
          const uint32_t difference = low[i] - high[i] + 2 * q;
          low[i] = Fold(low[i] + high[i], 2 * q);
          high[i] = root.Times(difference, q);
        }
      }
    }
  }
}

#if defined(__x86_64__)
#define LASKER_AVX2 [[gnu::target("avx2")]]

// A simple loop, which the compiler vectorises well enough.
template <auto kLoop, typename... Arguments>
LASKER_AVX2 [[gnu::flatten]] void WithAvx2(Arguments... arguments) {
  kLoop(arguments...);
}

// Eight butterflies.
template <Direction kDirection>
struct Octet {
  LASKER_AVX2 static __m256i Load(const uint32_t* from) {
    return _mm256_loadu_si256(reinterpret_cast<const __m256i*>(from));
  }
  LASKER_AVX2 static __m256i Repeat(uint32_t a) { return _mm256_set1_epi32(static_cast<int>(a)); }

  LASKER_AVX2 void Store(uint32_t* low_to, uint32_t* high_to) const {
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(low_to), low);
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(high_to), high);
  }

  LASKER_AVX2 __m256i Fold(__m256i a) const {
    return _mm256_min_epu32(a, _mm256_sub_epi32(a, _mm256_add_epi32(q, q)));
  }
  LASKER_AVX2 __m256i Difference(__m256i a, __m256i b) const {
    return _mm256_sub_epi32(_mm256_add_epi32(a, _mm256_add_epi32(q, q)), b);
  }
  LASKER_AVX2 __m256i Times(__m256i a, __m256i root, __m256i quotient) const {
    const __m256i even = _mm256_srli_epi64(_mm256_mul_epu32(a, quotient), 32);
    const __m256i odd = _mm256_mul_epu32(_mm256_srli_epi64(a, 32), _mm256_srli_epi64(quotient, 32));
    return _mm256_sub_epi32(_mm256_mullo_epi32(a, root),
                            _mm256_mullo_epi32(_mm256_blend_epi32(even, odd, 0xaa), q));
  }

  LASKER_AVX2 void Apply(__m256i root, __m256i quotient) {
    if constexpr (kDirection == Direction::kForward) {
      const __m256i a = Fold(low);
      const __m256i b = Times(high, root, quotient);
      low = _mm256_add_epi32(a, b);
      high = Difference(a, b);
    } else {
      const __m256i difference = Difference(low, high);
      low = Fold(_mm256_add_epi32(low, high));
      high = Times(difference, root, quotient);
    }
  }

  // Exchanges the odd runs of kHalf lanes of `low` with the even ones of `high`.
  template <int kHalf>
  LASKER_AVX2 void Interleave() {
    const __m256i a = low;
    if constexpr (kHalf == 4) {
      low = _mm256_permute2x128_si256(a, high, 0x20);
      high = _mm256_permute2x128_si256(a, high, 0x31);
    } else if constexpr (kHalf == 2) {
      low = _mm256_unpacklo_epi64(a, high);
      high = _mm256_unpackhi_epi64(a, high);
    } else {
      low = _mm256_blend_epi32(a, _mm256_slli_epi64(high, 32), 0xaa);
      high = _mm256_blend_epi32(_mm256_srli_epi64(a, 32), high, 0xaa);
    }
  }

  // A level whose blocks are shorter than a register, on the 16 entries from `offset` on.
  template <int kHalf>
  LASKER_AVX2 void ApplyShort(const Roots& roots, size_t offset) {
    const __m256i lanes = _mm256_setr_epi32(0, 1 / kHalf, 2 / kHalf, 3 / kHalf, 4 / kHalf,
                                            5 / kHalf, 6 / kHalf, 7 / kHalf);
    const size_t first = offset / 2 / kHalf;
    if constexpr (kDirection == Direction::kForward) Interleave<kHalf>();
    Apply(_mm256_permutevar8x32_epi32(Load(&roots.values[first]), lanes),
          _mm256_permutevar8x32_epi32(Load(&roots.quotients[first]), lanes));
    if constexpr (kDirection == Direction::kBackward) Interleave<kHalf>();
  }

  __m256i low, high, q;
};

template <Direction kDirection>
LASKER_AVX2 void LongLevel(const Roots& roots, uint32_t* values, size_t length, size_t half) {
  using Lanes = Octet<kDirection>;
  const __m256i q = Lanes::Repeat(roots.q);
  for (size_t k = 0; 2 * half * k < length; ++k) {
    const __m256i root = Lanes::Repeat(roots.values[k]);
    const __m256i quotient = Lanes::Repeat(roots.quotients[k]);
    for (uint32_t *low = values + 2 * half * k, *end = low + half; low != end; low += 8) {
      Lanes lanes = {Lanes::Load(low), Lanes::Load(low + half), q};
      lanes.Apply(root, quotient);
      lanes.Store(low, low + half);
    }
  }
}

template <Direction kDirection, int kHalf>
LASKER_AVX2 void ShortLevel(const Roots& roots, uint32_t* values, size_t length) {
  using Lanes = Octet<kDirection>;
  const __m256i q = Lanes::Repeat(roots.q);
  for (size_t i = 0; i < length; i += 16) {
    Lanes lanes = {Lanes::Load(values + i), Lanes::Load(values + i + 8), q};
    lanes.template ApplyShort<kHalf>(roots, i);
    lanes.Store(values + i, values + i + 8);
  }
}

void ForwardAvx2(const Roots& roots, uint32_t* values, size_t length) {
  for (size_t half = length / 2; half >= 8; half /= 2)
    LongLevel<Direction::kForward>(roots, values, length, half);
  ShortLevel<Direction::kForward, 4>(roots, values, length);
  ShortLevel<Direction::kForward, 2>(roots, values, length);
  ShortLevel<Direction::kForward, 1>(roots, values, length);
}

void BackwardAvx2(const Roots& roots, uint32_t* values, size_t length) {
  ShortLevel<Direction::kBackward, 1>(roots, values, length);
  ShortLevel<Direction::kBackward, 2>(roots, values, length);
  ShortLevel<Direction::kBackward, 4>(roots, values, length);
  for (size_t half = 8; half < length; half *= 2)
    LongLevel<Direction::kBackward>(roots, values, length, half);
}

#undef LASKER_AVX2
#endif

}  // namespace

Butterflies ChooseButterflies([[maybe_unused]] bool allow_avx2) {
#if defined(__x86_64__)
  if (allow_avx2 && __builtin_cpu_supports("avx2"))
    return {ForwardAvx2, BackwardAvx2, WithAvx2<MultiplyValues>, WithAvx2<ScaleValues>};
#endif
  return {Transform<Direction::kForward>, Transform<Direction::kBackward>, MultiplyValues,
          ScaleValues};
}

}  // namespace lasker::factoring
