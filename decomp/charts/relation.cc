#include "decomp/charts/relation.h"

#include <algorithm>

#include "groebner/core/normal_form.h"
#include "poly/span.h"
#include "poly/transform.h"

namespace lasker {
namespace {

int VariableOfTerm(const Polynomial& f, size_t term) {
  int variable = 0;
  while (f.exponent(term, variable) == 0) ++variable;
  return variable;
}

// Where the coefficient and the rest are single terms, each term of f goes to one term.
Polynomial ApplyMonomial(const Relation& relation, const Polynomial& f, Exponent degree) {
  const std::vector<Exponent> above = relation.rest.exponents(0);
  const std::vector<Exponent> below = relation.coefficient.exponents(0);
  const bool flips = relation.rest.numerator(0) == relation.coefficient.numerator(0);
  PolynomialBuilder builder(f.ring());
  std::vector<Exponent> exponents(above.size());
  for (size_t i = 0; i < f.size(); ++i) {
    f.ReadExponents(i, exponents);
    const Exponent power = std::exchange(exponents[relation.variable], 0);
    for (size_t v = 0; v < above.size(); ++v)
      exponents[v] += power * above[v] + (degree - power) * below[v];
    builder.Add(flips && power % 2 == 1 ? -f.numerator(i) : f.numerator(i), exponents);
  }
  return builder.Build();
}

bool HasUnitCoefficient(const Polynomial& term) {
  const Integer& c = term.numerator(0);
  return term.denominator().is_one() &&
         (c.is_one() || c == static_cast<int64_t>(term.ring().characteristic()) - 1);
}

}  // namespace

Relation Relation::Solving(const Polynomial& linear, int variable) {
  const Polynomial primitive = linear.Primitive();
  return {variable, CoefficientOf(primitive, variable, 1), CoefficientOf(primitive, variable, 0)};
}

std::optional<Relation> Relation::WithConstantCoefficient(const Polynomial& f) {
  for (size_t term = 0; term < f.size(); ++term) {
    if (f.term_degree(term) != 1) continue;
    const int variable = VariableOfTerm(f, term);
    bool alone = true;
    for (size_t other = 0; other < f.size() && alone; ++other)
      alone = other == term || f.exponent(other, variable) == 0;
    if (alone) return Solving(f, variable);
  }
  return std::nullopt;
}

Polynomial Relation::AsPolynomial() const {
  return coefficient * Polynomial::Variable(coefficient.ring(), variable) + rest;
}

Polynomial Relation::Apply(const Polynomial& f, Context& context) const {
  // Below this, products of two degrees cannot overflow.
  constexpr Exponent kSafeDegree = 1 << 30;
  const Exponent degree = f.Degree(variable);
  if (degree <= 0) return f;
  context.Spend(50 + 20 * f.size());
  if (rest.is_zero()) return CoefficientOf(f, variable, 0);
  if (is_monomial() && HasUnitCoefficient(coefficient) && HasUnitCoefficient(rest) &&
      std::max({f.TotalDegree(), rest.TotalDegree(), coefficient.TotalDegree()}) < kSafeDegree) {
    return ApplyMonomial(*this, f, degree);
  }
  const Polynomial value = -rest;
  Polynomial sum(f.ring());
  Exponent previous = degree;
  for (const auto& [power, part] : CoefficientsIn(f, variable)) {
    sum = Multiply(sum, Pow(value, previous - power, context), context) +
          Multiply(part, Pow(coefficient, degree - power, context), context);
    previous = power;
  }
  return previous == 0 ? sum : Multiply(sum, Pow(value, previous, context), context);
}

double TermsAfterElimination(const Polynomial& f, int variable, size_t coefficient_terms,
                             size_t rest_terms) {
  const auto terms_of_power = [](size_t terms, Exponent power) {
    if (terms == 0) return power == 0 ? 1.0 : 0.0;
    double count = 1;
    for (Exponent k = 1; k <= std::min<Exponent>(power, 1000) && terms > 1; ++k)
      count *= 1 + static_cast<double>(terms - 1) / static_cast<double>(k);
    return count;
  };
  const Exponent degree = f.Degree(variable);
  if (degree <= 0) return static_cast<double>(f.size());
  double total = 0;
  for (size_t i = 0; i < f.size(); ++i) {
    const Exponent power = f.exponent(i, variable);
    total += terms_of_power(rest_terms, power) * terms_of_power(coefficient_terms, degree - power);
  }
  return total;
}

Polynomial WithZeros(const Polynomial& f, const std::vector<bool>& zeros) {
  const Packing& packing = f.packing();
  std::vector<Word> monomials;
  std::vector<Integer> numerators;
  std::vector<int> present = f.Support();
  std::erase_if(present, [&](int v) { return !zeros[v]; });
  if (present.empty()) return f;
  for (size_t i = 0; i < f.size(); ++i) {
    if (std::ranges::any_of(present, [&](int v) { return f.exponent(i, v) > 0; })) continue;
    monomials.insert(monomials.end(), f.monomial(i), f.monomial(i + 1));
    numerators.push_back(f.numerator(i));
  }
  return {f.ring(), packing, std::move(monomials), std::move(numerators), f.denominator()};
}

Polynomials EchelonForm(const Polynomials& linear, Context& context) {
  LinearSpan span;
  for (const Polynomial& f : linear) span.Add(f, context);
  return ReduceBasis(span.Basis(), context);
}

}  // namespace lasker
