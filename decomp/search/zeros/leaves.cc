// The steps that find minimal primes.
#include <algorithm>

#include "base/race.h"
#include "decomp/routes.h"
#include "decomp/search/common/results.h"
#include "decomp/search/zeros/largest.h"
#include "decomp/search/zeros/steps.h"
#include "factor/factor.h"
#include "groebner/shape.h"
#include "ideal/operations.h"

namespace lasker::search {
namespace {

// Elements with more terms are not factored in dimension zero.
constexpr size_t kLongestSparse = 12;
constexpr int64_t kLargestDenseDegree = 3000;
constexpr uint64_t kQuickRemainder = 10000000;

// Linear algebra then does better than factoring and eliminating.
bool IsDenseAndFinite(const Ideal& ideal, Context& context) {
  const Ring& ring = ideal.ring();
  if (ideal.dimension() != ring.variable_count() - std::ssize(Support(ring, ideal.basis())))
    return false;
  if (AreHomogeneous(ideal.basis())) return true;
  return ideal.degree() <= kLargestDenseDegree &&
         std::ranges::none_of(ideal.basis(), [&](const Polynomial& g) {
           if (g.size() > kLongestSparse) return false;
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
      if (g.TotalDegree() == 1 && g.size() < (best ? best->size() : kLongestSparse) &&
          !cell.IsNonzero(g.Primitive()) && !cell.base->Contains(g, context)) {
        best = g.Primitive();
      }
    }
  }
  return best;
}

// The equations must not be used again: they still have the zeros that `rest` has lost.
Outcome GoOnWith(Ideal rest, ZeroCell& cell, Turn& turn) {
  cell.base = std::move(rest);
  cell.equations_are_basis = false;
  return AdoptBasis(cell, turn);
}

}  // namespace

Outcome FactorHypersurface(ZeroCell& cell, Turn& turn) {
  if (cell.equations.size() > 1) return Outcome::kDoesNotApply;
  if (cell.equations.empty()) return Accept({{Ideal::Zero(cell.ring())}}, cell, turn);
  std::vector<Finding> findings;
  for (const Polynomial& f : cell.equations[0])
    findings.push_back({Ideal::FromBasis(cell.ring(), {f.Monic()})});
  return Accept(std::move(findings), cell, turn);
}

Outcome DecomposeMonomialIdeal(ZeroCell& cell, Turn& turn) {
  return AcceptIfAny(DecomposeIfMonomial(cell, turn), cell, turn);
}

Outcome SeparateVariables(ZeroCell& cell, Turn& turn) {
  return AcceptIfAny(DecomposeIfProduct(cell, turn), cell, turn);
}

Outcome TakePoints(ZeroCell& cell, Turn& turn) {
  if (!cell.base || cell.equations_are_basis || !IsDenseAndFinite(*cell.base, turn.context)) {
    return Outcome::kDoesNotApply;
  }
  if (cell.chart.RootDimension(cell.base->dimension()) >= cell.least_dimension)
    Accept(AsFindings(SomeLargestPrimes(*cell.base, true, turn.context).primes), cell, turn);
  return Outcome::kSettled;
}

// A quotient by a prime removes no other minimal prime.
Outcome TakeLargestPrimes(ZeroCell& cell, Turn& turn) {
  Context& context = turn.context;
  const Ideal base = *cell.base;
  LargestPrimes largest = SomeLargestPrimes(base, cell.is_unmixed, context, Hyperplane::kWelcome);
  if (const std::optional<Polynomial> form = largest.hyperplane) {
    if (!cell.IsNonzero(*form) && !base.Contains(*form, context)) return SplitOn(cell, *form, turn);
    // The cell has decided that form already. If it is a long inequation, the base still has the
    // components on which it vanishes.
    if (cell.IsNonzero(*form)) {
      Ideal rest = Saturate(base, {*form}, context);
      if (rest != base) return GoOnWith(std::move(rest), cell, turn);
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
      hyperplane ? Try(routes::kQuickRemainder, kQuickRemainder, context, remainder) : remainder();
  if (!rest) return SplitOn(cell, *hyperplane, turn);
  Accept(AsFindings(largest.primes), cell, turn);
  cell.is_open = false;  // Embedded primes may be minimal over what is left.
  return GoOnWith(std::move(*rest), cell, turn);
}

}  // namespace lasker::search
