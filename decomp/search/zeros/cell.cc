#include "decomp/search/zeros/cell.h"

#include <algorithm>

namespace lasker::search {
namespace {

void DropImpliedEquations(std::vector<Equation>& equations) {
  std::vector<Equation> kept;
  for (Equation& equation : equations) {
    bool implied = false;
    for (size_t i = 0; i < kept.size() && kept[i].size() < equation.size() && !implied; ++i)
      implied = std::ranges::includes(equation, kept[i], CanonicalLess);
    if (!implied) kept.push_back(std::move(equation));
  }
  equations = std::move(kept);
}

}  // namespace

ZeroCell ZeroCell::Root(const Search& search, Context& context) {
  const auto& [ring, elements, rank] = search.input;
  ZeroCell root = {Locus::Root(search, context)};
  root.is_unmixed =
      search.basis && search.basis->dimension() + std::ssize(elements) == ring.variable_count();
  for (const Polynomial& f : IndependentEquations(search, context)) root.AddEquation(f, context);
  return root;
}

void ZeroCell::AddEquation(const Polynomial& f, Context& context) {
  if (!f.is_zero()) AppendFactors(f, equations.emplace_back(), context);
}

void ZeroCell::Vanish(const Polynomial& f) {
  is_open = false;
  ForgetBases();
  equations.push_back({f});
}

void ZeroCell::ForgetBases() {
  equations_are_basis = is_unmixed = false;
  base.reset();
}

void ZeroCell::Transform(const Change& change, bool keeps_irreducible, Context& context) {
  ForgetBases();
  if (!TransformUnits(*this, change, keeps_irreducible, context)) return;
  std::erase_if(equations, [&](Equation& factors) {
    return !TransformFactors(factors, change, keeps_irreducible, context);
  });
}

void ZeroCell::Eliminate(const Relation& relation, Context& context) {
  chart.Eliminate(relation);
  Transform(Eliminating(relation, context), false, context);
}

void ZeroCell::Tidy() {
  if (!TidyEquations(*this)) return;
  DropImpliedEquations(equations);
  // A minimal prime of the input that lies in this cell is minimal over these equations too.
  least_dimension =
      std::max(least_dimension, chart.dimension() - static_cast<int>(equations.size()));
  is_empty = IsTooSmall(*this);
}

}  // namespace lasker::search
