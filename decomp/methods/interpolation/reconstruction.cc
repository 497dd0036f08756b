#include "decomp/methods/interpolation/reconstruction.h"

namespace lasker {
namespace {

// A polynomial in the variable, from the constant coefficient up, with no zero at the end.
using Dense = std::vector<RationalFunction>;

// a += scale * u^shift * b.
void AddMultiple(Dense& a, const RationalFunction& scale, size_t shift, const Dense& b,
                 Context& context) {
  if (a.size() < b.size() + shift)
    a.resize(b.size() + shift, RationalFunction(Polynomial(scale.numerator.ring())));
  for (size_t i = 0; i < b.size(); ++i)
    a[i + shift] = AddProduct(a[i + shift], scale, b[i], context);
  while (!a.empty() && a.back().is_zero()) a.pop_back();
}

RationalFunction Negated(RationalFunction f) {
  f.numerator = -f.numerator;
  return f;
}

RationalFunction ValueAt(const Dense& f, const RationalFunction& point, Context& context) {
  RationalFunction value(Polynomial(point.numerator.ring()));
  for (size_t i = f.size(); i-- > 0;) value = AddProduct(f[i], value, point, context);
  return value;
}

}  // namespace

std::optional<RationalFunction> ReconstructFunction(int variable,
                                                    const std::vector<Integer>& points,
                                                    const std::vector<RationalFunction>& values,
                                                    Context& context) {
  const Ring& ring = values.front().numerator.ring();
  const RationalFunction one(Polynomial(ring, 1));
  const auto constant = [&](const Integer& value) {
    return RationalFunction(Polynomial(ring, value));
  };

  // Newton's form of the Chinese remainder theorem, on all points but the last.
  Dense modulus = {one};
  Dense remainder;
  for (size_t i = 0; i + 1 < points.size(); ++i) {
    const RationalFunction point = constant(points[i]);
    const RationalFunction error =
        AddProduct(values[i], constant(-1), ValueAt(remainder, point, context), context);
    AddMultiple(remainder, Divide(error, ValueAt(modulus, point, context), context), 0, modulus,
                context);
    Dense product;
    AddMultiple(product, one, 1, modulus, context);
    AddMultiple(product, Negated(point), 0, modulus, context);
    modulus = std::move(product);
  }

  // Euclid's algorithm, halfway: remainder = cofactor * interpolant throughout.
  const size_t degree = modulus.size() - 1;
  Dense previous = std::move(modulus);
  Dense previous_cofactor;
  Dense cofactor = {one};
  while (!remainder.empty() && 2 * (remainder.size() - 1) > degree) {
    while (previous.size() >= remainder.size()) {
      const RationalFunction scale = Negated(Divide(previous.back(), remainder.back(), context));
      const size_t shift = previous.size() - remainder.size();
      AddMultiple(previous, scale, shift, remainder, context);
      AddMultiple(previous_cofactor, scale, shift, cofactor, context);
    }
    std::swap(previous, remainder);
    std::swap(previous_cofactor, cofactor);
  }

  // A cofactor that vanishes at a point shares that root with the remainder. The last point tests
  // for stability.
  for (const Integer& point : points) {
    if (ValueAt(cofactor, constant(point), context).is_zero()) return std::nullopt;
  }
  const auto quotient_at = [&](const RationalFunction& point) {
    return Divide(ValueAt(remainder, point, context), ValueAt(cofactor, point, context), context);
  };
  if (quotient_at(constant(points.back())) != values.back()) return std::nullopt;
  return quotient_at(RationalFunction(Polynomial::Variable(ring, variable)));
}

}  // namespace lasker
