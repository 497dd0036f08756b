// The monomials of the elements of an F4 run, apart from their coefficients.
#pragma once

#include <algorithm>
#include <bit>
#include <span>
#include <vector>

#include "poly/polynomial.h"

namespace lasker::f4 {

// For runs in which no term is dropped; see F4.
inline constexpr Exponent kNoCorner = INT64_MAX;

// Elements are numbered from 0. The new rows of one matrix have most of their monomials in common,
// so a term is a number in a shared pool.
class Supports {
 public:
  explicit Supports(const Packing& packing) : bits_(packing.bits()), words_(packing.words()) {}

  uint32_t size() const { return static_cast<uint32_t>(terms_.size()); }
  size_t term_count() const { return pool_.size() / words_; }
  const std::vector<uint32_t>& terms(uint32_t element) const { return terms_[element]; }
  const Word* monomial(uint32_t term) const { return pool_.data() + term * words_; }
  const Word* lead(uint32_t element) const { return monomial(terms_[element][0]); }

  // Returns the term that an earlier call gave for this monomial, if a small cache still has it.
  uint32_t ShareMonomial(const Word* m) {
    if (recent_.size() < term_count()) recent_.resize(std::bit_ceil(4 * term_count()));
    Word hash = 0;
    for (size_t w = 0; w < words_; ++w) hash = HashCombine(hash, m[w]);
    uint32_t& term = recent_[hash & (recent_.size() - 1)];
    if (!std::equal(m, m + words_, monomial(term))) term = AddMonomial(m);
    return term;
  }
  uint32_t AddMonomial(const Word* m) {
    pool_.insert(pool_.end(), m, m + words_);
    return static_cast<uint32_t>(pool_.size() / words_ - 1);
  }
  uint32_t AddElement(std::vector<uint32_t> terms) {
    terms_.push_back(std::move(terms));
    return size() - 1;
  }
  uint32_t AddElement(const Polynomial& f) {
    const std::vector<Word> monomials = f.MonomialsIn(f.ring().packing(bits_));
    std::vector<uint32_t> terms(f.size());
    for (size_t i = 0; i < f.size(); ++i) terms[i] = AddMonomial(&monomials[i * words_]);
    return AddElement(std::move(terms));
  }

  void Replace(uint32_t element, std::vector<uint32_t> terms) {
    terms_[element] = std::move(terms);
  }

  // The first terms of an element, one for each of `residues` that is not zero.
  template <typename Small>
  Polynomial WithResidues(uint32_t element, std::span<const Small> residues,
                          const Ring& ring) const {
    std::vector<Word> monomials(residues.size() * words_);
    std::vector<Integer> numerators;
    numerators.reserve(residues.size());
    for (size_t i = 0; i < residues.size(); ++i) {
      if (residues[i] == 0) continue;
      const Word* m = monomial(terms_[element][i]);
      for (size_t w = 0; w < words_; ++w) monomials[numerators.size() * words_ + w] = m[w];
      numerators.emplace_back(static_cast<int64_t>(residues[i]));
    }
    monomials.resize(numerators.size() * words_);
    return {ring, ring.packing(bits_), std::move(monomials), std::move(numerators)};
  }

  // The same over Q, where none may be zero.
  Polynomial WithNumerators(uint32_t element, std::vector<Integer> numerators,
                            const Ring& ring) const {
    std::vector<Word> monomials(numerators.size() * words_);
    for (size_t i = 0; i < numerators.size(); ++i)
      std::copy_n(monomial(terms_[element][i]), words_, &monomials[i * words_]);
    return {ring, ring.packing(bits_), std::move(monomials), std::move(numerators)};
  }

 private:
  int bits_;
  size_t words_;
  std::vector<Word> pool_;
  std::vector<uint32_t> recent_;
  std::vector<std::vector<uint32_t>> terms_;
};

}  // namespace lasker::f4
