#include "decomp/methods/diq/diq.h"

#include <algorithm>

#include "decomp/localize/localize.h"
#include "decomp/localize/thickening.h"
#include "decomp/search/search.h"
#include "groebner/core/normal_form.h"
#include "ideal/fibre.h"
#include "ideal/operations.h"

namespace lasker {
namespace {

constexpr int kPrimeBits = 31;

// Algorithm 2. Modulo a permissible prime, I : C can only grow. So if it is J there, it is J.
bool QuotientIsRadicalModuloPrime(const Ideal& ideal, const Ideal& colon, const Ideal& radical,
                                  Context& context) {
  Random random = context.MakeRandom(Hash(ideal.basis()));
  const auto is_permissible = [](const Ideal& u, uint64_t p) {
    return std::all_of(u.basis().begin(), u.basis().end(),
                       [&](const Polynomial& g) { return g.denominator().Residue(p) != 0; });
  };
  uint64_t p = 0;
  while (p == 0 || !is_permissible(ideal, p) || !is_permissible(colon, p) ||
         !is_permissible(radical, p))
    p = RandomPrime(kPrimeBits, random);
  const Ring ring = ideal.ring().WithCharacteristic(p);
  return Quotient(ideal.In(ring), In(colon.basis(), ring), context).basis() ==
         In(radical.basis(), ring);
}

Ideal HullAlong(const Ideal& ideal, const Ideal& radical, const std::vector<int>& parameters,
                Context& context) {
  if (parameters.empty()) return ideal;
  return ideal.degree() == radical.degree() ? radical
                                            : Fibre(ideal, parameters, context).Contract(context);
}

}  // namespace

bool AreAssociated(const Ideal& ideal, const Ideal& radical, Context& context) {
  if (!radical.Contains(ideal, context)) return false;
  if (ideal.ring().characteristic() != 0)
    return radical.Contains(DoubleQuotient(ideal, radical.basis(), context), context);
  const Ideal colon = Quotient(ideal, radical.basis(), context, Method::kModular);
  if (QuotientIsRadicalModuloPrime(ideal, colon, radical, context)) return true;
  // Algorithm 3 lifts the double quotient. That settles the question even if the prime was unlucky.
  return radical.Contains(Quotient(ideal, colon.basis(), context, Method::kModular), context);
}

Ideal LocalComponent(const Ideal& ideal, const Ideal& radical, const std::vector<int>& parameters,
                     Context& context) {
  const Context::Stage stage(context, "double quotients");
  const Ideal others = Saturate(ideal, NewElements(radical.basis(), ideal.basis()), context);
  const Polynomials excess = NewElements(others.basis(), ideal.basis());
  // The primes are all isolated if the other components miss each of them.
  if (Sum(radical, excess, context).dimension() < radical.dimension()) {
    return HullAlong(Saturate(ideal, excess, context), radical, parameters, context);
  }
  for (Thickening thickening(ideal, radical, context);; thickening.Grow()) {
    // The criterion I : (I : Z)^infinity = Z holds when I : Z lies in no prime of J, which also
    // covers the theorem's assumption. That is a question about the primes of J, so the hull can
    // wait.
    const Ideal thick = thickening.Whole(context);
    const Ideal meet = IntersectAbove(ideal, others, thick, context);
    const Ideal colon = Quotient(ideal, NewElements(meet.basis(), ideal.basis()), context);
    if (Sum(radical, colon.basis(), context).dimension() < radical.dimension())
      return HullAlong(thick, radical, parameters, context);
  }
}

std::vector<PrimaryComponent> DecomposeDiq(const Ideal& ideal, Context& context) {
  std::vector<PrimaryComponent> components;
  for (Ideal known = Ideal::Unit(ideal.ring()); known != ideal;) {
    const Ideal colon = Quotient(ideal, NewElements(known.basis(), ideal.basis()), context);
    const Primes primes = MinimalPrimesOf(colon, context);
    const bool reduced = IsReducedAtTop(ideal, primes);
    const std::vector<Ideal> primaries =
        context.ParallelMap(primes.size(), [&](size_t i, Context& inner) {
          if (reduced && primes[i].dimension() == ideal.dimension()) return primes[i];
          return LocalComponent(ideal, primes[i], ChooseParameters(primes[i], inner), inner);
        });
    for (size_t i = 0; i < primes.size(); ++i) {
      components.push_back({primaries[i], primes[i]});
      known = colon.dimension() == 0 ? ideal : IntersectAbove(ideal, known, primaries[i], context);
    }
  }
  return components;
}

}  // namespace lasker
