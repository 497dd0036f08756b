#include "groebner/basis.h"

#include "groebner/buchberger.h"

namespace lasker {

Polynomials GroebnerBasis(const BasisRequest& request, Context& context) {
  return Buchberger(request, context);
}

}  // namespace lasker
