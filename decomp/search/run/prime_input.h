// A short cut before the search, for input that is prime.
#pragma once

#include <optional>

#include "decomp/search/search.h"

namespace lasker::search {

// Equations x = g make an ideal look larger than it is. A search removes them, and must then bring
// its prime back, which can cost far more than the basis of the input. This gives that basis, if
// there are such equations and what they leave is quickly seen to be prime. It ignores the filters.
std::optional<Ideal> InputIfPrime(const Search& search, Context& context);

}  // namespace lasker::search
