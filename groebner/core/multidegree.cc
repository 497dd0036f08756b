#include "groebner/core/multidegree.h"

#include <algorithm>

namespace lasker {
namespace {

constexpr uint64_t kPrime = 2147483647;

}  // namespace

MultidegreeHash::MultidegreeHash(const Ring& ring, int rank)
    : field_(kPrime), rows_(IdentityMatrix(ring.variable_count() + rank)) {
  Weights generic(rows_.size());
  for (size_t i = 0; i < generic.size(); ++i) generic[i] = HashCombine(0, i) % kPrime;
  // Only differences between the weights of unit vectors matter, so the first has none.
  generic[ring.variable_count()] = 0;
  rows_.erase(rows_.begin() + ring.variable_count());
  rows_.push_back(std::move(generic));
}

// The sum wraps for exponents beyond 2^26 or so, and the gradings found are then coarser.
uint64_t MultidegreeHash::Degree(const Weights& weights, const Packing& packing,
                                 const Word* m) const {
  const int count = packing.variable_count();
  uint64_t degree = weights[count + packing.component(m)];
  for (int v = 0; v < count; ++v) degree += weights[v] * packing.exponent(m, v);
  return field_.prime_field().Reduce(degree);
}

void MultidegreeHash::Restrict(const Polynomials& polynomials, Context& context) {
  for (const Polynomial& f : polynomials) {
    if (f.is_zero()) continue;
    uint64_t degree = (*this)(f.packing(), f.monomial(0));
    for (size_t i = 1; i < f.size(); ++i) {
      if ((*this)(f.packing(), f.monomial(i)) == degree) continue;
      Weights gaps;
      for (const Weights& row : rows_) {
        gaps.push_back(field_.Subtract(Degree(row, f.packing(), f.monomial(0)),
                                       Degree(row, f.packing(), f.monomial(i))));
      }
      // Where the sum has wrapped, the random row alone may fail. It must stay.
      if (std::all_of(gaps.begin(), gaps.end() - 1, std::logical_not())) continue;
      KeepSolutions(field_, rows_, gaps);
      degree = (*this)(f.packing(), f.monomial(0));
      context.Spend(gradings() * rows_.back().size() / 4);
    }
    context.Spend(f.size() * rows_.back().size() / 8);
  }
}

}  // namespace lasker
