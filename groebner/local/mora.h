// Standard bases for local and mixed orders, by the tangent cone algorithm (Mora 1982), over Q and
// F_p. Submodules are those of the ring localized at the polynomials with a constant leading term.
#pragma once

#include <optional>

#include "poly/polynomial.h"

namespace lasker {

// Whether a lower total degree always makes a larger term, as under ds.
bool IsLocalDegreeOrder(const Order& order);

// The least degree in which the leading terms of `basis` leave no monomial of ring^rank, if any.
std::optional<Exponent> Corner(const Ring& ring, const Polynomials& basis, int rank,
                               Context& context);

// kBuchberger reduces one pair at a time, and never runs F4.
enum class LocalEngine { kAny, kBuchberger };

// A minimal standard basis: monic, by ascending leading monomial. Under a local degree order, with
// a quotient of finite dimension, it is also reduced. Over Q, `max_bits` is as in BasisRequest.
Polynomials StandardBasis(const Ring& ring, const Polynomials& generators, Context& context,
                          size_t max_bits = 0, LocalEngine engine = LocalEngine::kAny);

// A weak normal form: zero, or congruent to a unit times f with a leading term that no element of
// the standard basis divides.
Polynomial MoraNormalForm(const Polynomial& f, const Polynomials& basis, Context& context);

// Whether `basis`, which is monic and minimal, is a standard basis of a submodule with `members`.
bool IsStandardBasisContaining(const Ring& ring, const Polynomials& basis,
                               const Polynomials& members, Context& context);

}  // namespace lasker
