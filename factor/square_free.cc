#include "factor/square_free.h"

#include "factor/gcd.h"
#include "factor/polytope.h"
#include "factor/structure.h"
#include "poly/transform.h"

namespace lasker::factoring {
namespace {

// Moves from f to `parts` the factors that differentiating by x lowers by one power: those with a
// non-zero derivative and a multiplicity that the characteristic does not divide.
void TakePartsIn(int x, Polynomial& f, Exponent scale, Factors& parts, Context& context) {
  Polynomial rest = Gcd(f, Derivative(f, x), context);
  // The product of those with at least the current multiplicity.
  Polynomial active = Cofactor(f, rest, context);
  for (Exponent multiplicity = 1; !active.is_constant(); ++multiplicity) {
    if (std::optional<Polynomial> quotient = Divide(rest, active, context)) {
      rest = std::move(*quotient);
      continue;
    }
    Polynomial staying = Gcd(active, rest, context);
    parts.push_back({Cofactor(active, staying, context), multiplicity * scale});
    rest = Cofactor(rest, staying, context);
    active = std::move(staying);
  }
  f = std::move(rest);
}

}  // namespace

Factors SquareFreeParts(Polynomial f, Context& context) {
  Factors parts;
  for (Exponent scale = 1; !f.is_constant();) {
    if (HasIndecomposablePolytope(f)) {
      parts.push_back({std::move(f), scale});
      break;
    }
    if (const std::optional<int> x = MainVariable(f)) {
      TakePartsIn(*x, f, scale, parts, context);
    } else {
      // Over F_p, g(x^p, y^p, ...) is g^p.
      const auto p = static_cast<Exponent>(f.ring().characteristic());
      f = Deflate(f, std::vector<Exponent>(f.ring().variable_count(), p));
      scale *= p;
    }
  }
  return parts;
}

}  // namespace lasker::factoring
