// The symmetries of a list of generators.
#pragma once

#include <memory>

#include "decomp/symmetry/group.h"

namespace lasker {

// Permutations of the variables, with signs, that permute the generators up to constant factors.
// They take each of `kept` to a multiple of itself, and move none of its variables. Each is checked
// exactly. Null if none is found.
//
// They come from refining a colouring of the variables, and choosing one where that stalls (McKay
// 1981). If the group is very large, or slow to find, the result is a subgroup of it.
std::shared_ptr<const SymmetryGroup> FindSymmetries(const Ring& ring, const Polynomials& generators,
                                                    const Polynomials& kept, Context& context);

}  // namespace lasker
