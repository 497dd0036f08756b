// The matrices of F4 over Q. They only check claims here: every row must reduce to zero.
#pragma once

#include "groebner/f4/supports.h"

namespace lasker {

// Whether `basis` is a Groebner basis of a submodule that contains `members`, by Buchberger's
// criterion. The basis must be over Q, minimal, and sorted by leading monomial. For `corner` see
// F4.
bool IsBasisContaining(const Ring& ring, const Polynomials& basis, const Polynomials& members,
                       Context& context, Exponent corner = f4::kNoCorner);

// Whether all of `members` reduce to zero by a Groebner basis over Q. For many or large polynomials
// this is faster than AllReduceToZero, and it runs in parallel.
bool AreMembers(const Ring& ring, const Polynomials& basis, const Polynomials& members,
                Context& context);

}  // namespace lasker
