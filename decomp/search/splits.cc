// The steps that replace a cell by cases.
#include <algorithm>

#include "decomp/search/elimination.h"
#include "decomp/search/gradings.h"
#include "decomp/search/local_components.h"
#include "decomp/search/steps.h"
#include "decomp/search/subquotient.h"
#include "decomp/search/symmetry.h"
#include "factor/factor.h"
#include "factor/gcd.h"
#include "groebner/normal_form.h"
#include "groebner/shape.h"
#include "ideal/operations.h"
#include "poly/transform.h"

namespace lasker::search {
namespace {

// This power of a variable is tried on the torsion before a localization is spent on finding that
// it acts nilpotently.
constexpr int kNilpotentPower = 4;

// For each variable, in how many equations it occurs.
std::vector<int> Occurrences(const Cell& cell) {
  std::vector<int> counts(cell.ring().variable_count());
  for (const Cell::Equation& equation : cell.equations) {
    for (const int v : Support(cell.ring(), equation)) ++counts[v];
  }
  return counts;
}

// Of the variables that are worth it and not yet decided, the one that occurs most often.
std::optional<Polynomial> BusiestVariable(const Cell& cell,
                                          const std::function<bool(int)>& is_worth) {
  const std::vector<int> counts = Occurrences(cell);
  std::vector<int> variables = OtherVariables(cell.parameters, cell.ring().variable_count());
  std::ranges::reverse(variables);
  std::ranges::stable_sort(variables, std::greater(), [&](int v) { return counts[v]; });
  std::vector<bool> decided(counts.size());
  for (const Polynomials* list :
       {&cell.nonzero, cell.scheme ? &cell.scheme->inside : &cell.nonzero}) {
    for (const Polynomial& f : *list) {
      if (const std::optional<int> variable = AsVariable(f)) decided[*variable] = true;
    }
  }
  for (const int v : variables) {
    if (!decided[v] && (counts[v] > 0 || cell.is_module()) && is_worth(v))
      return Polynomial::Variable(cell.ring(), v);
  }
  return std::nullopt;
}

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
std::optional<Polynomial> VariableForScheme(const Cell& cell, Context& context) {
  const Submodule& base = *cell.base;
  if (base.basis().size() <= 1) return std::nullopt;
  if (cell.scheme->torsion->is_unit() && AreHomogeneous(base.basis()) && IsFinite(base))
    return std::nullopt;
  // A complete intersection has no embedded primes to look for. Setting a variable to 1 still pays
  // if that leaves finitely many points, or binomials to substitute.
  const auto is_binomial = [](const Cell::Equation& equation) { return equation[0].size() <= 2; };
  if (!cell.is_module() && !std::ranges::all_of(cell.equations, is_binomial) &&
      IsCompleteIntersection(base, cell.equations.size()) && base.dimension() != 1) {
    return std::nullopt;
  }
  std::optional<Grading> grading;
  return BusiestVariable(cell, [&](int v) {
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

// Replaces an equation in one variable, and a second in the same, by their common part. Splitting
// on both would make a cell for each pair of factors. False, if there is no second.
bool MergeUnivariate(Cell& cell, size_t index, Context& context) {
  Cell::Equation& equation = cell.equations[index];
  const std::vector<int> variables = Support(cell.ring(), equation);
  const auto other = std::ranges::find_if(cell.equations, [&](const Cell::Equation& factors) {
    return &factors != &equation && Support(cell.ring(), factors) == variables;
  });
  if (other == cell.equations.end()) return false;
  if (cell.scheme) {
    equation = {Gcd(equation[0], other->front(), context).Primitive()};
  } else {
    std::erase_if(equation,
                  [&](const Polynomial& f) { return std::ranges::count(*other, f) == 0; });
  }
  cell.equations.erase(other);
  return true;
}

}  // namespace

// A prime contains f or it does not. Cells are taken from the back, so the open half goes first.
Outcome SplitOn(Cell& cell, const Polynomial& f, Turn& turn) {
  LASKER_ASSERT(!cell.IsNonzero(f));  // Else the open half would be the cell itself.
  turn.context.Spend(30 * cell.equations.size());
  turn.progress.cells.emplace_back(cell).Vanish(f);
  turn.progress.cells.emplace_back(std::move(cell)).Invert(f);
  NoteSplit(f, turn.progress.cells.back(), turn.progress.cells.end()[-2]);
  return Outcome::kSettled;
}

// The factors of a polynomial in one variable are comaximal, so the cell is the disjoint union of
// one for each, as a scheme too.
Outcome SplitOnRoots(Cell& cell, Turn& turn) {
  if (cell.scheme && cell.base) return Outcome::kDoesNotApply;
  for (size_t i = 0; i < cell.equations.size(); ++i) {
    Polynomials parts = {};
    const Cell::Equation& equation = cell.equations[i];
    if (equation.size() + equation[0].size() == 2 || (!cell.scheme && equation.size() == 1) ||
        Support(cell.ring(), equation).size() > 1) {
      continue;
    }
    if (MergeUnivariate(cell, i, turn.context)) return Outcome::kChanged;
    if (cell.scheme) {
      for (const auto& [factor, multiplicity] : Factor(equation[0], turn.context).factors)
        parts.push_back(Pow(factor, multiplicity, turn.context));
    } else {
      parts = equation;
    }
    if (parts.size() == 1) continue;
    cell.ForgetBases();
    cell.equations[i].clear();
    cell.history.is_ended = true;
    for (Polynomial& part : parts) {
      turn.context.Spend(30 * cell.equations.size());
      turn.progress.cells.emplace_back(cell).equations[i] = {std::move(part)};
    }
    return Outcome::kSettled;
  }
  return Outcome::kDoesNotApply;
}

// The factorizing Groebner basis algorithm, on the factor that short equations share most.
Outcome SplitOnFactor(Cell& cell, Turn& turn) {
  using Score = std::pair<const Polynomial*, double>;
  std::vector<Score> scores;
  for (const Cell::Equation& equation : cell.equations) {
    if (equation.size() == 1) continue;
    for (const Polynomial& f : equation) {
      auto entry = std::ranges::find_if(scores, [&](const Score& s) { return *s.first == f; });
      if (entry == scores.end()) entry = scores.insert(entry, {&f, 0});
      entry->second += 1.0 / static_cast<double>(equation.size() * equation.size() * f.size());
    }
  }
  if (scores.empty()) return Outcome::kDoesNotApply;
  return SplitOn(cell, Polynomial(*std::ranges::max_element(scores, {}, &Score::second)->first),
                 turn);
}

// Where the coefficient vanishes, its equation loses the variable.
Outcome SplitOnCoefficient(Cell& cell, Turn& turn) {
  const std::optional<Elimination> best = BestElimination(cell, turn.context);
  if (!best || best->unsettled.empty()) return Outcome::kDoesNotApply;
  SplitOn(cell, best->unsettled.front(), turn);
  Cell& vanishing = turn.progress.cells.end()[-2];
  vanishing.equations.erase(vanishing.equations.begin() +
                            static_cast<std::ptrdiff_t>(best->equation));
  vanishing.AddEquation(best->relation.rest, turn.context);
  return Outcome::kSettled;
}

// Both halves lose a variable: in one it is 1, and in the other 0.
Outcome SplitOnTorus(Cell& cell, Turn& turn) {
  if (cell.base) return Outcome::kDoesNotApply;
  const Grading grading = GradingOf(cell, turn.context);
  const std::optional<Polynomial> variable =
      BusiestVariable(cell, [&](int v) { return grading.WithUnitWeight(v).has_value(); });
  return variable ? SplitOn(cell, *variable, turn) : Outcome::kDoesNotApply;
}

// Ass(N) is the disjoint union of the primes of what powers of x kill, and of N localized at x.
Outcome SplitOnVariable(Cell& cell, Turn& turn) {
  const std::optional<Polynomial> x = VariableForScheme(cell, turn.context);
  if (!x) return Outcome::kDoesNotApply;
  const int variable = AsVariable(*x).value();
  // What is not a zero divisor on the leading terms is not one on the quotient.
  if (std::ranges::all_of(cell.base->basis(),
                          [&](const Polynomial& g) { return g.exponent(0, variable) == 0; })) {
    cell.Invert(*x);
    return Outcome::kChanged;
  }
  const Context::Stage stage(turn.context, "torsion");
  Cell::Scheme& scheme = *cell.scheme;
  if (PowerThatKills(*x, *scheme.torsion, *cell.base, kNilpotentPower, turn.context)) {
    scheme.inside.push_back(*x);
    return Outcome::kChanged;
  }
  if (cell.is_module() || IsSparse(*cell.base)) return SplitOn(cell, *x, turn);
  // Both halves need this.
  scheme.saturation = Saturate(*cell.base, {*x}, turn.context);
  if (*scheme.saturation != *cell.base) return SplitOn(cell, *x, turn);
  scheme.saturation.reset();
  cell.Invert(*x);
  cell.unsaturated.clear();
  return Outcome::kChanged;
}

}  // namespace lasker::search
