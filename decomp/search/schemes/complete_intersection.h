// Decomposing a complete intersection without its basis.
#pragma once

#include <optional>

#include "decomp/search/common/progress.h"

namespace lasker::search {

// The candidates for the minimal primes, if each has the codimension that the number of equations
// allows at most. That leaves no embedded primes (Macaulay's unmixedness theorem). If components
// are sought, each must also be reduced.
std::optional<Progress> UnmixedCandidates(const Search& support, bool must_be_reduced,
                                          Context& context);

}  // namespace lasker::search
