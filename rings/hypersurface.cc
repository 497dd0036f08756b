#include "rings/hypersurface.h"

#include <algorithm>

#include "rings/factor.h"
#include "rings/flat.h"
#include "rings/gcd.h"
#include "rings/operations.h"

namespace lasker::rings {

std::optional<Components> DecomposeHypersurface(const lasker::Problem& problem, Context& context) {
  const Algebra algebra = AlgebraOf(problem);
  const auto& [ring, elements, rank] = problem.submodule;
  if (algebra.roots().empty() || !algebra.relations().empty() || problem.ambient || rank != 1 ||
      elements.size() != 1 || !algebra.base().order().is_global() || !problem.parameters.empty())
    return std::nullopt;
  const Factorization factorization =
      (problem.absolute ? FactorAbsolutely : Factor)(algebra, Fraction(elements[0]), context);
  if (factorization.unit.numerator.is_zero()) return std::nullopt;
  const auto principal = [&](const Polynomial& f) {
    return Submodule::OverAlgebra({algebra.ring(), {Normalised(algebra, f, context)}});
  };
  std::vector<Fraction> nonzero;
  for (const Polynomial& f : problem.nonzero) nonzero.emplace_back(f);
  Components components;
  if (problem.min_dimension >= algebra.variable_count()) return components;
  for (const auto& [factor, multiplicity, absolute] : factorization.factors) {
    const Ideal prime = principal(factor);
    if (std::ranges::any_of(NormalForms(algebra, prime.generators(), nonzero, context),
                            [](const Fraction& f) { return f.numerator.is_zero(); }))
      continue;
    components.push_back({.primary = principal(Pow(factor, multiplicity, context)),
                          .prime = prime,
                          .dimension = algebra.variable_count() - 1,
                          .degree = DegreeInVariables(algebra, factor),
                          .multiplicity = multiplicity});
    if (absolute) components.back().absolute = std::make_shared<const Conjugate>(*absolute);
  }
  return components;
}

}  // namespace lasker::rings
