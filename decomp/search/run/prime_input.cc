#include "decomp/search/run/prime_input.h"

#include <algorithm>

#include "decomp/charts/relation.h"
#include "decomp/problem/routes.h"
#include "decomp/problem/tuning.h"
#include "decomp/search/schemes/local_components.h"
#include "decomp/search/zeros/largest.h"
#include "decomp/slices/irreducible.h"
#include "groebner/core/shape.h"

namespace lasker::search {
namespace {

bool IsReducible(const Polynomial& f, Context& context) {
  const std::vector<Factorization::Power> powers = Factor(f, context).factors;
  return powers.size() != 1 || powers.front().multiplicity > 1;
}

// Equations for the same quotient ring, up to free variables. Nothing, if only linear equations are
// used up, or a short one that is left factors.
std::optional<Generators> Substituted(const Generators& input, Context& context) {
  Polynomials equations = input.elements;
  bool is_linear = true;
  while (true) {
    std::erase_if(equations, std::mem_fn(&Polynomial::is_zero));
    std::ranges::stable_sort(equations, {}, &Polynomial::size);
    context.Spend(10 * TermCount(equations));
    std::optional<Relation> relation;
    const auto defines = [&](const Polynomial& f) {
      return (relation = Relation::WithConstantCoefficient(f)).has_value();
    };
    if (std::ranges::none_of(equations, defines)) break;
    is_linear = is_linear && relation->rest.TotalDegree() <= 1;
    for (Polynomial& f : equations) {
      if (f.Degree(relation->variable) > 0) f = relation->Apply(f, context);
    }
  }
  const auto factors = [&](const Polynomial& f) {
    return f.size() <= tuning::kTermsOfModerate && IsReducible(f, context);
  };
  if (is_linear || std::ranges::any_of(equations, factors)) return std::nullopt;
  const std::vector<int> used = Support(input.ring, equations);
  const Ring ring = input.ring.Subring(used);
  return Generators{
      ring, RenameVariables(equations, ring, SubringImages(used, input.ring.variable_count()))};
}

// Points are left to the search, which brings them back cheaply.
bool IsPrimeOfPositiveDimension(const Ideal& ideal, size_t equations, Context& context) {
  if (ideal.dimension() <= 0) return false;
  const Survey survey = SurveyLargestComponents(ideal, 0, context);
  return survey.is_irreducible &&
         (survey.is_unmixed || IsCompleteIntersection(ideal, equations) ||
          SomeLargestPrimes(ideal, false, context).primes.front() == ideal);
}

}  // namespace

std::optional<Ideal> InputIfPrime(const Search& search, Context& context) {
  const Generators& input = search.input;
  if (!IsOn(routes::kPrimeFirst, context) || input.rank > 1 || !search.parameters.empty() ||
      search.basis || AreBinomials(input.elements))
    return std::nullopt;
  const uint64_t start = context.spent();
  const auto longest = std::ranges::max_element(input.elements, {}, &Polynomial::size);
  const uint64_t turn = tuning::kTurn + tuning::kLenience * tuning::kLongWorkPerTerm *
                                            std::min(longest->size(), tuning::kLongBasis);
  const auto holds = [&](uint64_t work, const std::function<bool()>& test) {
    return context.WithBudget(work, test).value_or(false);
  };
  std::optional<Generators> small;
  std::optional<Ideal> ideal;
  const auto find_basis = [&] {
    small = Substituted(input, context);
    // The search settles a hypersurface at once.
    if (small && small->elements.size() > 1) ideal.emplace(*small, context);
    return ideal.has_value();
  };
  const auto is_prime = [&] {
    return IsPrimeOfPositiveDimension(ideal.value(), small.value().elements.size(), context);
  };
  const bool has_won = holds(turn, find_basis) && holds(tuning::kLenience * turn, is_prime);
  if (ideal) NoteTurn(routes::kPrimeFirst, has_won, context.spent() - start, context);
  return has_won ? std::optional(Ideal(input, context)) : std::nullopt;
}

}  // namespace lasker::search
