#include "decomp/search/schemes/complete_intersection.h"

#include <algorithm>
#include <variant>

#include "base/race.h"
#include "decomp/routes.h"
#include "decomp/search/common/results.h"
#include "decomp/search/run/advance.h"
#include "decomp/search/schemes/steps.h"
#include "decomp/search/zeros/candidate.h"
#include "groebner/shape.h"

namespace lasker::search {
namespace {

// A basis within this budget is cheaper than any search (bench/decomp:search).
constexpr uint64_t kFirstBudget = 6000000;

}  // namespace

std::optional<Progress> UnmixedCandidates(const Search& support, bool must_be_reduced,
                                          Context& context) {
  const Ring& ring = support.input.ring;
  const Polynomials& equations = support.input.elements;
  Progress progress = ExploreRoot(support, context);
  const auto is_fit = [&](const Candidate& candidate) {
    return candidate.dimension + std::ssize(equations) == ring.variable_count() &&
           (!must_be_reduced || IsReducedComponent(candidate, equations, context));
  };
  if (!std::ranges::all_of(progress.candidates, is_fit)) return std::nullopt;
  return progress;
}

Outcome TakeCompleteIntersection(SchemeCell& cell, Turn& turn) {
  if (cell.base || !cell.is_whole() || !cell.members.empty() ||
      std::ssize(cell.equations) >= cell.ring().variable_count()) {
    return Outcome::kDoesNotApply;
  }
  Context& context = turn.context;
  const Search support = {.goal = Search::Goal::kMinimalPrimes,
                          .input = {cell.ring(), cell.Generators(context)},
                          .nonzero = cell.nonzero,
                          .parameters = cell.parameters};
  // Their bases are quick, and their searches are not.
  if (AreBinomials(support.input.elements)) return Outcome::kDoesNotApply;
  const bool must_be_reduced = turn.search.goal == Search::Goal::kComponents;
  // The base, or the candidates if the cell is a complete intersection.
  using Found = std::variant<Ideal, std::optional<Progress>>;
  const auto by_search = [&]() -> Turnout<Found> {
    return Found(UnmixedCandidates(support, must_be_reduced, context));
  };
  Found winner =
      Race<Found>(context)
          .Enter(routes::kCellBasis, [&] { return Found(BasisOf(cell, cell.members, context)); })
          .Enter(routes::kUnmixedSearch, by_search)
          .Run(kFirstBudget);
  if (auto* const basis = std::get_if<Ideal>(&winner))
    return SetBasis(cell, std::move(*basis), context);
  std::optional<Progress>& found = std::get<1>(winner);
  if (!found) return Outcome::kDoesNotApply;
  CloseMinimalCandidates(*found, support, context);
  for (Finding& finding : found->findings) finding = {finding.prime, finding.prime, 1};
  return Accept(std::move(found->findings), cell, turn);
}

}  // namespace lasker::search
