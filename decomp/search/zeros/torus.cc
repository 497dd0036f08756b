#include "decomp/search/zeros/torus.h"

#include <algorithm>
#include <cstdlib>
#include <numeric>

#include "decomp/charts/relation.h"
#include "decomp/fibres/maximal_ideals.h"
#include "ideal/operations.h"
#include "poly/grading.h"
#include "poly/transform.h"

namespace lasker::search {
namespace {

// Of entries and exponents, so that sums of their products fit a word.
constexpr int64_t kLargestEntry = int64_t{1} << 20;

using Matrix = std::vector<Weights>;

// Coordinates y_i = x^monomials[i], in which x^e has the exponents exponents * e.
struct Coordinates {
  Matrix monomials;
  Matrix exponents;
  std::vector<int> kept;  // Those of weight 0.
};

// False if an entry grows too large.
bool AddMultiple(Weights& row, int64_t times, const Weights& other) {
  for (size_t v = 0; v < row.size(); ++v) row[v] += times * other[v];
  return std::ranges::all_of(row, [](int64_t entry) { return std::abs(entry) <= kLargestEntry; });
}

// Euclid's algorithm on each grading in turn, until it moves just one of the coordinates that were
// kept so far.
std::optional<Coordinates> Straighten(const Matrix& gradings, int count) {
  const Matrix identity = Grading(count).basis();
  Coordinates y = {identity, identity, OtherVariables({}, count)};
  for (const Weights& grading : gradings) {
    Weights weights(count);
    for (const int i : y.kept) {
      weights[i] =
          std::inner_product(grading.begin(), grading.end(), y.monomials[i].begin(), int64_t{0});
      if (std::abs(weights[i]) > kLargestEntry) return std::nullopt;
    }
    std::vector<int> moved = y.kept;
    while (true) {
      std::erase_if(moved, [&](int i) { return weights[i] == 0; });
      if (moved.size() <= 1) break;
      const int j = std::ranges::min(moved, {}, [&](int i) { return std::abs(weights[i]); });
      for (const int i : moved) {
        const int64_t times = i == j ? 0 : weights[i] / weights[j];
        weights[i] -= times * weights[j];
        if (!AddMultiple(y.monomials[i], -times, y.monomials[j]) ||
            !AddMultiple(y.exponents[j], times, y.exponents[i])) {
          return std::nullopt;
        }
      }
    }
    LASKER_ASSERT(moved.size() == 1);
    std::erase(y.kept, moved.front());
  }
  return y;
}

// Sends x^e to x^(matrix * e), and multiplies by the monomial in the `units` that leaves a
// polynomial which none of them divides.
Polynomial Mapped(const Polynomial& f, const Matrix& matrix, const std::vector<int>& units,
                  const Ring& ring) {
  Matrix terms(f.size());
  for (size_t t = 0; t < f.size(); ++t) {
    const std::vector<Exponent> e = f.exponents(t);
    for (const Weights& row : matrix)
      terms[t].push_back(std::inner_product(e.begin(), e.end(), row.begin(), int64_t{0}));
  }
  for (const int v : units) {
    const Exponent least =
        (*std::ranges::min_element(terms, {}, [&](const Weights& e) { return e[v]; }))[v];
    for (Weights& e : terms) e[v] -= least;
  }
  PolynomialBuilder builder(ring);
  for (size_t t = 0; t < f.size(); ++t) builder.Add(f.numerator(t), terms[t]);
  return builder.Build();
}

Ideal Saturated(const Ideal& ideal, const std::vector<int>& units, Context& context) {
  Polynomials variables;
  for (const int v : units) variables.push_back(Polynomial::Variable(ideal.ring(), v));
  return SaturateByProduct(ideal, variables, context);
}

}  // namespace

Primes PrimesOfOrbits(const Ideal& ideal, Context& context) {
  const Ring& ring = ideal.ring();
  const int count = ring.variable_count();
  Grading grading(count);
  grading.Restrict(ideal.basis());
  for (const Polynomial& g : ideal.basis()) {
    if (g.TotalDegree() > kLargestEntry) return {};
    if (AsVariable(g)) grading.Restrict({g + Polynomial(ring, 1)});
  }
  if (ideal.dimension() <= 0 || std::ssize(grading.basis()) != ideal.dimension()) return {};
  const std::optional<Coordinates> y = Straighten(grading.basis(), count);
  if (!y) return {};

  const Context::Stage stage(context, "orbits of a torus");
  std::vector<int> units = OtherVariables({}, count);
  std::erase_if(units, [&](int v) {
    return std::ranges::all_of(grading.basis(), [&](const Weights& row) { return row[v] == 0; });
  });
  const Ring quotient = ring.Subring(y->kept);
  std::vector<int> kept_units;
  Matrix down;
  Matrix up(count);
  for (const int i : y->kept) {
    if (std::ranges::binary_search(units, i)) kept_units.push_back(static_cast<int>(down.size()));
    down.push_back(y->exponents[i]);
    for (int v = 0; v < count; ++v) up[v].push_back(y->monomials[i][v]);
  }
  Polynomials equations;
  for (const Polynomial& g : ideal.basis()) {
    context.Spend(10 + g.size() * count * count / 8);
    equations.push_back(Mapped(g, down, kept_units, quotient));
  }
  const Ideal finite = Saturated(Ideal({quotient, equations}, context), kept_units, context);
  if (finite.is_unit()) return {};
  const Primes orbits = PrimesOfFibre(Fibre(finite, {}, context), context);
  return context.ParallelMap(orbits.size(), [&](size_t i, Context& inner) {
    Polynomials more;
    for (const Polynomial& g : orbits[i] == finite ? Polynomials() : orbits[i].basis())
      more.push_back(Mapped(g, up, units, ring));
    return Saturated(Sum(ideal, more, inner), units, inner);
  });
}

}  // namespace lasker::search
