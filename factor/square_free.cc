#include "factor/square_free.h"

#include "factor/content.h"
#include "factor/gcd.h"
#include "factor/polytope.h"
#include "factor/structure.h"
#include "poly/transform.h"

namespace lasker::factoring {
namespace {

// The gcd lacks one power of each factor that has a non-zero derivative and a multiplicity that the
// characteristic does not divide. It has all powers of the others. Both methods append the factors
// of the first kind to `parts` and return the others. `active` is the product of those of the first
// kind with at least the current multiplicity.

// Takes the powers out of the gcd one by one.
Polynomial Musser(const Polynomial& f, Polynomial gcd, Factors& parts, Context& context) {
  Polynomial active = Cofactor(f, gcd, context);
  for (Exponent multiplicity = 1; !active.is_constant(); ++multiplicity) {
    if (std::optional<Polynomial> quotient = Divide(gcd, active, context)) {
      gcd = std::move(*quotient);
      continue;
    }
    Polynomial staying = Gcd(active, gcd, context);
    parts.push_back({Cofactor(active, staying, context), multiplicity});
    gcd = Cofactor(gcd, staying, context);
    active = std::move(staying);
  }
  return gcd;
}

// Works on square-free polynomials alone, but sees multiplicities only modulo the characteristic.
Polynomial Yun(const Polynomial& f, int x, const Polynomial& gcd, Factors& parts,
               Context& context) {
  Polynomial active = Cofactor(f, gcd, context);
  // The sum over the active factors g of active * g' / g, each times its remaining multiplicity.
  Polynomial weighted = Cofactor(Derivative(f, x), gcd, context);
  for (Exponent multiplicity = 1; !active.is_constant(); ++multiplicity) {
    weighted = weighted - Derivative(active, x);
    Polynomial part = Gcd(active, weighted, context);
    if (part.is_constant()) continue;
    active = Cofactor(active, part, context);
    weighted = Cofactor(weighted, part, context);
    parts.push_back({std::move(part), multiplicity});
  }
  if (gcd.Degree(x) == 0) return gcd;
  std::optional<ContentSplit> split = SplitContent(gcd, x, context);
  return split ? std::move(split->content) : Polynomial(f.ring(), 1);
}

}  // namespace

Factors SquareFreeParts(const Polynomial& f, Context& context) {
  if (f.is_constant()) return {};
  if (HasIndecomposablePolytope(f)) return {{f, 1}};
  if (const std::optional<int> x = MainVariable(f))
    return SquareFreePartsFrom(f, *x, Gcd(f, Derivative(f, *x), context), context);
  // Over F_p, g(x^p, y^p, ...) is g^p.
  const auto p = static_cast<Exponent>(f.ring().characteristic());
  Factors parts =
      SquareFreeParts(Deflate(f, std::vector<Exponent>(f.ring().variable_count(), p)), context);
  for (Factorization::Power& part : parts) part.multiplicity *= p;
  return parts;
}

Factors SquareFreePartsFrom(const Polynomial& f, int x, const Polynomial& gcd, Context& context) {
  if (gcd.is_constant()) return {{f, 1}};
  Factors parts;
  const Polynomial rest =
      ReachesCharacteristic(f, x) ? Musser(f, gcd, parts, context) : Yun(f, x, gcd, parts, context);
  for (Factorization::Power& part : SquareFreeParts(rest, context))
    parts.push_back(std::move(part));
  return parts;
}

}  // namespace lasker::factoring
