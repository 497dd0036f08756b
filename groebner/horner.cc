#include "groebner/horner.h"

#include <algorithm>

#include "base/race.h"
#include "groebner/normal_form.h"
#include "groebner/routes.h"
#include "groebner/shape.h"
#include "poly/transform.h"

namespace lasker {
namespace {

// A polynomial is far above a degree that it exceeds so many times, and by so much more
// (bench/decomp:closures HighDegree).
constexpr Exponent kRatio = 2;
constexpr Exponent kMargin = 6;
// The remainders on the way may grow without need, as where the polynomial is a multiple of one
// divisor. So it is given up after this much work.
constexpr uint64_t kBudget = 10000000;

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
  return (degree - kMargin) / kRatio >= top && static_cast<Exponent>(f.size()) <= degree;
}

Polynomials Lowered(Polynomials polynomials, const Polynomials& divisors, Context& context) {
  if (Bulk(divisors).is_sparse() || !divisors.front().ring().order().refines_degree())
    return polynomials;
  const Exponent top = TopDegree(divisors);
  Try(routes::kHorner, kBudget, context, [&] {
    for (Polynomial& f : polynomials) {
      if (IsFarAbove(f, top)) f = ByHorner(f, 0, divisors, context);
    }
    return true;
  });
  return polynomials;
}

}  // namespace lasker
