#include "decomp/search/schemes/components.h"

#include <algorithm>
#include <climits>
#include <numeric>

#include "base/race.h"
#include "decomp/localize/localize.h"
#include "decomp/localize/thickening.h"
#include "decomp/problem/routes.h"
#include "decomp/problem/tuning.h"
#include "decomp/search/schemes/section.h"
#include "decomp/search/schemes/shares.h"
#include "groebner/f4/exact.h"
#include "ideal/operations.h"
#include "modular/primes.h"
#include "modular/small_lift.h"
#include "poly/transform.h"

namespace lasker::search {
namespace {

bool IsOwnComponent(const Ideal& prime, const Integer& share, const Subquotient& n,
                    Context& context) {
  return n.base.rank() == 1 && share == prime.degree() && !prime.Contains(n.torsion, context);
}

// Each generator, times as much of `inside` as leaves it non-zero. These are the first to be lost
// modulo a thickening.
Polynomials LastMultiples(const Subquotient& n, Context& context) {
  Polynomials multiples = n.generators;
  for (const Polynomial& f : n.inside) {
    std::vector<size_t> alive(multiples.size());
    std::iota(alive.begin(), alive.end(), 0);
    for (int round = 0; round < tuning::kMostMultiplications && !alive.empty(); ++round) {
      Polynomials products;
      for (const size_t i : alive) products.push_back(Multiply(f, multiples[i], context));
      products = n.base.NormalForms(products, context);
      size_t kept = 0;
      for (size_t k = 0; k < products.size(); ++k) {
        if (!products[k].is_zero()) multiples[alive[kept++] = alive[k]] = std::move(products[k]);
      }
      alive.resize(kept);
    }
  }
  return multiples;
}

// A primary submodule above the base is a component exactly when N embeds in the quotient by it,
// locally at the prime; that is, when the image has the whole share.
Thickening::Test Keeps(const Subquotient& n, const Integer& share, int dimension,
                       Context& context) {
  return [&n, share, dimension, &context](const Submodule& thick) {
    return MultiplicityModulo(thick, n.generators, dimension, context) >= share;
  };
}

// Grows the thickening until it is fit, and returns it. Nothing, after so many rounds.
std::optional<Submodule> Thicken(Thickening& thickening, const Subquotient& n,
                                 const Thickening::Test& is_fit, int rounds, Context& context) {
  for (thickening.Spare(LastMultiples(n, context), context); rounds-- > 0; thickening.Grow()) {
    if (Submodule thick = thickening.Whole(context); is_fit(thick)) return thick;
  }
  return std::nullopt;
}

Finding WithLength(const Ideal& prime, Submodule primary, const Integer& share) {
  return {prime, std::move(primary), ExactQuotient(share, prime.degree())};
}

std::vector<Finding> Directly(const Primes& primes, const Subquotient& n, Context& context) {
  const auto share_of = [&](size_t i, const Integer& most) {
    return ShareOf(primes[i], n, most, context);
  };
  const std::vector<Integer> shares = Shares(primes, n, share_of, context);
  const Context::Stage stage(context, "components");
  return context.ParallelMap(primes.size(), [&](size_t i, Context& inner) {
    const Ideal& prime = primes[i];
    if (IsOwnComponent(prime, shares[i], n, inner)) return WithLength(prime, prime, shares[i]);
    Thickening thickening(n.base, prime, inner);
    const Thickening::Test is_fit = Keeps(n, shares[i], prime.dimension(), inner);
    Submodule thick = Thicken(thickening, n, is_fit, INT_MAX, inner).value();
    // Its hull and its way back from the chart cost far more than it did.
    if (!IsSparse(thick))
      thickening.Shrink(
          thick, is_fit,
          std::min(tuning::kShrinkingPerTerm * TermCount(thick.basis()), 3 * tuning::kDetour),
          inner);
    return WithLength(prime, ExtractPrimary(thick, prime, inner), shares[i]);
  });
}

// A thickening of the base that is fit on the section, and as small as can quickly be had.
std::optional<Thickening> GuessThickening(const Ideal& prime, const Integer& share,
                                          const Subquotient& n, const Section& section,
                                          Context& context) {
  const Thickening exact(n.base, prime, context);
  const Subquotient& cut = section.n();
  Thickening small = exact.Over(
      cut.base, [&](const Polynomials& list) { return section.Of(In(list, cut.base.ring())); });
  const Thickening::Test is_fit =
      Keeps(cut, ExactQuotient(share, prime.degree()) * section.prime().degree(), prime.dimension(),
            context);
  std::optional<Submodule> thick = Thicken(small, cut, is_fit, tuning::kMostRounds, context);
  if (!thick) return std::nullopt;
  small.Shrink(*thick, is_fit, 3 * tuning::kDetour, context);
  small.CutCorners(*thick, is_fit, context);
  return exact.WithExponentsOf(small);
}

Submodule HullOf(const Submodule& u, const std::vector<int>& parameters, Context& context) {
  const bool is_long = u.rank() == 1 && TermCount(u.basis()) > tuning::kTermsToConvert;
  return ContractFrom(u, parameters, context,
                      is_long ? Fibre::Route::kConversion : Fibre::Route::kRace);
}

// A basis that contains the base and powers of the prime, and whose image has no torsion over K[Y],
// is primary. Modulo it N has at least the multiplicity that it has modulo p.
std::optional<Submodule> LiftComponent(const Thickening& thickening,
                                       const std::vector<int>& parameters, const Integer& share,
                                       const Subquotient& n, const Polynomials& inputs,
                                       Context& context) {
  const auto dimension = static_cast<int>(parameters.size());
  Lifting lifting = {
      .kind = "thick component", .ring = n.base.ring(), .inputs = inputs, .key = thickening.Hash()};
  lifting.image = [&](const Ring& ring, Context& inner) {
    const auto reduce = [&](const Polynomials& list) { return In(list, ring); };
    return HullOf(thickening.Over(n.base.In(ring), reduce).Whole(inner), parameters, inner).basis();
  };
  lifting.prove = [&](const Polynomials& candidate, const Ring& ring, Context& inner) {
    const Submodule primary = Submodule::FromBasis(n.base.ring(), candidate, n.base.rank());
    return primary.dimension() == dimension &&
           MultiplicityModulo(primary.In(ring), In(n.generators, ring), dimension, inner) >=
               share &&
           IsBasisContaining(primary.ring(), candidate, n.base.basis(), inner) &&
           thickening.LiesIn(primary, inner);
  };
  std::optional<Polynomials> basis = TryLiftFromOnePrime(lifting, context);
  if (!basis) basis = TryLiftFromPrimes(lifting, context);
  if (!basis) return std::nullopt;
  return Submodule::FromBasis(n.base.ring(), std::move(*basis), n.base.rank());
}

// Nothing, unless N has at least that share modulo it.
std::optional<Submodule> ComponentOf(const Thickening& thickening,
                                     const std::vector<int>& parameters, const Integer& share,
                                     const Subquotient& n, const Polynomials& inputs,
                                     Context& context) {
  if (n.base.ring().characteristic() == 0)
    return LiftComponent(thickening, parameters, share, n, inputs, context);
  const Submodule primary = HullOf(thickening.Whole(context), parameters, context);
  return Keeps(n, share, static_cast<int>(parameters.size()), context)(primary)
             ? std::optional(primary)
             : std::nullopt;
}

}  // namespace

// Each component proves that its share is no smaller than the guess, and since the guesses add up
// to the whole, none is larger.
std::optional<std::vector<Finding>> GuessComponents(const Primes& primes, const Subquotient& n,
                                                    Context& context) {
  Polynomials inputs = Joined({n.base.basis(), n.torsion.basis()});
  for (const Ideal& prime : primes)
    inputs.insert(inputs.end(), prime.basis().begin(), prime.basis().end());
  Ring ring = n.base.ring();
  if (ring.characteristic() == 0) ring = ModuloRandomPrime(ring, inputs, context);
  const Subquotient image = {n.torsion.In(ring), n.base.In(ring), In(n.generators, ring),
                             In(n.inside, ring)};
  Primes images;
  for (const Ideal& prime : primes) images.push_back(prime.In(ring));

  std::vector<std::optional<Section>> sections(primes.size());
  const auto share_of = [&](size_t i, const Integer& most) -> Integer {
    const Section& section = sections[i].emplace(images[i], image, context);
    if (!section.is_general()) return 0;
    const Integer points = section.prime().degree();
    const Integer degree = primes[i].degree();
    return degree * FloorQuotient(ShareOf(section.prime(), section.n(),
                                          FloorQuotient(most, degree) * points, context),
                                  points);
  };
  const std::vector<Integer> shares = Shares(images, image, share_of, context);
  if (std::accumulate(shares.begin(), shares.end(), Integer()) !=
      SizeOf(n.torsion, n.base, context).degree)
    return std::nullopt;
  for (size_t i = 0; i < primes.size(); ++i) {
    if (shares[i].sign() <= 0 || !Divides(primes[i].degree(), shares[i])) return std::nullopt;
  }

  const Context::Stage stage(context, "components");
  const auto component = [&](size_t i, Context& inner) -> std::optional<Submodule> {
    if (IsOwnComponent(primes[i], shares[i], n, inner)) return primes[i];
    const Section& section =
        sections[i] ? *sections[i] : sections[i].emplace(images[i], image, inner);
    if (!section.is_general()) return std::nullopt;
    const std::optional<Thickening> thickening =
        GuessThickening(primes[i], shares[i], n, section, inner);
    if (!thickening) return std::nullopt;
    return ComponentOf(*thickening, section.parameters(), shares[i], n, inputs, inner);
  };
  std::vector<Finding> findings;
  for (const std::optional<Submodule>& primary : context.ParallelMap(primes.size(), component)) {
    if (!primary) return std::nullopt;
    findings.push_back(WithLength(primes[findings.size()], *primary, shares[findings.size()]));
  }
  return findings;
}

std::vector<Finding> ComponentsAt(Primes primes, const Submodule& torsion, const Submodule& base,
                                  const Polynomials& inside, Context& context) {
  std::ranges::stable_sort(primes, {}, &Ideal::degree);
  const Subquotient n = {torsion, base, GeneratorsAtTop(torsion, base, context), inside};
  const auto directly = [&] { return Directly(primes, n, context); };
  // Points need no hull, and their thickenings are lifted faster along a trace.
  const uint64_t p = base.ring().characteristic();
  if ((p != 0 && p < tuning::kLeastFieldForGuesses) || IsSparse(base) ||
      primes.front().dimension() == 0)
    return directly();
  std::optional<std::vector<Finding>> findings =
      Try(routes::kDirectComponents, tuning::kTurn, context, directly);
  if (!findings) findings = GuessComponents(primes, n, context);
  return findings ? std::move(*findings) : directly();
}

}  // namespace lasker::search
