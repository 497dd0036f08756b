// Quotients of polynomials.
#pragma once

#include "base/context.h"
#include "poly/polynomial.h"

namespace lasker {

// In lowest terms, with a monic denominator, so that equal functions compare equal.
struct RationalFunction {
  explicit RationalFunction(Polynomial whole)
      : numerator(std::move(whole)), denominator(numerator.ring(), 1) {}
  RationalFunction(const Polynomial& top, const Polynomial& bottom, Context& context);

  bool is_zero() const { return numerator.is_zero(); }
  friend bool operator==(const RationalFunction&, const RationalFunction&) = default;

  Polynomial numerator;
  Polynomial denominator;
};

// a + b * c.
RationalFunction AddProduct(const RationalFunction& a, const RationalFunction& b,
                            const RationalFunction& c, Context& context);
RationalFunction Divide(const RationalFunction& a, const RationalFunction& b, Context& context);

}  // namespace lasker
