// The step that narrows a scheme to the primes that contain a polynomial.
#include "base/race.h"
#include "decomp/problem/routes.h"
#include "decomp/problem/tuning.h"
#include "decomp/search/schemes/steps.h"
#include "decomp/search/schemes/subquotient.h"
#include "groebner/core/normal_form.h"
#include "groebner/core/shape.h"
#include "ideal/basis.h"
#include "ideal/bounded_quotient.h"
#include "ideal/operations.h"
#include "poly/transform.h"

namespace lasker::search {
namespace {

// U + (f). If all is homogeneous, the run is driven by `least`, which its series cannot fall below.
Submodule SumWithBound(const Submodule& u, const Polynomial& f, const HilbertSeries& least,
                       Context& context) {
  BasisRequest request = {.ring = u.ring(), .generators = {f}, .known = u.basis()};
  if (f.IsHomogeneous() && AreHomogeneous(u.basis())) request.hilbert_series = least;
  return Ideal::FromBasis(u.ring(), ComputeBasis(std::move(request), context));
}

// Whether torsion / base maps injectively into the quotient by a larger submodule. For graded
// modules the series tell. Otherwise it is enough that no leading term of the first is lost.
bool Embeds(const Submodule& torsion, const Submodule& base, const Submodule& larger,
            const Submodule& image, Context& context) {
  const HilbertSeries series = base.hilbert_series() - torsion.hilbert_series();
  if (AreHomogeneous(larger.basis()) && AreHomogeneous(base.basis()) &&
      AreHomogeneous(torsion.basis()))
    return larger.hilbert_series() - image.hilbert_series() == series;
  Polynomials leads = Joined({larger.basis(), torsion.basis()});
  return larger.hilbert_series() - LeadingHilbertSeries(base.ring(), leads, 1, context) == series;
}

// Only the torsion matters, so the base may grow as long as that embeds modulo it. A power of f
// cuts the terms of all later bases short. If the torsion `is_all` that powers of f kill, any power
// that kills it will do.
void Truncate(SchemeCell& cell, const Polynomial& f, bool is_all, Context& context) {
  const Submodule base = *cell.base;
  const Submodule torsion = *cell.torsion;
  const HilbertSeries series = base.hilbert_series() - torsion.hilbert_series();
  const Exponent least =
      PowerThatKills(f, torsion, base, tuning::kLargestPower, context).value_or(0);
  for (Exponent k = least; k > 0 && k < least + tuning::kFewTrials; ++k) {
    const Polynomial power = Pow(f, k, context);
    const Submodule larger = Sum(base, {power}, context);
    const Submodule image =
        AreHomogeneous(base.basis())
            ? SumWithBound(torsion, power, larger.hilbert_series() - series, context)
            : Sum(torsion, {power}, context);
    if (!is_all && !Embeds(torsion, base, larger, image, context)) continue;
    cell.base = larger;
    cell.torsion = image;
    cell.equations.push_back({power});
    cell.equations_are_basis = false;
    return;
  }
}

// For binomials a square costs no more than f, and mostly spares a quotient. So does a higher
// power, where the last variable is seen to need one (bench/papers).
Exponent FirstPower(const SchemeCell& cell, const Polynomial& f, Context& context) {
  const Submodule& base = *cell.base;
  if (f.size() > 1 || !AreBinomials(base.basis())) return 1;
  const Polynomials& inside = cell.inside;
  Exponent power = 2;
  if (inside.size() < 2 || base.basis().size() < tuning::kManyElements) return power;
  while (power < tuning::kNilpotentPower &&
         !PowerThatKills(inside.end()[-2], *cell.torsion, base, power - 1, context))
    ++power;
  return power;
}

}  // namespace

Outcome RestrictTorsion(SchemeCell& cell, const Submodule& base, const Turn& turn) {
  if (cell.pending.empty()) {
    const bool is_small =
        cell.least_dimension > 0 &&
        cell.chart.RootDimension(SizeOf(*cell.torsion, base, turn.context).dimension) <
            cell.least_dimension;
    return is_small ? Outcome(NoPrimes()) : kDoesNotApply;
  }
  Context& context = turn.context;
  const Context::Stage stage(context, "torsion");
  const std::optional<Submodule> known = std::exchange(cell.saturation, {});
  if (known) std::swap(cell.pending.front(), cell.pending.back());
  const Polynomial f = cell.inside.emplace_back(std::move(cell.pending.back()));
  cell.pending.pop_back();
  // Sparse bases have few terms to cut, and grow with each power that is added.
  const bool truncates = !cell.is_module() && !IsSparse(base);
  const bool was_whole = cell.torsion->is_unit();
  const uint64_t start = context.spent();
  if (truncates) {
    // A saturation has a smaller basis than the quotients on the way to it.
    const Submodule all = known ? *known : Saturate(base, {f}, context);
    cell.torsion =
        was_whole || all == base ? all : IntersectAbove(base, *cell.torsion, all, context);
  } else if (turn.search.goal == Search::Goal::kComponents) {
    cell.torsion = TorsionBetween(base, *cell.torsion, f, context, FirstPower(cell, f, context));
  } else {
    cell.torsion = QuotientBetween(base, {f}, base, *cell.torsion, context);
  }
  if (!truncates || *cell.torsion == base) return Changed(cell);
  // A high power makes a basis far larger than the base's own.
  Try(routes::kTruncation,
      tuning::kTurn + tuning::kLongWorkPerTerm * TermCount(base.basis()) +
          tuning::kLenience * (context.spent() - start),
      context, [&] {
        Truncate(cell, f, was_whole, context);
        return true;
      });
  return Changed(cell);
}

}  // namespace lasker::search
