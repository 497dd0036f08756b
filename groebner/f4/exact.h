// The matrices of F4 over Q. They only check claims here: every row must reduce to zero.
#pragma once

#include <vector>

#include "groebner/f4/trace.h"

namespace lasker {

// Whether `basis` is a Groebner basis of a submodule that contains `members`, by Buchberger's
// criterion. The basis must be over Q, minimal, and sorted by leading monomial.
bool IsBasisContaining(const Ring& ring, const Polynomials& basis, const Polynomials& members,
                       Context& context);

// Whether all of `members` reduce to zero by a Groebner basis over Q. For many or large polynomials
// this is faster than AllReduceToZero, and it runs in parallel.
bool AreMembers(const Ring& ring, const Polynomials& basis, const Polynomials& members,
                Context& context);

namespace f4 {

// Whether the rows of `step` lie in the span of its reducers and results, when each element has the
// coefficients of the polynomial over Q with its number.
bool ResultsSpanRows(const Step& step, const std::vector<const Polynomial*>& elements,
                     Context& context);

}  // namespace f4
}  // namespace lasker
