// Contents and exact quotients of dense polynomials over Z.
#pragma once

#include <optional>

#include "base/context.h"
#include "factor/dense/dense.h"

namespace lasker::factoring {

// With coprime coefficients and a positive leading one. Requires f != 0.
IntegerDense PrimitivePart(IntegerDense f);

// f / divisor, if that is in Z[x]. Requires non-zero constant terms.
std::optional<IntegerDense> TryDivide(const IntegerDense& f, const IntegerDense& divisor,
                                      Context& context);

}  // namespace lasker::factoring
