// Principal ideals over a field with roots. In the flat ring they are not principal, and a search
// there is far slower than factoring.
#pragma once

#include <optional>

#include "rings/problem.h"

namespace lasker::rings {

// The primary decomposition, unsorted. Nothing unless the problem is of that kind.
std::optional<Components> DecomposeHypersurface(const lasker::Problem& problem, Context& context);

}  // namespace lasker::rings
