#include "groebner/multidegree.h"

#include <algorithm>

namespace lasker {
namespace {

constexpr uint64_t kPrime = 2147483647;

}  // namespace

MultidegreeHash::MultidegreeHash(const Ring& ring, int rank)
    : field_(kPrime), generic_(ring.variable_count() + rank) {
  for (size_t i = 0; i < generic_.size(); ++i) {
    // Only differences between the weights of unit vectors matter, so the first has none.
    if (std::ssize(generic_) - rank == static_cast<std::ptrdiff_t>(i)) continue;
    basis_.emplace_back(generic_.size())[i] = 1;
    generic_[i] = field_.Reduce(HashCombine(0, i));
  }
}

// The sum wraps for exponents beyond 2^26 or so, and the gradings found are then coarser.
uint64_t MultidegreeHash::Degree(const Weights& weights, const Packing& packing,
                                 const Word* m) const {
  const int count = packing.variable_count();
  uint64_t degree = weights[count + packing.component(m)];
  for (int v = 0; v < count; ++v) degree += weights[v] * packing.exponent(m, v);
  return field_.Reduce(degree);
}

// A step of Gaussian elimination.
void MultidegreeHash::Equate(const Packing& packing, const Word* a, const Word* b) {
  const auto gap = [&](const Weights& weights) {
    return field_.Subtract(Degree(weights, packing, a), Degree(weights, packing, b));
  };
  const auto first = std::ranges::find_if(basis_, gap);
  if (first == basis_.end()) return;
  const Weights pivot = std::move(*first);
  basis_.erase(first);
  const uint64_t inverse = field_.Inverse(gap(pivot));
  const auto close = [&](Weights& weights) {
    const uint64_t factor = field_.Multiply(gap(weights), inverse);
    for (size_t i = 0; i < weights.size() && factor != 0; ++i)
      weights[i] = field_.Subtract(weights[i], field_.Multiply(factor, pivot[i]));
  };
  std::ranges::for_each(basis_, close);
  close(generic_);
}

void MultidegreeHash::Restrict(const Polynomials& polynomials, Context& context) {
  for (const Polynomial& f : polynomials) {
    if (f.is_zero()) continue;
    uint64_t degree = (*this)(f.packing(), f.monomial(0));
    for (size_t i = 1; i < f.size(); ++i) {
      if ((*this)(f.packing(), f.monomial(i)) == degree) continue;
      Equate(f.packing(), f.monomial(0), f.monomial(i));
      degree = (*this)(f.packing(), f.monomial(0));
      context.Spend(basis_.size() * generic_.size() / 4);
    }
    context.Spend(f.size() * generic_.size() / 8);
  }
}

}  // namespace lasker
