// Homogenization that keeps leading terms.
#pragma once

#include "groebner/request.h"

namespace lasker {

// The generators, filled up with one more variable that comes last in the order of `ring`. Setting
// it to 1 turns a Groebner basis of these into one of the generators.
BasisRequest Homogenized(const Polynomials& generators, const Ring& ring);
Polynomial Dehomogenized(const Polynomial& f, const Ring& ring);

}  // namespace lasker
