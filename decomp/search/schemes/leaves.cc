// The steps that find associated primes and their components.
#include <algorithm>

#include "decomp/search/common/results.h"
#include "decomp/search/schemes/local_components.h"
#include "decomp/search/schemes/steps.h"
#include "factor/factor.h"

namespace lasker::search {
namespace {

// Whether the primes of the cell are all those of its equations.
bool IsGivenByEquations(const SchemeCell& cell) { return !cell.is_module() && cell.is_whole(); }

}  // namespace

Outcome FactorHypersurface(SchemeCell& cell, const Turn& turn) {
  if (cell.equations.size() > 1 || !IsGivenByEquations(cell)) return kDoesNotApply;
  if (const Ideal zero = Ideal::Zero(cell.ring()); cell.equations.empty())
    return Accept({{zero, zero, 1}}, cell, turn);
  const auto principal = [&](const Polynomial& f) {
    return Ideal::FromBasis(cell.ring(), {f.Monic()});
  };
  std::vector<Finding> findings;
  for (const auto& [f, multiplicity] : Factor(cell.equations[0][0], turn.context).factors) {
    if (!cell.IsNonzero(f))
      findings.push_back(
          {principal(f), principal(Pow(f, multiplicity, turn.context)), multiplicity});
  }
  return Accept(std::move(findings), cell, turn);
}

Outcome DecomposeMonomialIdeal(SchemeCell& cell, const Turn& turn) {
  if (!IsGivenByEquations(cell) || !cell.parameters.empty()) return kDoesNotApply;
  return AcceptIfAny(DecomposeIfMonomial(cell, turn), cell, turn);
}

Outcome SeparateVariables(SchemeCell& cell, const Turn& turn) {
  if (!IsGivenByEquations(cell)) return kDoesNotApply;
  return AcceptIfAny(DecomposeIfProduct(cell, turn), cell, turn);
}

Outcome TakeComponents(SchemeCell& cell, const Submodule& base, const Turn& turn) {
  Search support = {
      .goal = Search::Goal::kMinimalPrimes,
      .input = {cell.ring(), cell.Generators(turn.context)},
      .nonzero = cell.nonzero,
      .least_dimension = std::max(0, cell.least_dimension - cell.chart.RootDimension(0)),
      .parameters = cell.parameters,
      .basis = base};
  return Accept(LocalComponents(base, *cell.torsion, support, cell.inside, turn.context), cell,
                turn);
}

}  // namespace lasker::search
