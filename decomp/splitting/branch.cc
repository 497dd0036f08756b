#include "decomp/splitting/branch.h"

#include <algorithm>
#include <cmath>

#include "factor/factor.h"
#include "poly/transform.h"

namespace lasker {
namespace {

void AppendFactors(const Polynomial& f, Polynomials& list, Context& context) {
  for (auto& power : Factor(f, context).factors) {
    if (std::find(list.begin(), list.end(), power.factor) == list.end())
      list.push_back(std::move(power.factor));
  }
}

// Applies the relation to a list of irreducible factors. Returns false if one becomes zero.
bool ApplyToFactors(const Relation& relation, Polynomials& factors, Context& context) {
  Polynomials changed;
  std::erase_if(factors, [&](const Polynomial& f) {
    if (f.Degree(relation.variable) == 0) return false;
    changed.push_back(relation.Apply(f, context));
    return true;
  });
  if (std::any_of(changed.begin(), changed.end(), [](const Polynomial& f) { return f.is_zero(); }))
    return false;
  for (const Polynomial& f : changed) AppendFactors(f, factors, context);
  return true;
}

}  // namespace

Relation Relation::Solving(const Polynomial& linear, int variable) {
  return {variable, CoefficientOf(linear, variable, 1), CoefficientOf(linear, variable, 0)};
}

Polynomial Relation::Apply(const Polynomial& f, Context& context) const {
  const Exponent degree = f.Degree(variable);
  if (degree <= 0) return f;
  context.Spend(50 + 20 * f.size());
  if (rest.is_zero()) return CoefficientOf(f, variable, 0);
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

double Relation::TermsAfter(const Polynomial& f) const {
  const auto terms_of_power = [](size_t terms, Exponent power) {
    if (terms == 0) return power == 0 ? 1.0 : 0.0;
    double count = 1;
    for (Exponent k = 1; k <= std::min<Exponent>(power, 1000) && terms > 1; ++k)
      count *= 1 + static_cast<double>(terms - 1) / static_cast<double>(k);
    return count;
  };
  const Exponent degree = f.Degree(variable);
  double total = 0;
  for (size_t i = 0; i < f.size(); ++i) {
    const Exponent power = f.exponent(i, variable);
    total +=
        terms_of_power(rest.size(), power) * terms_of_power(coefficient.size(), degree - power);
  }
  return total;
}

Polynomials Branch::Generators(Context& context) const {
  Polynomials generators;
  for (const Equation& equation : equations_) {
    Polynomial product = equation.front();
    for (size_t i = 1; i < equation.size(); ++i) product = Multiply(product, equation[i], context);
    generators.push_back(std::move(product));
  }
  return generators;
}

void Branch::AddEquation(const Polynomial& f, Context& context) {
  if (!f.is_zero()) AppendFactors(f, equations_.emplace_back(), context);
}

bool Branch::ReplaceEquations(const Polynomials& equations, Context& context) {
  equations_.clear();
  bool irreducible = true;
  for (const Polynomial& f : equations) {
    AddEquation(f, context);
    irreducible = irreducible && equations_.back().size() == 1 &&
                  equations_.back().front().TotalDegree() == f.TotalDegree();
  }
  return irreducible;
}

void Branch::DropCoefficient(size_t equation, int variable, const Polynomial& factor,
                             Context& context) {
  const Polynomial rest = CoefficientOf(equations_[equation].front(), variable, 0);
  equations_[equation] = {factor};
  AddEquation(rest, context);
}

void Branch::AddNonzero(const Polynomial& f, Context& context) {
  empty_ = empty_ || f.is_zero();
  AppendFactors(f, nonzero_, context);
}

bool Branch::IsNonzero(const Polynomial& irreducible) const {
  return std::find(nonzero_.begin(), nonzero_.end(), irreducible) != nonzero_.end();
}

void Branch::Eliminate(size_t equation, int variable, Context& context) {
  const Relation& relation = *relations_.emplace_back(
      std::make_shared<Relation>(Relation::Solving(equations_[equation].front(), variable)));
  equations_.erase(equations_.begin() + static_cast<std::ptrdiff_t>(equation));
  context.Spend(2 * equations_.size());
  empty_ = empty_ || !ApplyToFactors(relation, nonzero_, context);
  if (empty_) return;
  std::vector<Equation> kept;
  for (Equation& factors : equations_) {
    if (ApplyToFactors(relation, factors, context)) kept.push_back(std::move(factors));
  }
  equations_ = std::move(kept);
}

void Branch::Tidy() {
  for (Equation& equation : equations_) {
    std::erase_if(equation, [&](const Polynomial& f) { return IsNonzero(f); });
    empty_ = empty_ || equation.empty();
    std::sort(equation.begin(), equation.end(), CanonicalLess);
  }
  if (empty_) return;
  std::sort(equations_.begin(), equations_.end(), [](const Equation& a, const Equation& b) {
    return a.size() != b.size() ? a.size() < b.size()
                                : std::lexicographical_compare(a.begin(), a.end(), b.begin(),
                                                               b.end(), CanonicalLess);
  });
  equations_.erase(std::unique(equations_.begin(), equations_.end()), equations_.end());
  std::vector<Equation> kept;
  for (Equation& equation : equations_) {
    bool implied = false;
    for (size_t i = 0; i < kept.size() && kept[i].size() < equation.size() && !implied; ++i) {
      implied = std::all_of(kept[i].begin(), kept[i].end(), [&](const Polynomial& f) {
        return std::find(equation.begin(), equation.end(), f) != equation.end();
      });
    }
    if (!implied) kept.push_back(std::move(equation));
  }
  equations_ = std::move(kept);
  // A minimal prime of the input that lies on this branch is minimal over these equations too.
  least_dimension_ =
      std::max(least_dimension_, ambient_dimension() - static_cast<int>(equations_.size()));
  empty_ = ambient_dimension() - (equations_.empty() ? 0 : 1) < least_dimension_;
}

}  // namespace lasker
