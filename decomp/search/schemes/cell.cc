#include "decomp/search/schemes/cell.h"

#include <algorithm>

#include "base/chunks.h"
#include "groebner/core/normal_form.h"

namespace lasker::search {

SchemeCell SchemeCell::Root(const Search& search, Context& context) {
  const auto& [ring, elements, rank] = search.input;
  SchemeCell root = {Locus::Root(search, context)};
  if (rank == 1) {
    root.torsion_generators = {Polynomial(ring, 1)};
    for (const Polynomial& f : IndependentEquations(search, context)) root.AddEquation(f);
    return root;
  }
  const Context::Stage stage(context, "bases");
  root.base.emplace(search.input, context);
  root.torsion = Submodule::Unit(ring, rank);
  return root;
}

bool SchemeCell::is_whole() const {
  return pending.empty() &&
         (base ? torsion->is_unit()
               : std::ranges::any_of(torsion_generators, &Polynomial::is_constant));
}

bool SchemeCell::AnyMember(const std::function<bool(const Polynomial&)>& visit,
                           Context& context) const {
  if (is_module()) return false;
  if (std::ranges::any_of(equations, [&](const Equation& equation) { return visit(equation[0]); }))
    return true;
  const Polynomials& others = base ? base->basis() : members;
  const auto is_above_linear = [](const Polynomial& f) { return f.term_degree(f.size() - 1) > 1; };
  return !AllInChunks(others, context, is_above_linear) && std::ranges::any_of(others, visit);
}

void SchemeCell::AddEquation(const Polynomial& f) {
  if (!f.is_zero()) equations.push_back({f.Primitive()});
}

void SchemeCell::ForgetBases() {
  equations_are_basis = false;
  if (!base) return;
  torsion_generators = NewElements(torsion->basis(), base->basis());
  // The equations alone would have to be saturated all over again.
  if (!is_generated) members = base->basis();
  base = torsion = saturation = std::nullopt;
}

void SchemeCell::Transform(const Change& change, bool keeps_irreducible, Context& context) {
  ForgetBases();
  if (!TransformUnits(*this, change, keeps_irreducible, context)) return;
  for (Polynomials* list : Lists()) {
    for (Polynomial& f : *list) {
      if (std::optional<Polynomial> image = change(f)) f = std::move(*image);
    }
    std::erase_if(*list, std::mem_fn(&Polynomial::is_zero));
  }
  std::erase_if(equations, [&](Equation& equation) {
    if (std::optional<Polynomial> image = change(equation[0])) equation[0] = image->Primitive();
    return equation[0].is_zero();
  });
}

void SchemeCell::Eliminate(const Relation& relation, Context& context) {
  LASKER_ASSERT(relation.coefficient.is_constant());
  chart.Eliminate(relation);
  Transform(Eliminating(relation, context), false, context);
}

void SchemeCell::Tidy() {
  if (!TidyEquations(*this)) return;
  is_empty = (base ? *torsion == *base : torsion_generators.empty()) ||
             std::ranges::any_of(inside, &Polynomial::is_constant) || IsTooSmall(*this);
}

}  // namespace lasker::search
