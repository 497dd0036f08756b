// The homological methods of Eisenbud, Huneke and Vasconcelos, for submodules U of a free module F
// (Idrees 2010, 1.3).
#pragma once

#include <vector>

#include "decomp/primes/primes.h"
#include "decomp/problem/component.h"

namespace lasker {

// Algorithm 1.3.3: the kernel of the natural map from F / U to its double Ext.
Submodule HullEhv(const Submodule& u, Context& context);

// Algorithm 1.3.2: U without its components of a dimension below `least_dimension`.
Submodule RemoveComponents(const Submodule& u, int least_dimension, Context& context);

// Theorem 1.3.1: the associated primes of codimension c are the primes of that codimension above
// the annihilator of Ext^c(F / U, ring).
Primes AssociatedPrimesEhv(const Submodule& u, Context& context);

// Proposition 1.3.4: the intersection of the components whose primes lie in `prime`.
Submodule LocalizeEhv(const Submodule& u, const Ideal& prime, const Primes& associated,
                      Context& context);

// Algorithm 1.3.9.
Submodule PrimaryComponentEhv(const Submodule& u, const Ideal& prime, const Primes& associated,
                              Context& context);

// Algorithm 1.3.10.
std::vector<PrimaryComponent> DecomposeEhv(const Submodule& u, Context& context);

}  // namespace lasker
