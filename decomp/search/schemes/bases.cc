// The steps that compute Groebner bases.
#include "decomp/search/schemes/steps.h"
#include "groebner/normal_form.h"
#include "ideal/operations.h"

namespace lasker::search {

Outcome SetBasis(SchemeCell& cell, Ideal basis, Context& context) {
  const Context::Stage stage(context, "bases");
  cell.base = std::move(basis);
  cell.members.clear();
  cell.torsion = Sum(*cell.base, std::exchange(cell.torsion_generators, {}), context);
  return Outcome::kChanged;
}

Outcome PassToBasis(SchemeCell& cell, Turn& turn) {
  if (cell.base) return Outcome::kDoesNotApply;
  return SetBasis(cell, BasisOf(cell, cell.members, turn.context), turn.context);
}

// A basis that is no longer than the equations may offer variables to eliminate.
Outcome AdoptBasis(SchemeCell& cell, Turn& /*turn*/) {
  if (cell.equations_are_basis || cell.is_module() ||
      cell.base->basis().size() > cell.equations.size())
    return Outcome::kDoesNotApply;
  if (IsBaseTooSmall(cell)) return Outcome::kSettled;
  cell.equations.clear();
  for (const Polynomial& g : cell.base->basis()) cell.AddEquation(g);
  cell.equations_are_basis = cell.is_generated = true;
  return Outcome::kChanged;
}

Outcome SaturateByNonzero(SchemeCell& cell, Turn& turn) {
  Context& context = turn.context;
  Polynomials units = std::exchange(cell.unsaturated, {});
  // The base of a module has not been through BasisOf.
  const bool is_root_module = cell.is_module() && !cell.parameters.empty() && cell.is_whole();
  if (units.empty() && !is_root_module) return Outcome::kDoesNotApply;
  const Context::Stage stage(context, "saturations");
  SortBySimplicity(units);
  const std::optional<Submodule> known = std::exchange(cell.saturation, {});
  Submodule saturation = known ? *known : SaturateByProduct(*cell.base, units, context);
  if (is_root_module) saturation = Dominant(saturation, cell, context);
  if (saturation == *cell.base) return Outcome::kDoesNotApply;
  cell.torsion = Sum(saturation, NewElements(cell.torsion->basis(), cell.base->basis()), context);
  cell.base = std::move(saturation);
  cell.equations_are_basis = cell.is_generated = false;
  return Outcome::kChanged;
}

}  // namespace lasker::search
