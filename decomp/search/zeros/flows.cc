// The steps that use derivations. These preserve every minimal prime, so they take a polynomial
// that vanishes to others that do, and sweep out each component from a hyperplane section.
#include "decomp/search/zeros/flows.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "base/race.h"
#include "decomp/problem/routes.h"
#include "decomp/problem/tuning.h"
#include "decomp/search/common/gradings.h"
#include "decomp/search/zeros/steps.h"
#include "decomp/symmetry/derivations.h"
#include "decomp/symmetry/group.h"
#include "groebner/core/shape.h"
#include "poly/transform.h"

namespace lasker::search {
namespace {

// The derivation on the hyperplane of a linear relation, to which it must be tangent.
Polynomial OnHyperplane(const Polynomial& derivation, const Relation& relation, Context& context) {
  const Ring& ring = derivation.ring();
  const Polynomial value = Rational(-1) / relation.coefficient.coefficient(0) * relation.rest;
  Polynomials images = Entries(derivation, ring.variable_count());
  images[relation.variable] = Polynomial(ring);
  for (Polynomial& image : images) {
    if (image.Degree(relation.variable) > 0)
      image = Substitute(image, relation.variable, value, context);
  }
  context.Spend(10 * images.size());
  return MakeVector(ring, images).Primitive();
}

void RestrictDerivations(ZeroCell& cell, const Relation& relation, Context& context) {
  for (Polynomial& derivation : cell.derivations)
    derivation = OnHyperplane(derivation, relation, context);
  std::erase_if(cell.derivations, std::mem_fn(&Polynomial::is_zero));
}

// Adds all that the derivations make of the linear equations, and solves them together.
Outcome SolveInvariantEquations(ZeroCell& cell, const Turn& turn) {
  Polynomials linear;
  for (const Equation& equation : cell.equations) {
    if (equation.size() == 1 && equation[0].TotalDegree() == 1) linear.push_back(equation[0]);
  }
  if (linear.empty()) return kDoesNotApply;
  linear = EchelonForm(linear, turn.context);
  for (size_t known = 0; known < linear.size() && !linear[0].is_constant();) {
    known = linear.size();
    for (const Polynomial& derivation : cell.derivations) {
      for (size_t i = 0; i < known; ++i) linear.push_back(Derive(derivation, linear[i]));
    }
    linear = EchelonForm(linear, turn.context);
  }
  if (linear[0].is_constant()) return NoPrimes();
  for (const Polynomial& f : linear) cell.equations.push_back({f.Primitive()});
  const size_t known = cell.chart.steps().size();
  Outcome outcome = SolveLinearEquations(cell, turn);
  if (!outcome || outcome->cells.empty()) return outcome;
  auto& solved = std::get<ZeroCell>(outcome->cells.front().cell);
  for (size_t i = known; i < solved.chart.steps().size(); ++i)
    RestrictDerivations(solved, std::get<Relation>(*solved.chart.steps()[i]), turn.context);
  return outcome;
}

struct Offer {
  size_t derivation;
  int variable;
  Polynomial speed;
};

// The flows that keep the inequations, and would take a variable from the equations.
std::vector<Offer> Offers(const ZeroCell& cell, Context& context) {
  const std::vector<int> variables = VariablesOfMembers(cell);
  std::vector<Offer> offers;
  for (size_t i = 0; i < cell.derivations.size(); ++i) {
    const Polynomial& derivation = cell.derivations[i];
    context.Spend(20 * variables.size());
    const auto is_kept = [&](const Polynomial& f) {
      return HasTaylorSeries(f) && Derive(derivation, f).is_zero();
    };
    if (!std::ranges::all_of(cell.nonzero, is_kept)) continue;
    const Polynomials speeds = Entries(derivation, cell.ring().variable_count());
    for (const int v : variables) {
      if (!speeds[v].is_zero() && is_kept(speeds[v]))
        offers.push_back({i, v, speeds[v].Primitive()});
    }
  }
  return offers;
}

// Passes to the section by as many flows as have that speed.
void Follow(const Polynomial& speed, ZeroCell& cell, Context& context) {
  Flows flows;
  Polynomials whole = cell.derivations;  // As they are off the section.
  while (!cell.is_empty) {
    const std::vector<Offer> offers = Offers(cell, context);
    const auto offer = std::ranges::find(offers, speed, &Offer::speed);
    if (offer == offers.end()) break;
    const int variable = offer->variable;
    flows.variables.push_back(variable);
    flows.derivations.push_back(whole[offer->derivation]);
    const auto at_zero = [&](const Polynomial& f) {
      return f.Degree(variable) > 0 ? std::optional(flows.Restrict(f)) : std::nullopt;
    };
    cell.Transform(at_zero, false, context);
    std::erase_if(whole, [&](const Polynomial& derivation) {
      return !flows.Restrict(MoveComponents(derivation, variable, variable + 1, 0)).is_zero();
    });
    cell.derivations.clear();
    for (const Polynomial& derivation : whole)
      cell.derivations.push_back(flows.Restrict(derivation));
  }
  std::erase_if(cell.derivations, std::mem_fn(&Polynomial::is_zero));
  cell.chart.Straighten(flows);
}

}  // namespace

bool TakeDerivations(ZeroCell& root, const Search& search, Context& context) {
  const Polynomials& equations = search.input.elements;
  if (root.base || !root.parameters.empty() || root.equations.size() < 2) return false;
  // Flows would turn binomials into longer polynomials.
  if (AreBinomials(equations)) return false;
  std::optional<Polynomials> found = Try(routes::kFindFlows, 2 * tuning::kDetour, context, [&] {
    return FindDerivations(root.ring(), equations, context);
  });
  if (!found || found->empty()) return false;
  // Permutations act on the variables of the root, and flows change these. So only one is used.
  const double worth = std::pow(tuning::kWorthOfDerivation, static_cast<double>(found->size()));
  if (search.symmetries && static_cast<double>(search.symmetries->order()) > worth) return false;
  root.derivations = std::move(*found);
  root.history.is_ended = true;
  return true;
}

Outcome UseFlow(ZeroCell& cell, const Turn& turn) {
  if (cell.derivations.empty()) return kDoesNotApply;
  if (Outcome outcome = SolveInvariantEquations(cell, turn)) return outcome;
  // The speed of the most flows is the one to invert.
  std::map<Polynomial, double, decltype(&CanonicalLess)> scores(CanonicalLess);
  for (const auto& [derivation, variable, speed] : Offers(cell, turn.context)) {
    if (speed.is_constant() || cell.IsNonzero(speed)) {
      Follow(speed, cell, turn.context);
      return Changed(cell);
    }
    scores[speed] += 1.0 / static_cast<double>(speed.size() * speed.size());
  }
  if (scores.empty()) {
    cell.derivations.clear();
    return Tidied(cell);
  }
  const auto by_score = [](const auto& entry) { return entry.second; };
  return SplitOn(cell, std::ranges::max_element(scores, {}, by_score)->first, turn);
}

}  // namespace lasker::search
