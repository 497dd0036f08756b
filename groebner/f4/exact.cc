#include "groebner/f4/exact.h"

#include "groebner/f4/skeleton.h"
#include "groebner/f4/span_check.h"

namespace lasker {
namespace {

bool AllMatricesVanish(const BasisRequest& request, f4::Skeleton::Known known, Exponent corner,
                       Context& context) {
  f4::SpanCheck check(f4::Inputs(request));
  return f4::WithPackingFor(request, [&](const Packing& packing) {
    f4::Skeleton skeleton(request, known, corner, packing, context);
    while (skeleton.NextDegree()) {
      if (!check.RowsVanish(skeleton.NextMatrix(), {}, context)) return false;
    }
    return true;
  });
}

}  // namespace

bool IsBasisContaining(const Ring& ring, const Polynomials& basis, const Polynomials& members,
                       Context& context, Exponent corner) {
  return AllMatricesVanish({.ring = ring, .generators = members, .known = basis},
                           f4::Skeleton::Known::kFormsPairs, corner, context);
}

bool AreMembers(const Ring& ring, const Polynomials& basis, const Polynomials& members,
                Context& context) {
  return AllMatricesVanish({.ring = ring, .generators = members, .known = basis},
                           f4::Skeleton::Known::kIsBasis, f4::kNoCorner, context);
}

}  // namespace lasker
