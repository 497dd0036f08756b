// The steps that replace the cell of a scheme by cases.
#include <algorithm>

#include "decomp/problem/tuning.h"
#include "decomp/search/common/gradings.h"
#include "decomp/search/schemes/local_components.h"
#include "decomp/search/schemes/steps.h"
#include "decomp/search/schemes/subquotient.h"
#include "factor/factor.h"
#include "factor/gcd.h"
#include "groebner/core/shape.h"
#include "ideal/operations.h"

namespace lasker::search {
namespace {

// Whether the dimension is zero. The series of a long basis is slow, and seldom needed for that.
bool IsFinite(const Submodule& u) {
  const auto starts_with_power = [](const Polynomial& g) {
    return g.packing().Support(g.monomial(0), 1).size() <= 1;
  };
  return std::ranges::count_if(u.basis(), starts_with_power) >= u.ring().variable_count() &&
         u.dimension() == 0;
}

// A variable is worth splitting a scheme on if it divides an element of the basis, or can be set
// to 1.
std::optional<Polynomial> VariableForScheme(const SchemeCell& cell, const Submodule& base,
                                            Context& context) {
  if (base.basis().size() <= 1) return std::nullopt;
  if (cell.torsion->is_unit() && AreHomogeneous(base.basis()) && IsFinite(base))
    return std::nullopt;
  // A complete intersection has no embedded primes to look for. Setting a variable to 1 still pays
  // if that leaves finitely many points, or binomials to substitute.
  const auto is_binomial = [](const Equation& equation) { return equation[0].size() <= 2; };
  if (!cell.is_module() && !std::ranges::all_of(cell.equations, is_binomial) &&
      IsCompleteIntersection(base, cell.equations.size()) && base.dimension() != 1) {
    return std::nullopt;
  }
  std::optional<Grading> grading;
  return BusiestVariable(cell, cell.inside, [&](int v) {
    const auto is_multiple = [v](const Polynomial& g) {
      size_t term = 0;
      while (term < g.size() && g.exponent(term, v) > 0) ++term;
      return term == g.size();
    };
    if (std::ranges::any_of(base.basis(), is_multiple)) return true;
    if (cell.is_module()) return false;
    if (!grading) grading = GradingOf(cell, context);
    return grading->WithUnitWeight(v).has_value();
  });
}

}  // namespace

// The powers of the factors of a polynomial in one variable are comaximal. Two such equations give
// way to their gcd: splitting on both would make a cell for each pair.
Outcome SplitOnRoots(SchemeCell& cell, const Turn& turn) {
  for (size_t i = 0; i < cell.equations.size(); ++i) {
    Equation& equation = cell.equations[i];
    if (!HasRoots(cell, equation)) continue;
    if (const auto other = SecondLike(equation, cell); other != cell.equations.end()) {
      equation = {Gcd(equation[0], other->front(), turn.context).Primitive()};
      cell.equations.erase(other);
      return Changed(cell);
    }
    Polynomials parts;
    for (const auto& [factor, multiplicity] : Factor(equation[0], turn.context).factors)
      parts.push_back(Pow(factor, multiplicity, turn.context));
    if (parts.size() > 1) return SplitOnParts(cell, i, std::move(parts), turn);
  }
  return kDoesNotApply;
}

// Ass(N) is the disjoint union of the primes of what powers of x kill, and of N localized at x.
Outcome SplitOnVariable(SchemeCell& cell, const Submodule& base, const Turn& turn) {
  const std::optional<Polynomial> x = VariableForScheme(cell, base, turn.context);
  if (!x) return kDoesNotApply;
  const int variable = AsVariable(*x).value();
  // What is not a zero divisor on the leading terms is not one on the quotient.
  if (std::ranges::all_of(base.basis(),
                          [&](const Polynomial& g) { return g.exponent(0, variable) == 0; })) {
    cell.Invert(*x);
    return Changed(cell);
  }
  const Context::Stage stage(turn.context, "torsion");
  if (PowerThatKills(*x, *cell.torsion, base, tuning::kNilpotentPower, turn.context)) {
    cell.inside.push_back(*x);
    return Changed(cell);
  }
  if (cell.is_module() || IsSparse(base)) return SplitOn(cell, *x, turn);
  // Both halves need this.
  cell.saturation = Saturate(base, {*x}, turn.context);
  if (*cell.saturation != base) return SplitOn(cell, *x, turn);
  cell.saturation.reset();
  cell.Invert(*x);
  cell.unsaturated.clear();
  return Changed(cell);
}

}  // namespace lasker::search
