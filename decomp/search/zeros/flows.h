// The derivations that a search starts with.
#pragma once

#include "decomp/search/zeros/cell.h"

namespace lasker::search {

// Gives the root of a search for minimal primes those of the input, if they promise to pay.
bool TakeDerivations(ZeroCell& root, const Search& search, Context& context);

}  // namespace lasker::search
