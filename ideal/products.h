// Recognising generators that were multiplied out from a product of ideals.
//
// The way to the basis of a product can swell far more than the ways to the bases of its factors,
// so it pays to find those first.
#pragma once

#include <vector>

#include "poly/polynomial.h"

namespace lasker {

// Lists whose products, one element from each, are the generators up to constants. None if no such
// lists are found, which takes next to no time if the shortest generator is irreducible. The
// generators must be polynomials, and not zero.
std::vector<Polynomials> FactorIdeals(const Polynomials& generators, Context& context);

}  // namespace lasker
