// The steps that compute Groebner bases.
#include "decomp/search/bases.h"

#include <algorithm>

#include "base/race.h"
#include "decomp/closures/cover.h"
#include "decomp/routes.h"
#include "decomp/search/gradings.h"
#include "decomp/search/local_components.h"
#include "decomp/search/steps.h"
#include "groebner/normal_form.h"
#include "ideal/fibre.h"
#include "ideal/operations.h"

namespace lasker::search {
namespace {

// A basis within this budget is cheaper than more cases, or another order (bench/decomp:search).
constexpr uint64_t kQuickBudget = 300000;
// Unless its witnesses swell, a basis over Q takes less than this many times that modulo a prime.
constexpr uint64_t kWorkOverQ = 150;
// Minimal primes do not saturate by polynomials with more terms.
constexpr size_t kLongestToSaturate = 12;

// Without the components on which the parameters are not independent.
Submodule Dominant(const Submodule& u, const Cell& cell, Context& context) {
  return cell.parameters.empty() ? u : Fibre(u, cell.parameters, context).Contract(context);
}

}  // namespace

Ideal BasisOf(const Cell& cell, Context& context) {
  const Context::Stage stage(context, "bases");
  Polynomials generators = cell.Generators(context);
  if (cell.scheme)
    generators.insert(generators.end(), cell.scheme->members.begin(), cell.scheme->members.end());
  return Dominant(Ideal({cell.ring(), std::move(generators)}, context), cell, context);
}

void SetBasis(Cell& cell, Ideal basis, Context& context) {
  cell.base = std::move(basis);
  if (!cell.scheme) {
    cell.unsaturated = cell.nonzero;
    cell.is_unmixed = IsCompleteIntersection(*cell.base, cell.equations.size());
    return;
  }
  const Context::Stage stage(context, "bases");
  Cell::Scheme& scheme = *cell.scheme;
  scheme.members.clear();
  scheme.torsion = Sum(*cell.base, std::exchange(scheme.torsion_generators, {}), context);
}

bool TryBasis(Cell& cell, Context& context) {
  std::optional<Ideal> basis =
      Try(routes::kCellBasis, kQuickBudget, context, [&] { return BasisOf(cell, context); });
  if (basis) SetBasis(cell, std::move(*basis), context);
  return basis.has_value();
}

void LiftBasis(Cell& cell, uint64_t work, Context& context) {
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
  race.Enter(routes::kCellBasis, [&] { return BasisOf(cell, context); });
  if (cover) race.Enter(routes::kToricCover, by_cover, Times(cover->size()));
  const Ideal basis = race.Run(kWorkOverQ * (work + kQuickBudget));
  SetBasis(cell, is_from_cover ? Dominant(basis, cell, context) : basis, context);
}

Outcome DropUnusedVariables(Cell& cell, Turn& /*turn*/) {
  if (cell.base || cell.pace == Cell::Pace::kPostponed) return Outcome::kDoesNotApply;
  const int count = cell.ring().variable_count();
  cell.Shrink();
  return cell.ring().variable_count() < count ? Outcome::kTidied : Outcome::kDoesNotApply;
}

Outcome TryQuickBasis(Cell& cell, Turn& turn) {
  if (cell.base || cell.pace == Cell::Pace::kPostponed || !HasTorus(cell, turn.context))
    return Outcome::kDoesNotApply;
  return TryBasis(cell, turn.context) ? Outcome::kChanged : Outcome::kDoesNotApply;
}

Outcome PassToBasis(Cell& cell, Turn& turn) {
  if (cell.base) return Outcome::kDoesNotApply;
  SetBasis(cell, BasisOf(cell, turn.context), turn.context);
  return Outcome::kChanged;
}

// The elements of a basis may factor, or offer variables to eliminate.
Outcome AdoptBasis(Cell& cell, Turn& turn) {
  if (cell.equations_are_basis || cell.is_module()) return Outcome::kDoesNotApply;
  const Ideal base = *cell.base;
  if (cell.scheme && base.basis().size() > cell.equations.size()) return Outcome::kDoesNotApply;
  if (base.is_unit() || cell.chart.RootDimension(base.dimension()) < cell.least_dimension)
    return Outcome::kSettled;
  const Context::Stage stage(turn.context, "factoring");
  cell.equations.clear();
  cell.equations_are_basis = true;
  if (cell.scheme) cell.scheme->is_generated = true;
  for (const Polynomial& g : base.basis()) {
    cell.AddEquation(g, turn.context);
    const Cell::Equation& factors = cell.equations.back();
    if (factors.size() > 1 || factors[0].TotalDegree() < g.TotalDegree())
      cell.equations_are_basis = false;
  }
  if (!cell.equations_are_basis) cell.ForgetBases();
  return Outcome::kChanged;
}

Outcome SaturateByNonzero(Cell& cell, Turn& turn) {
  Polynomials units = std::exchange(cell.unsaturated, {});
  if (!cell.scheme) {
    // Accept drops the primes that are left over.
    std::erase_if(units, [](const Polynomial& f) { return f.size() > kLongestToSaturate; });
    if (cell.chart.RootDimension(cell.base->dimension()) == 0) units.clear();
  }
  const bool is_root_module = cell.is_module() && !cell.parameters.empty() && cell.is_whole();
  if (units.empty() && !is_root_module) return Outcome::kDoesNotApply;
  const Context::Stage stage(turn.context, "saturations");
  SortBySimplicity(units);
  const std::optional<Submodule> known =
      cell.scheme ? std::exchange(cell.scheme->saturation, {}) : std::nullopt;
  Submodule saturation = known ? *known : SaturateByProduct(*cell.base, units, turn.context);
  if (is_root_module) saturation = Dominant(saturation, cell, turn.context);
  if (saturation == *cell.base) return Outcome::kDoesNotApply;
  if (cell.scheme) {
    cell.scheme->is_generated = false;
    std::optional<Submodule>& torsion = cell.scheme->torsion;
    torsion = Sum(saturation, NewElements(torsion->basis(), cell.base->basis()), turn.context);
  }
  cell.base = std::move(saturation);
  cell.equations_are_basis = false;
  return Outcome::kChanged;
}

}  // namespace lasker::search
