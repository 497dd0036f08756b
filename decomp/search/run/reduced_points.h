// A short cut for a scheme that is finite and reduced, and so has just the primes of its zeros.
#pragma once

#include <optional>
#include <vector>

#include "decomp/search/search.h"

namespace lasker::search {

// Whether the input is likely to be finite, and its zeros offer what a scheme cannot use: factors
// to split on, or units to divide by.
bool SuitsZeros(const Search& search, Context& context);

// The findings of the search, from one for minimal primes. Nothing, unless those are points at
// which the Jacobian criterion holds.
std::optional<std::vector<Finding>> FindIfReducedPoints(const Search& search, Context& context);

}  // namespace lasker::search
