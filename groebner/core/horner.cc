#include "groebner/core/horner.h"

#include <algorithm>

#include "base/race.h"
#include "groebner/core/normal_form.h"
#include "groebner/core/shape.h"
#include "groebner/routes.h"
#include "groebner/tuning.h"
#include "poly/transform.h"

namespace lasker {
namespace {

// The variables before `variable` do not occur.
Polynomial ByHorner(const Polynomial& f, int variable, const Polynomials& divisors,
                    Context& context) {
  const Ring& ring = f.ring();
  while (variable < ring.variable_count() && f.Degree(variable) <= 0) ++variable;
  if (variable == ring.variable_count()) return f;
  const Polynomial x = Polynomial::Variable(ring, variable);
  Polynomial value(ring);
  for (Exponent power = f.Degree(variable); power >= 0; --power) {
    context.Spend(50 + 2 * divisors.size());
    const Polynomial next =
        ByHorner(CoefficientOf(f, variable, power), variable + 1, divisors, context);
    value = NormalForm(Multiply(x, value, context) + next, divisors, context);
  }
  return value;
}

}  // namespace

Exponent TopDegree(const Polynomials& polynomials) {
  Exponent top = 0;
  for (const Polynomial& f : polynomials) top = std::max(top, f.TotalDegree());
  return top;
}

bool IsFarAbove(const Polynomial& f, Exponent top) {
  const Exponent degree = f.TotalDegree();
  return (degree - tuning::kDegreeMargin) / 2 >= top && static_cast<Exponent>(f.size()) <= degree;
}

Polynomials Lowered(Polynomials polynomials, const Polynomials& divisors, Context& context) {
  if (Shape(divisors).is_sparse() || !divisors.front().ring().order().refines_degree())
    return polynomials;
  const Exponent top = TopDegree(divisors);
  Try(routes::kHorner, tuning::kDetour, context, [&] {
    for (Polynomial& f : polynomials) {
      if (IsFarAbove(f, top)) f = ByHorner(f, 0, divisors, context);
    }
    return true;
  });
  return polynomials;
}

}  // namespace lasker
