#include "arith/linalg/echelon.h"

#include <algorithm>
#include <span>

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace lasker {
namespace {

using Vector = RelationFinder::Vector;

// Products of residues below this have 62 bits.
constexpr uint64_t kLargestInWords = uint64_t{1} << 31;

// Keeps a sum below 2^63, where `wrap` is a multiple of the prime between 2^62 and that.
uint64_t Wrapped(uint64_t sum, uint64_t wrap) { return sum - (wrap & -(sum >> 63)); }

void AddDenseMultiple(uint64_t* sums, uint32_t factor, std::span<const uint32_t> row,
                      uint64_t wrap) {
  for (size_t i = 0; i < row.size(); ++i)
    sums[i] = Wrapped(sums[i] + uint64_t{factor} * row[i], wrap);
}

#ifdef __x86_64__
[[gnu::target("avx2")]] void AddWithAvx2(uint64_t* sums, uint32_t factor,
                                         std::span<const uint32_t> row, uint64_t wrap) {
  const __m256i factors = _mm256_set1_epi64x(factor);
  const __m256i wraps = _mm256_set1_epi64x(static_cast<int64_t>(wrap));
  size_t i = 0;
  for (; i + 4 <= row.size(); i += 4) {
    auto* const place = reinterpret_cast<__m256i*>(sums + i);
    const __m256i entries =
        _mm256_cvtepu32_epi64(_mm_loadu_si128(reinterpret_cast<const __m128i*>(&row[i])));
    const __m256i total =
        _mm256_add_epi64(_mm256_loadu_si256(place), _mm256_mul_epu32(entries, factors));
    const __m256i is_large = _mm256_cmpgt_epi64(_mm256_setzero_si256(), total);
    _mm256_storeu_si256(place, _mm256_sub_epi64(total, _mm256_and_si256(is_large, wraps)));
  }
  AddDenseMultiple(sums + i, factor, row.subspan(i), wrap);
}
#endif

}  // namespace

void SparseVector::Store(const Vector& dense) {
  for (size_t i = 0; i < dense.size(); ++i) {
    if (dense[i] == 0) continue;
    positions.push_back(static_cast<uint32_t>(i));
    values.push_back(dense[i]);
  }
}

void WideSums::AddMultiple(uint64_t factor, const SparseVector& row, Context& context) {
  const size_t size = row.values.size();
  const uint32_t* const positions = row.positions.data();
  const uint64_t* const values = row.values.data();
  __uint128_t* const out = sums_.data();
  if (field_.characteristic() >> 32 == 0) {
    for (size_t i = 0; i < size; ++i)
      out[positions[i]] += static_cast<__uint128_t>(factor * values[i]);
  } else {
    for (size_t i = 0; i < size; ++i) out[positions[i]] += field_.Multiply(factor, values[i]);
  }
  context.Spend(1 + size / 8);
}

uint64_t WideSums::Residue(size_t position) const {
  const __uint128_t sum = sums_[position];
  if (sum >> 64 == 0) return field_.Reduce(static_cast<uint64_t>(sum));
  const __uint128_t high = field_.Reduce(static_cast<uint64_t>(sum >> 64));
  return field_.ReduceProduct(high << 64 | static_cast<uint64_t>(sum));
}

Vector WideSums::Residues() const {
  Vector residues(sums_.size());
  for (size_t i = 0; i < sums_.size(); ++i) residues[i] = Residue(i);
  return residues;
}

Vector RelationFinder::Remainder(Vector vector, Context& context) const {
  vector.resize(vector.size() + rows_.size());
  WideSums sums(field_, vector);
  for (const Row& row : rows_) {
    const uint64_t entry = sums.Residue(row.positions[0]);
    if (entry != 0) sums.AddMultiple(field_.Negate(entry), row, context);
  }
  return sums.Residues();
}

Vector RelationFinder::RemainderInWords(const Vector& vector, Context& context) const {
  auto* add_dense = &AddDenseMultiple;
#ifdef __x86_64__
  if (context.options().use_avx2 && __builtin_cpu_supports("avx2")) add_dense = &AddWithAvx2;
#endif
  const uint64_t wrap = INT64_MAX - field_.Reduce(INT64_MAX);
  Vector sums = vector;
  sums.resize(vector.size() + rows_.size());
  for (const Row& row : rows_) {
    const auto factor = static_cast<uint32_t>(field_.Negate(field_.Reduce(sums[row.positions[0]])));
    if (factor == 0) continue;
    add_dense(&sums[row.positions[0]], factor, row.dense, wrap);
    for (size_t i = 0; i < row.values.size(); ++i)
      sums[row.positions[i]] = Wrapped(sums[row.positions[i]] + factor * row.values[i], wrap);
    context.Spend(1 + row.terms / 8);
  }
  for (uint64_t& sum : sums) sum = field_.Reduce(sum);
  return sums;
}

std::optional<Vector> RelationFinder::Add(const Vector& vector, Context& context) {
  const bool fits_words = field_.characteristic() < kLargestInWords;
  Vector rest = fits_words ? RemainderInWords(vector, context) : Remainder(vector, context);
  context.Spend(rest.size());
  const auto combination = rest.begin() + std::ssize(vector);
  const auto pivot = std::find_if(rest.begin(), combination, [](uint64_t c) { return c != 0; });
  if (pivot == combination) return Vector(combination, rest.end());
  const uint64_t scale = field_.Inverse(*pivot);
  const auto start = static_cast<uint32_t>(pivot - rest.begin());
  rest.push_back(1);
  for (uint64_t& entry : rest) entry = field_.Multiply(entry, scale);
  Row& row = rows_.emplace_back();
  row.terms = rest.size() - std::ranges::count(rest, 0);
  if (fits_words && 3 * row.terms > rest.size() - start) {
    row.positions = {start};
    row.dense.assign(rest.begin() + start, rest.end());
  } else {
    row.Store(rest);
  }
  return std::nullopt;
}

}  // namespace lasker
