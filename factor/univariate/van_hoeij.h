// From the factors of a polynomial modulo a prime to its factors over Z, in polynomial time (van
// Hoeij 2002), with the logarithmic derivatives of Belabas, van Hoeij, Klueners and Steel (2009).
#pragma once

#include <vector>

#include "base/context.h"
#include "factor/dense/dense.h"

namespace lasker::factoring {

// The primitive irreducible factors of a primitive f. `local` are its monic irreducible factors
// modulo a prime that keeps it square-free and divides neither its first nor its last coefficient.
std::vector<IntegerDense> Recombine(const FiniteField& field, IntegerDense f,
                                    std::vector<Dense> local, Context& context);

// A low estimate of the work of that, as Context::Spend counts it.
uint64_t RecombinationWork(const IntegerDense& f, size_t local_count);

}  // namespace lasker::factoring
