// The steps that find minimal primes.
#include <algorithm>

#include "base/race.h"
#include "decomp/problem/routes.h"
#include "decomp/problem/tuning.h"
#include "decomp/search/common/results.h"
#include "decomp/search/zeros/largest.h"
#include "decomp/search/zeros/steps.h"
#include "factor/factor.h"
#include "groebner/core/shape.h"
#include "ideal/operations.h"

namespace lasker::search {
namespace {

// Linear algebra then does better than factoring and eliminating.
bool IsDenseAndFinite(const Ideal& ideal, Context& context) {
  const Ring& ring = ideal.ring();
  if (ideal.dimension() != ring.variable_count() - std::ssize(Support(ring, ideal.basis())))
    return false;
  if (AreHomogeneous(ideal.basis())) return true;
  return ideal.degree() <= tuning::kLargestDenseDegree &&
         std::ranges::none_of(ideal.basis(), [&](const Polynomial& g) {
           if (g.size() > tuning::kTermsOfModerate) return false;
           const auto factors = Factor(g, context).factors;
           return factors.size() > 1 || factors.front().multiplicity > 1;
         });
}

// The shortest linear form in one of the primes on which the cell can be split.
std::optional<Polynomial> HyperplaneThrough(const Primes& primes, const ZeroCell& cell,
                                            Context& context) {
  std::optional<Polynomial> best;
  for (const Ideal& prime : primes) {
    for (const Polynomial& g : prime.basis()) {
      if (g.TotalDegree() == 1 && g.size() < (best ? best->size() : tuning::kTermsOfModerate) &&
          !cell.IsNonzero(g.Primitive()) && !cell.base->Contains(g, context)) {
        best = g.Primitive();
      }
    }
  }
  return best;
}

// The equations must not be used again: they still have the zeros that `rest` has lost.
Progress GoOnWith(const Ideal& rest, ZeroCell& cell, const Turn& turn) {
  cell.base = rest;
  cell.equations_are_basis = false;
  return AdoptBasis(cell, rest, turn).value();
}

}  // namespace

Outcome FactorHypersurface(ZeroCell& cell, const Turn& turn) {
  if (cell.equations.size() > 1) return kDoesNotApply;
  if (cell.equations.empty()) return Accept({{Ideal::Zero(cell.ring())}}, cell, turn);
  std::vector<Finding> findings;
  for (const Polynomial& f : cell.equations[0])
    findings.push_back({Ideal::FromBasis(cell.ring(), {f.Monic()})});
  return Accept(std::move(findings), cell, turn);
}

Outcome DecomposeMonomialIdeal(ZeroCell& cell, const Turn& turn) {
  return AcceptIfAny(DecomposeIfMonomial(cell, turn), cell, turn);
}

Outcome SeparateVariables(ZeroCell& cell, const Turn& turn) {
  return AcceptIfAny(DecomposeIfProduct(cell, turn), cell, turn);
}

Outcome TakePoints(ZeroCell& cell, const Submodule& base, const Turn& turn) {
  if (cell.equations_are_basis || !IsDenseAndFinite(base, turn.context)) return kDoesNotApply;
  if (cell.chart.RootDimension(base.dimension()) < cell.least_dimension) return NoPrimes();
  return Accept(AsFindings(SomeLargestPrimes(base, true, turn.context).primes), cell, turn);
}

// A quotient by a prime removes no other minimal prime.
Outcome TakeLargestPrimes(ZeroCell& cell, const Submodule& base, const Turn& turn) {
  Context& context = turn.context;
  LargestPrimes largest = SomeLargestPrimes(base, cell.is_unmixed, context, Hyperplane::kWelcome);
  if (const std::optional<Polynomial> form = largest.hyperplane) {
    if (!cell.IsNonzero(*form) && !base.Contains(*form, context)) return SplitOn(cell, *form, turn);
    // The cell has decided that form already. If it is a long inequation, the base still has the
    // components on which it vanishes.
    if (cell.IsNonzero(*form)) {
      const Ideal rest = Saturate(base, {*form}, context);
      if (rest != base) return GoOnWith(rest, cell, turn);
    }
    largest = SomeLargestPrimes(base, cell.is_unmixed, context);
  }
  Integer degree;
  for (const Ideal& prime : largest.primes) degree += prime.degree();
  if (largest.are_all ||
      (degree == base.degree() &&
       (cell.is_unmixed || cell.chart.RootDimension(base.dimension()) == cell.least_dimension))) {
    return Accept(AsFindings(largest.primes), cell, turn);
  }
  const Context::Stage stage(context, "remainders");
  const auto remainder = [&] {
    Ideal rest = base;
    for (const Ideal& prime : largest.primes) {
      while (prime.Contains(rest, context)) rest = Quotient(rest, prime.basis(), context);
    }
    return rest;
  };
  // If only smaller primes are left and that is slow, most are embedded ones, which a saturation
  // removes at once.
  const std::optional<Polynomial> hyperplane =
      degree == base.degree() ? HyperplaneThrough(largest.primes, cell, context) : std::nullopt;
  std::optional<Ideal> rest =
      hyperplane ? Try(routes::kQuickRemainder, tuning::kDetour, context, remainder) : remainder();
  if (!rest) return SplitOn(cell, *hyperplane, turn);
  Progress progress = Accept(AsFindings(largest.primes), cell, turn);
  cell.is_open = false;  // Embedded primes may be minimal over what is left.
  progress.Append(GoOnWith(*rest, cell, turn));
  return progress;
}

}  // namespace lasker::search
