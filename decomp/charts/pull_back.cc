#include "decomp/charts/pull_back.h"

#include <algorithm>

#include "decomp/charts/closure.h"
#include "groebner/normal_form.h"
#include "poly/transform.h"

namespace lasker {
namespace {

Polynomials InRoot(const Chart& chart, const Submodule& u) {
  Polynomials basis;
  for (const Polynomial& g : u.basis()) basis.push_back(chart.InRoot(g));
  return basis;
}

// Variables of the root that are seen at a glance to lie in the pull-back.
std::vector<bool> EvidentZeros(const Chart& chart, const Polynomials& basis) {
  std::vector<bool> zeros(chart.root().variable_count());
  for (const Polynomial& g : basis) {
    if (const auto variable = AsVariable(g)) zeros[*variable] = true;
  }
  for (size_t i = chart.steps().size(); i-- > 0;) {
    const auto& step = chart.steps()[i];
    if (const auto* relation = std::get_if<Relation>(&*step))
      zeros[relation->variable] = WithZeros(relation->rest, zeros).is_zero();
  }
  return zeros;
}

// Whether each relation starts with its own variable, so that adding it to a basis gives a basis.
bool ExtendsBases(const Chart& chart) {
  return std::ranges::all_of(chart.steps(), [](const auto& step) {
    const auto* relation = std::get_if<Relation>(&*step);
    return relation != nullptr && relation->coefficient.is_constant() &&
           (relation->rest.is_zero() ||
            CompareLeading(relation->rest,
                           Polynomial::Variable(relation->rest.ring(), relation->variable)) < 0);
  });
}

// Undoes the steps in a ring of the variables that are neither zero nor free. `describe` adds what
// is known of the result; it gets the root's number for each variable of that ring.
Ideal Undo(const Chart& chart, const Ideal& ideal, const Polynomials& members,
           const std::function<void(Closure&, const std::vector<int>&)>& describe,
           Context& context) {
  const Ring& root = chart.root();
  Polynomials generators = InRoot(chart, ideal);
  if (ExtendsBases(chart)) {
    for (const auto& step : chart.steps())
      generators.push_back(std::get<Relation>(*step).AsPolynomial());
    return Ideal::FromBasis(root, ReduceBasis(std::move(generators), context));
  }
  const std::vector<bool> zeros = EvidentZeros(chart, generators);
  std::erase_if(generators, [](const Polynomial& g) { return AsVariable(g).has_value(); });
  std::vector<Chart::Step> steps;
  Polynomials occurring = generators;
  for (size_t i = chart.steps().size(); i-- > 0;) {
    const auto& step = chart.steps()[i];
    if (const auto* scaling = std::get_if<Scaling>(&*step)) {
      occurring.push_back(Polynomial::Variable(root, scaling->variable));
      steps.push_back(*step);
    } else if (const auto& [variable, coefficient, rest] = std::get<Relation>(*step);
               !zeros[variable]) {
      const Relation live = {variable, WithZeros(coefficient, zeros), WithZeros(rest, zeros)};
      occurring.push_back(live.AsPolynomial());
      steps.emplace_back(live);
    }
  }

  const std::vector<int> used = Support(root, occurring);
  const std::vector<int> images = SubringImages(used, root.variable_count());
  Closure closure = {root.Subring(used)};
  const auto shrunk = [&](const Polynomial& f) { return RenameVariables(f, closure.ring, images); };
  closure.generators = RenameVariables(generators, closure.ring, images);
  for (const Chart::Step& step : steps) {
    if (const auto* relation = std::get_if<Relation>(&step)) {
      closure.steps.emplace_back(Relation{images[relation->variable], shrunk(relation->coefficient),
                                          shrunk(relation->rest)});
    } else {
      Scaling scaling = {images[std::get<Scaling>(step).variable]};
      for (const int v : used) scaling.weights.push_back(std::get<Scaling>(step).weights[v]);
      closure.steps.emplace_back(std::move(scaling));
    }
  }
  // The free variables may take any value, and take 1.
  for (const Polynomial& f : members) {
    if (const Polynomial live = WithZeros(f, zeros); !live.is_zero())
      closure.members.push_back(shrunk(live));
  }
  std::erase_if(closure.members, std::mem_fn(&Polynomial::is_zero));
  const auto free = root.variable_count() - std::ssize(used) - std::ranges::count(zeros, true);
  closure.dimension = chart.RootDimension(ideal.dimension()) - static_cast<int>(free);
  describe(closure, used);

  Polynomials basis = RenameVariables(BasisOfClosure(closure, context), root, used);
  for (int v = 0; v < root.variable_count(); ++v) {
    if (zeros[v]) basis.push_back(Polynomial::Variable(root, v));
  }
  std::ranges::sort(basis, CanonicalLess);
  return Ideal::FromBasis(root, std::move(basis));
}

}  // namespace

Submodule PullBack(const Chart& chart, const Submodule& u, Context& context) {
  if (chart.steps().empty() && u.ring() == chart.root()) return u;
  Polynomials generators = InRoot(chart, u);
  if (chart.steps().empty()) return Submodule::FromBasis(chart.root(), generators, u.rank());
  for (const auto& step : chart.steps()) {
    const Relation& relation = std::get<Relation>(*step);
    LASKER_ASSERT(relation.coefficient.is_constant());
    for (int component = 0; component < u.rank(); ++component)
      generators.push_back(relation.AsPolynomial() *
                           Polynomial::UnitVector(chart.root(), component));
  }
  return {{chart.root(), std::move(generators), u.rank()}, context};
}

Ideal PullBackPrime(const Chart& chart, const Ideal& prime, const Polynomials& members,
                    Context& context) {
  if (chart.steps().empty()) return PullBack(chart, prime, context);
  // A variable is outside the prime if it is not in its basis, or is a product of such variables.
  const auto describe = [&](Closure& closure, const std::vector<int>&) {
    std::vector<bool> regular(closure.ring.variable_count(), true);
    for (const Chart::Step& step : closure.steps) {
      const auto* relation = std::get_if<Relation>(&step);
      if (relation == nullptr) continue;
      regular[relation->variable] =
          relation->rest.size() == 1 &&
          std::ranges::all_of(relation->rest.Support(), [&](int v) { return regular[v]; });
    }
    for (int v = 0; v < closure.ring.variable_count(); ++v) {
      if (regular[v]) closure.regular.push_back(v);
    }
  };
  return Undo(chart, prime, members, describe, context);
}

Submodule PullBackPrimary(const Chart& chart, const PrimaryComponent& local, const Ideal& prime,
                          const Polynomials& members, Context& context) {
  if (chart.steps().empty()) return PullBack(chart, local.primary, context);
  const auto describe = [&](Closure& closure, const std::vector<int>& used) {
    std::vector<bool> inside(chart.root().variable_count());
    for (const Polynomial& g : prime.basis()) {
      if (const auto variable = AsVariable(g)) inside[*variable] = true;
    }
    for (size_t i = 0; i < used.size(); ++i) {
      if (!inside[used[i]]) closure.regular.push_back(static_cast<int>(i));
    }
    closure.degree = prime.degree() * ExactQuotient(local.primary.degree(), local.prime.degree());
  };
  return Undo(chart, local.primary, members, describe, context);
}

bool VanishOn(const Chart& chart, const Ideal& prime, const Polynomials& polynomials,
              Context& context) {
  const Polynomials basis = InRoot(chart, prime);
  const std::vector<bool> zeros = EvidentZeros(chart, basis);
  return std::ranges::all_of(polynomials, [&](const Polynomial& given) {
    Polynomial f = WithZeros(given, zeros);
    for (const auto& step : chart.steps()) {
      if (f.is_zero()) return true;
      if (const auto* scaling = std::get_if<Scaling>(&*step)) {
        f = scaling->Apply(f);
      } else if (const Relation& relation = std::get<Relation>(*step);
                 f.Degree(relation.variable) > 0) {
        f = WithZeros(relation.Apply(f, context), zeros);
        if (relation.coefficient.is_constant()) continue;
        while (auto quotient = f.is_zero() ? std::nullopt : TryDivide(f, relation.coefficient))
          f = std::move(*quotient);
      }
    }
    return AllReduceToZero({f}, basis, context);
  });
}

}  // namespace lasker
