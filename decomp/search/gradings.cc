#include "decomp/search/gradings.h"

#include <algorithm>

#include "base/chunks.h"

namespace lasker::search {
namespace {

constexpr size_t kLeastForThreads = 2000;
constexpr size_t kFirstWave = 64;
constexpr size_t kElementsPerChunk = 64;

// The first elements of a basis mostly settle its grading, so threads confirm it on the others.
void Restrict(Grading& grading, const Polynomials& basis, Context& context) {
  if (basis.size() < kLeastForThreads) return grading.Restrict(basis);
  for (size_t done = 0; done < basis.size() && !grading.basis().empty();) {
    const size_t wave = std::min(basis.size() - done, std::max(kFirstWave, 7 * done));
    const auto cutting = [&](size_t begin, size_t end, Context&) {
      Polynomials some(basis.data() + done + begin, basis.data() + done + end);
      Grading tried = grading;
      tried.Restrict(some);
      return tried.basis().size() == grading.basis().size() ? Polynomials() : some;
    };
    grading.Restrict(Chunks(wave, wave / kElementsPerChunk).Collect(context, cutting));
    done += wave;
  }
}

}  // namespace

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

Grading GradingOf(const Cell& cell, Context& context) {
  const Ring& ring = cell.ring();
  Grading grading(ring.variable_count());
  for (const int v : cell.parameters)
    grading.Restrict({Polynomial::Variable(ring, v) + Polynomial(ring, 1)});
  if (cell.base) {
    Restrict(grading, cell.base->basis(), context);
  } else {
    for (const Cell::Equation& equation : cell.equations) grading.Restrict(equation);
  }
  if (!cell.scheme) return grading;
  const Cell::Scheme& scheme = *cell.scheme;
  if (scheme.torsion) Restrict(grading, scheme.torsion->basis(), context);
  for (const Polynomials* list : {&scheme.inside, &scheme.pending, &scheme.members,
                                  &scheme.torsion_generators, &cell.nonzero})
    grading.Restrict(*list);
  return grading;
}

bool HasTorus(const Cell& cell, Context& context) {
  const Grading grading = GradingOf(cell, context);
  return std::ranges::any_of(VariablesOfMembers(cell),
                             [&](int v) { return grading.WithUnitWeight(v).has_value(); });
}

}  // namespace lasker::search
