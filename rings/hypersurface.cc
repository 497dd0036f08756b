#include "rings/hypersurface.h"

#include <algorithm>

#include "rings/factor.h"
#include "rings/flat.h"
#include "rings/gcd.h"
#include "rings/operations.h"

namespace lasker::rings {

std::optional<Components> DecomposeHypersurface(const Problem& problem, Context& context) {
  const Algebra& algebra = problem.algebra;
  const auto& [ring, elements, rank] = problem.submodule;
  if (algebra.roots().empty() || !algebra.relations().empty() || problem.ambient || rank != 1 ||
      elements.size() != 1 || !algebra.base().order().is_global())
    return std::nullopt;
  const Factorization factorization =
      (problem.absolute ? FactorAbsolutely : Factor)(algebra, Fraction(elements[0]), context);
  if (factorization.unit.numerator.is_zero()) return std::nullopt;
  const auto principal = [&](const Polynomial& f) {
    return Generators{algebra.ring(), {Normalised(algebra, f, context)}};
  };
  std::vector<Fraction> nonzero;
  for (const Polynomial& f : problem.nonzero) nonzero.emplace_back(f);
  Components components;
  if (problem.min_dimension >= algebra.variable_count()) return components;
  for (const auto& [factor, multiplicity, absolute] : factorization.factors) {
    const Generators prime = principal(factor);
    if (std::ranges::any_of(NormalForms(algebra, prime, nonzero, context),
                            [](const Fraction& f) { return f.numerator.is_zero(); }))
      continue;
    components.push_back({.primary = principal(Pow(factor, multiplicity, context)),
                          .prime = prime,
                          .dimension = algebra.variable_count() - 1,
                          .degree = DegreeInVariables(algebra, factor),
                          .absolute = absolute,
                          .multiplicity = multiplicity});
  }
  return components;
}

}  // namespace lasker::rings
