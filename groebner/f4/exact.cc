#include "groebner/f4/exact.h"

#include "base/saved/saved.h"
#include "groebner/basis.h"
#include "groebner/core/horner.h"
#include "groebner/f4/skeleton.h"
#include "groebner/f4/span_check.h"

namespace lasker {
namespace {

bool AllMatricesVanish(const BasisRequest& request, f4::Skeleton::Known known, Exponent corner,
                       Context& context) {
  std::optional<uint64_t> request_key;
  const auto key = [&](uint64_t position) {
    if (!request_key) request_key = HashBytes("proof", KeyOf(request));
    return HashCombine(HashCombine(*request_key, corner), 2 * position + static_cast<int>(known));
  };
  f4::SpanCheck check(f4::Inputs(request));
  const auto all_vanish = [&](const Packing& packing) {
    f4::Skeleton skeleton(request, known, corner, packing, context);
    const auto vanishes = [&] { return check.RowsVanish(skeleton.FinishMatrix(), {}, context); };
    for (uint64_t position = packing.bits(); skeleton.NextDegree();) {
      position = HashCombine(position, skeleton.ChooseRows());
      if (!RememberVerdict([&] { return key(position); }, vanishes, context)) return false;
    }
    return true;
  };
  return RememberVerdict([&] { return key(0); },
                         [&] { return f4::WithPackingFor(request, all_vanish); }, context);
}

}  // namespace

bool IsBasisContaining(const Ring& ring, const Polynomials& basis, const Polynomials& members,
                       Context& context, Exponent corner) {
  return AllMatricesVanish(
      {.ring = ring, .generators = Lowered(members, basis, context), .known = basis},
      f4::Skeleton::Known::kFormsPairs, corner, context);
}

bool AreMembers(const Ring& ring, const Polynomials& basis, const Polynomials& members,
                Context& context) {
  return AllMatricesVanish({.ring = ring, .generators = members, .known = basis},
                           f4::Skeleton::Known::kIsBasis, f4::kNoCorner, context);
}

}  // namespace lasker
