#include "decomp/closures/cover.h"

#include <algorithm>

#include "decomp/problem/tuning.h"
#include "groebner/basis.h"
#include "groebner/core/weights.h"
#include "modular/basis.h"
#include "modular/operations.h"
#include "modular/primes.h"
#include "poly/transform.h"

namespace lasker {
namespace {

// Whether the weights of the variables are independent, and the character is in their cone.
bool SpanAround(const Ring& ring, const std::vector<int>& variables, const Grading& grading,
                const Weights& character, Context& context) {
  Polynomials equations;
  for (size_t k = 0; k < character.size(); ++k) {
    Polynomial& sum = equations.emplace_back(ring, -character[k]);
    for (const int v : variables)
      sum = sum + Rational(grading.basis()[k][v]) * Polynomial::Variable(ring, v);
  }
  const Polynomials solution = EchelonForm(equations, context);
  return solution.size() == variables.size() &&
         std::ranges::all_of(solution, [](const Polynomial& row) {
           return !row.is_constant() && (row.size() == 1 || row.numerator(1).sign() < 0);
         });
}

// Let the torus move the valuations of a zero. Among the moves that make them all non-negative, one
// that is least on a character is a vertex: there the valuations of some variables are 0, and by
// duality the character is in their cone. This lists all such sets of variables.
std::optional<std::vector<std::vector<int>>> ChartsAround(const Ring& ring,
                                                          const std::vector<int>& own,
                                                          const std::vector<int>& variables,
                                                          const Grading& grading,
                                                          Context& context) {
  Weights character(own.size());
  for (size_t j = 0; j < own.size(); ++j) {
    for (size_t k = 0; k < own.size(); ++k)
      character[k] += static_cast<int64_t>(101 + 7 * j * j) * grading.basis()[k][own[j]];
  }
  std::vector<std::vector<int>> charts = {own};
  std::vector<char> is_taken(variables.size());
  std::fill_n(is_taken.begin(), own.size(), 1);
  size_t subsets = 0;
  do {
    std::vector<int> chart;
    for (size_t i = 0; i < variables.size(); ++i) {
      if (is_taken[i] != 0) chart.push_back(variables[i]);
    }
    if (chart != own && SpanAround(ring, chart, grading, character, context))
      charts.push_back(std::move(chart));
    if (++subsets > tuning::kMostSubsets || charts.size() > tuning::kMostCharts)
      return std::nullopt;
  } while (std::prev_permutation(is_taken.begin(), is_taken.end()));
  return charts;
}

Polynomials AtOne(Polynomials polynomials, const std::vector<int>& variables) {
  for (Polynomial& f : polynomials)
    f = Evaluate(f, variables, std::vector<Integer>(variables.size(), 1));
  return polynomials;
}

}  // namespace

std::optional<Cover> Cover::Of(const Chart& chart, const Polynomials& generators,
                               Context& context) {
  const Ring& root = chart.root();
  std::vector<int> own;
  for (const auto& step : chart.steps()) {
    if (const auto* scaling = std::get_if<Scaling>(&*step)) own.push_back(scaling->variable);
  }
  std::ranges::sort(own);
  if (own.empty() || std::ranges::adjacent_find(own) != own.end()) return std::nullopt;
  std::vector<int> variables = own;
  for (const int v : Support(chart.ring(), generators)) variables.push_back(chart.variables()[v]);
  std::ranges::sort(variables);
  if (std::ranges::adjacent_find(variables) != variables.end()) return std::nullopt;

  Cover cover(chart, generators);
  Polynomials shapes = cover.Homogenized(generators);
  const Ring used = root.Subring(variables);
  if (!PositiveWeights(
          RenameVariables(shapes, used, SubringImages(variables, root.variable_count())),
          used.variable_count())) {
    return std::nullopt;
  }
  for (const int v : OtherVariables(variables, root.variable_count()))
    shapes.push_back(Polynomial::Variable(root, v) + Polynomial(root, 1));
  Grading grading(root.variable_count());
  grading.Restrict(shapes);
  if (grading.basis().size() != own.size()) return std::nullopt;
  auto charts = ChartsAround(root, own, variables, grading, context);
  if (!charts) return std::nullopt;
  cover.charts_ = std::move(*charts);
  return cover;
}

Polynomials Cover::Homogenized(Polynomials polynomials) const {
  for (Polynomial& f : polynomials) {
    f = chart_.InRoot(f);
    for (auto step = chart_.steps().rbegin(); step != chart_.steps().rend(); ++step) {
      if (const auto* scaling = std::get_if<Scaling>(&**step)) f = scaling->Undo(f);
    }
  }
  return polynomials;
}

std::optional<Ideal> Cover::Basis(Context& context) const {
  const Ring& root = chart_.root();
  const Polynomials homogeneous = Homogenized(generators_);
  const std::vector<Polynomials> bases = context.ParallelMap(size(), [&](size_t i, Context& inner) {
    return ModularBasisContaining({root, AtOne(homogeneous, charts_[i])}, inner);
  });
  Polynomials inputs = homogeneous;
  for (const Polynomials& basis : bases) inputs.insert(inputs.end(), basis.begin(), basis.end());
  const Ring reduced = ModuloRandomPrime(root, inputs, context);
  const auto reduces_to_input = [&](size_t i, Context& inner) {
    return GroebnerBasis({reduced, In(AtOne(homogeneous, charts_[i]), reduced)}, inner) ==
           In(bases[i], reduced);
  };
  if (std::ranges::count(context.ParallelMap(size(), reduces_to_input), false) > 0)
    return std::nullopt;

  const Ideal ideal = Ideal::FromBasis(
      chart_.ring(), RenameVariables(bases[0], chart_.ring(),
                                     SubringImages(chart_.variables(), root.variable_count())));
  const Polynomials claims = Homogenized(ideal.basis());
  Polynomial unit(root, 1);
  for (const int v : charts_[0]) unit = unit * Polynomial::Variable(root, v);
  const Context::Stage stage(context, "proof");
  const auto is_seen = [&](size_t other, Context& inner) {
    const std::vector<int>& ones = charts_[other + 1];
    return SomePowerMultipliesInto(AtOne({unit}, ones)[0], AtOne(claims, ones),
                                   {root, bases[other + 1]}, reduced, inner);
  };
  if (std::ranges::count(context.ParallelMap(size() - 1, is_seen), false) > 0) return std::nullopt;
  return ideal;
}

}  // namespace lasker
