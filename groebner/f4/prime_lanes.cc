#include "groebner/f4/prime_lanes.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

#include <algorithm>
#include <utility>

namespace lasker::f4 {
namespace {

using Residues = PrimeLanes::Residues;

// Digits are so short that a run of them, times residues, adds less to a sum than its bound.
constexpr size_t kDigitBits = 27;
constexpr size_t kDigitsInRun = size_t{1} << (32 - kDigitBits);

#ifdef __x86_64__
// Sums are kept as two vectors: those of the even lanes, and those of the odd ones.
class Avx2 {
 public:
  [[gnu::target("avx2")]] Avx2(const Residues& primes, const Residues& inverses)
      : primes_(Load(primes.data())), inverses_(Load(inverses.data())) {}

  [[gnu::target("avx2")]] static void Reduce(const Residues& primes, const Residues& inverses,
                                             const Residues* powers,
                                             std::span<const uint32_t> packed, uint32_t* residues) {
    const Avx2 self(primes, inverses);
    for (size_t at = 0; at < packed.size(); residues += PrimeLanes::kCount) {
      const uint32_t head = packed[at++];
      Halves sums = {};
      for (size_t i = 0; i < head / 2; self.Fold(sums)) {
        for (const size_t end = std::min<size_t>(i + kDigitsInRun, head / 2); i < end; ++i) {
          const __m256i digit = _mm256_set1_epi32(static_cast<int>(packed[at++]));
          AddProduct(sums, {digit, digit}, Load(powers[i].data()));
        }
      }
      const __m256i residue = self.OverR(sums);
      Store(residues, head % 2 == 0 ? residue : _mm256_sub_epi32(self.primes_, residue));
    }
  }

  [[gnu::target("avx2")]] static void AddMultiple(const Residues& primes, PrimeLanes::Sums* dense,
                                                  const Residues& factors,
                                                  std::span<const uint32_t> columns,
                                                  const uint32_t* row) {
    const Avx2 self(primes, primes);
    const Halves factor = Split(Load(factors.data()));
#pragma GCC unroll 2
    for (const uint32_t column : columns) {
      Halves sums = reinterpret_cast<Halves&>(dense[column]);
      AddProduct(sums, factor, Load(row));
      self.Fold(sums);
      reinterpret_cast<Halves&>(dense[column]) = sums;
      row += PrimeLanes::kCount;
    }
  }

  [[gnu::target("avx2")]] static bool Take(const Residues& primes, const Residues& inverses,
                                           PrimeLanes::Sums& sums, Residues& residues) {
    auto& halves = reinterpret_cast<Halves&>(sums);
    const __m256i residue = Avx2(primes, inverses).OverR(halves);
    halves.even = halves.odd = _mm256_setzero_si256();
    Store(residues.data(), residue);
    return _mm256_testz_si256(residue, residue) == 0;
  }

  [[gnu::target("avx2")]] static void Multiply(const Residues& primes, const Residues& inverses,
                                               Residues& a, const Residues& b) {
    const Avx2 self(primes, inverses);
    Halves sums = {};
    AddProduct(sums, Split(Load(a.data())), Load(b.data()));
    Store(a.data(), self.OverR(sums));
  }

 private:
  struct Halves {
    __m256i even;
    __m256i odd;
  };
  static constexpr int kOddLanes = 0xaa;

  [[gnu::target("avx2")]] static __m256i Load(const uint32_t* from) {
    return _mm256_loadu_si256(reinterpret_cast<const __m256i*>(from));
  }
  [[gnu::target("avx2")]] static void Store(uint32_t* to, __m256i lanes) {
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(to), lanes);
  }
  // For multiplications, which ignore the upper half of each word.
  [[gnu::target("avx2")]] static Halves Split(__m256i lanes) {
    return {lanes, _mm256_srli_epi64(lanes, 32)};
  }

  [[gnu::target("avx2")]] static void AddProduct(Halves& sums, const Halves& a, __m256i lanes) {
    const Halves b = Split(lanes);
    sums.even = _mm256_add_epi64(sums.even, _mm256_mul_epu32(a.even, b.even));
    sums.odd = _mm256_add_epi64(sums.odd, _mm256_mul_epu32(a.odd, b.odd));
  }

  // From below twice the bound to below the bound.
  [[gnu::target("avx2")]] void Fold(Halves& sums) const {
    const __m256i even_bound = _mm256_slli_epi64(primes_, 32);
    const __m256i odd_bound = _mm256_blend_epi32(_mm256_setzero_si256(), primes_, kOddLanes);
    sums.even = _mm256_min_epu32(sums.even, _mm256_sub_epi32(sums.even, even_bound));
    sums.odd = _mm256_min_epu32(sums.odd, _mm256_sub_epi32(sums.odd, odd_bound));
  }

