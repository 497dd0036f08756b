// Square-free factorization in any characteristic (Musser 1971; Yun 1976).
#pragma once

#include <vector>

#include "factor/factor.h"

namespace lasker::factoring {

using Factors = std::vector<Factorization::Power>;

// Coprime, square-free and primitive parts; several may have one multiplicity. Requires a global
// order, and a primitive f that no variable divides.
Factors SquareFreeParts(const Polynomial& f, Context& context);

// The same, given the gcd of f with its derivative by x, which must not be zero. Factors whose own
// derivative is zero are not in one part with others.
Factors SquareFreePartsFrom(const Polynomial& f, int x, const Polynomial& gcd, Context& context);

}  // namespace lasker::factoring
