#include "rings/over_parameters.h"

#include <algorithm>

#include "base/tuning.h"
#include "decomp/fibres/maximal_ideals.h"
#include "modular/primes.h"
#include "poly/transform.h"
#include "rings/flat.h"
#include "rings/routes.h"

namespace lasker::rings {
namespace {

bool IsFiniteAtRandomValues(const Algebra& algebra, const Generators& flat, Context& context) {
  const Ring ring = flat.ring.characteristic() == 0
                        ? ModuloRandomPrime(flat.ring, flat.elements, context)
                        : flat.ring;
  Random random = context.MakeRandom(Hash(flat.elements));
  std::vector<Integer> values(algebra.parameters().size());
  for (Integer& value : values) value = Integer::FromUnsigned(random.Below(ring.characteristic()));
  Polynomials images;
  for (const Polynomial& f : flat.elements)
    images.push_back(Evaluate(f.In(ring), algebra.parameters(), values));
  return Ideal({ring, images}, context).dimension() == std::ssize(values);
}

}  // namespace

bool OverParameters::Suits(const lasker::Problem& problem, Context& context) {
  const Algebra algebra = AlgebraOf(problem);
  if (algebra.parameters().empty() || !algebra.roots().empty() || problem.submodule.rank > 1 ||
      problem.ambient || problem.absolute || !problem.parameters.empty() ||
      problem.min_dimension > 0)
    return false;
  const Generators flat = Flatten(algebra, problem.submodule);
  const auto has_factors = [&](const Polynomial& f) {
    return !f.is_zero() &&
           std::ranges::count_if(DistinctFactors({f}, context),
                                 [&](const Polynomial& g) { return !algebra.IsScalar(g); }) > 1;
  };
  const auto suits = [&] {
    return std::ssize(flat.elements) >= algebra.variable_count() &&
           std::ranges::none_of(flat.elements, has_factors) &&
           IsFiniteAtRandomValues(algebra, flat, context);
  };
  return IsOn(routes::kOverParameters, context) &&
         context.WithBudget(tuning::kLongTurn, suits).value_or(false);
}

std::optional<Components> OverParameters::Primes(bool are_components, Context& context) {
  const Algebra algebra = AlgebraOf(problem_);
  const Algebra cover = GradedCover(algebra);
  if (!basis_) {
    basis_ = CoverBasis(cover, Flatten(algebra, problem_.submodule), context);
    is_certified_ = context.certified();
  }
  // The context forgets a skipped proof when a budget runs out.
  if (!is_certified_) context.MarkUncertified();
  if (LeadingHilbertSeries(cover.base(), LeadingMonomials(cover, *basis_), 1, context)
          .size()
          .dimension > 0)
    return std::nullopt;

  const ParametricRing space(cover.ring(), cover.parameters());
  const Fibre fibre(Ideal::Zero(GradedRing(cover)), space, In(*basis_, space.ring()));
  Components components;
  Integer length;
  for (const Fibre& maximal : MaximalIdeals(fibre, context)) {
    const Integer degree = maximal.Length(context);
    length += degree;
    const Generators prime = {cover.ring(),
                              In(space.Reduced(maximal.basis(), context), cover.ring())};
    const auto is_member = [&](const Polynomial& f) {
      return BasisContains(cover, prime, {f}, context);
    };
    if (std::ranges::any_of(Imported(problem_.nonzero, cover.ring()), is_member)) continue;
    const Polynomials basis =
        algebra.ring() == cover.ring() ? prime.elements : CoverBasis(algebra, prime, context);
    const Ideal result = AsResult(algebra, Trim(algebra, basis));
    components.push_back({.primary = result,
                          .prime = result,
                          .dimension = 0,
                          .degree = degree,
                          .level = 1,
                          .multiplicity = 1});
  }
  if (are_components && length != fibre.Length(context)) return std::nullopt;
  return components;
}

}  // namespace lasker::rings
