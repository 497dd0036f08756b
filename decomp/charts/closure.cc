#include "decomp/charts/closure.h"

#include <algorithm>

#include "arith/rational_reconstruction.h"
#include "decomp/charts/saturation.h"
#include "groebner/f4/exact.h"
#include "groebner/shape.h"
#include "ideal/fibre.h"
#include "ideal/race.h"
#include "modular/lift.h"
#include "modular/primes.h"

namespace lasker {
namespace {

// Over Q, so much work is spent directly before going modular (bench/decomp:charts).
constexpr uint64_t kDirectBudget = 300000;
constexpr size_t kSwellBits = 256;
constexpr uint64_t kFirstBudget = 3000000;

Closure Reduction(Closure closure, const Ring& ring) {
  closure.ring = ring;
  for (Polynomials* list : {&closure.generators, &closure.units, &closure.members})
    *list = In(*list, ring);
  for (Chart::Step& step : closure.steps) {
    if (auto* relation = std::get_if<Relation>(&step))
      *relation = {relation->variable, relation->coefficient.In(ring), relation->rest.In(ring)};
  }
  return closure;
}

// After this, the generators are to be saturated by the units.
void Undo(const Chart::Step& step, Polynomials& generators, Polynomials& units, Context& context) {
  if (const auto* relation = std::get_if<Relation>(&step)) {
    generators.push_back(relation->AsPolynomial());
    if (!relation->coefficient.is_constant()) units.push_back(relation->coefficient);
    return;
  }
  const Scaling& scaling = std::get<Scaling>(step);
  context.Spend(5 * TermCount(generators));
  std::optional<Polynomial> unit;
  for (Polynomials* list : {&generators, &units}) {
    for (Polynomial& g : *list) {
      if (g.size() > 1) g = scaling.Undo(g);
      if (!unit && g.Degree(scaling.variable) > 0)
        unit = Polynomial::Variable(g.ring(), scaling.variable);
    }
  }
  if (unit) units.push_back(*unit);
}

bool HasOnlyScalings(const Closure& closure) {
  return std::ranges::all_of(closure.steps, [](const Chart::Step& step) {
    const auto* relation = std::get_if<Relation>(&step);
    return relation == nullptr || relation->coefficient.is_constant();
  });
}

// Saturates at the end, and if `stepwise` also after each step. That keeps every ideal on the way
// primary, but these are projections of the result, and can be more complicated than it is.
Polynomials Close(const Closure& closure, bool stepwise, size_t max_bits, Context& context) {
  SaturationRequest request = {
      .ring = closure.ring,
      .generators = closure.generators,
      .regular = closure.regular,
      .starts_under_dp = !stepwise && !closure.steps.empty() && HasOnlyScalings(closure),
      .max_coefficient_bits = max_bits};
  Polynomials units;
  for (const Chart::Step& step : closure.steps) {
    if (stepwise && !units.empty()) {
      request.units = DistinctFactors(std::exchange(units, {}), context);
      request.generators = SaturationGenerators(request, context);
    }
    Undo(step, request.generators, units, context);
  }
  request.units = DistinctFactors(units, context);
  request.units.insert(request.units.end(), closure.units.begin(), closure.units.end());
  request.generators.insert(request.generators.end(), closure.members.begin(),
                            closure.members.end());
  return SaturationBasis(request, context);
}

bool IsBinomial(const Closure& closure) {
  return AreBinomials(closure.generators) && TermCount(closure.units) == closure.units.size() &&
         std::ranges::all_of(closure.steps, [](const Chart::Step& step) {
           const auto* relation = std::get_if<Relation>(&step);
           return relation == nullptr || relation->is_monomial();
         });
}

// The way that won is kept in `stepwise`, and taken if that is set.
Polynomials ByFasterWay(const Closure& closure, std::optional<bool>& stepwise, Context& context) {
  const auto inverts = [](const Chart::Step& step) {
    const auto* relation = std::get_if<Relation>(&step);
    return relation == nullptr || !relation->coefficient.is_constant();
  };
  if (!stepwise && std::ranges::count_if(closure.steps, inverts) <= 1) stepwise = false;
  if (stepwise) return Close(closure, *stepwise, 0, context);
  const auto way = [&](bool choice) {
    return [&, choice] {
      Polynomials basis = Close(closure, choice, 0, context);
      stepwise = choice;
      return basis;
    };
  };
  const bool favourite = !IsBinomial(closure) && !HasOnlyScalings(closure);
  return Race<Polynomials>(kFirstBudget, {way(favourite), way(!favourite)}, context);
}

// The polynomials over Q with small coefficients that have this image, if there are any.
std::optional<Polynomials> WithSmallCoefficients(const Polynomials& image, const Ring& ring) {
  Polynomials lifted;
  for (const Polynomial& g : image) {
    const auto p = static_cast<int64_t>(g.ring().characteristic());
    std::vector<Rational> coefficients;
    Integer denominator = 1;
    for (const Integer& residue : g.numerators()) {
      const std::optional<Rational> value = ReconstructRational(Mod(residue * denominator, p), p);
      if (!value) return std::nullopt;
      coefficients.push_back(*value / denominator);
      denominator *= value->denominator();
    }
    std::vector<Integer> numerators;
    for (const Rational& c : coefficients) numerators.push_back((c * denominator).numerator());
    lifted.emplace_back(ring, g.packing(), g.MonomialsIn(g.packing()), std::move(numerators),
                        std::move(denominator));
  }
  return lifted;
}

// Let G be a basis over Q that contains the generators, and reduces to the image. It has no
// component of the full dimension on which a unit vanishes, since the image has none. So with the
// right dimension and degree it lies in the primary ideal. Every p-integral element of that ideal
// reduces into the image, and so G is its basis (Ishihara 2020, Lemma 2.2.3).
Polynomials ByPrimes(const Closure& closure, Context& context) {
  Polynomials generators = closure.generators;
  Polynomials units = closure.units;
  for (const Chart::Step& step : closure.steps) Undo(step, generators, units, context);
  Lifting lifting = {
      .kind = "closure", .ring = closure.ring, .inputs = generators, .key = generators.size()};
  for (const Polynomials* list : {&closure.members, &std::as_const(units)})
    lifting.inputs.insert(lifting.inputs.end(), list->begin(), list->end());
  lifting.prove = [&](const Polynomials& candidate, const Ring&, Context& inner) {
    const Ideal ideal = Ideal::FromBasis(closure.ring, candidate);
    return ideal.dimension() == closure.dimension &&
           (!closure.degree || ideal.degree() == *closure.degree) &&
           IsBasisContaining(closure.ring, candidate, generators, inner);
  };

  const uint32_t p = PrimeSource(lifting.inputs, context.MakeRandom(Hash(lifting.inputs))).Next();
  std::optional<bool> stepwise;
  const Polynomials first =
      ByFasterWay(Reduction(closure, closure.ring.WithCharacteristic(p)), stepwise, context);
  // Most closures have tiny coefficients, and the proof makes a second prime unnecessary.
  if (auto basis = WithSmallCoefficients(first, closure.ring); basis && context.options().verify) {
    const Context::Stage stage(context, "proof");
    if (lifting.prove(*basis, closure.ring, context)) return std::move(*basis);
  }
  lifting.first_primes = {p};
  lifting.image = [&](const Ring& ring, Context& inner) {
    return ring.characteristic() == p ? first
                                      : Close(Reduction(closure, ring), *stepwise, 0, inner);
  };
  return LiftFromPrimes(lifting, context);
}

}  // namespace

Polynomials BasisOfClosure(const Closure& closure, Context& context) {
  const Context::Stage stage(context, "closures");
  std::optional<bool> stepwise;
  if (closure.ring.characteristic() != 0 || IsBinomial(closure))
    return ByFasterWay(closure, stepwise, context);
  // Undoing scalings changes few coefficients, and much less is gained by primes.
  const bool only_scalings = HasOnlyScalings(closure);
  const uint64_t budget = kDirectBudget * (only_scalings ? 30 : 1);
  const size_t bits = kSwellBits + 2 * CoefficientBits(closure.generators);
  try {
    if (auto basis = context.WithBudget(
            budget, [&] { return Close(closure, !only_scalings, bits, context); }))
      return std::move(*basis);
  } catch (const CoefficientSwell&) {
    context.Count("closures that swell");
  }
  return ByPrimes(closure, context);
}

}  // namespace lasker
