// What the choice of an engine looks at in a list of polynomials.
#pragma once

#include <algorithm>

#include "groebner/request.h"
#include "groebner/tuning.h"
#include "poly/transform.h"

namespace lasker {

// The generators and the known elements, without zeros.
inline Polynomials AllInputs(const BasisRequest& request) {
  Polynomials inputs = Joined({request.generators, request.known});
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

// How long one or two lists are, and their elements on average. Every choice of a route that
// depends on that asks here.
class Shape {
 public:
  Shape(size_t count, size_t terms) : count_(count), terms_(terms) {}
  explicit Shape(const Polynomials& a, const Polynomials& b = {})
      : Shape(a.size() + b.size(), TermCount(a) + TermCount(b)) {}

  size_t count() const { return count_; }
  size_t terms() const { return terms_; }

  // By the terms of an element, from the fewest up. Each of the first three includes those before.
  bool is_sparse() const { return terms_ <= tuning::kTermsOfSparse * count_; }
  bool is_short() const { return terms_ <= tuning::kTermsOfShort * count_; }
  bool is_moderate() const { return terms_ <= tuning::kTermsOfModerate * count_; }
  bool is_dense() const { return terms_ > tuning::kTermsOfDense * count_; }

  // A long list is close to its basis, whose elements are about as long as its own.
  bool is_long() const { return count_ >= tuning::kElementsOfLongList; }
  // Too many and too long for Buchberger's algorithm.
  bool is_heavy() const { return is_long() && !is_short(); }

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
