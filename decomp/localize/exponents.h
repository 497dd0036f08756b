// A guess at the powers of variables that can be added to a submodule without losing its socle.
#pragma once

#include <optional>
#include <vector>

#include "ideal/submodule.h"

namespace lasker {

// A monomial can contribute to the leading term of a socle element, in a normal form, only if that
// term can be rewritten into it by the basis, backwards. This follows all such rewritings, with the
// other variables set to 1, and returns the largest exponent seen of each of `variables`. Higher
// powers are harmless. Absent if there are too many rewritings.
std::optional<std::vector<Exponent>> ExponentsInUse(const Polynomials& socle, const Submodule& base,
                                                    const std::vector<int>& variables,
                                                    Context& context);

}  // namespace lasker
