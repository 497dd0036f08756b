#include "decomp/verify.h"

#include <algorithm>

#include "decomp/local/collector.h"
#include "decomp/local/localize.h"
#include "ideal/operations.h"

namespace lasker {
namespace {

using Kind = Fault::Kind;

Fault FaultOf(Kind kind, size_t index, const std::string& what) {
  return {kind, static_cast<int>(index), "component " + std::to_string(index + 1) + ": " + what};
}

std::optional<Fault> CheckComponent(const PrimaryComponent& component, size_t index,
                                    const Submodule& ambient, Context& context) {
  const auto& [primary, prime] = component;
  if (!IsPrime(prime.generators(), context))
    return FaultOf(Kind::kNotPrime, index, "its prime is not a prime ideal");
  if (!ambient.Contains(primary, context))
    return FaultOf(Kind::kNotInAmbient, index, "it is not inside the ambient module");
  const Ideal annihilator = ambient.is_unit() ? SupportIdeal(primary, context)
                                              : Annihilator(primary, ambient.basis(), context);
  const auto is_nilpotent = [&](const Polynomial& g) { return InRadical(g, annihilator, context); };
  if (!prime.Contains(annihilator, context) ||
      !std::all_of(prime.basis().begin(), prime.basis().end(), is_nilpotent)) {
    return FaultOf(Kind::kOtherRadical, index,
                   "it is not primary to its prime: its radical is another ideal");
  }
  const Submodule isolated =
      ambient.is_unit() ? ExtractPrimary(primary, prime, context)
                        : Intersect(ContractAlong(primary, prime, context), ambient, context);
  if (isolated != primary)
    return FaultOf(Kind::kNotPrimary, index, "it is not primary: it has an embedded prime");
  return std::nullopt;
}

}  // namespace

std::vector<Fault> Verify(const Problem& problem, const std::vector<ClaimedComponent>& claim,
                          Context& context) {
  const Ring& given = problem.submodule.ring;
  if (!given.order().is_global())
    throw InputError("a decomposition needs a global order, and " + given.order().ToString() +
                     " is not one");
  const Ring ring = given.WithOrder(Order::DegRevLex(given.variable_count()));
  const int rank = problem.submodule.rank;
  const Submodule input({ring, In(problem.submodule.elements, ring), rank}, context);
  const Submodule ambient = problem.ambient
                                ? Submodule({ring, In(*problem.ambient, ring), rank}, context)
                                : Submodule::Unit(ring, rank);
  if (!ambient.Contains(input, context))
    throw InputError("the submodule is not inside the ambient module");
  const std::vector<PrimaryComponent> components =
      context.ParallelMap(claim.size(), [&](size_t i, Context& inner) {
        return PrimaryComponent{Submodule({ring, In(claim[i].primary, ring), rank}, inner),
                                Ideal({ring, In(claim[i].prime, ring)}, inner)};
      });

  std::vector<Fault> faults;
  for (auto& fault : context.ParallelMap(claim.size(), [&](size_t i, Context&inner) {
         return CheckComponent(components[i], i, ambient, inner);
       })) {
    if (fault) faults.push_back(std::move(*fault));
  }
  Submodule intersection = ambient;
  bool contains_input = true;
  for (size_t i = 0; i < components.size(); ++i) {
    for (size_t j = 0; j < i; ++j) {
      if (components[j].prime != components[i].prime) continue;
      faults.push_back(FaultOf(Kind::kRepeatedPrime, i,
                               "it has the same prime as component " + std::to_string(j + 1)));
    }
    if (!components[i].primary.Contains(input, context)) {
      faults.push_back(FaultOf(Kind::kOtherIntersection, i, "it does not contain the input"));
      contains_input = false;
    }
    if (contains_input)
      intersection = IntersectAbove(input, intersection, components[i].primary, context);
  }
  if (contains_input && intersection != input)
    faults.push_back({Kind::kOtherIntersection, -1,
                      "the intersection of the components is larger than the input"});
  if (!faults.empty()) return faults;

  const auto needed = context.ParallelMap(claim.size(), [&](size_t i, Context& inner) {
    return IsNeeded(components, i, ambient, inner);
  });
  for (size_t i = 0; i < claim.size(); ++i) {
    if (!needed[i]) faults.push_back(FaultOf(Kind::kRedundant, i, "it is redundant"));
  }
  return faults;
}

}  // namespace lasker
