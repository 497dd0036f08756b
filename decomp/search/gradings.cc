#include "decomp/search/gradings.h"

#include <algorithm>

namespace lasker::search {

Polynomials Members(const Cell& cell) {
  if (cell.base) return cell.base->basis();
  Polynomials members = cell.scheme ? cell.scheme->members : Polynomials();
  for (const Cell::Equation& equation : cell.equations)
    members.insert(members.end(), equation.begin(), equation.end());
  return members;
}

std::vector<int> VariablesOfMembers(const Cell& cell) {
  return cell.base ? Support(cell.ring(), cell.base->basis()) : Support(cell.ring(), Members(cell));
}

Grading GradingOf(const Cell& cell) {
  const Ring& ring = cell.ring();
  Grading grading(ring.variable_count());
  for (const int v : cell.parameters)
    grading.Restrict({Polynomial::Variable(ring, v) + Polynomial(ring, 1)});
  if (cell.base) {
    grading.Restrict(cell.base->basis());
  } else {
    for (const Cell::Equation& equation : cell.equations) grading.Restrict(equation);
  }
  if (!cell.scheme) return grading;
  const Cell::Scheme& scheme = *cell.scheme;
  if (scheme.torsion) grading.Restrict(scheme.torsion->basis());
  for (const Polynomials* list : {&scheme.inside, &scheme.pending, &scheme.members,
                                  &scheme.torsion_generators, &cell.nonzero})
    grading.Restrict(*list);
  return grading;
}

bool HasTorus(const Cell& cell) {
  const Grading grading = GradingOf(cell);
  return std::ranges::any_of(VariablesOfMembers(cell),
                             [&](int v) { return grading.WithUnitWeight(v).has_value(); });
}

}  // namespace lasker::search
