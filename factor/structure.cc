#include "factor/structure.h"

#include <array>
#include <numeric>

#include "poly/transform.h"

namespace lasker::factoring {

Polynomial InGlobalOrder(const Polynomial& f) {
  const Ring& ring = f.ring();
  if (ring.order().is_global()) return f;
  return f.In(ring.WithOrder(Order::DegRevLex(ring.variable_count())));
}

Polynomial PrimitiveCofactor(const Polynomial& f, const std::vector<Exponent>& monomial) {
  const bool is_one = std::ranges::all_of(monomial, [](Exponent e) { return e == 0; });
  return is_one ? f.Primitive() : DivideByMonomial(f, monomial).Primitive();
}

std::optional<Polynomial> Divide(const Polynomial& f, const Polynomial& divisor, Context& context) {
  std::optional<Polynomial> quotient = TryDivide(f, divisor);
  context.Spend(4 * f.size() + (quotient ? quotient->size() * divisor.size() : 0));
  return quotient;
}

Polynomial Cofactor(const Polynomial& f, const Polynomial& divisor, Context& context) {
  if (divisor.is_constant() && divisor.coefficient(0) == 1) return f;
  std::optional<Polynomial> quotient = Divide(f, divisor, context);
  LASKER_ASSERT(quotient.has_value());
  return std::move(*quotient);
}

bool HasMonomialCoefficient(const Polynomial& f, int variable) {
  // Exponents that share a counter can only hide such a term.
  std::array<uint32_t, 256> counts{};
  for (size_t i = 0; i < f.size(); ++i) ++counts[f.exponent(i, variable) % counts.size()];
  for (size_t i = 0; i < f.size(); ++i) {
    if (counts[f.exponent(i, variable) % counts.size()] == 1) return true;
  }
  return false;
}

std::optional<int> MainVariable(const Polynomial& f) {
  const uint64_t p = f.ring().characteristic();
  const std::vector<Exponent> degrees = f.Degrees();
  const auto has_derivative = [&](int v) {
    for (size_t i = 0; p != 0 && i < f.size(); ++i) {
      if (f.exponent(i, v) % p != 0) return true;
    }
    return p == 0;
  };
  std::optional<int> main;
  for (int v = 0; v < std::ssize(degrees); ++v) {
    if (degrees[v] > 0 && (!main || degrees[v] < degrees[*main]) && has_derivative(v)) main = v;
  }
  return main;
}

bool ReachesCharacteristic(const Polynomial& f, int variable) {
  const auto p = static_cast<Exponent>(f.ring().characteristic());
  return p != 0 && p <= f.Degree(variable);
}

void LowerStrides(const Polynomial& f, std::vector<Exponent>& strides) {
  for (const int v : f.Support()) {
    for (size_t i = 0; i < f.size() && strides[v] != 1; ++i)
      strides[v] = std::gcd(strides[v], f.exponent(i, v));
  }
}

bool AnyStride(const std::vector<Exponent>& strides) {
  return std::ranges::any_of(strides, [](Exponent stride) { return stride > 1; });
}

Polynomial Deflate(const Polynomial& f, const std::vector<Exponent>& strides) {
  return MapTerms(f, f.ring(),
                  [&](std::vector<Exponent>& exponents, int& /*component*/) {
                    for (size_t v = 0; v < strides.size(); ++v) {
                      if (strides[v] > 1) exponents[v] /= strides[v];
                    }
                    return true;
                  })
      .Primitive();
}

Polynomial Inflate(const Polynomial& f, const std::vector<Exponent>& strides) {
  return MapTerms(f, f.ring(),
                  [&](std::vector<Exponent>& exponents, int& /*component*/) {
                    std::ranges::transform(exponents, strides, exponents.begin(),
                                           std::multiplies<>());
                    return true;
                  })
      .Primitive();
}

IntegerDense ToDense(const Polynomial& f, int variable) {
  const Exponent degree = f.Degree(variable);
  CheckDenseSize(degree);
  IntegerDense dense(degree + 1);
  for (size_t i = 0; i < f.size(); ++i) dense[f.exponent(i, variable)] = f.numerator(i);
  return dense;
}

Polynomial FromDense(const Ring& ring, const IntegerDense& f, int variable) {
  PolynomialBuilder builder(ring);
  std::vector<Exponent> exponents(ring.variable_count());
  for (int i = Degree(f); i >= 0; --i) {
    exponents[variable] = i;
    builder.Add(f[i], exponents);
  }
  return builder.Build();
}

}  // namespace lasker::factoring
