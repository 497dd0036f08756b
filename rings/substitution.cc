#include "rings/substitution.h"

#include <algorithm>
#include <cmath>

#include "groebner/buchberger/parametric.h"
#include "poly/transform.h"
#include "rings/flat.h"
#include "rings/tuning.h"

namespace lasker::rings {
namespace {

// The numerator of f once the variable has the value that `linear` gives it.
Polynomial Replace(const Polynomial& f, const Polynomial& linear, int variable, Context& context) {
  const Exponent degree = f.Degree(variable);
  if (degree <= 0) return f;
  const Polynomial top = -CoefficientOf(linear, variable, 0);
  const Polynomial bottom = CoefficientOf(linear, variable, 1);
  Polynomial sum(f.ring());
  for (const auto& [power, coefficient] : CoefficientsIn(f, variable)) {
    const Polynomial value =
        Multiply(Pow(top, power, context), Pow(bottom, degree - power, context), context);
    sum = sum + Multiply(coefficient, value, context);
  }
  return sum;
}

// A bound on the terms that Replace adds to all the equations.
double Growth(const Polynomials& equations, const Polynomial& linear, int variable) {
  const auto bottom = static_cast<double>(CoefficientOf(linear, variable, 1).size());
  const double top = static_cast<double>(linear.size()) - bottom;
  double growth = 0;
  for (const Polynomial& f : equations) {
    const Exponent degree = f.Degree(variable);
    for (size_t i = 0; degree > 0 && &f != &linear && i < f.size(); ++i) {
      const Exponent power = f.exponent(i, variable);
      growth += std::pow(top, power) * std::pow(bottom, degree - power) - 1;
    }
  }
  return growth;
}

struct Choice {
  size_t equation;
  int variable;
  double cost;  // As a share of what is allowed.
};

std::optional<Choice> Cheapest(const Algebra& algebra, const Polynomials& equations,
                               Context& context) {
  std::optional<Choice> best;
  for (size_t i = 0; i < equations.size(); ++i) {
    const Polynomial& f = equations[i];
    const std::vector<Exponent> degrees = f.Degrees();
    const bool is_linear = DegreeInVariables(algebra, f) == 1;
    for (int v = 0; v < algebra.variable_count(); ++v) {
      if (degrees[v] != 1) continue;
      context.Spend(20 * f.size() + 5 * equations.size());
      const Polynomial coefficient = CoefficientOf(f, v, 1);
      if (!algebra.IsScalar(coefficient) || Involves({coefficient}, algebra.roots())) continue;
      const double cost = Growth(equations, f, v) /
                          (is_linear ? tuning::kAllowedLinearGrowth : tuning::kAllowedGrowth);
      if (cost <= 1 && (!best || cost < best->cost)) best = {i, v, cost};
      if (cost <= 0) return best;
    }
  }
  return best;
}

}  // namespace

Substitution::Substitution(const Algebra& algebra, Polynomials& equations, Context& context) {
  const ParametricRing space(algebra.ring(), algebra.parameters());
  const auto drop_units = [&](Polynomial& f) {
    if (!f.is_zero()) f = space.Reduced({f.In(space.ring())}, context).front().In(f.ring());
  };
  std::ranges::for_each(equations, drop_units);
  while (const std::optional<Choice> choice = Cheapest(algebra, equations, context)) {
    solved_.push_back(equations[choice->equation]);
    variables_.push_back(choice->variable);
    for (Polynomial& f : equations) {
      if (f.Degree(choice->variable) <= 0) continue;
      f = Replace(f, solved_.back(), choice->variable, context);
      drop_units(f);
    }
    std::erase_if(equations, [](const Polynomial& f) { return f.is_zero(); });
  }
}

Polynomial Substitution::Apply(Polynomial f, Context& context) const {
  for (size_t i = 0; i < solved_.size(); ++i) f = Replace(f, solved_[i], variables_[i], context);
  return f;
}

}  // namespace lasker::rings
