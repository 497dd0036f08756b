// Products of dense polynomials, summed in an array with a cell for each possible monomial.
#pragma once

#include <optional>

#include "poly/polynomial.h"

namespace lasker {

// a * b, or nothing if the array would be too large or too empty to pay. `context` may be null.
std::optional<Polynomial> TryArrayProduct(const Polynomial& a, const Polynomial& b,
                                          Context* context);

}  // namespace lasker
