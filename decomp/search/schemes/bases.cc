// The steps that compute Groebner bases.
#include "decomp/search/schemes/steps.h"
#include "groebner/core/normal_form.h"
#include "ideal/operations.h"

namespace lasker::search {

Outcome SetBasis(SchemeCell& cell, Ideal basis, Context& context) {
  const Context::Stage stage(context, "bases");
  cell.base = std::move(basis);
  cell.members.clear();
  cell.torsion = Sum(*cell.base, std::exchange(cell.torsion_generators, {}), context);
  return Changed(cell);
}

Outcome PassToBasis(SchemeCell& cell, const Turn& turn) {
  return SetBasis(cell, BasisOf(cell, cell.members, turn.context), turn.context);
}

// A basis that is no longer than the equations may offer variables to eliminate.
Outcome AdoptBasis(SchemeCell& cell, const Submodule& base, const Turn& /*turn*/) {
  if (cell.equations_are_basis || cell.is_module() || base.basis().size() > cell.equations.size())
    return kDoesNotApply;
  if (IsBaseTooSmall(cell)) return NoPrimes();
  cell.equations.clear();
  for (const Polynomial& g : base.basis()) cell.AddEquation(g);
  cell.equations_are_basis = cell.is_generated = true;
  return Changed(cell);
}

Outcome SaturateByNonzero(SchemeCell& cell, const Submodule& base, const Turn& turn) {
  Context& context = turn.context;
  // The base of a module has not been through BasisOf.
  const bool is_root_module = cell.is_module() && !cell.parameters.empty() && cell.is_whole();
  if (cell.unsaturated.empty() && !is_root_module) return kDoesNotApply;
  Polynomials units = std::exchange(cell.unsaturated, {});
  const Context::Stage stage(context, "saturations");
  SortBySimplicity(units);
  const std::optional<Submodule> known = std::exchange(cell.saturation, {});
  Submodule saturation = known ? *known : SaturateByProduct(base, units, context);
  if (is_root_module) saturation = Dominant(saturation, cell, context);
  if (saturation == base) return Tidied(cell);
  cell.torsion = Sum(saturation, NewElements(cell.torsion->basis(), base.basis()), context);
  cell.base = std::move(saturation);
  cell.equations_are_basis = cell.is_generated = false;
  return Changed(cell);
}

}  // namespace lasker::search
