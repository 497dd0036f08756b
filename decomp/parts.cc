#include "decomp/parts.h"

#include <map>

#include "decomp/decompose.h"
#include "decomp/methods/binomial/cellular.h"
#include "decomp/methods/diq/diq.h"
#include "decomp/methods/diq/intermediate.h"
#include "decomp/problem/presentation.h"
#include "ideal/fibre.h"
#include "poly/transform.h"
#include "rings/flat.h"
#include "rings/operations.h"
#include "rings/reduction.h"

namespace lasker {
namespace {

using rings::Algebra;

void RequireIdeal(const Generators& ideal) {
  if (ideal.rank != 1) throw InputError("this is for ideals, and the input is a submodule");
}

// Over an algebra, the contraction to its flat ring has the same primes.
Presentation Present(const Algebra& algebra, const Generators& ideal, Context& context) {
  RequireIdeal(ideal);
  return {{algebra.is_plain() ? ideal : Contract(algebra, ideal, context).generators()}, context};
}

Ideal Restore(const Algebra& algebra, const Presentation& presentation, const Ideal& ideal,
              Context& context) {
  return algebra.is_plain() ? presentation.RestoreIdeal(ideal, context)
                            : Ideal::OverAlgebra(rings::Restore(algebra, ideal, context));
}

// A set that is independent in the flat ring need not include the parameters.
std::vector<IntermediatePart> GroupComponents(const Algebra& algebra, const Generators& ideal,
                                              Context& context) {
  RequireIdeal(ideal);
  const auto meet = [&](const Ideal& a, const Ideal& b) {
    return Ideal::OverAlgebra(Intersect(algebra, a.generators(), b.generators(), context));
  };
  std::map<std::vector<int>, IntermediatePart> groups;
  for (const Component& component : Decompose(rings::Problem(algebra, ideal), context)) {
    const Polynomials leads =
        LeadingMonomials(algebra, Joined({component.prime.basis(), algebra.relations()}));
    const std::vector<int> independent =
        MaximalIndependentSets(algebra.base(), leads, 1, 1, context)[0];
    const auto [group, is_new] =
        groups.insert({independent, {independent, *component.primary, component.prime}});
    if (is_new) continue;
    group->second.part = meet(group->second.part, *component.primary);
    group->second.radical = meet(group->second.radical, component.prime);
  }
  std::vector<IntermediatePart> parts;
  for (auto& group : groups) parts.push_back(std::move(group.second));
  return parts;
}

}  // namespace

bool IsAssociated(const Algebra& algebra, const Generators& ideal, const Polynomials& radical,
                  Context& context) {
  const Ideal second = Present(algebra, {ideal.ring, radical}, context).Relations(context);
  if (second.is_unit() || Radical({.submodule = second.generators()}, context) != second) {
    throw InputError("the second ideal must be prime, or at least proper and radical");
  }
  return AreAssociated(Present(algebra, ideal, context).Relations(context), second, context);
}

Component ComponentOfPrime(const Algebra& algebra, const Generators& ideal,
                           const Polynomials& prime, Context& context) {
  const Ideal second = Present(algebra, {ideal.ring, prime}, context).Relations(context);
  if (!algebra.is_plain()) {
    const rings::Problem problem(algebra, ideal);
    const rings::Reduction reduction(problem, rings::Reduction::Aim::kExact, context);
    return reduction.Restore(ComponentOfPrime(reduction.flat().submodule, second.basis(), context),
                             context)[0];
  }
  const Presentation presentation = Present(algebra, ideal, context);
  const Ideal first = presentation.Relations(context);
  if (!IsPrime(second.generators(), context)) throw InputError("the second ideal is not prime");
  if (!AreAssociated(first, second, context))
    throw InputError("the prime is not associated to the ideal");
  const Ideal primary = LocalComponent(first, second, ChooseParameters(second, context), context);
  presentation.CheckAbove(primary, context);
  return presentation.Restore(Finding{second, primary}, context);
}

std::vector<IntermediatePart> IntermediateDecomposition(const Algebra& algebra,
                                                        const Generators& ideal, Context& context) {
  if (!algebra.parameters().empty()) return GroupComponents(algebra, ideal, context);
  const Presentation presentation = Present(algebra, ideal, context);
  std::vector<IntermediatePart> parts;
  for (const auto& [parameters, radical, part] :
       DecomposeIntermediate(presentation.Relations(context), context)) {
    presentation.CheckAbove(part, context);
    parts.push_back({parameters, Restore(algebra, presentation, part, context),
                     Restore(algebra, presentation, radical, context)});
  }
  return parts;
}

std::vector<CellularPart> CellularParts(const Algebra& algebra, const Generators& ideal,
                                        Context& context) {
  const Presentation presentation = Present(algebra, ideal, context);
  std::vector<CellularPart> parts;
  for (const Ideal& cell : CellularDecomposition(presentation.Relations(context), context)) {
    presentation.CheckAbove(cell, context);
    CellularPart part = {{}, Restore(algebra, presentation, cell, context)};
    if (part.part.basis().size() == 1 && part.part.basis()[0].is_constant()) continue;
    const std::vector<bool> regular = Cellularize(cell, context).regular;
    for (int v = 0; v < algebra.variable_count(); ++v) {
      if (regular[v]) part.regular_variables.push_back(v);
    }
    parts.push_back(std::move(part));
  }
  return parts;
}

}  // namespace lasker
