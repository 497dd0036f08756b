#include "decomp/search/zeros/elimination.h"

#include <algorithm>

#include "decomp/problem/tuning.h"
#include "ideal/fibre.h"

namespace lasker::search {
namespace {

// An elimination, as far as the numbers of terms tell.
struct Outline {
  size_t equation;
  int variable;
  double growth;
  double least_price;
};

double Price(double growth, bool is_term, size_t cases, size_t longest_case) {
  return (growth + 10) * (is_term ? 1 : tuning::kPriceOfLongCoefficient) *
         (cases == 0 ? 1.0 : 3.0 + static_cast<double>(cases + longest_case));
}

// Lists, for each variable, the polynomials that it occurs in.
class Outliner {
 public:
  Outliner(const ZeroCell& cell, Context& context)
      : cell_(cell),
        context_(context),
        uses_(cell.ring().variable_count()),
        nonzero_(uses_.size()) {
    for (const Equation& equation : cell.equations) {
      for (const Polynomial& f : equation) {
        for (const int v : f.Support()) uses_[v].push_back(&f);
      }
    }
    for (const Polynomial& f : cell.nonzero) {
      if (const std::optional<int> variable = AsVariable(f)) nonzero_[*variable] = true;
    }
    for (const int v : cell.parameters) nonzero_[v] = true;
  }

  std::optional<Outline> Of(size_t equation, int variable, const std::vector<int>& support,
                            double allowed) const {
    const Polynomial& f = cell_.equations[equation].front();
    size_t with = 0;
    size_t last = 0;
    for (size_t term = 0; term < f.size(); ++term) {
      if (f.exponent(term, variable) == 0) continue;
      ++with;
      last = term;
    }
    double growth = 0;
    for (const Polynomial* g : uses_[variable]) {
      if (g == &f || f.size() <= 2) continue;
      context_.Spend(1 + g->size());
      growth += TermsAfterElimination(*g, variable, with, f.size() - with) -
                static_cast<double>(g->size());
      if (growth > allowed) return std::nullopt;
    }
    if (with > 1) return Outline{equation, variable, growth, Price(growth, false, 0, 0)};
    const size_t cases = std::ranges::count_if(
        support, [&](int v) { return v != variable && !nonzero_[v] && f.exponent(last, v) > 0; });
    return Outline{equation, variable, growth, Price(growth, true, cases, 1)};
  }

 private:
  const ZeroCell& cell_;
  Context& context_;
  std::vector<std::vector<const Polynomial*>> uses_;
  std::vector<bool> nonzero_;
};

std::vector<Outline> Outlines(const ZeroCell& cell, const Pace& pace, Context& context) {
  const bool is_eager = pace.stage == Pace::Stage::kEager;
  const auto& equations = cell.equations;
  // With as many irreducible equations as unknowns, expect points, and linear algebra to find them.
  const bool expects_points = !is_eager && !cell.equations_are_basis &&
                              equations.back().size() == 1 &&
                              std::ssize(equations) >= cell.chart.dimension();
  const double allowed = !is_eager ? tuning::kCautiousGrowth
                                   : static_cast<double>(pace.allowed_growth) *
                                         (equations.size() == 2 ? tuning::kWorthOfHypersurface : 1);
  std::vector<Outline> outlines;
  std::optional<Outliner> outliner;
  for (size_t i = 0; i < equations.size() && equations[i].size() == 1; ++i) {
    const Polynomial& f = equations[i].front();
    if (expects_points && f.size() > 2) continue;
    const std::vector<int> support = f.Support();
    context.Spend(20 + support.size() * f.size() / 4);
    for (const int v : support) {
      if (f.Degree(v) != 1 || cell.IsParameter(v)) continue;
      if (!outliner) outliner.emplace(cell, context);
      const auto outline = outliner->Of(i, v, support, allowed);
      if (!outline) continue;
      if (outline->least_price <= Price(0, true, 0, 0)) return {*outline};
      outlines.push_back(*outline);
    }
  }
  std::ranges::stable_sort(outlines, {}, &Outline::least_price);
  return outlines;
}

}  // namespace

std::optional<Elimination> BestElimination(const ZeroCell& cell, const Pace& pace,
                                           Context& context) {
  std::optional<Elimination> best;
  double best_price = 0;
  for (const Outline& outline : Outlines(cell, pace, context)) {
    if (best && outline.least_price >= best_price) break;
    Relation relation =
        Relation::Solving(cell.equations[outline.equation].front(), outline.variable);
    context.Spend(60 + 15 * (relation.coefficient.size() + relation.rest.size()));
    Polynomials cases = DistinctFactors({relation.coefficient}, context);
    std::erase_if(cases, [&](const Polynomial& factor) { return cell.IsNonzero(factor); });
    const double price = Price(outline.growth, relation.coefficient.size() == 1, cases.size(),
                               cases.empty() ? 0 : cases.back().size());
    if (best && price >= best_price) continue;
    best = {outline.equation, std::move(relation), outline.growth, std::move(cases)};
    best_price = price;
  }
  return best;
}

}  // namespace lasker::search
