// The method of Gianni, Trager and Zacharias, for submodules of a free module (Idrees 2010, 1.2).
#pragma once

#include <vector>

#include "decomp/problem/component.h"

namespace lasker {

// Algorithm 1.2.8, with its output pruned.
std::vector<PrimaryComponent> DecomposeGtz(const Submodule& u, Context& context);

// The same recursion, as long as the dimension does not drop, without the zero-dimensional step.
Submodule HullGtz(const Submodule& u, Context& context);

// For a maximal independent set Y: the contraction of the extension of `u` to K(Y), and submodules
// of no larger dimension, with which it intersects in `u` (Proposition 1.2.7, Theorem 3.2.9).
struct Extraction {
  std::vector<int> parameters;
  Submodule contraction;
  std::vector<Submodule> remainders;
};
Extraction Extract(const Submodule& u, std::vector<int> parameters, Context& context);

}  // namespace lasker
