// The steps that compute Groebner bases.
#include "decomp/search/zeros/bases.h"

#include <algorithm>

#include "base/race.h"
#include "decomp/closures/cover.h"
#include "decomp/routes.h"
#include "decomp/search/common/gradings.h"
#include "decomp/search/schemes/local_components.h"
#include "decomp/search/zeros/steps.h"
#include "ideal/operations.h"

namespace lasker::search {
namespace {

// Unless its witnesses swell, a basis over Q takes less than this many times that modulo a prime.
constexpr uint64_t kWorkOverQ = 150;
// The base is not saturated by polynomials with more terms.
constexpr size_t kLongestToSaturate = 12;

Outcome SetBasis(ZeroCell& cell, Ideal basis) {
  cell.base = std::move(basis);
  cell.unsaturated = cell.nonzero;
  cell.is_unmixed = IsCompleteIntersection(*cell.base, cell.equations.size());
  return Outcome::kChanged;
}

// Whether some variable of the equations has the weight 1 in a grading.
bool HasTorus(const ZeroCell& cell, Context& context) {
  const Grading grading = GradingOf(cell, context);
  return std::ranges::any_of(VariablesOfMembers(cell),
                             [&](int v) { return grading.WithUnitWeight(v).has_value(); });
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
  const Ideal basis = race.Run(kWorkOverQ * (work + kQuickBasis));
  SetBasis(cell, is_from_cover ? Dominant(basis, cell, context) : basis);
}

Outcome TryQuickBasis(ZeroCell& cell, Turn& turn) {
  Context& context = turn.context;
  if (cell.base || cell.pace == ZeroCell::Pace::kPostponed || !HasTorus(cell, context))
    return Outcome::kDoesNotApply;
  std::optional<Ideal> basis =
      Try(routes::kCellBasis, kQuickBasis, context, [&] { return BasisOf(cell, {}, context); });
  return basis ? SetBasis(cell, std::move(*basis)) : Outcome::kDoesNotApply;
}

Outcome PassToBasis(ZeroCell& cell, Turn& turn) {
  return cell.base ? Outcome::kDoesNotApply : SetBasis(cell, BasisOf(cell, {}, turn.context));
}

// The elements of a basis may factor, or offer variables to eliminate.
Outcome AdoptBasis(ZeroCell& cell, Turn& turn) {
  if (cell.equations_are_basis) return Outcome::kDoesNotApply;
  if (IsBaseTooSmall(cell)) return Outcome::kSettled;
  const Context::Stage stage(turn.context, "factoring");
  cell.equations.clear();
  cell.equations_are_basis = true;
  for (const Polynomial& g : cell.base->basis()) {
    cell.AddEquation(g, turn.context);
    const Equation& factors = cell.equations.back();
    if (factors.size() > 1 || factors[0].TotalDegree() < g.TotalDegree())
      cell.equations_are_basis = false;
  }
  if (!cell.equations_are_basis) cell.ForgetBases();
  return Outcome::kChanged;
}

// Where that would be slow it is left out, and Accept drops the primes that are left over.
Outcome SaturateByNonzero(ZeroCell& cell, Turn& turn) {
  Polynomials units = std::exchange(cell.unsaturated, {});
  std::erase_if(units, [](const Polynomial& f) { return f.size() > kLongestToSaturate; });
  if (units.empty() || cell.chart.RootDimension(cell.base->dimension()) == 0)
    return Outcome::kDoesNotApply;
  const Context::Stage stage(turn.context, "saturations");
  SortBySimplicity(units);
  Ideal saturation = SaturateByProduct(*cell.base, units, turn.context);
  if (saturation == *cell.base) return Outcome::kDoesNotApply;
  cell.base = std::move(saturation);
  cell.equations_are_basis = false;
  return Outcome::kChanged;
}

}  // namespace lasker::search
