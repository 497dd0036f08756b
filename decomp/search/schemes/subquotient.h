// The quotient of two nested submodules, as far as its largest primes see it.
#pragma once

#include "groebner/core/shape.h"
#include "ideal/submodule.h"

namespace lasker::search {

inline bool IsSparse(const Submodule& u) { return Shape(u.basis()).is_sparse(); }

// Of larger / smaller.
inline HilbertSeries::Size SizeOf(const Submodule& larger, const Submodule& smaller,
                                  Context& context) {
  return (smaller.hilbert_series(context) - larger.hilbert_series(context)).size();
}

// Elements that generate larger / smaller locally at its primes of the largest dimension. For dense
// bases they are at most as many as its multiplicity.
Polynomials GeneratorsAtTop(const Submodule& larger, const Submodule& smaller, Context& context);

// The least power of f that annihilates larger / smaller, if it is at most `most`. For sparse bases
// only that one is tried.
std::optional<Exponent> PowerThatKills(const Polynomial& f, const Submodule& larger,
                                       const Submodule& smaller, Exponent most, Context& context);

// N = torsion / base.
struct Subquotient {
  Submodule torsion;
  Submodule base;
  Polynomials generators;  // At its largest primes.
  Polynomials inside;      // Their powers annihilate it.
};

}  // namespace lasker::search