  [[gnu::target("avx2")]] __m256i OverR(const Halves& sums) const {
    const Halves p = Split(primes_);
    const Halves inverse = Split(inverses_);
    const __m256i even = _mm256_sub_epi64(
        sums.even, _mm256_mul_epu32(_mm256_mul_epu32(sums.even, inverse.even), p.even));
    const __m256i odd = _mm256_sub_epi64(
        sums.odd, _mm256_mul_epu32(_mm256_mul_epu32(sums.odd, inverse.odd), p.odd));
    const __m256i rest = _mm256_or_si256(_mm256_srli_epi64(even, 32), odd);
    return _mm256_min_epu32(rest, _mm256_add_epi32(rest, primes_));
  }

  __m256i primes_;
  __m256i inverses_;
};

// The same sums in one vector. The masks are full; GCC 12 warns about the forms without one.
class Avx512 {
 public:
  [[gnu::target("avx512f")]] explicit Avx512(const Residues& primes)
      : primes_(Load(primes.data())), bound_(_mm512_maskz_slli_epi64(kAll, primes_, 32)) {}

  // `powers` are laid out like sums.
  [[gnu::target("avx512f")]] static void Reduce(const Residues& primes, const Residues& inverses,
                                                const PrimeLanes::Sums* powers,
                                                std::span<const uint32_t> packed,
                                                uint32_t* residues) {
    const Avx512 self(primes);
    const __m512i inverse = Load(inverses.data());
    const __m256i narrow = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(primes.data()));
    const __m512i upper_halves =
        _mm512_setr_epi32(1, 9, 3, 11, 5, 13, 7, 15, 0, 0, 0, 0, 0, 0, 0, 0);
    for (size_t at = 0; at < packed.size(); residues += PrimeLanes::kCount) {
      const uint32_t head = packed[at++];
      const uint32_t* const digits = packed.data() + at;
      __m512i sums = _mm512_setzero_si512();
      for (size_t i = 0; i < head / 2; sums = self.Folded(sums)) {
        const size_t end = std::min<size_t>(i + kDigitsInRun, head / 2);
#pragma GCC unroll 4
        for (; i < end; ++i)
          sums = _mm512_add_epi64(sums, Product(_mm512_set1_epi32(static_cast<int>(digits[i])),
                                                _mm512_load_si512(&powers[i])));
      }
      at += head / 2;
      const __m512i rests = _mm512_sub_epi64(sums, Product(Product(sums, inverse), self.primes_));
      const __m256i rest = _mm512_maskz_extracti64x4_epi64(
          0xf, _mm512_maskz_permutexvar_epi32(0xffff, upper_halves, rests), 0);
      const __m256i residue = _mm256_min_epu32(rest, _mm256_add_epi32(rest, narrow));
      _mm256_storeu_si256(reinterpret_cast<__m256i*>(residues),
                          head % 2 == 0 ? residue : _mm256_sub_epi32(narrow, residue));
    }
  }

  [[gnu::target("avx512f")]] static void AddMultiple(const Residues& primes,
                                                     PrimeLanes::Sums* dense,
                                                     const Residues& factors,
                                                     std::span<const uint32_t> columns,
                                                     const uint32_t* row) {
    const Avx512 self(primes);
    const __m512i factor = Load(factors.data());
#pragma GCC unroll 4
    for (const uint32_t column : columns) {
      auto& sums = reinterpret_cast<__m512i&>(dense[column]);
      sums = self.Folded(_mm512_add_epi64(sums, Product(factor, Load(row))));
      row += PrimeLanes::kCount;
    }
  }

 private:
  static constexpr __mmask8 kAll = 0xff;

  // The even lanes and then the odd ones, each in the lower half of a word.
  [[gnu::target("avx512f")]] static __m512i Load(const uint32_t* from) {
    const __m512i twice = _mm512_maskz_broadcast_i64x4(
        kAll, _mm256_loadu_si256(reinterpret_cast<const __m256i*>(from)));
    return _mm512_mask_shuffle_epi32(twice, 0xff00, twice, _MM_PERM_CDAB);
  }
  [[gnu::target("avx512f")]] static __m512i Product(__m512i a, __m512i b) {
    return _mm512_maskz_mul_epu32(kAll, a, b);
  }
  [[gnu::target("avx512f")]] __m512i Folded(__m512i sums) const {
    return _mm512_maskz_min_epu32(0xffff, sums, _mm512_sub_epi32(sums, bound_));
  }

  __m512i primes_;
  __m512i bound_;
};
#endif

}  // namespace

std::vector<uint32_t> PackDigits(std::span<const Integer> integers) {
  static_assert(GMP_NUMB_BITS == 64);
  std::vector<uint32_t> packed;
  for (const Integer& integer : integers) {
    const Integer::View view(integer);
    const size_t count = (integer.bits() + kDigitBits - 1) / kDigitBits;
    packed.push_back(static_cast<uint32_t>(2 * count + (integer.sign() < 0 ? 1 : 0)));
    for (size_t bit = 0; bit < count * kDigitBits; bit += kDigitBits) {
      const auto limb = static_cast<mp_size_t>(bit / 64);
      const __uint128_t two =
          __uint128_t{mpz_getlimbn(view, limb + 1)} << 64 | mpz_getlimbn(view, limb);
      packed.push_back(static_cast<uint32_t>(two >> bit % 64) & ((1 << kDigitBits) - 1));
    }
  }
  return packed;
}

