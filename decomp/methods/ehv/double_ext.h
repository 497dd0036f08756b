// Two ways to the kernel of the natural map from M = F / U to Ext^c(Ext^c(M, ring), ring), for c
// the codimension of M. It is the equidimensional hull of U (Idrees 2010, Theorem 1.3.1).
#pragma once

#include "ideal/submodule.h"

namespace lasker {

inline int Codimension(const Submodule& u) { return u.ring().variable_count() - u.dimension(); }

// From free resolutions of M and of its Ext.
Submodule KernelByResolutions(const Submodule& u, Context& context);

// For a regular sequence J of length c that annihilates M, Ext^c(M, ring) is Hom(M, ring / J), and
// the natural map is the one to the double dual over ring / J.
Submodule KernelByDuality(const Submodule& u, Context& context);

}  // namespace lasker
