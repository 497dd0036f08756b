// Factorization in Z[x].
#pragma once

#include <vector>

#include "factor/dense/dense.h"

namespace lasker::factoring {

// The irreducible factors of f, primitive and with positive leading coefficients. Requires that f
// is so too, square-free and not constant, and that f(0) != 0.
std::vector<IntegerDense> FactorOverIntegers(const IntegerDense& f, Random& random,
                                             Context& context);

}  // namespace lasker::factoring
