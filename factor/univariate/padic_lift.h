// Hensel lifting of a factorization from modulo p to modulo a power of p, doubling the precision
// at each step (Zassenhaus 1969).
#pragma once

#include <span>
#include <vector>

#include "base/context.h"
#include "factor/dense/dense.h"

namespace lasker::factoring {

// The monic factors of f modulo p^precision that reduce to `factors`. Requires that these are monic
// and pairwise coprime, that their product is f modulo p up to a unit, and that p does not divide
// the leading coefficient of f.
std::vector<IntegerDense> LiftPadically(const FiniteField& field, const IntegerDense& f,
                                        std::span<const Dense> factors, size_t precision,
                                        Context& context);

}  // namespace lasker::factoring
