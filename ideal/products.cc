#include "ideal/products.h"

#include <algorithm>
#include <numeric>
#include <optional>
#include <set>

#include "factor/factor.h"

namespace lasker {
namespace {

// A generator, as the multiplicity of each irreducible factor. Products of ideals become sums of
// sets of points.
using Point = std::vector<Exponent>;
using Points = std::set<Point>;

Point Moved(Point a, const Point& b, Exponent times) {
  for (size_t i = 0; i < a.size(); ++i) a[i] += times * b[i];
  return a;
}

// Appends the irreducible factors to `factors`. Nothing if some generator is irreducible.
std::optional<Points> AsPoints(Polynomials generators, Polynomials& factors, Context& context) {
  std::ranges::stable_sort(generators, {}, &Polynomial::size);
  std::vector<Point> points;
  for (Polynomial& f : generators) {
    Point& point = points.emplace_back(factors.size());
    for (size_t i = 0; i < factors.size(); ++i) {
      for (; auto quotient = TryDivide(f, factors[i]); ++point[i]) {
        context.Spend(f.size() * factors[i].size());
        f = std::move(*quotient);
      }
    }
    for (Factorization::Power& power : Factor(f, context).factors) {
      point.push_back(power.multiplicity);
      factors.push_back(std::move(power.factor));
    }
    if (std::accumulate(point.begin(), point.end(), Exponent{0}) < 2) return std::nullopt;
  }
  for (Point& point : points) point.resize(factors.size());
  return Points(points.begin(), points.end());
}

// Writes `sum` as rest + summand, with two points or more in each, and leaves the rest in it.
// Greedily, each new point of the summand is the shift that keeps most of the rest inside the sum.
std::optional<Points> SplitOffSummand(Points& sum, Context& context) {
  const Point first = *sum.begin();
  if (sum.size() < 3) return std::nullopt;
  Points rest = sum;
  Points shifts = {Point(first.size())};
  for (Points covered; covered.size() < sum.size();) {
    Points best;
    Point best_shift;
    for (const Point& point : sum) {
      const Point shift = Moved(point, first, -1);
      if (shifts.contains(shift)) continue;
      Points kept;
      for (const Point& a : rest) {
        if (sum.contains(Moved(a, shift, 1))) kept.insert(a);
      }
      context.Spend(20 * rest.size());
      if (kept.size() <= best.size()) continue;
      best = std::move(kept);
      best_shift = shift;
    }
    if (best.size() < 2) return std::nullopt;
    rest = std::move(best);
    shifts.insert(best_shift);
    covered.clear();
    for (const Point& a : rest) {
      for (const Point& shift : shifts) covered.insert(Moved(a, shift, 1));
    }
  }
  Point least = *shifts.begin();
  for (const Point& shift : shifts) {
    for (size_t i = 0; i < least.size(); ++i) least[i] = std::min(least[i], shift[i]);
  }
  Points summand;
  for (const Point& shift : shifts) summand.insert(Moved(shift, least, -1));
  sum.clear();
  for (const Point& a : rest) sum.insert(Moved(a, least, 1));
  return summand;
}

Polynomials AsPolynomials(const Points& points, const Polynomials& factors, Context& context) {
  Polynomials polynomials;
  for (const Point& point : points) {
    Polynomial& f = polynomials.emplace_back(factors.front().ring(), 1);
    for (size_t i = 0; i < point.size(); ++i)
      f = Multiply(f, Pow(factors[i], point[i], context), context);
  }
  return polynomials;
}

}  // namespace

std::vector<Polynomials> FactorIdeals(const Polynomials& generators, Context& context) {
  std::vector<Polynomials> ideals;
  Polynomials factors;
  std::optional<Points> points =
      generators.size() < 3 ? std::nullopt : AsPoints(generators, factors, context);
  if (!points) return ideals;
  while (const std::optional<Points> summand = SplitOffSummand(*points, context)) {
    ideals.push_back(AsPolynomials(*summand, factors, context));
  }
  if (!ideals.empty()) ideals.push_back(AsPolynomials(*points, factors, context));
  return ideals;
}

}  // namespace lasker
