#include "ideal/basis.h"

#include "groebner/basis.h"
#include "groebner/buchberger.h"

namespace lasker {

Polynomials ComputeBasis(BasisRequest request, Context& context, BasisAlgorithm algorithm) {
  return algorithm == BasisAlgorithm::kBuchberger ? Buchberger(request, context)
                                                  : GroebnerBasis(request, context);
}

}  // namespace lasker
