#include "decomp/search/common/gradings.h"

#include <algorithm>

#include "base/chunks.h"
#include "decomp/problem/tuning.h"

namespace lasker::search {
namespace {

// The first elements of a basis mostly settle its grading, so threads confirm it on the others.
void Restrict(Grading& grading, const Polynomials& basis, Context& context) {
  if (basis.size() < tuning::kHugeBasis) return grading.Restrict(basis);
  for (size_t done = 0; done < basis.size() && !grading.basis().empty();) {
    const size_t wave = std::min(basis.size() - done, std::max(tuning::kFirstWave, 7 * done));
    const auto cutting = [&](size_t begin, size_t end, Context&) {
      Polynomials some(basis.data() + done + begin, basis.data() + done + end);
      Grading tried = grading;
      tried.Restrict(some);
      return tried.basis().size() == grading.basis().size() ? Polynomials() : some;
    };
    grading.Restrict(Chunks(wave, wave / tuning::kElementsPerChunk).Collect(context, cutting));
    done += wave;
  }
}

std::vector<int> VariablesOf(const Locus& locus, Polynomials members) {
  if (locus.base) return Support(locus.ring(), locus.base->basis());
  for (const Equation& equation : locus.equations)
    members.insert(members.end(), equation.begin(), equation.end());
  return Support(locus.ring(), members);
}

Grading GradingOfEquations(const Locus& locus, Context& context) {
  const Ring& ring = locus.ring();
  Grading grading(ring.variable_count());
  for (const int v : locus.parameters)
    grading.Restrict({Polynomial::Variable(ring, v) + Polynomial(ring, 1)});
  if (locus.base) {
    Restrict(grading, locus.base->basis(), context);
  } else {
    for (const Equation& equation : locus.equations) grading.Restrict(equation);
  }
  return grading;
}

}  // namespace

std::vector<int> VariablesOfMembers(const ZeroCell& cell) { return VariablesOf(cell, {}); }
std::vector<int> VariablesOfMembers(const SchemeCell& cell) {
  return VariablesOf(cell, cell.members);
}

Grading GradingOf(const ZeroCell& cell, Context& context) {
  return GradingOfEquations(cell, context);
}

Grading GradingOf(const SchemeCell& cell, Context& context) {
  Grading grading = GradingOfEquations(cell, context);
  if (cell.torsion) Restrict(grading, cell.torsion->basis(), context);
  for (const Polynomials* list :
       {&cell.inside, &cell.pending, &cell.members, &cell.torsion_generators, &cell.nonzero})
    grading.Restrict(*list);
  return grading;
}

}  // namespace lasker::search
