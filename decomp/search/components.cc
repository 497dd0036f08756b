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
#include "modular/small_lift.h"
#include "poly/transform.h"

namespace lasker::search {
namespace {

// Over Q, so much work is spent directly before going modular (bench/decomp:search).
constexpr uint64_t kDirectBudget = 1000000;
constexpr size_t kTermsOfLong = 500;
constexpr int kMostRounds = 12;
constexpr uint64_t kLeastCharacteristic = 1000;
constexpr int kMostMultiplications = 64;
// The work that may go into making a thickening smaller (bench/decomp:search).
constexpr uint64_t kShrinkingPerTerm = 3000;
constexpr uint64_t kMostShrinking = 30000000;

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

// Each share is at least the prime's degree, so the large primes seldom need a look. `share_of`
// gets the number of a prime, and the most that its share can be.
std::vector<Integer> Shares(const Primes& primes, const Subquotient& n,
                            const std::function<Integer(size_t, const Integer&)>& share_of,
                            Context& context) {
  const Context::Stage stage(context, "multiplicities");
  std::vector<Integer> shares;
  Integer unexplained = SizeOf(n.torsion, n.base).degree;
  for (const Ideal& prime : primes) unexplained -= shares.emplace_back(prime.degree());
  for (size_t i = 0; i < primes.size() && unexplained.sign() > 0; ++i) {
    if (i + 1 < primes.size() && IsSmoothAt(primes[i], n, context)) continue;
    unexplained += shares[i];
    shares[i] = i + 1 == primes.size() ? unexplained : share_of(i, unexplained);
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
// until its hull is one, and returns it. Nothing, if it takes more than so many rounds.
std::optional<Submodule> Thicken(Thickening& thickening, const Subquotient& n, const Integer& share, int dimension,
                  bool is_section, Context& context) {
  const auto is_fit = [&](const Submodule& thick) {
    return MultiplicityModulo(thick, n.generators, dimension, context) >= share;
  };
  thickening.Spare(LastMultiples(n, context), context);
  for (int round = 0; !is_section || round < kMostRounds; ++round, thickening.Grow()) {
    Submodule thick = thickening.Whole(context);
    if (!is_fit(thick)) continue;
    // Its hull and its way back from the chart cost far more than it did.
    if (is_section || !IsSparse(thick))
      thickening.Shrink(thick, is_fit,
                        is_section ? kMostShrinking : std::min(kShrinkingPerTerm * TermCount(thick.basis()), kMostShrinking),
                        context);
    if (is_section) thickening.CutCorners(thick, is_fit, context);
    return thick;
  }
  return std::nullopt;
}

Finding WithLength(const Ideal& prime, Submodule primary, const Integer& share) {
  return {prime, std::move(primary), ExactQuotient(share, prime.degree())};
}

std::vector<Finding> Directly(const Primes& primes, const Subquotient& n, Context& context) {
  const auto share_of = [&](size_t i, const Integer& most) { return ShareOf(primes[i], n, most, context); };
  const std::vector<Integer> shares = Shares(primes, n, share_of, context);
  const Context::Stage stage(context, "components");
  return context.ParallelMap(primes.size(), [&](size_t i, Context& inner) {
    const Ideal& prime = primes[i];
    if (IsOwnComponent(prime, shares[i], n, inner)) return WithLength(prime, prime, shares[i]);
    Thickening thickening(n.base, prime, inner);
    const Submodule thick = Thicken(thickening, n, shares[i], prime.dimension(), false, inner).value();
    return WithLength(prime, ExtractPrimary(thick, prime, inner), shares[i]);
  });
}

// N and one of its largest primes, with random values for the parameters of that prime. The
// lengths are most likely the same, and the bases are far smaller.
class Section {
 public:
  Section(const Ideal& prime, const Subquotient& n, Context& context)
      : parameters_(ChooseParameters(prime, context)),
        values_(RandomValues(prime, context)),
        prime_({prime.ring(), Of(prime.basis())}, context),
        n_(Of(n, context)) {}

  const std::vector<int>& parameters() const { return parameters_; }
  const Ideal& prime() const { return prime_; }
  const Subquotient& n() const { return n_; }

  Polynomials Of(Polynomials list) const {
    for (Polynomial& f : list) f = Evaluate(f, parameters_, values_);
    return list;
  }

 private:
  std::vector<Integer> RandomValues(const Ideal& prime, Context& context) const {
    Random random = context.MakeRandom(Hash(prime.basis()));
    std::vector<Integer> values(parameters_.size());
    for (Integer& value : values) value = static_cast<int64_t>(random.Below(prime.ring().characteristic()));
    return values;
  }

  Subquotient Of(const Subquotient& n, Context& context) const {
    const Context::Stage stage(context, "sections");
    const Submodule base({n.base.ring(), Of(n.base.basis()), n.base.rank()}, context);
    Polynomials generators = base.NormalForms(Of(n.generators), context);
    std::erase_if(generators, std::mem_fn(&Polynomial::is_zero));
    return {Sum(base, generators, context), base, generators, Of(n.inside)};
  }

  std::vector<int> parameters_;
  std::vector<Integer> values_;
  Ideal prime_;
  Subquotient n_;
};

// A long basis converts faster than anything that could race it.
Submodule HullOf(const Submodule& u, const std::vector<int>& parameters, Context& context) {
  const bool is_long = u.rank() == 1 && TermCount(u.basis()) > kTermsOfLong;
  return ContractFrom(u, parameters, context, is_long ? Fibre::Route::kConversion : Fibre::Route::kRace);
}

// A basis that contains the base and powers of the prime, and whose image has no torsion over K[Y],
// is primary. Modulo it N has at least the multiplicity that it has modulo p.
std::optional<Submodule> LiftComponent(const Thickening& thickening, const std::vector<int>& parameters, const Integer& share,
                                       const Subquotient& n, const Polynomials& inputs, Context& context) {
  const auto dimension = static_cast<int>(parameters.size());
  Lifting lifting = {.kind = "thick component", .ring = n.base.ring(), .inputs = inputs, .key = thickening.Hash()};
  lifting.image = [&](const Ring& ring, Context& inner) {
    const auto reduce = [&](const Polynomials& list) { return In(list, ring); };
    return HullOf(thickening.Over(Modulo(n.base, ring), reduce).Whole(inner), parameters, inner).basis();
  };
  lifting.prove = [&](const Polynomials& candidate, const Ring& ring, Context& inner) {
    const Submodule primary = Submodule::FromBasis(n.base.ring(), candidate, n.base.rank());
    return primary.dimension() == dimension &&
           MultiplicityModulo(Modulo(primary, ring), In(n.generators, ring), dimension, inner) >=
               share &&
           IsBasisContaining(primary.ring(), candidate, n.base.basis(), inner) &&
           thickening.LiesIn(primary, inner);
  };
  std::optional<Polynomials> basis = TryLiftFromOnePrime(lifting, context);
  if (!basis) basis = TryLiftFromPrimes(lifting, context);
  if (!basis) return std::nullopt;
  return Submodule::FromBasis(n.base.ring(), std::move(*basis), n.base.rank());
}

// The shares and the exponents are guessed on sections, over Q modulo a prime. Each component then
// proves that its share is no smaller, and since the guesses add up to the whole, none is larger.
std::optional<std::vector<Finding>> ByGuesses(const Primes& primes, const Subquotient& n,
                                             Context& context) {
  Polynomials inputs = n.base.basis();
  inputs.insert(inputs.end(), n.torsion.basis().begin(), n.torsion.basis().end());
  for (const Ideal& prime : primes)
    inputs.insert(inputs.end(), prime.basis().begin(), prime.basis().end());
  const bool is_rational = n.base.ring().characteristic() == 0;
  const Ring ring = !is_rational ? n.base.ring() : n.base.ring().WithCharacteristic(
      PrimeSource(inputs, context.MakeRandom(Hash(inputs))).Next());
  const Subquotient image = {Modulo(n.torsion, ring), Modulo(n.base, ring), In(n.generators, ring), In(n.inside, ring)};
  Primes images;
  for (const Ideal& prime : primes) images.push_back(Modulo(prime, ring));
  const int dimension = primes.front().dimension();
  std::vector<std::optional<Section>> sections(primes.size());
  const auto is_general = [&](size_t i, Context& inner) {
    const Section& section = sections[i] ? *sections[i] : sections[i].emplace(images[i], image, inner);
    return section.prime().dimension() == dimension && SizeOf(section.n().torsion, section.n().base).dimension == dimension;
  };
  const auto share_of = [&](size_t i, const Integer& most) -> Integer {
    if (!is_general(i, context)) return 0;
    const Integer points = sections[i]->prime().degree();
    const Integer degree = primes[i].degree();
    return FloorQuotient(ShareOf(sections[i]->prime(), sections[i]->n(), FloorQuotient(most, degree) * points, context), points) * degree;
  };
  const std::vector<Integer> shares = Shares(images, image, share_of, context);
  if (std::accumulate(shares.begin(), shares.end(), Integer()) != SizeOf(n.torsion, n.base).degree) return std::nullopt;
  for (size_t i = 0; i < primes.size(); ++i) {
    if (shares[i].sign() <= 0 || !Divides(primes[i].degree(), shares[i])) return std::nullopt;
  }

  const Context::Stage stage(context, "components");
  const auto component = [&](size_t i, Context& inner) -> std::optional<Submodule> {
    if (IsOwnComponent(primes[i], shares[i], n, inner)) return primes[i];
    if (!is_general(i, inner)) return std::nullopt;
    const Section& section = *sections[i];
    const Thickening exact(n.base, primes[i], inner);
    Thickening small = exact.Over(section.n().base, [&](const Polynomials& list) { return section.Of(In(list, ring)); });
    if (!Thicken(small, section.n(), ExactQuotient(shares[i], primes[i].degree()) * section.prime().degree(), dimension, true, inner)) return std::nullopt;
    const Thickening thickening = exact.WithExponentsOf(small);
    if (is_rational) return LiftComponent(thickening, section.parameters(), shares[i], n, inputs, inner);
    const Submodule primary = HullOf(thickening.Whole(inner), section.parameters(), inner);
    if (MultiplicityModulo(primary, n.generators, dimension, inner) < shares[i]) return std::nullopt;
    return primary;
  };
  std::vector<Finding> findings;
  for (const std::optional<Submodule>& primary : context.ParallelMap(primes.size(), component)) {
    if (!primary) return std::nullopt;
    findings.push_back(WithLength(primes[findings.size()], *primary, shares[findings.size()]));
  }
  return findings;
}

}  // namespace

std::vector<Finding> ComponentsAt(Primes primes, const Submodule& torsion, const Submodule& base,
                                  const Polynomials& inside, Context& context) {
  std::ranges::stable_sort(primes, {}, &Ideal::degree);
  const Subquotient n = {torsion, base, GeneratorsAtTop(torsion, base, context), inside};
  const auto directly = [&] { return Directly(primes, n, context); };
  // Points need no hull, and their thickenings are lifted faster along a trace.
  const uint64_t p = base.ring().characteristic();
  if ((p != 0 && p < kLeastCharacteristic) || IsSparse(base) || primes.front().dimension() == 0)
    return directly();
  std::optional<std::vector<Finding>> findings = context.WithBudget(kDirectBudget, directly);
  if (!findings) findings = ByGuesses(primes, n, context);
  return findings ? std::move(*findings) : directly();
}

}  // namespace lasker::search
