// The steps that change the chart.
#include <algorithm>

#include "base/chunks.h"
#include "decomp/search/bases.h"
#include "decomp/search/elimination.h"
#include "decomp/search/gradings.h"
#include "decomp/search/steps.h"
#include "groebner/shape.h"
#include "poly/transform.h"

namespace lasker::search {
namespace {

// A scheme has no cases to fall back on, so it substitutes more readily.
constexpr double kGrowthOfSchemes = 40;
// With longer equations, closures and the way back cost more than was saved.
constexpr size_t kTermsOfLong = 10;

// The equations of one factor, and the basis of a scheme, which has elements of its own. Members
// without a linear term may be left out.
template <typename Visit>
bool AnyMember(const Cell& cell, Context& context, const Visit& visit) {
  if (cell.is_module()) return false;
  for (const Cell::Equation& equation : cell.equations) {
    if (equation.size() == 1 && visit(equation.front())) return true;
  }
  if (!cell.scheme) return false;
  const Polynomials& members = cell.base ? cell.base->basis() : cell.scheme->members;
  const auto is_above_linear = [](const Polynomial& f) { return f.term_degree(f.size() - 1) > 1; };
  return !AllInChunks(members, context, is_above_linear) && std::ranges::any_of(members, visit);
}

}  // namespace

// A linear change of coordinates never makes a problem harder.
Outcome SolveLinearEquations(Cell& cell, Turn& turn) {
  Context& context = turn.context;
  Polynomials linear;
  AnyMember(cell, context, [&](const Polynomial& f) {
    if (f.term_degree(0) == 1) linear.push_back(f);
    return false;
  });
  if (linear.empty()) return Outcome::kDoesNotApply;
  std::vector<bool> zeros(cell.ring().variable_count());
  std::vector<std::optional<Relation>> values(zeros.size());
  const size_t steps = cell.chart.steps().size();
  for (const Polynomial& row : EchelonForm(linear, context)) {
    if (row.is_constant()) return Outcome::kSettled;
    const int variable = AsVariable(row.LeadingMonomial()).value();
    if (cell.IsParameter(variable)) continue;
    cell.chart.Eliminate(values[variable].emplace(Relation::Solving(row, variable)));
    zeros[variable] = row.size() == 1;
  }
  if (cell.chart.steps().size() == steps) return Outcome::kDoesNotApply;
  const auto change = [&](const Polynomial& f) -> std::optional<Polynomial> {
    std::vector<int> solved = f.Support();
    std::erase_if(solved, [&](int v) { return !values[v]; });
    if (solved.empty()) return std::nullopt;
    Polynomial image = WithZeros(f, zeros);
    context.Spend(20 + 2 * f.size());
    for (const int v : solved) image = values[v]->Apply(image, context);
    return image;
  };
  cell.Transform(change, false, context);
  return Outcome::kChanged;
}

Outcome SubstituteVariable(Cell& cell, Turn& turn) {
  std::optional<Relation> relation;
  const auto is_cheap = [&](const Polynomial& f) {
    relation = Relation::WithConstantCoefficient(f);
    return relation && !cell.IsParameter(relation->variable) &&
           Growth(cell, *relation, kGrowthOfSchemes) <= kGrowthOfSchemes;
  };
  if (!AnyMember(cell, turn.context, is_cheap)) return Outcome::kDoesNotApply;
  cell.Eliminate(*relation, turn.context);
  return Outcome::kChanged;
}

Outcome EliminateVariable(Cell& cell, Turn& turn) {
  const std::optional<Elimination> best = BestElimination(cell, turn.context);
  if (!best || !best->unsettled.empty()) return Outcome::kDoesNotApply;
  // Splitting on a factor first may spare the growth.
  if (best->growth > kCautiousGrowth && cell.equations.back().size() > 1)
    return Outcome::kDoesNotApply;
  cell.equations.erase(cell.equations.begin() + static_cast<std::ptrdiff_t>(best->equation));
  cell.Eliminate(best->relation, turn.context);
  return Outcome::kChanged;
}

Outcome SetUnitToOne(Cell& cell, Turn& turn) {
  // A basis that is at hand is worth more to a search for minimal primes.
  if (cell.is_module() || (cell.base && !cell.scheme)) return Outcome::kDoesNotApply;
  const std::vector<int> used = VariablesOfMembers(cell);
  std::optional<Grading> grading;
  for (const Polynomial& unit : cell.nonzero) {
    const std::optional<int> variable = AsVariable(unit);
    if (!variable || !std::ranges::binary_search(used, *variable)) continue;
    if (!grading) grading = GradingOf(cell, turn.context);
    std::optional<Weights> weights = grading->WithUnitWeight(*variable);
    if (!weights) continue;

    const Scaling scaling = {*variable, std::move(*weights)};
    cell.chart.Scale(scaling);
    cell.ForgetBases();
    const auto to_one = [&](const Polynomial& f) -> std::optional<Polynomial> {
      if (f.Degree(*variable) <= 0) return std::nullopt;
      turn.context.Spend(20 + 10 * f.size());
      return Evaluate(f, {*variable}, {1});
    };
    // An inequation need not be homogeneous. Then it keeps the variable, which the equations lose.
    Polynomials inequations = std::exchange(cell.nonzero, {});
    if (!cell.scheme) cell.unsaturated.clear();
    cell.Transform(to_one, true, turn.context);
    for (const Polynomial& f : inequations) {
      const Polynomial image = scaling.Apply(f).Primitive();
      if (!image.is_constant()) cell.nonzero.push_back(image);
    }
    return Outcome::kChanged;
  }
  return Outcome::kDoesNotApply;
}

// Under dp the first variables are rewritten in terms of the last. So bases are far smaller if
// those come first that few equations define, and a scheme needs many bases.
Outcome OrderVariables(Cell& cell, Turn& turn) {
  if (cell.base || !cell.chart.is_in_order()) return Outcome::kDoesNotApply;
  const Polynomials equations = cell.Generators(turn.context);
  if (AreBinomials(equations) || TermCount(equations) > kTermsOfLong * equations.size())
    return Outcome::kDoesNotApply;
  // In how many equations, and in how many terms.
  std::vector<std::pair<int, int>> counts(cell.ring().variable_count());
  for (const Polynomial& f : equations) {
    if (f.size() == 1) continue;
    for (const int v : f.Support()) {
      ++counts[v].first;
      for (size_t i = 0; i < f.size(); ++i) counts[v].second += f.exponent(i, v) > 0 ? 1 : 0;
    }
  }
  const auto [least, most] = std::ranges::minmax(counts);
  if (2 * least.first > most.first || std::ranges::is_sorted(counts)) return Outcome::kDoesNotApply;
  if (TryBasis(cell, turn.context)) return Outcome::kChanged;
  std::vector<int> order = OtherVariables({}, cell.ring().variable_count());
  std::ranges::stable_sort(order, {}, [&](int v) { return counts[v]; });
  cell.Arrange(order);
  return Outcome::kChanged;
}

}  // namespace lasker::search
