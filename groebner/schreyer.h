// Free resolutions by Schreyer's method (1980).
#pragma once

#include <vector>

#include "poly/polynomial.h"

namespace lasker {

// The differentials of a free resolution of a free module modulo a submodule, given its reduced
// basis under the order dp or wp. Entry i lists the columns of the map from F_(i+1) to F_i. There
// are at most `length` of them, and the resolution is complete if there are fewer. All but the last
// have had constant entries cancelled, so for a graded module they are minimal.
std::vector<Polynomials> SchreyerResolution(const Ring& ring, const Polynomials& basis, int rank,
                                            int length, Context& context);

}  // namespace lasker
