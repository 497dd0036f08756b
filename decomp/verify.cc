#include "decomp/verify.h"

#include <algorithm>

#include "decomp/localize/localize.h"
#include "decomp/localize/multiplicity.h"
#include "decomp/redundancy/collector.h"
#include "ideal/operations.h"

namespace lasker {
namespace {

using Kind = Fault::Kind;

using Claim = std::vector<ClaimedComponent>;

std::string NameOf(const Claim& claim, size_t index) {
  return "component " + std::to_string(claim[index].number.value_or(static_cast<int>(index) + 1));
}

Fault FaultOf(Kind kind, const Claim& claim, size_t index, const std::string& what) {
  return {kind, static_cast<int>(index), NameOf(claim, index) + ": " + what};
}

std::optional<Fault> CheckComponent(const PrimaryComponent& component, const Claim& claim,
                                    size_t index, const Submodule& ambient, Context& context) {
  const auto& [primary, prime] = component;
  if (!IsPrime(prime.generators(), context))
    return FaultOf(Kind::kNotPrime, claim, index, "its prime is not a prime ideal");
  if (!ambient.Contains(primary, context))
    return FaultOf(Kind::kNotInAmbient, claim, index, "it is not inside the ambient module");
  const Ideal annihilator = ambient.is_unit() ? SupportIdeal(primary, context)
                                              : Annihilator(primary, ambient.basis(), context);
  const auto is_nilpotent = [&](const Polynomial& g) { return InRadical(g, annihilator, context); };
  if (!prime.Contains(annihilator, context) ||
      !std::all_of(prime.basis().begin(), prime.basis().end(), is_nilpotent)) {
    return FaultOf(Kind::kOtherRadical, claim, index,
                   "it is not primary to its prime: its radical is another ideal");
  }
  const Submodule isolated =
      ambient.is_unit() ? ExtractPrimary(primary, prime, context)
                        : Intersect(ContractAlong(primary, prime, context), ambient, context);
  if (isolated != primary)
    return FaultOf(Kind::kNotPrimary, claim, index, "it is not primary: it has an embedded prime");
  return std::nullopt;
}

std::vector<Fault> CheckInvariants(const Submodule& input, const Submodule& ambient,
                                   const std::vector<PrimaryComponent>& components,
                                   const Claim& claim, Context& context) {
  const auto is_stated = [&](std::optional<Integer> ClaimedComponent::*member) {
    return std::ranges::any_of(claim,
                               [&](const ClaimedComponent& c) { return (c.*member).has_value(); });
  };
  Primes primes;
  for (const PrimaryComponent& component : components) primes.push_back(component.prime);
  const std::vector<int> levels =
      is_stated(&ClaimedComponent::level) ? Levels(primes, context) : std::vector<int>();
  const std::vector<Integer> multiplicities =
      is_stated(&ClaimedComponent::multiplicity)
          ? Multiplicities(input, ambient, components, context)
          : std::vector<Integer>();
  std::vector<Fault> faults;
  for (size_t i = 0; i < claim.size(); ++i) {
    const auto check = [&](const std::string& what, const Integer& stated, const Integer& value) {
      if (stated == value) return;
      faults.push_back(
          FaultOf(Kind::kOtherInvariant, claim, i,
                  "its " + what + " is " + value.ToString() + ", not " + stated.ToString()));
    };
    const Ideal& prime = components[i].prime;
    if (claim[i].dimension) check("dimension", *claim[i].dimension, prime.dimension());
    if (claim[i].degree) check("degree", *claim[i].degree, prime.degree());
    if (claim[i].level) check("level", *claim[i].level, levels[i]);
    if (claim[i].multiplicity) check("multiplicity", *claim[i].multiplicity, multiplicities[i]);
  }
  return faults;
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
         return CheckComponent(components[i], claim, i, ambient, inner);
       })) {
    if (fault) faults.push_back(std::move(*fault));
  }
  Submodule intersection = ambient;
  bool contains_input = true;
  for (size_t i = 0; i < components.size(); ++i) {
    for (size_t j = 0; j < i; ++j) {
      if (components[j].prime != components[i].prime) continue;
      faults.push_back(
          FaultOf(Kind::kRepeatedPrime, claim, i, "it has the same prime as " + NameOf(claim, j)));
    }
    if (!components[i].primary.Contains(input, context)) {
      faults.push_back(
          FaultOf(Kind::kOtherIntersection, claim, i, "it does not contain the input"));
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
    if (!needed[i]) faults.push_back(FaultOf(Kind::kRedundant, claim, i, "it is redundant"));
  }
  return faults.empty() ? CheckInvariants(input, ambient, components, claim, context) : faults;
}

}  // namespace lasker
