#include "decomp/methods/diq/intermediate.h"

#include <map>

#include "decomp/methods/diq/diq.h"
#include "decomp/search/search.h"
#include "ideal/fibre.h"
#include "ideal/operations.h"
#include "modular/lift.h"
#include "poly/transform.h"

namespace lasker {
namespace {

using Radicals = std::map<std::vector<int>, Ideal>;

// The first maximal independent set, from the last variable on. Unlike one read from leading
// terms, it is the same for conjugate primes. It is found by slicing at random, so p must be large.
std::vector<int> FirstIndependentSet(Ideal prime, Context& context) {
  const Ring ring = prime.ring();
  Random random = context.MakeRandom(Hash(prime.basis()));
  std::vector<int> parameters;
  for (int v = ring.variable_count() - 1; v >= 0 && prime.dimension() > 0; --v) {
    const Polynomial value(ring, Integer::FromUnsigned(random.Below(ring.characteristic())));
    Ideal slice = Sum(prime, {Polynomial::Variable(ring, v) - value}, context);
    if (slice.is_unit()) continue;
    prime = std::move(slice);
    parameters.insert(parameters.begin(), v);
  }
  return parameters;
}

template <typename Assign>
Radicals GroupPrimes(const Ideal& ideal, const Assign& assign, Context& context) {
  Radicals radicals;
  for (const Ideal& prime :
       FindPrimes({Search::Goal::kAssociatedPrimes, ideal.generators()}, context)) {
    const auto [group, is_new] = radicals.try_emplace(assign(prime, context), prime);
    if (!is_new) group->second = Intersect(group->second, prime, context);
  }
  return radicals;
}

// The groups travel through the lifting as one list of vectors: for group g, the product of its
// parameters in component 2g, then its basis in component 2g + 1.
Polynomials Encode(const Radicals& radicals, const Ring& ring) {
  Polynomials list;
  int component = 0;
  for (const auto& [parameters, radical] : radicals) {
    std::vector<Exponent> exponents(ring.variable_count());
    for (const int v : parameters) exponents[v] = 1;
    list.push_back(Polynomial::Monomial(ring, exponents, component));
    for (const Polynomial& g : radical.basis())
      list.push_back(MoveComponents(g, 0, 1, component + 1));
    component += 2;
  }
  return list;
}

Radicals Decode(const Polynomials& list, const Ring& ring, Context& context) {
  Radicals radicals;
  for (auto next = list.begin(); next != list.end();) {
    const std::vector<int> parameters = next->Support();
    const int component = next->component(0) + 1;
    Generators generators = {ring, {}};
    for (++next; next != list.end() && next->component(0) == component; ++next)
      generators.elements.push_back(MoveComponents(*next, component, component + 1, 0));
    radicals.emplace(parameters, Ideal(generators, context));
  }
  return radicals;
}

std::vector<PrimeGroup> WithParts(const Ideal& ideal, const Radicals& radicals, Context& context) {
  std::vector<PrimeGroup> groups;
  for (const auto& [parameters, radical] : radicals)
    groups.push_back({parameters, radical, radical});
  context.ParallelFor(groups.size(), [&](size_t i, Context& inner) {
    groups[i].part = LocalComponent(ideal, groups[i].radical, groups[i].parameters, inner);
  });
  return groups;
}

}  // namespace

std::vector<PrimeGroup> DecomposeIntermediate(const Ideal& ideal, Context& context) {
  const Ring& ring = ideal.ring();
  if (ideal.is_unit()) return {};
  if (ring.characteristic() != 0)
    return WithParts(ideal, GroupPrimes(ideal, ChooseParameters, context), context);

  std::optional<std::vector<PrimeGroup>> proven;
  Lifting lifting = {.kind = "groups of primes", .ring = ring, .inputs = ideal.basis()};
  lifting.image = [&](const Ring& image, Context& inner) {
    return Encode(GroupPrimes(ideal.In(image), FirstIndependentSet, inner), image);
  };
  // A candidate that is a basis inherits from its image that it is radical (Lemma 2.3.2) and that
  // its primes have the parameters as independent set.
  lifting.prove = [&](const Polynomials& candidate, const Ring&, Context& inner) {
    const Radicals radicals = Decode(candidate, ring, inner);
    if (Encode(radicals, ring) != candidate) return false;
    for (const auto& entry : radicals) {
      if (entry.second.dimension() != static_cast<int>(entry.first.size()) ||
          !AreAssociated(ideal, entry.second, inner))
        return false;
    }
    Ideal intersection = Ideal::Unit(ring);
    for (const PrimeGroup& group : proven.emplace(WithParts(ideal, radicals, inner)))
      intersection = IntersectAbove(ideal, intersection, group.part, inner);
    return intersection == ideal;
  };
  const Polynomials lifted = LiftFromPrimes(lifting, context);
  return proven ? *proven : WithParts(ideal, Decode(lifted, ring, context), context);
}

}  // namespace lasker
