#include "decomp/closures/closure.h"

#include <algorithm>

#include "base/race.h"
#include "decomp/problem/routes.h"
#include "decomp/problem/tuning.h"
#include "groebner/basis.h"
#include "groebner/core/horner.h"
#include "groebner/core/normal_form.h"
#include "groebner/core/shape.h"
#include "groebner/f4/exact.h"
#include "groebner/saturation/saturation.h"
#include "ideal/fibre.h"
#include "ideal/two_ways.h"
#include "modular/small_lift.h"
#include "poly/transform.h"

namespace lasker {
namespace {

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
SaturationRequest Undone(const Closure& closure, bool stepwise, size_t max_bits, Context& context) {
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
  // Members are meant to spare work. Once the steps have brought the degrees down, a high one would
  // only be divided at great cost.
  const Exponent top = TopDegree(request.generators);
  for (const Polynomial& f : closure.members) {
    if (!IsFarAbove(f, top)) request.generators.push_back(f);
  }
  return request;
}

// Modulo a primary ideal of dimension 0, what is outside the prime is invertible. So nothing needs
// saturating, and each relation can be made as short as a remainder before it is added.
Polynomials ClosePoints(const Closure& closure, size_t max_bits, Context& context) {
  BasisRequest request = {
      .ring = closure.ring, .generators = closure.generators, .max_coefficient_bits = max_bits};
  request.known = GroebnerBasis(request, context);
  for (const Chart::Step& step : closure.steps) {
    const auto& [variable, coefficient, rest] = std::get<Relation>(step);
    const Polynomials parts = NormalForms({coefficient, rest}, request.known, context);
    request.generators = {Relation{variable, parts[0], parts[1]}.AsPolynomial()};
    request.known = GroebnerBasis(request, context);
  }
  return request.known;
}

bool IsOfPoints(const Closure& closure, const Context& context) {
  return closure.dimension == 0 && closure.units.empty() && IsOn(routes::kClosePoints, context) &&
         std::ranges::all_of(closure.steps, [](const Chart::Step& step) {
           return std::holds_alternative<Relation>(step);
         });
}

Polynomials Close(const Closure& closure, bool stepwise, size_t max_bits, Context& context) {
  if (IsOfPoints(closure, context)) {
    return Try(routes::kClosePoints, Context::kUnlimited, context,
               [&] { return ClosePoints(closure, max_bits, context); })
        .value();
  }
  return SaturationBasis(Undone(closure, stepwise, max_bits, context), context);
}

// Nothing, if the guess is wrong.
std::optional<Polynomials> CloseWith(const Closure& closure, const Guess& guess, Context& context) {
  SaturationRequest request = Undone(closure, false, 0, context);
  request.generators.insert(request.generators.end(), guess.forms().begin(), guess.forms().end());
  request.is_nearly_saturated = true;
  const Ideal result = Ideal::FromBasis(closure.ring, SaturationBasis(request, context));
  return result.dimension() == closure.dimension ? std::optional(result.basis()) : std::nullopt;
}

Guess GuessFor(const Closure& closure, Context& context) {
  return {closure.ring, Undone(closure, false, 0, context).generators, closure.sample, context};
}

struct Way {
  bool is_stepwise = false;
  Exponent guessed_degrees = 0;
};

Polynomials CloseBy(const Way& way, const Closure& closure, Context& context) {
  if (way.guessed_degrees > 0) {
    Guess guess = GuessFor(closure, context);
    for (Exponent k = 0; k < way.guessed_degrees && guess.NextWork(context) != Context::kUnlimited;
         ++k)
      guess.Grow(context);
    if (std::optional<Polynomials> basis = CloseWith(closure, guess, context)) return *basis;
  }
  return Close(closure, way.is_stepwise, 0, context);
}

bool IsBinomial(const Closure& closure) {
  return AreBinomials(closure.generators) && TermCount(closure.units) == closure.units.size() &&
         std::ranges::all_of(closure.steps, [](const Chart::Step& step) {
           const auto* relation = std::get_if<Relation>(&step);
           return relation == nullptr || relation->is_monomial();
         });
}

// The way that wins the race is kept in `way`.
Polynomials ByFastestWay(const Closure& closure, Way& way, Context& context) {
  if (IsOfPoints(closure, context)) return Close(closure, false, 0, context);
  const auto inverts = [](const Chart::Step& step) {
    const auto* relation = std::get_if<Relation>(&step);
    return relation == nullptr || !relation->coefficient.is_constant();
  };
  const bool is_simple = IsBinomial(closure) || HasOnlyScalings(closure);
  std::vector<bool> choices = {false};
  if (std::ranges::count_if(closure.steps, inverts) > 1) choices = {!is_simple, is_simple};
  const bool may_guess = closure.sample && !IsBinomial(closure);
  const uint64_t first =
      IsBinomial(closure) ? 16 * tuning::kLongTurn + tuning::kShortTurn * closure.generators.size()
                          : tuning::kLongTurn;
  std::optional<Guess> guess;
  uint64_t guessed_at = 0;  // The budget of the last round in which the guess had a turn.
  const auto grow_guess = [&](uint64_t budget) -> uint64_t {
    if (budget <= tuning::kLongTurn) return 0;
    if (!guess) guess.emplace(GuessFor(closure, context));
    while (guess->NextWork(context, budget / 2) <= budget / 2) guess->Grow(context);
    return guess->forms().empty() ? 0 : guessed_at = budget;
  };
  const auto by_guess = [&]() -> Turnout<Polynomials> {
    way = {.guessed_degrees = guess->forms().back().TotalDegree()};
    std::optional<Polynomials> basis = CloseWith(closure, *guess, context);
    if (!basis) return Miss::kWithdraws;
    return std::move(*basis);
  };
  Race<Polynomials> race(context);
  if (may_guess) race.Enter(routes::kGuessedMembers, by_guess, grow_guess);
  for (const bool is_stepwise : choices) {
    const auto close = [&, is_stepwise] {
      return CloseBy(way = {.is_stepwise = is_stepwise}, closure, context);
    };
    const auto share = [&, is_stepwise](uint64_t budget) {
      return budget / (guessed_at == budget ? 4 : 1) / (is_stepwise == choices.front() ? 1 : 3);
    };
    race.Enter(is_stepwise ? routes::kSaturateStepwise : routes::kSaturateOnce, close, share);
  }
  return race.Run(first);
}

// Let G be a basis over Q that contains the generators, and reduces to the image. It has no
// component of the full dimension on which a unit vanishes, since the image has none. So with the
// right dimension and degree it lies in the primary ideal. Every p-integral element of that ideal
// reduces into the image, and so G is its basis (Ishihara 2020, Lemma 2.2.3).
Polynomials ByPrimes(const Closure& closure, Context& context) {
  Polynomials generators = closure.generators;
  Polynomials units = closure.units;
  for (const Chart::Step& step : closure.steps) Undo(step, generators, units, context);
  Lifting lifting = {.kind = "closure",
                     .ring = closure.ring,
                     .inputs = Joined({generators, closure.members, units}),
                     .key = generators.size()};
  lifting.prove = [&](const Polynomials& candidate, const Ring&, Context& inner) {
    const Ideal ideal = Ideal::FromBasis(closure.ring, candidate);
    return ideal.dimension() == closure.dimension &&
           (!closure.degree || ideal.degree() == *closure.degree) &&
           IsBasisContaining(closure.ring, candidate, generators, inner);
  };
  Way way;
  lifting.first_image = [&](const Ring& ring, Context& inner) {
    return ByFastestWay(Reduction(closure, ring), way, inner);
  };
  lifting.image = [&](const Ring& ring, Context& inner) {
    return CloseBy(way, Reduction(closure, ring), inner);
  };
  std::optional<Polynomials> basis = TryLiftFromOnePrime(lifting, context);
  // Where the prime splits at most primes, guesses that miss a component may win every vote.
  if (!basis && way.guessed_degrees > 0) {
    Lifting guessing = lifting;
    guessing.key = ~lifting.key;
    guessing.max_primes = tuning::kPrimesOfShortCut;
    basis = TryLiftFromPrimes(guessing, context);
    way.guessed_degrees = 0;
  }
  return basis ? std::move(*basis) : LiftFromPrimes(lifting, context);
}

}  // namespace

Polynomials BasisOfClosure(const Closure& closure, Context& context) {
  const Context::Stage stage(context, "closures");
  if (Way way; closure.ring.characteristic() != 0 || IsBinomial(closure))
    return ByFastestWay(closure, way, context);
  // Undoing scalings changes few coefficients, and much less is gained by primes.
  const bool only_scalings = HasOnlyScalings(closure);
  return TwoWays<Polynomials>{
      .a = closure.generators,
      .b = {},
      .direct = [&](size_t bits) { return Close(closure, !only_scalings, bits, context); },
      .modular = [&] { return ByPrimes(closure, context); },
      .only_turn = only_scalings ? tuning::kDetour : tuning::kQuickBasis}
      .Choose(closure.ring, context);
}

}  // namespace lasker
