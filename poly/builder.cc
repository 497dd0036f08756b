// PolynomialBuilder.
#include <algorithm>
#include <numeric>

#include "poly/polynomial.h"

namespace lasker {

void PolynomialBuilder::Add(Integer numerator, std::span<const Exponent> exponents, int component) {
  if (numerator.is_zero()) return;
  while (true) {
    const size_t start = numerators_.size() * packing_->words();
    monomials_.resize(start + packing_->words());
    if (packing_->Pack(exponents, component, &monomials_[start])) break;
    Widen();
  }
  numerators_.push_back(std::move(numerator));
}

void PolynomialBuilder::Widen() {
  const Packing& wide = ring_.packing(packing_->bits() * 2);
  std::vector<Word> widened(numerators_.size() * wide.words());
  std::vector<Exponent> exponents(ring_.variable_count());
  for (size_t i = 0; i < numerators_.size(); ++i) {
    const Word* m = &monomials_[i * packing_->words()];
    packing_->Unpack(m, exponents);
    LASKER_ASSERT(wide.Pack(exponents, packing_->component(m), &widened[i * wide.words()]));
  }
  monomials_ = std::move(widened);
  packing_ = &wide;
}

Polynomial PolynomialBuilder::Build(const Integer& denominator) {
  const Packing& packing = *std::exchange(packing_, &ring_.packing());
  std::vector<Word> monomials = std::exchange(monomials_, {});
  std::vector<Integer> numerators = std::exchange(numerators_, {});
  const size_t words = packing.words();
  const auto monomial = [&](size_t i) { return monomials.data() + i * words; };

  bool descending = true;
  for (size_t i = 1; i < numerators.size() && descending; ++i)
    descending = packing.Compare(monomial(i - 1), monomial(i)) > 0;
  if (!descending) {
    std::vector<uint32_t> order(numerators.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&](uint32_t a, uint32_t b) {
      return packing.Compare(monomial(a), monomial(b)) > 0;
    });
    std::vector<Word> sorted;
    std::vector<Integer> sums;
    sorted.reserve(monomials.size());
    sums.reserve(numerators.size());
    for (const uint32_t i : order) {
      if (!sums.empty() && packing.Equal(&sorted[sorted.size() - words], monomial(i))) {
        sums.back() += numerators[i];
      } else {
        sorted.insert(sorted.end(), monomial(i), monomial(i + 1));
        sums.push_back(std::move(numerators[i]));
      }
    }
    monomials = std::move(sorted);
    numerators = std::move(sums);
  }

  const bool modular = ring_.characteristic() != 0;
  if (modular) {
    const PrimeField& field = ring_.field();
    const uint64_t scale = denominator.is_one() ? 1 : field.From(Rational(1, denominator));
    for (Integer& numerator : numerators)
      numerator = static_cast<int64_t>(field.Multiply(field.From(numerator), scale));
  }
  size_t kept = 0;
  for (size_t i = 0; i < numerators.size(); ++i) {
    if (numerators[i].is_zero()) continue;
    if (kept != i) {
      std::copy_n(monomial(i), words, monomial(kept));
      numerators[kept] = std::move(numerators[i]);
    }
    ++kept;
  }
  monomials.resize(kept * words);
  numerators.resize(kept);
  return {ring_, packing, std::move(monomials), std::move(numerators), modular ? 1 : denominator};
}

}  // namespace lasker
