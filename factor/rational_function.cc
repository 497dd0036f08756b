#include "factor/rational_function.h"

#include "factor/gcd.h"

namespace lasker {

RationalFunction::RationalFunction(const Polynomial& top, const Polynomial& bottom,
                                   Context& context)
    : numerator(top), denominator(bottom) {
  LASKER_ASSERT(!bottom.is_zero());
  if (!bottom.is_constant()) {
    const Polynomial common = Gcd(top, bottom, context);
    numerator = TryDivide(top, common).value();
    denominator = TryDivide(bottom, common).value();
  }
  numerator = (Rational(1) / denominator.coefficient(0)) * numerator;
  denominator = denominator.Monic();
}

RationalFunction AddProduct(const RationalFunction& a, const RationalFunction& b,
                            const RationalFunction& c, Context& context) {
  if (b.is_zero() || c.is_zero()) return a;
  const Polynomial top = Multiply(b.numerator, c.numerator, context);
  const Polynomial bottom = Multiply(b.denominator, c.denominator, context);
  if (bottom == a.denominator) return {a.numerator + top, bottom, context};
  return {Multiply(a.numerator, bottom, context) + Multiply(top, a.denominator, context),
          Multiply(a.denominator, bottom, context), context};
}

RationalFunction Divide(const RationalFunction& a, const RationalFunction& b, Context& context) {
  return {Multiply(a.numerator, b.denominator, context),
          Multiply(a.denominator, b.numerator, context), context};
}

}  // namespace lasker
