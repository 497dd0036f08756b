// The entry points of decomp/parts.h over an Algebra.
#pragma once

#include <vector>

#include "rings/decompose.h"

namespace lasker::rings {

bool IsAssociated(const Algebra& algebra, const Generators& ideal, const Polynomials& radical,
                  Context& context);
Component ComponentOfPrime(const Algebra& algebra, const Generators& ideal,
                           const Polynomials& prime, Context& context);

struct IntermediatePart {
  std::vector<int> independent_variables;
  Generators part;
  Generators radical;
};
// With parameters, the parts are put together from a primary decomposition.
std::vector<IntermediatePart> IntermediateDecomposition(const Algebra& algebra,
                                                        const Generators& ideal, Context& context);

struct CellularPart {
  std::vector<int> regular_variables;
  Generators part;
};
std::vector<CellularPart> CellularParts(const Algebra& algebra, const Generators& ideal,
                                        Context& context);

}  // namespace lasker::rings
