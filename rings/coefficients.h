// A flat polynomial as a sum of monomials in x with scalar coefficients.
#pragma once

#include "poly/polynomial.h"

namespace lasker::rings {

// In both, x are the first `variable_count` variables, and the order must compare by them first.

// The end of the run of terms that have the same monomial in x as term `begin`.
size_t RunEnd(const Polynomial& f, size_t begin, int variable_count);
// The scalar that such a run adds up to.
Polynomial CoefficientOfRun(const Polynomial& f, size_t begin, size_t end, int variable_count);

// Whether the leading term of `divisor` divides that of f, as far as x and components go.
bool LeadDivides(const Polynomial& divisor, const Polynomial& f, int variable_count);

}  // namespace lasker::rings
