#include "ideal/basis.h"

#include "base/race.h"
#include "groebner/basis.h"
#include "groebner/buchberger/buchberger.h"
#include "groebner/core/homogenize.h"
#include "groebner/core/normal_form.h"
#include "groebner/f4/f4.h"
#include "groebner/finite/fglm.h"
#include "groebner/local/mora.h"
#include "ideal/operations.h"
#include "ideal/products.h"
#include "ideal/routes.h"
#include "ideal/tuning.h"
#include "ideal/two_ways.h"
#include "modular/basis.h"

namespace lasker {
namespace {

using Kind = OrderBlock::Kind;

bool IsOverQ(const BasisRequest& request) { return request.ring.characteristic() == 0; }

// If the generators are those of a product, replaces each factor by its basis where that is
// shorter.
bool SimplifyProduct(BasisRequest& request, Context& context) {
  if (!request.known.empty() || RankOf(request.generators) > 1 ||
      AreHomogeneous(request.generators))
    return false;
  std::vector<Polynomials> factors = FactorIdeals(AllInputs(request), context);
  bool shorter = false;
  for (Polynomials& factor : factors) {
    const Ring graded = request.ring.WithOrder(Order::DegRevLex(request.ring.variable_count()));
    const Polynomials basis = ComputeBasis({graded, In(factor, graded)}, context);
    if (TermCount(basis) >= TermCount(factor)) continue;
    factor = In(basis, request.ring);
    shorter = true;
  }
  if (!shorter) return false;
  request.generators = {Polynomial(request.ring, 1)};
  for (const Polynomials& factor : factors)
    request.generators = Products(request.generators, factor, context);
  return true;
}

// Without a change of order. `algorithm` is kAuto or kModular.
Polynomials InOwnOrder(BasisRequest request, BasisAlgorithm algorithm, Context& context) {
  if (!IsOverQ(request)) return GroebnerBasis(request, context);
  if (algorithm != BasisAlgorithm::kAuto) return ModularBasis(request, context);
  TwoWays<Polynomials> ways = {request.generators, request.known};
  ways.direct = [&](size_t max_bits) {
    request.max_coefficient_bits = max_bits;
    return Buchberger(request, context);
  };
  // Other input may need witnesses, which can cost far more than the modular method saves.
  ways.persist = [&](size_t max_bits) -> std::optional<Polynomials> {
    request.max_coefficient_bits = max_bits;
    if (!AreHomogeneous(request.generators) || !AreHomogeneous(request.known) ||
        Shape(request.generators, request.known).is_heavy())
      return GroebnerBasis(request, context);
    return BuchbergerWhileScattered(request, tuning::kLongTurn, context);
  };
  ways.modular = [&] {
    std::optional<Polynomials> basis =
        SimplifyProduct(request, context) ? ways.TryDirectly(context) : std::nullopt;
    return basis ? std::move(*basis) : ModularBasis(request, context);
  };
  return ways.Choose(request.ring, context);
}

// A basis under dp stays one when it is homogenized, and then gives the Hilbert series that drives
// the run under the new order (Traverso 1996). The result is not reduced.
Polynomials ByHilbertSeries(const BasisView& u, const BasisRequest& request,
                            BasisAlgorithm algorithm, Context& context) {
  BasisRequest driven = Homogenized(u.basis, request.ring);
  // A pair of binomials costs less than the series would save.
  if (algorithm != BasisAlgorithm::kAuto || !AreBinomials(u.basis)) {
    driven.hilbert_series = LeadingHilbertSeries(u.ring, u.basis, u.rank, context);
    ++driven.hilbert_series->variable_count;
  }
  const auto affine = [&](const Polynomial& g) { return Dehomogenized(g, request.ring); };
  if (request.keep) driven.keep = [&](const Polynomial& g) { return request.keep(affine(g)); };
  Polynomials basis = InOwnOrder(std::move(driven), algorithm, context);
  for (Polynomial& g : basis) g = affine(g);
  return basis;
}

Polynomials ByFglm(const BasisView& u, const BasisRequest& request, Context& context) {
  Polynomials basis = IsOverQ(request) ? ModularFglm(u, request.generators, request.ring, context)
                                       : Fglm(u.ring, u.basis, u.rank, request.ring, context);
  if (request.keep) std::erase_if(basis, std::not_fn(request.keep));
  return basis;
}

// Going through dp is usually far faster, but not for generators that are nearly a basis already,
// such as those of a parametrization. So the two routes race under growing budgets.
Polynomials ByFasterRoute(const BasisRequest& request, BasisAlgorithm algorithm, Context& context) {
  const Ring graded = request.ring.WithOrder(Order::DegRevLex(request.ring.variable_count()));
  const int rank = RankOf(request.generators);
  const auto direct = [&] { return InOwnOrder(request, algorithm, context); };
  if (!IsOn(routes::kThroughDp, context)) return direct();
  bool is_under_dp = false;
  const auto under_dp = [&] {
    Polynomials basis = InOwnOrder({graded, In(request.generators, graded)}, algorithm, context);
    is_under_dp = true;
    return basis;
  };
  Race<Polynomials> start(context);
  start.Enter(routes::kOwnOrder, direct).Enter(routes::kThroughDp, under_dp, Times(8));
  std::optional<Polynomials> basis = start.RunUpTo(tuning::kShortTurn, tuning::kLongestRace);
  if (!basis) basis = under_dp();
  if (!is_under_dp) return std::move(*basis);

  const BasisView u = {graded, *basis, rank};
  const HilbertSeries::Size size = LeadingHilbertSeries(graded, *basis, rank, context).size();
  if (size.dimension <= 0 && size.degree <= tuning::kLargestFglm)
    return ByFglm(u, request, context);
  const auto driven = [&] {
    return ReduceBasis(ByHilbertSeries(u, request, algorithm, context), context);
  };
  Race<Polynomials> finish(context);
  finish.Enter(routes::kThroughDp, driven, Times(2)).Enter(routes::kOwnOrder, direct);
  std::optional<Polynomials> result = finish.RunUpTo(4 * start.budget(), tuning::kLongestRace);
  return result ? std::move(*result) : driven();
}

// Whether the order is worth avoiding, and nothing is lost by starting from dp.
bool MayChangeOrder(const BasisRequest& request) {
  const std::vector<OrderBlock>& blocks = request.ring.order().blocks;
  const auto has_variables = [](const OrderBlock& block) { return !block.variables.empty(); };
  const bool graded = std::ranges::count_if(blocks, has_variables) <= 1 &&
                      std::ranges::count(blocks, Kind::kLex, &OrderBlock::kind) == 0;
  return !graded && request.ring.variable_count() > 1 && request.known.empty() && !request.stop &&
         !request.hilbert_series && request.weights.empty() && request.invertible.empty() &&
         !AreBinomials(request.generators);
}

Polynomials LocalBasis(const BasisRequest& request, BasisAlgorithm algorithm, Context& context) {
  const Ring& ring = request.ring;
  const Polynomials generators = AllInputs(request);
  const bool can_lift = IsOverQ(request) && IsLocalDegreeOrder(ring.order());
  if (algorithm == BasisAlgorithm::kF4) {
    throw InputError("F4 needs a global order, and " + ring.order().ToString() + " is not one");
  }
  if (algorithm == BasisAlgorithm::kModular && !can_lift) {
    throw InputError("the modular method needs a global order or ds, and not " +
                     ring.order().ToString());
  }
  if (algorithm == BasisAlgorithm::kBuchberger)
    return StandardBasis(ring, generators, context, 0, LocalEngine::kBuchberger);
  const auto direct = [&](size_t bits) { return StandardBasis(ring, generators, context, bits); };
  if (!can_lift) return direct(0);
  const auto modular = [&] { return ModularStandardBasis(ring, generators, context); };
  // A long run of Mora's algorithm pays only while the coefficients stay tiny.
  const auto persist = [&](size_t /*max_bits*/) {
    return Shape(generators).is_dense() ? std::nullopt : std::optional(direct(tuning::kTinyBits));
  };
  return TwoWays<Polynomials>{generators, {}, direct, modular, persist}.Choose(
      ring, context, algorithm == BasisAlgorithm::kAuto ? Method::kAuto : Method::kModular);
}

// Then they are a basis, by Buchberger's product criterion. An engine would see that pair by pair.
bool HaveCoprimeLeads(const BasisRequest& request) {
  if (request.generators.size() < tuning::kSomeElements || !request.known.empty() || request.stop ||
      request.keep)
    return false;
  std::vector<bool> is_taken(request.ring.variable_count());
  for (const Polynomial& f : request.generators) {
    if (f.is_zero() || f.Rank() > 1) return false;
    for (const int v : f.LeadingMonomial().Support()) {
      if (is_taken[v]) return false;
      is_taken[v] = true;
    }
  }
  return true;
}

Polynomials ByAlgorithm(BasisRequest request, BasisAlgorithm algorithm, Context& context) {
  if (!request.ring.order().is_global()) return LocalBasis(request, algorithm, context);
  if (algorithm == BasisAlgorithm::kBuchberger) return Buchberger(request, context);
  if (algorithm == BasisAlgorithm::kF4) {
    return IsOverQ(request) ? ModularBasis(request, context) : F4(request, context);
  }
  if (algorithm == BasisAlgorithm::kAuto && HaveCoprimeLeads(request))
    return ReduceBasis(std::move(request.generators), context);
  return MayChangeOrder(request) ? ByFasterRoute(request, algorithm, context)
                                 : InOwnOrder(std::move(request), algorithm, context);
}

}  // namespace

Polynomials ConvertBasis(const Polynomials& basis, int rank, const Ring& ring, Context& context) {
  if (basis.empty()) return basis;
  return ByHilbertSeries({basis.front().ring(), basis, rank}, {ring}, BasisAlgorithm::kAuto,
                         context);
}

Polynomials ComputeBasis(BasisRequest request, Context& context, BasisAlgorithm algorithm) {
  request.max_coefficient_bits = 0;
  if (algorithm == BasisAlgorithm::kModular) RequireRationals(request.ring);
  const bool is_plain = !IsOverQ(request) && algorithm == BasisAlgorithm::kAuto &&
                        request.ring.order().refines_degree();
  // GroebnerBasis remembers the plain ones itself.
  if (is_plain || context.options().backend == nullptr)
    return ByAlgorithm(std::move(request), algorithm, context);
  const auto compute = [&](const BasisRequest& own) {
    return ByAlgorithm(own, algorithm, context);
  };
  return RememberedBasis(request, 1 + static_cast<uint64_t>(algorithm), compute, context);
}

}  // namespace lasker
