// Operations on submodules over Q, lifted from their images modulo primes, with the final tests of
// Ishihara (2020), 2.2.5 to 2.2.13. Arguments and results are those of groebner/operations.h.
//
// The operands are reduced bases, so at a prime that divides none of their denominators, every
// p-integral element of the true result reduces into the image. A candidate that has the leading
// terms of the image, and lies in the true result, is therefore a basis of it (Lemma 2.2.3).
#pragma once

#include <vector>

#include "groebner/operations.h"

namespace lasker {

Polynomials ModularIntersection(const BasisView& u, const Polynomials& v, Context& context);
Polynomials ModularQuotient(const BasisView& u, const Polynomials& by, Context& context);
Polynomials ModularQuotientBetween(const BasisView& u, const Polynomials& by,
                                   const BasisView& lower, const Polynomials& upper,
                                   Context& context);
Polynomials ModularAnnihilator(const BasisView& u, const Polynomials& vectors, Context& context);
Polynomials ModularSaturation(const BasisView& u, const Polynomials& by, Context& context);
// Membership in a kernel cannot be tested without cofactors, so this goes through ModularBasis.
Polynomials ModularKernel(const Polynomials& sources, const BasisView& base,
                          const Polynomials& images, const BasisView& target, Context& context);
// The result is a basis for the order of `target`.
Polynomials ModularElimination(const BasisView& u, const std::vector<int>& variables,
                               const Ring& target, Context& context);

// Whether some power of f multiplies the elements into U (Lemma 2.2.12). It must be so over
// `reduced`.
bool SomePowerMultipliesInto(const Polynomial& f, Polynomials elements, const BasisView& u,
                             const Ring& reduced, Context& context);

}  // namespace lasker
