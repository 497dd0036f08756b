#include "ideal/resultant.h"

#include <algorithm>

#include "factor/factor.h"
#include "factor/gcd.h"
#include "poly/transform.h"

namespace lasker {
namespace {

Polynomial Lead(const Polynomial& f, int variable) {
  return CoefficientOf(f, variable, f.Degree(variable));
}

Polynomial Exactly(const Polynomial& a, const Polynomial& b, Context& context) {
  context.Spend(a.size() * b.size());
  return TryDivide(a, b).value();
}

// The remainder of lead(g)^(deg f - deg g + 1) * f.
Polynomial PseudoRemainder(Polynomial f, const Polynomial& g, int variable, Context& context) {
  const Exponent degree = g.Degree(variable);
  const Polynomial lead = Lead(g, variable);
  Exponent unused = f.Degree(variable) - degree + 1;
  for (; f.Degree(variable) >= degree; --unused) {
    const Polynomial shift = Polynomial::Variable(f.ring(), variable, f.Degree(variable) - degree);
    f = Multiply(lead, f, context) - Multiply(Lead(f, variable) * shift, g, context);
  }
  return Multiply(Pow(lead, unused, context), f, context);
}

}  // namespace

Polynomial Resultant(Polynomial f, Polynomial g, int variable, Context& context) {
  if (f.Degree(variable) < g.Degree(variable)) std::swap(f, g);
  Polynomial lead(f.ring(), 1);
  Polynomial minor = lead;  // The leading coefficient of the last subresultant.
  const auto next_minor = [&](const Polynomial& next_lead, Exponent gap) {
    return gap == 0 ? minor
                    : Exactly(Pow(next_lead, gap, context), Pow(minor, gap - 1, context), context);
  };
  while (g.Degree(variable) > 0) {
    const Exponent gap = f.Degree(variable) - g.Degree(variable);
    const Polynomial divisor = Multiply(lead, Pow(minor, gap, context), context);
    f = std::exchange(g, Exactly(PseudoRemainder(f, g, variable, context), divisor, context));
    lead = Lead(f, variable);
    minor = next_minor(lead, gap);
  }
  return g.is_zero() ? g : next_minor(g, f.Degree(variable));
}

std::optional<Polynomial> EliminateByResultant(const Polynomial& f, const Polynomial& g,
                                               int variable, Context& context) {
  const Context::Stage stage(context, "resultants");
  if (f.Degree(variable) <= 0 || g.Degree(variable) <= 0 ||
      !Gcd(Lead(f, variable), Lead(g, variable), context).is_constant()) {
    return std::nullopt;
  }
  const Polynomial resultant = Resultant(f, g, variable, context);
  const auto is_simple = [](const Factorization::Power& power) { return power.multiplicity == 1; };
  if (resultant.is_zero() ||
      !std::ranges::all_of(SquareFreeFactorization(resultant, context).factors, is_simple))
    return std::nullopt;
  return resultant.Monic();
}

}  // namespace lasker
