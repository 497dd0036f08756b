#include "factor/polytope.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "factor/tuning.h"

namespace lasker::factoring {
namespace {

// The gcd of `gcd` and the entries of the difference of two terms' exponents.
Exponent EdgeGcd(const Polynomial& f, const std::vector<int>& variables, size_t a, size_t b,
                 Exponent gcd) {
  for (size_t i = 0; i < variables.size() && gcd != 1; ++i)
    gcd = std::gcd(gcd, f.exponent(a, variables[i]) - f.exponent(b, variables[i]));
  return gcd;
}

// The one term whose exponent of `variable` differs from that of all the others, which agree.
std::optional<size_t> Apex(const Polynomial& f, int variable) {
  const Exponent first = f.exponent(0, variable);
  const Exponent base =
      f.size() > 2 && first != f.exponent(1, variable) ? f.exponent(2, variable) : first;
  std::optional<size_t> apex;
  for (size_t i = 0; i < f.size(); ++i) {
    if (f.exponent(i, variable) == base) continue;
    if (apex) return std::nullopt;
    apex = i;
  }
  return apex;
}

// A pyramid is indecomposable if its edges from the apex have no common divisor. Among the terms of
// the base with an extreme exponent, the first in the monomial order is a vertex.
bool IsIndecomposablePyramid(const Polynomial& f, const std::vector<int>& variables, size_t apex) {
  const size_t first = apex == 0 ? 1 : 0;
  Exponent gcd = EdgeGcd(f, variables, apex, first, 0);
  for (size_t k = 0; k < variables.size() && gcd != 1; ++k) {
    const int v = variables[k];
    size_t lowest = first;
    size_t highest = first;
    for (size_t i = first; i < f.size(); ++i) {
      if (i == apex) continue;
      if (f.exponent(i, v) < f.exponent(lowest, v)) lowest = i;
      if (f.exponent(i, v) > f.exponent(highest, v)) highest = i;
    }
    gcd = EdgeGcd(f, variables, apex, lowest, EdgeGcd(f, variables, apex, highest, gcd));
  }
  return gcd == 1;
}

bool IsTriangle(const Polynomial& f, const std::vector<int>& variables) {
  const auto edge = [&](size_t term, int v) -> __int128_t {
    return f.exponent(term, v) - f.exponent(0, v);
  };
  return f.size() == 3 && std::ranges::any_of(variables, [&](int v) {
           return edge(1, variables[0]) * edge(2, v) != edge(2, variables[0]) * edge(1, v);
         });
}

using Column = std::vector<Exponent>;

std::vector<Column> Columns(const Polynomial& f, const std::vector<int>& variables) {
  std::vector<Column> columns(variables.size(), Column(f.size()));
  for (size_t v = 0; v < variables.size(); ++v) {
    for (size_t i = 0; i < f.size(); ++i) columns[v][i] = f.exponent(i, variables[v]);
  }
  return columns;
}

// Subtracts the multiple, and then a constant so that the least entry is 0.
Column Subtract(Column target, Exponent multiple, const Column& source) {
  for (size_t i = 0; i < target.size(); ++i) target[i] -= multiple * source[i];
  const Exponent least = std::ranges::min(target);
  for (Exponent& e : target) e -= least;
  return target;
}

// The multiple of `source` that is closest to `target` up to a constant, by least squares.
Exponent ClosestMultiple(const Column& target, const Column& source) {
  const double mean =
      std::reduce(source.begin(), source.end(), 0.0) / static_cast<double>(source.size());
  double covariance = 0;
  double variance = 0;
  for (size_t i = 0; i < source.size(); ++i) {
    const double deviation = static_cast<double>(source[i]) - mean;
    covariance += deviation * static_cast<double>(target[i]);
    variance += deviation * deviation;
  }
  return variance == 0 ? 0 : std::llround(covariance / variance);
}

}  // namespace

bool HasIndecomposablePolytope(const Polynomial& f) {
  const std::vector<int> variables = f.Support();
  int pyramids = 0;
  for (size_t k = 0; k < variables.size() && pyramids < tuning::kManyTrials; ++k) {
    const std::optional<size_t> apex = Apex(f, variables[k]);
    if (!apex) continue;
    if (IsIndecomposablePyramid(f, variables, *apex)) return true;
    ++pyramids;
  }
  return IsTriangle(f, variables) &&
         EdgeGcd(f, variables, 0, 2, EdgeGcd(f, variables, 0, 1, 0)) == 1;
}

// Pairwise reduction of the columns of exponents, as Gauss reduced plane lattices.
std::optional<Shear> Shear::Flattening(const Polynomial& f) {
  Shear shear;
  shear.variables_ = f.Support();
  const size_t n = shear.variables_.size();
  if (n < 2 || (n > 2 && f.size() * n * n > tuning::kMostShearWork) ||
      (n > 2 && f.size() > 2 && f.TotalDegree() <= tuning::kLowDegree))
    return std::nullopt;
  std::vector<Column> columns = Columns(f, shear.variables_);
  double shrinkage = 1;  // Of the number of coefficients of a dense polynomial.
  for (size_t steps = SIZE_MAX; std::exchange(steps, shear.steps_.size()) != shear.steps_.size();) {
    for (size_t pair = 0; pair < n * n; ++pair) {
      const size_t target = pair / n;
      const size_t source = pair % n;
      const Exponent multiple =
          target == source ? 0 : ClosestMultiple(columns[target], columns[source]);
      if (multiple == 0) continue;
      Column reduced = Subtract(columns[target], multiple, columns[source]);
      const Exponent before = std::ranges::max(columns[target]);
      const Exponent after = std::ranges::max(reduced);
      if (after >= before) continue;
      shrinkage *= static_cast<double>(before + 1) / static_cast<double>(after + 1);
      columns[target] = std::move(reduced);
      shear.steps_.push_back({target, source, multiple});
    }
  }
  return shrinkage >= 2 ? std::optional(std::move(shear)) : std::nullopt;
}

Polynomial Shear::Apply(const Polynomial& f) const {
  std::vector<Column> columns = Columns(f, variables_);
  for (const auto& [target, source, multiple] : steps_)
    columns[target] = Subtract(std::move(columns[target]), multiple, columns[source]);
  PolynomialBuilder builder(f.ring());
  std::vector<Exponent> exponents(f.ring().variable_count());
  for (size_t i = 0; i < f.size(); ++i) {
    for (size_t v = 0; v < variables_.size(); ++v) exponents[variables_[v]] = columns[v][i];
    builder.Add(f.numerator(i), exponents);
  }
  return builder.Build().Primitive();
}

Shear Shear::Inverse() const {
  Shear inverse = *this;
  std::ranges::reverse(inverse.steps_);
  for (Step& step : inverse.steps_) step.multiple = -step.multiple;
  return inverse;
}

}  // namespace lasker::factoring