PrimeLanes::PrimeLanes(const Residues& primes, size_t bits, [[maybe_unused]] bool allow_avx2)
    : primes_(primes), fields_(primes.begin(), primes.end()), powers_(bits / kDigitBits + 1) {
#ifdef __x86_64__
  use_avx2_ = allow_avx2 && __builtin_cpu_supports("avx2");
  use_avx512_ = use_avx2_ && __builtin_cpu_supports("avx512f");
#endif
  for (size_t lane = 0; lane < kCount; ++lane) {
    // Each step of Newton's iteration doubles the three bits that are right at first.
    inverses_[lane] = primes[lane];
    for (int step = 0; step < 4; ++step) inverses_[lane] *= 2 - primes[lane] * inverses_[lane];
    uint64_t power = fields_[lane].Pow(2, 64);
    for (Residues& next : powers_) {
      next[lane] = static_cast<uint32_t>(power);
      power = fields_[lane].Reduce(power << kDigitBits);
    }
  }
  if (!use_avx512_) return;
  for (const Residues& power : powers_) {
    Sums& wide = wide_powers_.emplace_back();
    for (size_t lane = 0; lane < kCount; ++lane)
      wide.sums[lane / 2 + lane % 2 * kCount / 2] = power[lane];
  }
}

uint32_t PrimeLanes::OverR(uint64_t sum, size_t lane) const {
  const uint64_t multiple = uint64_t{static_cast<uint32_t>(sum) * inverses_[lane]} * primes_[lane];
  const auto rest = static_cast<uint32_t>((sum - multiple) >> 32);
  return std::min(rest, rest + primes_[lane]);
}

uint64_t PrimeLanes::AddProduct(uint64_t sum, uint64_t a, uint64_t b, size_t lane) const {
  const uint64_t total = sum + a * b;
  return std::min(total, total - (uint64_t{primes_[lane]} << 32));
}

void PrimeLanes::Reduce(std::span<const uint32_t> packed, uint32_t* residues) const {
#ifdef __x86_64__
  if (use_avx512_) return Avx512::Reduce(primes_, inverses_, wide_powers_.data(), packed, residues);
  if (use_avx2_) return Avx2::Reduce(primes_, inverses_, powers_.data(), packed, residues);
#endif
  for (size_t at = 0; at < packed.size(); at += 1 + packed[at] / 2) {
    for (size_t lane = 0; lane < kCount; ++lane) {
      uint64_t sum = 0;
      for (size_t i = 0; i < packed[at] / 2; ++i)
        sum = AddProduct(sum, packed[at + 1 + i], powers_[i][lane], lane);
      *residues++ = packed[at] % 2 == 0 ? OverR(sum, lane) : primes_[lane] - OverR(sum, lane);
    }
  }
}

Residues PrimeLanes::NegatedInverse(const uint32_t* residues) const {
  Residues result;
  for (size_t lane = 0; lane < kCount; ++lane) {
    result[lane] = static_cast<uint32_t>(
        fields_[lane].Negate(fields_[lane].Divide(powers_[0][lane], residues[lane])));
  }
  return result;
}

void PrimeLanes::AddMultiple(Sums* dense, const Residues& factors,
                             std::span<const uint32_t> columns, const uint32_t* row) const {
#ifdef __x86_64__
  if (use_avx512_) return Avx512::AddMultiple(primes_, dense, factors, columns, row);
  if (use_avx2_) return Avx2::AddMultiple(primes_, dense, factors, columns, row);
#endif
  for (const uint32_t column : columns) {
    for (size_t lane = 0; lane < kCount; ++lane) {
      uint64_t& sum = dense[column].sums[lane];
      sum = AddProduct(sum, factors[lane], *row++, lane);
    }
  }
}

bool PrimeLanes::Take(Sums& sums, Residues& residues) const {
#ifdef __x86_64__
  if (use_avx2_) return Avx2::Take(primes_, inverses_, sums, residues);
#endif
  for (size_t lane = 0; lane < kCount; ++lane)
    residues[lane] = OverR(std::exchange(sums.sums[lane], 0), lane);
  return residues != Residues{};
}

Residues PrimeLanes::Multiply(const Residues& a, const Residues& b) const {
  Residues product = a;
#ifdef __x86_64__
  if (use_avx2_) {
    Avx2::Multiply(primes_, inverses_, product, b);
    return product;
  }
#endif
  for (size_t lane = 0; lane < kCount; ++lane)
    product[lane] = OverR(uint64_t{a[lane]} * b[lane], lane);
  return product;
}

}  // namespace lasker::f4
