#include "factor/square_free.h"

#include "factor/gcd.h"
#include "factor/polytope.h"
#include "factor/structure.h"
#include "poly/transform.h"

namespace lasker::factoring {

Factors SquareFreeParts(const Polynomial& f, Context& context) {
  if (f.is_constant()) return {};
  if (HasIndecomposablePolytope(f)) return {{f, 1}};
  if (const std::optional<int> x = MainVariable(f))
    return SquareFreePartsFrom(f, Gcd(f, Derivative(f, *x), context), context);
  // Over F_p, g(x^p, y^p, ...) is g^p.
  const auto p = static_cast<Exponent>(f.ring().characteristic());
  Factors parts =
      SquareFreeParts(Deflate(f, std::vector<Exponent>(f.ring().variable_count(), p)), context);
  for (Factorization::Power& part : parts) part.multiplicity *= p;
  return parts;
}

// The gcd lacks one power of each factor that has a non-zero derivative and a multiplicity that the
// characteristic does not divide. It has all powers of the other factors.
Factors SquareFreePartsFrom(const Polynomial& f, Polynomial gcd, Context& context) {
  Factors parts;
  // The factors of the first kind with at least the current multiplicity.
  Polynomial active = Cofactor(f, gcd, context);
  Polynomial rest = std::move(gcd);
  for (Exponent multiplicity = 1; !active.is_constant(); ++multiplicity) {
    if (std::optional<Polynomial> quotient = Divide(rest, active, context)) {
      rest = std::move(*quotient);
      continue;
    }
    Polynomial staying = Gcd(active, rest, context);
    parts.push_back({Cofactor(active, staying, context), multiplicity});
    rest = Cofactor(rest, staying, context);
    active = std::move(staying);
  }
  for (Factorization::Power& part : SquareFreeParts(rest, context))
    parts.push_back(std::move(part));
  return parts;
}

}  // namespace lasker::factoring
