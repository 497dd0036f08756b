#include "decomp/methods/binomial/cellular.h"

#include <algorithm>

#include "decomp/methods/laplagne/laplagne.h"
#include "decomp/redundancy/collector.h"
#include "factor/factor.h"
#include "groebner/core/normal_form.h"
#include "ideal/operations.h"

namespace lasker {
namespace {

Ideal SaturateByVariable(const Ideal& ideal, int variable, Context& context) {
  return Saturate(ideal, {Polynomial::Variable(ideal.ring(), variable)}, context);
}

void SplitIntoCells(const Ideal& ideal, int variable, std::vector<Ideal>& cells, Context& context) {
  // An ideal that contains a cell found earlier has nothing to add.
  if (std::any_of(cells.begin(), cells.end(),
                  [&](const Ideal& cell) { return ideal.Contains(cell, context); }))
    return;
  const int count = ideal.ring().variable_count();
  for (int step = 0; step < count; ++step) {
    const int v = (variable + step) % count;
    const Ideal saturation = SaturateByVariable(ideal, v, context);
    if (saturation.is_unit() || saturation == ideal) continue;
    const Polynomial power =
        SplittingPower(ideal, saturation, Polynomial::Variable(ideal.ring(), v), context);
    SplitIntoCells(saturation, v + 1, cells, context);
    return SplitIntoCells(Sum(ideal, {power}, context), v + 1, cells, context);
  }
  std::erase_if(cells, [&](const Ideal& cell) { return cell.Contains(ideal, context); });
  cells.push_back(ideal);
}

// `regular` marks the variables by which `ideal` is already saturated.
void CollectCells(const Ideal& ideal, const std::vector<bool>& regular, std::vector<Cell>& cells,
                  Context& context) {
  const Ideal simple = Simplify(ideal, context);
  // Proposition 3.3.7: a new cell is certain if no old one has all these variables regular.
  const auto is_covered = [&](const std::vector<bool>& wanted) {
    context.Spend(cells.size());
    return std::any_of(cells.begin(), cells.end(), [&](const Cell& cell) {
      return std::equal(wanted.begin(), wanted.end(), cell.regular.begin(),
                        [](bool want, bool have) { return have || !want; });
    });
  };
  const size_t cells_before = cells.size();
  for (const Polynomial& g : simple.basis()) {
    if (g.size() > 1 || g.TotalDegree() <= 1) continue;
    const std::vector<int> support = g.Support();
    for (const int spared : support) {
      std::vector<bool> wanted = regular;
      for (const int v : support) wanted[v] = wanted[v] || v != spared;
      if (is_covered(wanted)) continue;
      const Ideal saturation =
          Saturate(simple, {TryDivide(g, Polynomial::Variable(g.ring(), spared)).value()}, context);
      if (!saturation.is_unit()) CollectCells(saturation, wanted, cells, context);
    }
  }
  // Algorithm 14 does this only if there is no monomial. But each saturation finds just the primes
  // with exactly one variable of the monomial, and there may be none.
  if (cells.size() == cells_before) cells.push_back(Cellularize(simple, context));
}

}  // namespace

bool IsCellular(const Ideal& ideal, Context& context) {
  for (int v = 0; v < ideal.ring().variable_count(); ++v) {
    const Ideal saturation = SaturateByVariable(ideal, v, context);
    if (!saturation.is_unit() && saturation != ideal) return false;
  }
  return true;
}

std::vector<Ideal> CellularDecomposition(const Ideal& ideal, Context& context) {
  std::vector<Ideal> cells;
  if (!ideal.is_unit()) SplitIntoCells(ideal, 0, cells, context);
  return cells;
}

Cell Cellularize(Ideal ideal, Context& context) {
  const Context::Stage stage(context, "cells");
  std::vector<bool> regular(ideal.ring().variable_count());
  for (size_t v = 0; v < regular.size(); ++v) {
    if (ideal.Contains(Polynomial::Variable(ideal.ring(), static_cast<int>(v)), context)) continue;
    Ideal saturation = SaturateByVariable(ideal, static_cast<int>(v), context);
    regular[v] = !saturation.is_unit();
    if (regular[v]) ideal = std::move(saturation);
  }
  return {std::move(ideal), std::move(regular)};
}

Ideal Simplify(Ideal ideal, Context& context) {
  const Context::Stage stage(context, "simplification");
  while (true) {
    Polynomials roots;
    for (const Polynomial& g : ideal.basis()) {
      Polynomial root = SquareFreePart(g, context);
      if (root.TotalDegree() < g.TotalDegree()) roots.push_back(std::move(root));
    }
    if (roots.empty()) return ideal;
    ideal = Sum(ideal, roots, context);
  }
}

std::vector<Cell> DistinctCells(const Ideal& ideal, Context& context) {
  std::vector<Cell> cells;
  CollectCells(ideal, std::vector<bool>(ideal.ring().variable_count()), cells, context);
  return cells;
}

std::vector<Cell> IntermediateCells(const Ideal& ideal, bool improved, Context& context) {
  const Ideal start = improved ? Simplify(ideal, context) : ideal;
  Ideal target = start;
  Ideal known = Ideal::Unit(ideal.ring());
  std::vector<Cell> cells;
  while (true) {
    // Strategy 3.3.2: a polynomial in many variables lies in many primes, and so leaves few.
    Polynomials candidates = NewElements(known.basis(), start.basis());
    if (improved) {
      std::stable_sort(candidates.begin(), candidates.end(),
                       [](const Polynomial& a, const Polynomial& b) {
                         return a.Support().size() > b.Support().size();
                       });
    }
    const std::optional<Ideal> rest = SaturateByOutsider(target, candidates, context);
    if (!rest) return cells;
    for (Cell& cell :
         improved ? DistinctCells(*rest, context) : std::vector{Cellularize(*rest, context)}) {
      const Context::Stage stage(context, "intersections");
      known = IntersectAbove(start, known, cell.ideal, context);
      cells.push_back(std::move(cell));
    }
  }
}

Primes CellularMinimalPrimes(const Ideal& ideal, bool improved, Context& context) {
  const std::vector<Cell> cells = IntermediateCells(ideal, improved, context);
  Primes primes;
  for (const Primes& part : context.ParallelMap(cells.size(), [&](size_t i, Context&inner) {
         return LaplagneMinimalPrimes(cells[i].ideal, inner);
       })) {
    primes.insert(primes.end(), part.begin(), part.end());
  }
  return primes;
}

}  // namespace lasker
