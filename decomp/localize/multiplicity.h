// The multiplicities of a decomposition that was found without them.
#pragma once

#include <vector>

#include "decomp/problem/component.h"

namespace lasker {

// For a minimal primary decomposition of `u` in `ambient`; see Component. What the powers of a
// prime kill is the image, modulo its own component, of the intersection of those of larger
// dimension.
std::vector<Integer> Multiplicities(const Submodule& u, const Submodule& ambient,
                                    const std::vector<PrimaryComponent>& components,
                                    Context& context);

}  // namespace lasker
