// The kernel of a map between quotients, by the algorithm of signatures.h.
#pragma once

#include "groebner/operations.h"

namespace lasker {

// Like Kernel, where `sources` and `base` together are a minimal Groebner basis of some A, and the
// images define a homomorphism from A / base to the quotient by `target`. Nothing reduces to zero
// but the new elements of the result, and these form no pairs.
Polynomials KernelBySignatures(const Polynomials& sources, const BasisView& base,
                               const Polynomials& images, const BasisView& target, Context& context,
                               size_t max_bits = 0);

}  // namespace lasker
