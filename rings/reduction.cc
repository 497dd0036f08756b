#include "rings/reduction.h"

#include <algorithm>

#include "decomp/problem/checks.h"
#include "decomp/problem/presentation.h"
#include "ideal/operations.h"
#include "rings/extension.h"
#include "rings/flat.h"

namespace lasker::rings {
namespace {

// The extension is then separable, and flat. It keeps a decomposition minimal, and turns a primary
// component into isolated ones of the same multiplicity.
bool IsDefinedWithoutRoots(const lasker::Problem& problem) {
  const Algebra algebra = AlgebraOf(problem);
  const auto is_free = [&](const Polynomials& list) {
    return !Involves(Imported(list, algebra.ring()), algebra.roots());
  };
  return !algebra.roots().empty() &&
         !Involves(algebra.minimal_polynomials(), algebra.parameters()) &&
         is_free(problem.submodule.elements) && is_free(algebra.relations()) &&
         is_free(problem.nonzero) && (!problem.ambient || is_free(*problem.ambient));
}

}  // namespace

Reduction::Reduction(const lasker::Problem& problem, Aim aim, Context& context)
    : problem_(problem), algebra_(AlgebraOf(problem)), flat_{.submodule = {algebra_.ring()}} {
  if (problem.absolute) RequireNoParameters(algebra_);
  if (!problem.parameters.empty())
    throw InputError("over an algebra, and for absolute primes, Problem::parameters must be empty");
  const bool has_parameters = !algebra_.parameters().empty();
  Generators u = Flatten(algebra_, problem.submodule);
  without_roots_ = aim == Aim::kSearch && IsDefinedWithoutRoots(problem);
  if (without_roots_) {
    std::erase_if(u.elements, [&](const Polynomial& f) { return Involves({f}, algebra_.roots()); });
  }
  if (has_parameters && aim == Aim::kExact) {
    u = Contract(algebra_, problem.submodule, context).generators();
  } else if (has_parameters && u.rank == 1 && !problem.ambient) {
    substitution_ = Substitution(algebra_, u.elements, context);
  }
  extra_dimensions_ =
      static_cast<int>(algebra_.parameters().size() + substitution_.solved().size() +
                       (without_roots_ ? algebra_.roots().size() : 0));
  flat_ = FlatProblem(algebra_, std::move(u), problem.ambient, context);
  flat_.localization = problem.localization;
  flat_.use_symmetry = problem.use_symmetry;
  for (const Polynomial& f : Imported(problem.nonzero, flat_.submodule.ring))
    flat_.nonzero.push_back(substitution_.Apply(f, context));
  flat_.min_dimension =
      std::clamp(problem.min_dimension, 0, algebra_.variable_count() + 1) + extra_dimensions_;
  if (aim == Aim::kSearch) flat_.parameters = algebra_.parameters();
}

Polynomials Reduction::BasisOver(const Algebra& algebra, const Submodule& u,
                                 Context& context) const {
  if (substitution_.solved().empty()) return CoverBasis(algebra, u, context);
  Generators all = {algebra.ring(), CoverBasis(GradedCover(algebra), u, context)};
  AddMultiples(all, substitution_.solved());
  return CoverBasis(algebra, all, context);
}

Submodule Reduction::Restore(const Submodule& u, Context& context) const {
  return AsResult(algebra_, Trim(algebra_, BasisOver(algebra_, u, context), u.rank()));
}

// Their degrees are those over K, unless there are parameters.
Components Reduction::Split(const Component& component, Context& context) const {
  Components parts;
  if (!without_roots_) {
    parts = {component};
  } else if (const auto primes = PrimesAbove(algebra_, component.prime, context); primes.empty()) {
    return {component};
  } else if (component.primary && (component.primary->rank() > 1 || flat_.ambient ||
                                   component.primary != component.prime)) {
    // Without the relations. The component has them, in the variables that were not solved for.
    lasker::Problem above = {.submodule =
                                 Flatten(GradedCover(algebra_), component.primary->generators())};
    if ((above.ambient = flat_.ambient)) {
      const Polynomials& below = above.submodule.elements;
      above.ambient->insert(above.ambient->end(), below.begin(), below.end());
    }
    parts = FindByDefault(above, Search::Goal::kComponents, context);
  } else {
    for (const Ideal& prime : primes) {
      parts.push_back({.prime = prime, .degree = prime.degree()});
      if (component.primary) parts.back().primary = prime;
    }
  }
  Integer degree;
  for (Component& part : parts) {
    Component like = component;
    like.primary = part.primary;
    like.prime = part.prime;
    like.degree = FloorQuotient(part.degree, algebra_.degree());
    degree += like.degree;
    part = std::move(like);
  }
  Require(!without_roots_ || degree == component.degree,
          "the degrees of the primes above a prime add up to its own");
  return parts;
}

Component Reduction::RestorePart(const Component& part, Context& context) const {
  const Polynomials basis = BasisOver(algebra_, part.prime, context);
  Component restored = {.prime = AsResult(algebra_, Trim(algebra_, basis)),
                        .dimension = DimensionOf(part.dimension),
                        .degree = part.degree,
                        .level = part.level,
                        .multiplicity = part.multiplicity};
  if (!algebra_.parameters().empty()) {
    const Algebra graded = GradedCover(algebra_);
    const Polynomials leads = LeadingMonomials(
        graded, graded.base() == algebra_.base() ? basis : BasisOver(graded, part.prime, context));
    const auto [dimension, degree] = LeadingHilbertSeries(graded.base(), leads, 1, context).size();
    LASKER_ASSERT(dimension == restored.dimension);
    restored.degree = degree;
  }
  if (part.primary) {
    const bool same = part.primary->rank() == 1 && part.primary == part.prime;
    restored.primary = same ? restored.prime : Restore(*part.primary, context);
  }
  if (problem_.absolute) {
    const Ideal whole =
        Sum(part.prime, In(algebra_.minimal_polynomials(), part.prime.ring()), context);
    restored.absolute = std::make_shared<const Conjugate>(ConjugateAbove(algebra_, whole, context));
  }
  return restored;
}

Components Reduction::Restore(const Component& component, Context& context) const {
  const Context::Stage stage(context, "bases over the field");
  const Components parts = Split(component, context);
  return context.ParallelMap(
      parts.size(), [&](size_t i, Context& inner) { return RestorePart(parts[i], inner); });
}

}  // namespace lasker::rings
