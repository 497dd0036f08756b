#include "factor/multivariate/embedding.h"

#include <map>

#include "arith/linalg/echelon.h"
#include "factor/structure.h"
#include "factor/univariate/equal_degree.h"
#include "poly/transform.h"

namespace lasker::factoring {
namespace {

// By descending exponents, without zeros.
using Terms = std::map<std::vector<int64_t>, uint64_t, std::greater<>>;

void AddTerm(const FiniteField& field, Terms& f, const std::vector<int64_t>& exponents,
             uint64_t c) {
  const auto term = f.try_emplace(exponents, 0).first;
  term->second = field.Add(term->second, c);
  if (term->second == 0) f.erase(term);
}

// f += c * x^shift * g.
void AddMultiple(const FiniteField& field, Terms& f, const std::vector<int64_t>& shift, uint64_t c,
                 const Terms& g, Context& context) {
  std::vector<int64_t> product(shift.size());
  for (const auto& [exponents, coefficient] : g) {
    for (size_t v = 0; v < shift.size(); ++v) product[v] = exponents[v] + shift[v];
    AddTerm(field, f, product, field.Multiply(c, coefficient));
  }
  context.Spend(10 * g.size());
}

Terms Collected(const FiniteField& field, const Sparse& f) {
  Terms terms;
  std::vector<int64_t> exponents(f.columns.size());
  for (size_t i = 0; i < f.coefficients.size(); ++i) {
    for (size_t v = 0; v < exponents.size(); ++v) exponents[v] = f.columns[v].exponents[i];
    AddTerm(field, terms, exponents, f.coefficients[i]);
  }
  return terms;
}

// The degrees bound the terms of the quotient, so a division that fails does not swell.
std::optional<Sparse> ExactQuotient(const FiniteField& field, const Sparse& f, const Sparse& g,
                                    Context& context) {
  Terms rest = Collected(field, f);
  const Terms divisor = Collected(field, g);
  const auto& [lead, leading] = *divisor.begin();
  const uint64_t inverse = field.Inverse(leading);
  Sparse quotient = {std::vector<Sparse::Column>(lead.size()), {}};
  while (!rest.empty()) {
    std::vector<int64_t> shift = rest.begin()->first;
    for (size_t v = 0; v < shift.size(); ++v) {
      shift[v] -= lead[v];
      if (shift[v] < 0 || shift[v] + g.columns[v].degree > f.columns[v].degree) return std::nullopt;
      quotient.columns[v].Append(shift[v]);
    }
    const uint64_t c = field.Negate(
        quotient.coefficients.emplace_back(field.Multiply(rest.begin()->second, inverse)));
    AddMultiple(field, rest, shift, c, divisor, context);
  }
  return quotient;
}

}  // namespace

Embedding::Embedding(const Tower& tower, uint64_t p, int degree, Random& random, Context& context)
    : field_(degree * tower.degree() == 1 ? FiniteField(p)
                                          : FiniteField(p, degree * tower.degree(), random)),
      tower_(&tower) {
  for (size_t i = 0; i < tower.roots.size(); ++i) {
    // Its own root has no value yet, and the polynomial splits into linear factors.
    const Sparse terms = ToSparse(tower.minimal_polynomials[i], {tower.roots[i]});
    const Dense minimal = Monic(field_, Collect(field_, terms.coefficients, terms.columns[0]));
    const Dense linear = SplitClasses(field_, {{minimal, 1}}, random, context).front();
    values_.push_back(field_.Negate(linear.front()));
    for (Monomial monomial : std::exchange(basis_, {})) {
      for (monomial.exponents.push_back(0); monomial.exponents.back() < Degree(minimal);
           ++monomial.exponents.back()) {
        basis_.push_back(monomial);
        monomial.value = field_.Multiply(monomial.value, values_.back());
      }
    }
  }
}

std::vector<uint64_t> Embedding::Coefficients(const Polynomial& f) const {
  std::vector<uint64_t> coefficients(f.size());
  for (size_t i = 0; i < f.size(); ++i) coefficients[i] = field_.From(f.numerator(i));
  for (size_t k = 0; k < values_.size(); ++k) {
    const int root = tower_->roots[k];
    const std::vector<uint64_t> powers = Powers(field_, values_[k], f.Degree(root) + 1);
    for (size_t i = 0; i < f.size(); ++i)
      coefficients[i] = field_.Multiply(coefficients[i], powers[f.exponent(i, root)]);
  }
  return coefficients;
}

Sparse Embedding::ToSparse(const Polynomial& f, const std::vector<int>& variables) const {
  return {ColumnsOf(f, variables), Coefficients(f)};
}

std::optional<Polynomial> Embedding::ToPolynomial(const Sparse& f, const Ring& ring,
                                                  const std::vector<int>& variables,
                                                  Context& context) const {
  PolynomialBuilder builder(ring);
  std::vector<Exponent> exponents(ring.variable_count());
  const uint64_t scale =
      field_.degree() == 1 || f.coefficients.empty() ? 1 : field_.Inverse(f.coefficients[0]);
  RelationFinder finder(field_.prime_field());
  for (size_t k = 0; !values_.empty() && k < basis_.size(); ++k)
    finder.Add(field_.Coordinates(basis_[k].value), context);
  for (size_t i = 0; i < f.coefficients.size(); ++i) {
    for (size_t v = 0; v < f.columns.size(); ++v)
      exponents[variables[v]] = f.columns[v].exponents[i];
    const uint64_t c = field_.Multiply(f.coefficients[i], scale);
    if (values_.empty()) {
      const std::optional<uint64_t> residue = field_.ToResidue(c);
      if (!residue) return std::nullopt;
      builder.Add(static_cast<int64_t>(*residue), exponents);
      continue;
    }
    const auto residues = finder.Add(field_.Coordinates(field_.Negate(c)), context);
    if (!residues) return std::nullopt;
    for (size_t k = 0; k < basis_.size(); ++k) {
      for (size_t j = 0; j < values_.size(); ++j)
        exponents[tower_->roots[j]] = basis_[k].exponents[j];
      if ((*residues)[k] != 0) builder.Add(static_cast<int64_t>((*residues)[k]), exponents);
    }
  }
  return builder.Build();
}

Sparse Embedding::Norm(Sparse f, Context& context) const {
  Terms norm = Collected(field_, f);
  for (int conjugate = 1; conjugate < degree(); ++conjugate) {
    for (uint64_t& c : f.coefficients) {
      for (size_t k = 0; k < basis_.size(); ++k) c = field_.Pow(c, field_.characteristic());
    }
    const Terms factor = Collected(field_, f);
    for (const auto& [shift, c] : std::exchange(norm, {}))
      AddMultiple(field_, norm, shift, c, factor, context);
  }
  Sparse result = {std::vector<Sparse::Column>(f.columns.size()), {}};
  for (const auto& [exponents, c] : norm) {
    for (size_t v = 0; v < exponents.size(); ++v) result.columns[v].Append(exponents[v]);
    result.coefficients.push_back(c);
  }
  return result;
}

std::optional<Polynomial> Embedding::Divide(const Polynomial& f, const Polynomials& divisors,
                                            Context& context) const {
  if (values_.empty()) {
    Polynomial product = divisors.empty() ? Polynomial(f.ring(), 1) : divisors.front();
    for (size_t i = 1; i < divisors.size(); ++i) product = Multiply(product, divisors[i], context);
    if (product == f) return Polynomial(f.ring(), 1);
    return factoring::Divide(f, product, context);
  }
  const std::vector<int> variables = tower_->Support(f);
  std::optional<Sparse> rest = ToSparse(f, variables);
  for (const Polynomial& g : divisors) {
    if (!std::ranges::includes(variables, tower_->Support(g))) return std::nullopt;
    rest = ExactQuotient(field_, *rest, ToSparse(g, variables), context);
    if (!rest) return std::nullopt;
  }
  return ToPolynomial(*rest, f.ring(), variables, context);
}

}  // namespace lasker::factoring
