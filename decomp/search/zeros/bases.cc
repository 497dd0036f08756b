// The steps that compute Groebner bases.
#include "decomp/search/zeros/bases.h"

#include <algorithm>

#include "base/race.h"
#include "decomp/closures/cover.h"
#include "decomp/problem/routes.h"
#include "decomp/problem/tuning.h"
#include "decomp/search/schemes/local_components.h"
#include "decomp/search/zeros/steps.h"
#include "ideal/operations.h"

namespace lasker::search {
namespace {

void SetBasis(ZeroCell& cell, Ideal basis) {
  cell.base = std::move(basis);
  cell.unsaturated = cell.nonzero;
  cell.is_unmixed = IsCompleteIntersection(*cell.base, cell.equations.size());
}

}  // namespace

void LiftBasis(ZeroCell& cell, uint64_t work, Context& context) {
  const std::optional<Cover> cover = Cover::Of(cell.chart, cell.Generators(context), context);
  bool is_from_cover = false;
  const auto by_cover = [&]() -> Turnout<Ideal> {
    const Context::Stage stage(context, "bases");
    std::optional<Ideal> basis = cover->Basis(context);
    is_from_cover = basis.has_value();
    if (!basis) return Miss::kPasses;
    return std::move(*basis);
  };
  Race<Ideal> race(context);
  race.Enter(routes::kCellBasis, [&] { return BasisOf(cell, {}, context); });
  if (cover) race.Enter(routes::kToricCover, by_cover, Times(cover->size()));
  const Ideal basis = race.Run(tuning::kWorkOverQ * (work + tuning::kQuickBasis));
  SetBasis(cell, is_from_cover ? Dominant(basis, cell, context) : basis);
}

// Splits on a torus can make very many cells, of what one small basis would settle.
Outcome TryQuickBasis(ZeroCell& cell, const Turn& turn) {
  Context& context = turn.context;
  if (turn.pace.stage == Pace::Stage::kPostponed || !VariableOfTorus(cell, context))
    return kDoesNotApply;
  std::optional<Ideal> basis = Try(routes::kCellBasis, tuning::kQuickBasis, context,
                                   [&] { return BasisOf(cell, {}, context); });
  if (!basis) return kDoesNotApply;
  SetBasis(cell, std::move(*basis));
  return Changed(cell);
}

Outcome PassToBasis(ZeroCell& cell, const Turn& turn) {
  SetBasis(cell, BasisOf(cell, {}, turn.context));
  return Changed(cell);
}

// The elements of a basis may factor, or offer variables to eliminate.
Outcome AdoptBasis(ZeroCell& cell, const Submodule& base, const Turn& turn) {
  if (cell.equations_are_basis) return kDoesNotApply;
  if (IsBaseTooSmall(cell)) return NoPrimes();
  const Context::Stage stage(turn.context, "factoring");
  cell.equations.clear();
  cell.equations_are_basis = true;
  for (const Polynomial& g : base.basis()) {
    cell.AddEquation(g, turn.context);
    const Equation& factors = cell.equations.back();
    if (factors.size() > 1 || factors[0].TotalDegree() < g.TotalDegree())
      cell.equations_are_basis = false;
  }
  if (!cell.equations_are_basis) cell.ForgetBases();
  return Changed(cell);
}

// Where that would be slow it is left out, and Accept drops the primes that are left over.
Outcome SaturateByNonzero(ZeroCell& cell, const Submodule& base, const Turn& turn) {
  if (cell.unsaturated.empty()) return kDoesNotApply;
  Polynomials units = std::exchange(cell.unsaturated, {});
  std::erase_if(units, [](const Polynomial& f) { return f.size() > tuning::kTermsOfModerate; });
  if (units.empty() || cell.chart.RootDimension(base.dimension()) == 0) return Tidied(cell);
  const Context::Stage stage(turn.context, "saturations");
  SortBySimplicity(units);
  Ideal saturation = SaturateByProduct(base, units, turn.context);
  if (saturation == base) return Tidied(cell);
  cell.base = std::move(saturation);
  cell.equations_are_basis = false;
  return Changed(cell);
}

}  // namespace lasker::search
