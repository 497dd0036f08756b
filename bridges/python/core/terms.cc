#include "bridges/python/core/terms.h"

#include <map>

#include "factor/rational_function.h"

namespace lasker::python {
namespace {

void AddTerms(const Terms& terms, size_t width, int component, PolynomialBuilder& builder) {
  if (terms.exponents.size() != terms.coefficients.size() * width)
    throw InputError("a term does not have one exponent for each variable");
  for (size_t i = 0; i < terms.coefficients.size(); ++i)
    builder.Add(terms.coefficients[i], std::span(terms.exponents).subspan(i * width, width),
                component);
}

// Appends a term of f, times `scale` and without the denominator of f.
void AppendTerm(const Polynomial& f, size_t term, const Integer& scale, Terms& terms) {
  Integer coefficient = f.numerator(term) * scale;
  const auto p = static_cast<int64_t>(f.ring().characteristic());
  if (p != 0 && coefficient > Integer(p / 2)) coefficient -= p;
  terms.coefficients.push_back(std::move(coefficient));
  for (const Exponent exponent : f.exponents(term)) terms.exponents.push_back(exponent);
}

Summand SummandOf(const Polynomial& numerator, const Polynomial& denominator) {
  Summand summand;
  for (size_t i = 0; i < numerator.size(); ++i)
    AppendTerm(numerator, i, denominator.denominator(), summand.numerator);
  for (size_t i = 0; i < denominator.size(); ++i)
    AppendTerm(denominator, i, numerator.denominator(), summand.denominator);
  return summand;
}

}  // namespace

rings::Fraction FromTerms(const rings::Algebra& algebra, const Element& element, Context& context) {
  const auto width = static_cast<size_t>(algebra.ring().variable_count());
  PolynomialBuilder numerator(algebra.ring());
  PolynomialBuilder denominator(algebra.ring());
  for (size_t k = 0; k < element.entries.size(); ++k)
    AddTerms(element.entries[k], width, static_cast<int>(k), numerator);
  AddTerms(element.denominator, width, 0, denominator);
  const Polynomial divisor = denominator.Build();
  if (divisor.is_zero()) {
    throw InputError("a denominator is zero modulo " +
                     std::to_string(algebra.ring().characteristic()));
  }
  return algebra.Divide(numerator.Build(), divisor, context);
}

std::vector<Entry> ToTerms(const rings::Fraction& f, int variable_count, int rank,
                           Context& context) {
  const Polynomial& top = f.numerator;
  // Cancelling needs a global order.
  const Ring ring = top.ring().order().is_global()
                        ? top.ring()
                        : top.ring().WithOrder(Order::DegRevLex(top.ring().variable_count()));
  const Polynomial bottom = f.denominator.In(ring);
  // With a denominator, each monomial in the variables has a coefficient of its own to cancel.
  const bool cancels = !bottom.is_constant();
  std::map<std::pair<int, std::vector<Exponent>>, PolynomialBuilder> groups;
  for (size_t i = 0; i < top.size(); ++i) {
    std::vector<Exponent> exponents = top.exponents(i);
    std::vector<Exponent> monomial;
    if (cancels) {
      monomial.resize(exponents.size());
      std::swap_ranges(exponents.begin(), exponents.begin() + variable_count, monomial.begin());
    }
    groups.try_emplace({top.component(i), std::move(monomial)}, ring)
        .first->second.Add(top.numerator(i), exponents);
  }
  std::vector<Entry> entries(rank);
  for (auto& [place, builder] : groups) {
    const auto& [component, monomial] = place;
    const Polynomial sum = builder.Build(top.denominator());
    if (cancels) {
      const auto& [numerator, denominator] = RationalFunction(sum, bottom, context);
      entries[component].push_back(
          SummandOf(numerator * Polynomial::Monomial(ring, monomial), denominator));
    } else {
      entries[component].push_back(SummandOf(sum, bottom));
    }
  }
  return entries;
}

}  // namespace lasker::python
