#include "ideal/bounded_quotient.h"

#include "ideal/swell.h"
#include "modular/operations.h"

namespace lasker {

Submodule QuotientBetween(const Submodule& u, const Polynomials& by, const Submodule& lower,
                          const Submodule& upper, Context& context) {
  const BasisView target = {u.ring(), u.basis(), u.rank()};
  const BasisView base = {lower.ring(), lower.basis(), lower.rank()};
  const auto direct = [&](size_t max_bits) {
    return QuotientBetween(target, by, base, upper.basis(), context, max_bits);
  };
  std::optional<Polynomials> basis =
      u.ring().characteristic() != 0 ? direct(0) : TryDirectly(u.basis(), by, direct, context);
  return Submodule::FromBasis(
      lower.ring(),
      basis ? std::move(*basis) : ModularQuotientBetween(target, by, base, upper.basis(), context),
      lower.rank());
}

}  // namespace lasker
