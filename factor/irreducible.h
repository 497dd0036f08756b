// Irreducible factorization as a list of steps, from the cheapest to the most general.
#pragma once

#include "factor/square_free.h"

namespace lasker::factoring {

// Primitive, and in no particular order. Requires a global order, and a primitive f that no
// variable divides.
Factors IrreducibleFactors(const Polynomial& f, Context& context);

}  // namespace lasker::factoring
