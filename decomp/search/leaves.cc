// The steps that find primes.
#include <algorithm>

#include "base/race.h"
#include "decomp/monomial/monomial.h"
#include "decomp/routes.h"
#include "decomp/search/largest.h"
#include "decomp/search/local_components.h"
#include "decomp/search/results.h"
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
std::optional<Polynomial> HyperplaneThrough(const Primes& primes, const Cell& cell,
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
Outcome GoOnWith(Ideal rest, Cell& cell, Turn& turn) {
  cell.base = std::move(rest);
  cell.equations_are_basis = false;
  return AdoptBasis(cell, turn);
}

}  // namespace

Outcome FactorHypersurface(Cell& cell, Turn& turn) {
  if (cell.equations.size() > 1 || cell.is_module() || (cell.scheme && !cell.is_whole()))
    return Outcome::kDoesNotApply;
  const auto principal = [&](const Polynomial& f) {
    return Ideal::FromBasis(cell.ring(), {f.Monic()});
  };
  std::vector<Finding> findings;
  if (cell.equations.empty()) {
    const Ideal zero = Ideal::Zero(cell.ring());
    findings.push_back({zero, zero, 1});
  } else if (!cell.scheme) {
    for (const Polynomial& f : cell.equations[0]) findings.push_back({principal(f)});
  } else {
    for (const auto& [f, multiplicity] : Factor(cell.equations[0][0], turn.context).factors) {
      if (!cell.IsNonzero(f))
        findings.push_back(
            {principal(f), principal(Pow(f, multiplicity, turn.context)), multiplicity});
    }
  }
  Accept(std::move(findings), cell, turn);
  return Outcome::kSettled;
}

Outcome DecomposeMonomialIdeal(Cell& cell, Turn& turn) {
  const auto is_term = [&](const Cell::Equation& equation) {
    return TermCount(equation) == equation.size();
  };
  if (cell.is_module() || (cell.scheme && (!cell.is_whole() || !cell.parameters.empty())) ||
      !std::ranges::all_of(cell.equations, is_term)) {
    return Outcome::kDoesNotApply;
  }
  Accept(DecomposeMonomials(cell.ring(), cell.Generators(turn.context),
                            cell.chart.dimension() - cell.least_dimension,
                            turn.search.goal == Search::Goal::kComponents && cell.scheme,
                            turn.context),
         cell, turn);
  return Outcome::kSettled;
}

Outcome TakePoints(Cell& cell, Turn& turn) {
  if (!cell.base || cell.equations_are_basis || !IsDenseAndFinite(*cell.base, turn.context)) {
    return Outcome::kDoesNotApply;
  }
  if (cell.chart.RootDimension(cell.base->dimension()) >= cell.least_dimension)
    Accept(AsFindings(SomeLargestPrimes(*cell.base, true, turn.context).primes), cell, turn);
  return Outcome::kSettled;
}

// A quotient by a prime removes no other minimal prime.
Outcome TakeLargestPrimes(Cell& cell, Turn& turn) {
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
    Accept(AsFindings(largest.primes), cell, turn);
    return Outcome::kSettled;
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

Outcome TakeComponents(Cell& cell, Turn& turn) {
  const Cell::Scheme& scheme = *cell.scheme;
  Search support = {
      .goal = Search::Goal::kMinimalPrimes,
      .input = {cell.ring(), cell.Generators(turn.context)},
      .nonzero = cell.nonzero,
      .least_dimension = std::max(0, cell.least_dimension - cell.chart.RootDimension(0)),
      .parameters = cell.parameters,
      .basis = cell.base};
  Accept(LocalComponents(*cell.base, *scheme.torsion, support, scheme.inside, turn.context), cell,
         turn);
  return Outcome::kSettled;
}

}  // namespace lasker::search
