// Factorization in several variables: factor an image in one, and lift it.
#pragma once

#include "factor/extension.h"

namespace lasker::factoring {

// The primitive irreducible factors of a primitive f in at least two variables. Requires a global
// order, that f is coprime to its derivative by the variable x, and that x does not divide it. So
// it is square-free, and x occurs in each factor.
Polynomials FactorByLifting(const Polynomial& f, int x, Context& context, const Tower& tower = {});

}  // namespace lasker::factoring
