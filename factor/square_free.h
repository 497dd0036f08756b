// Square-free factorization in any characteristic (Musser 1971).
#pragma once

#include <vector>

#include "factor/factor.h"

namespace lasker::factoring {

using Factors = std::vector<Factorization::Power>;

// Coprime, square-free and primitive parts; several may have one multiplicity. Requires a global
// order, and a primitive f that no variable divides.
Factors SquareFreeParts(Polynomial f, Context& context);

}  // namespace lasker::factoring
