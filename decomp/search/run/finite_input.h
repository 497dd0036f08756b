// Input that is likely to have finitely many zeros. A search of its zeros splits and divides before
// it takes a basis, and one of its scheme takes the basis first. Either can be far the faster, and
// each can answer the other's question.
#pragma once

#include <optional>
#include <vector>

#include "decomp/search/search.h"

namespace lasker::search {

// For minimal primes: the basis of the input, if equations make units of some variables, and it is
// quickly seen to have dimension 0. Solving those equations would bring in components on which the
// units vanish.
std::optional<Ideal> BasisIfFinite(const Search& search, Context& context);

// For a scheme: its findings, if its basis is slow and its zeros are points at which the Jacobian
// criterion holds.
std::optional<std::vector<Finding>> FindIfReducedPoints(const Search& search, Context& context);

}  // namespace lasker::search
