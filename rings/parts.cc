#include "rings/parts.h"

#include <algorithm>
#include <map>

#include "decomp/parts.h"
#include "rings/flat.h"
#include "rings/operations.h"
#include "rings/reduction.h"

namespace lasker::rings {
namespace {

// What decomp/parts.h is asked about, and the way back.
Generators Down(const Algebra& algebra, const Generators& ideal, Context& context) {
  return algebra.is_plain() ? ideal : Contract(algebra, ideal, context).generators();
}

Generators Up(const Algebra& algebra, const Ideal& ideal, Context& context) {
  return algebra.is_plain() ? ideal.generators() : Restore(algebra, ideal, context);
}

// A set that is independent in the flat ring need not include the parameters.
std::vector<IntermediatePart> GroupComponents(const Algebra& algebra, const Generators& ideal,
                                              Context& context) {
  if (ideal.rank != 1) throw InputError("this is for ideals, and the input is a submodule");
  std::map<std::vector<int>, IntermediatePart> groups;
  for (const Component& component : Decompose({algebra, ideal}, context)) {
    Polynomials basis = component.prime.elements;
    basis.insert(basis.end(), algebra.relations().begin(), algebra.relations().end());
    const std::vector<int> independent =
        MaximalIndependentSets(algebra.base(), LeadingMonomials(algebra, basis), 1, 1, context)[0];
    const auto [group, is_new] =
        groups.insert({independent, {independent, *component.primary, component.prime}});
    if (is_new) continue;
    auto& [variables, part, radical] = group->second;
    part = Intersect(algebra, part, *component.primary, context);
    radical = Intersect(algebra, radical, component.prime, context);
  }
  std::vector<IntermediatePart> parts;
  for (auto& group : groups) parts.push_back(std::move(group.second));
  return parts;
}

}  // namespace

bool IsAssociated(const Algebra& algebra, const Generators& ideal, const Polynomials& radical,
                  Context& context) {
  const Generators second = Down(algebra, {ideal.ring, radical}, context);
  return lasker::IsAssociated(Down(algebra, ideal, context), second.elements, context);
}

Component ComponentOfPrime(const Algebra& algebra, const Generators& ideal,
                           const Polynomials& prime, Context& context) {
  const Generators second = Down(algebra, {ideal.ring, prime}, context);
  const Problem problem = {algebra, ideal};
  if (algebra.is_plain()) return Plain(lasker::ComponentOfPrime(ideal, second.elements, context));
  const Reduction reduction(problem, Reduction::Aim::kExact, context);
  return reduction.Restore(
      lasker::ComponentOfPrime(reduction.flat().submodule, second.elements, context), context)[0];
}

std::vector<IntermediatePart> IntermediateDecomposition(const Algebra& algebra,
                                                        const Generators& ideal, Context& context) {
  if (!algebra.parameters().empty()) return GroupComponents(algebra, ideal, context);
  std::vector<IntermediatePart> parts;
  for (const auto& [independent, part, radical] :
       lasker::IntermediateDecomposition(Down(algebra, ideal, context), context))
    parts.push_back({independent, Up(algebra, part, context), Up(algebra, radical, context)});
  return parts;
}

std::vector<CellularPart> CellularParts(const Algebra& algebra, const Generators& ideal,
                                        Context& context) {
  std::vector<CellularPart> parts;
  for (auto& [regular, part] : lasker::CellularParts(Down(algebra, ideal, context), context)) {
    Generators basis = Up(algebra, part, context);
    if (basis.elements.size() == 1 && basis.elements[0].is_constant()) continue;
    std::erase_if(regular, [&](int v) { return v >= algebra.variable_count(); });
    parts.push_back({regular, std::move(basis)});
  }
  return parts;
}

}  // namespace lasker::rings
