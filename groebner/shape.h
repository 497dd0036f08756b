// What the choice of an engine looks at in a list of polynomials.
#pragma once

#include <algorithm>

#include "groebner/request.h"

namespace lasker {

// The generators and the known elements, without zeros.
inline Polynomials AllInputs(const BasisRequest& request) {
  Polynomials inputs = request.generators;
  inputs.insert(inputs.end(), request.known.begin(), request.known.end());
  std::erase_if(inputs, [](const Polynomial& f) { return f.is_zero(); });
  return inputs;
}

// The least rank, from 1 on, of a free module that holds them.
inline int RankOf(const Polynomials& polynomials) {
  int rank = 1;
  for (const Polynomial& f : polynomials) rank = std::max(rank, f.Rank());
  return rank;
}

inline bool AreBinomials(const Polynomials& polynomials) {
  return std::ranges::all_of(polynomials, [](const Polynomial& f) { return f.size() <= 2; });
}

inline bool AreHomogeneous(const Polynomials& polynomials) {
  return std::ranges::all_of(polynomials, &Polynomial::IsHomogeneous);
}

inline size_t TermCount(const Polynomials& polynomials) {
  size_t terms = 0;
  for (const Polynomial& f : polynomials) terms += f.size();
  return terms;
}

// How long one or two lists are, and their elements (bench/modular Routes, bench/f4 Engines).
class Bulk {
 public:
  explicit Bulk(const Polynomials& a, const Polynomials& b = {})
      : count_(a.size() + b.size()), terms_(TermCount(a) + TermCount(b)) {}

  size_t terms() const { return terms_; }
  // Close to binomials.
  bool is_sparse() const { return IsSparse(count_, terms_); }
  static bool IsSparse(size_t count, size_t terms) { return terms <= 3 * count; }
  // A long list is close to its basis, whose elements are about as long as its own.
  bool is_long() const { return count_ >= 30; }
  // Too many and too long for Buchberger's algorithm.
  bool is_heavy() const { return is_long() && terms_ > 5 * count_; }

 private:
  size_t count_;
  size_t terms_;
};

inline size_t CoefficientBits(const Polynomials& polynomials) {
  size_t bits = 0;
  for (const Polynomial& f : polynomials) bits = std::max(bits, f.CoefficientBits());
  return bits;
}

}  // namespace lasker
