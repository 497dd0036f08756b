#include "decomp/search/components.h"

#include <algorithm>
#include <numeric>

#include "decomp/localize/localize.h"
#include "decomp/localize/thickening.h"
#include "decomp/slices/slice.h"
#include "groebner/f4/exact.h"
#include "groebner/normal_form.h"
#include "groebner/shape.h"
#include "ideal/fibre.h"
#include "ideal/operations.h"
#include "modular/lift.h"
#include "modular/primes.h"

namespace lasker::search {
namespace {

// Over Q, so much work is spent directly before going modular (bench/decomp:search).
constexpr uint64_t kDirectBudget = 8000000;
constexpr int kMostMultiplications = 64;
// The work that may go into making a thickening smaller (bench/decomp:search).
constexpr uint64_t kShrinkingPerTerm = 3000;
constexpr uint64_t kMostShrinking = 30000000;

// N = torsion / base.
struct Subquotient {
  Subquotient(const Submodule& own_torsion, const Submodule& own_base, Polynomials own_inside)
      : torsion(own_torsion),
        base(own_base),
        generators(NewElements(torsion.basis(), base.basis())),
        inside(std::move(own_inside)) {}

  Submodule torsion;
  Submodule base;
  Polynomials generators;
  Polynomials inside;
};

Submodule Modulo(const Submodule& u, const Ring& ring) {
  return Submodule::FromBasis(ring, In(u.basis(), ring), u.rank());
}

// The sum, over the primes of that dimension, of the length of larger / smaller times the degree.
Integer Multiplicity(const Submodule& larger, const Submodule& smaller, int dimension) {
  const HilbertSeries::Size size = SizeOf(larger, smaller);
  LASKER_ASSERT(size.dimension <= dimension);
  return size.dimension == dimension ? size.degree : 0;
}

// Of the image of N modulo a submodule.
Integer MultiplicityModulo(const Submodule& u, const Polynomials& generators, int dimension,
                           Context& context) {
  return Multiplicity(Sum(u, generators, context), u, dimension);
}

// The share of one of the largest primes in the multiplicity of N. By Nakayama's lemma, it is that
// of N modulo the thickening as soon as this stops growing. It is at most `most`.
Integer ShareOf(const Ideal& prime, const Subquotient& n, const Integer& most, Context& context) {
  Thickening thickening(n.base, prime, context);
  for (Integer last;; thickening.Grow()) {
    Integer share =
        Multiplicity(n.torsion, thickening.Times(n.generators, context), prime.dimension());
    if (share == last || share + prime.degree() > most) return share;
    last = std::move(share);
  }
}

// Whether the base is seen to be the prime itself there, by the Jacobian criterion.
bool IsSmoothAt(const Ideal& prime, const Subquotient& n, Context& context) {
  if (n.base.rank() > 1 || prime.degree() > kLargestDegreeForPoint || AreBinomials(n.base.basis()))
    return false;
  Random random = context.MakeRandom(Hash(prime.basis()));
  const std::optional<Point> point = RandomZero(Reduction(prime, {}, random), random, context);
  return point && HasJacobianRank(*point, n.base.basis(),
                                  prime.ring().variable_count() - prime.dimension(), context);
}

// Each share is at least the prime's degree, so the large primes seldom need a look.
std::vector<Integer> Shares(const Primes& primes, const Subquotient& n, Context& context) {
  const Context::Stage stage(context, "multiplicities");
  std::vector<Integer> shares;
  Integer unexplained = SizeOf(n.torsion, n.base).degree;
  for (const Ideal& prime : primes) unexplained -= shares.emplace_back(prime.degree());
  for (size_t i = 0; i < primes.size() && !unexplained.is_zero(); ++i) {
    if (i + 1 < primes.size() && IsSmoothAt(primes[i], n, context)) continue;
    unexplained += shares[i];
    shares[i] = i + 1 == primes.size() ? unexplained : ShareOf(primes[i], n, unexplained, context);
    unexplained -= shares[i];
  }
  return shares;
}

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
    for (int round = 0; round < kMostMultiplications && !alive.empty(); ++round) {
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
// locally at the prime; that is, when the image has the whole share. This grows the thickening
// until its hull is one, and returns it.
Submodule Thicken(Thickening& thickening, const Subquotient& n, const Integer& share, int dimension,
                  Context& context) {
  const auto is_fit = [&](const Submodule& thick) {
    return MultiplicityModulo(thick, n.generators, dimension, context) >= share;
  };
  for (thickening.Spare(LastMultiples(n, context), context);; thickening.Grow()) {
    Submodule thick = thickening.Whole(context);
    if (!is_fit(thick)) continue;
    // Its hull and its way back from the chart cost far more than it did.
    if (!IsSparse(thick))
      thickening.Shrink(thick, is_fit,
                        std::min(kShrinkingPerTerm * TermCount(thick.basis()), kMostShrinking),
                        context);
    return thick;
  }
}

Finding WithLength(const Ideal& prime, Submodule primary, const Integer& share) {
  return {prime, std::move(primary), ExactQuotient(share, prime.degree())};
}

std::vector<Finding> Directly(const Primes& primes, const Subquotient& n, Context& context) {
  const std::vector<Integer> shares = Shares(primes, n, context);
  const Context::Stage stage(context, "components");
  return context.ParallelMap(primes.size(), [&](size_t i, Context& inner) {
    const Ideal& prime = primes[i];
    if (IsOwnComponent(prime, shares[i], n, inner)) return WithLength(prime, prime, shares[i]);
    Thickening thickening(n.base, prime, inner);
    const Submodule thick = Thicken(thickening, n, shares[i], prime.dimension(), inner);
    return WithLength(prime, ExtractPrimary(thick, prime, inner), shares[i]);
  });
}

// A basis that contains the base and powers of the prime, and whose image has no torsion over K[Y],
// is primary. Modulo it N has at least the multiplicity that it has modulo p.
std::optional<Submodule> LiftComponent(const Ideal& prime, const Integer& share,
                                       const Subquotient& n, const Subquotient& image,
                                       const Polynomials& inputs, Context& context) {
  const Ring& first_ring = image.base.ring();
  const int dimension = prime.dimension();
  const std::vector<int> parameters = ChooseParameters(prime, context);
  const Thickening exact(n.base, prime, context);
  Thickening thickening = exact.Over(image.base);
  const Submodule thick = Thicken(thickening, image, share, dimension, context);
  const Thickening grown = exact.WithExponentsOf(thickening);

  Lifting lifting = {
      .kind = "component", .ring = n.base.ring(), .inputs = inputs, .key = Hash(prime.basis())};
  lifting.first_primes = {static_cast<uint32_t>(first_ring.characteristic())};
  lifting.image = [&](const Ring& ring, Context& inner) {
    const Submodule whole =
        ring == first_ring ? thick : grown.Over(Modulo(n.base, ring)).Whole(inner);
    return ContractFrom(whole, parameters, inner).basis();
  };
  lifting.prove = [&](const Polynomials& basis, const Ring& ring, Context& inner) {
    const Submodule candidate = Submodule::FromBasis(n.base.ring(), basis, n.base.rank());
    return candidate.dimension() == dimension &&
           MultiplicityModulo(Modulo(candidate, ring), In(n.generators, ring), dimension, inner) >=
               share &&
           IsBasisContaining(candidate.ring(), basis, n.base.basis(), inner) &&
           grown.LiesIn(candidate, inner);
  };
  std::optional<Polynomials> basis = TryLiftFromPrimes(lifting, context);
  if (!basis) return std::nullopt;
  return Submodule::FromBasis(n.base.ring(), std::move(*basis), n.base.rank());
}

// The shares are guessed modulo a prime. Each component then proves that its share is no smaller,
// and since the guesses add up to the whole, none is larger.
std::optional<std::vector<Finding>> ByPrimes(const Primes& primes, const Subquotient& n,
                                             Context& context) {
  Polynomials inputs = n.base.basis();
  inputs.insert(inputs.end(), n.torsion.basis().begin(), n.torsion.basis().end());
  for (const Ideal& prime : primes)
    inputs.insert(inputs.end(), prime.basis().begin(), prime.basis().end());
  const Ring ring = n.base.ring().WithCharacteristic(
      PrimeSource(inputs, context.MakeRandom(Hash(inputs))).Next());
  const Subquotient image(Modulo(n.torsion, ring), Modulo(n.base, ring), In(n.inside, ring));
  Primes images;
  for (const Ideal& prime : primes) images.push_back(Modulo(prime, ring));
  const std::vector<Integer> shares = Shares(images, image, context);
  for (size_t i = 0; i < primes.size(); ++i) {
    if (shares[i].sign() <= 0 || !Divides(primes[i].degree(), shares[i])) return std::nullopt;
  }

  const Context::Stage stage(context, "components");
  const auto lift = [&](size_t i, Context& inner) {
    return IsOwnComponent(primes[i], shares[i], n, inner)
               ? primes[i]
               : LiftComponent(primes[i], shares[i], n, image, inputs, inner);
  };
  std::vector<Finding> findings;
  for (const std::optional<Submodule>& primary : context.ParallelMap(primes.size(), lift)) {
    if (!primary) return std::nullopt;
    findings.push_back(WithLength(primes[findings.size()], *primary, shares[findings.size()]));
  }
  return findings;
}

}  // namespace

std::vector<Finding> ComponentsAt(Primes primes, const Submodule& torsion, const Submodule& base,
                                  const Polynomials& inside, Context& context) {
  std::ranges::stable_sort(primes, {}, &Ideal::degree);
  const Subquotient n(torsion, base, inside);
  const auto directly = [&] { return Directly(primes, n, context); };
  // Points need no hull, and their thickenings are lifted faster along a trace.
  if (base.ring().characteristic() != 0 || IsSparse(base) || primes.front().dimension() == 0)
    return directly();
  std::optional<std::vector<Finding>> findings = context.WithBudget(kDirectBudget, directly);
  if (!findings) findings = ByPrimes(primes, n, context);
  return findings ? std::move(*findings) : directly();
}

}  // namespace lasker::search
