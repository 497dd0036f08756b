// The method of Shimoyama and Yokoyama, for submodules of a free module (Idrees 2010, chapter 3).
#pragma once

#include <vector>

#include "decomp/primes/primes.h"
#include "decomp/problem/component.h"

namespace lasker {

// Procedure 2. U is the intersection of the remainder and the parts; part i has the one minimal
// prime primes[i] (Theorem 3.2.5).
struct PseudoPrimaryDecomposition {
  std::vector<Submodule> parts;
  Submodule remainder;
};
PseudoPrimaryDecomposition DecomposePseudoPrimary(const Submodule& u, const Primes& minimal_primes,
                                                  Context& context);

// Procedure 1, with the extraction of Procedure 3.
std::vector<PrimaryComponent> DecomposeSy(const Submodule& u, Context& context);

}  // namespace lasker
