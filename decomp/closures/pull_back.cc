#include "decomp/closures/pull_back.h"

#include <algorithm>
#include <map>

#include "base/sorting.h"
#include "decomp/closures/closure.h"
#include "decomp/closures/points.h"
#include "decomp/closures/sweep.h"
#include "decomp/problem/tuning.h"
#include "groebner/core/normal_form.h"
#include "poly/transform.h"

namespace lasker {
namespace {

Polynomials InRoot(const Chart& chart, const Submodule& u) {
  Polynomials basis;
  for (const Polynomial& g : u.basis()) basis.push_back(chart.InRoot(g));
  return basis;
}

// Variables of the root that are seen at a glance to lie in the pull-back, where no flow has begun.
std::vector<bool> EvidentZeros(const Chart& chart, const Polynomials& basis) {
  std::vector<bool> zeros(chart.root().variable_count());
  for (const Polynomial& g : basis) {
    if (const auto variable = AsVariable(g)) zeros[*variable] = true;
  }
  for (size_t i = chart.steps().size(); i-- > 0;) {
    const auto& step = chart.steps()[i];
    if (const auto* relation = std::get_if<Relation>(&*step))
      zeros[relation->variable] = WithZeros(relation->rest, zeros).is_zero();
    if (const auto* flows = std::get_if<Flows>(&*step)) {
      for (const int v : flows->variables) zeros[v] = true;
    }
  }
  return zeros;
}

// Whether each relation starts with its own variable, so that adding it to a basis gives a basis.
bool ExtendsBases(const Chart& chart) {
  return chart.is_in_order() && std::ranges::all_of(chart.steps(), [](const auto& step) {
           const auto* relation = std::get_if<Relation>(&*step);
           return relation != nullptr && relation->coefficient.is_constant() &&
                  (relation->rest.is_zero() ||
                   CompareLeading(relation->rest, Polynomial::Variable(relation->rest.ring(),
                                                                       relation->variable)) < 0);
         });
}

// The coefficients of the members with respect to the free variables, which have no image.
Polynomials Shrunk(const Polynomials& members, const Ring& ring, const std::vector<int>& images) {
  Polynomials coefficients;
  for (const Polynomial& f : members) {
    Polynomials parts = {f};
    for (const int v : f.Support()) {
      if (images[v] >= 0) continue;
      for (const Polynomial& part : std::exchange(parts, {})) {
        for (auto& entry : CoefficientsIn(part, v)) parts.push_back(std::move(entry.second));
      }
    }
    for (const Polynomial& part : parts) {
      if (!part.is_zero()) coefficients.push_back(RenameVariables(part, ring, images));
    }
  }
  return coefficients;
}

// Undoes the steps, of which none is a flow, in a ring of the variables that are neither zero nor
// free. `describe` adds what is known of the result; it gets the root's number for each variable of
// that ring.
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
  Polynomials live;
  for (const Polynomial& f : members) live.push_back(WithZeros(f, zeros));
  closure.members = Shrunk(live, closure.ring, images);
  const auto free = root.variable_count() - std::ssize(used) - std::ranges::count(zeros, true);
  closure.dimension = chart.RootDimension(ideal.dimension()) - static_cast<int>(free);
  describe(closure, used);

  const auto in_root = [&](const Polynomial& g, Context&) {
    return RenameVariables(g, root, used);
  };
  Polynomials basis = MapInChunks(BasisOfClosure(closure, context), context, in_root);
  for (int v = 0; v < root.variable_count(); ++v) {
    if (zeros[v]) basis.push_back(Polynomial::Variable(root, v));
  }
  if (!std::ranges::is_sorted(basis, CanonicalLess))
    SortInChunks(basis, tuning::kItemsPerChunk, context, CanonicalLess);
  return Ideal::FromBasis(root, std::move(basis));
}

// The chart that has only the steps from `begin` on.
Chart Tail(const Chart& chart, size_t begin) {
  return {chart.root(),
          chart.ring(),
          chart.variables(),
          {chart.steps().begin() + static_cast<std::ptrdiff_t>(begin), chart.steps().end()}};
}

// The prime that the first step of `tail`, its flows, sweeps out from `section`. That is over the
// root, and is the pull-back of `prime` through the other steps.
Ideal Swept(const Chart& tail, const Ideal& prime, const Ideal& section, const Polynomials& members,
            Context& context) {
  const Ring& root = tail.root();
  Flows flows = std::get<Flows>(*tail.steps().front());
  Polynomials occurring = section.basis();
  for (const Polynomial& derivation : flows.derivations) {
    occurring.push_back(derivation);
    for (size_t i = 0; i < derivation.size(); ++i)
      occurring.push_back(Polynomial::Variable(root, derivation.component(i)));
  }
  const std::vector<int> used = Support(root, occurring);
  const std::vector<int> images = SubringImages(used, root.variable_count());
  const Ring ring = root.Subring(used);
  for (int& v : flows.variables) v = images[v];
  for (Polynomial& derivation : flows.derivations) {
    const Polynomials all =
        Entries(RenameVariables(derivation, ring, images), root.variable_count());
    Polynomials entries;
    for (const int v : used) entries.push_back(all[v]);
    derivation = MakeVector(ring, entries);
  }
  const Sweep sweep = {std::move(flows),
                       Ideal::FromBasis(ring, RenameVariables(section.basis(), ring, images)),
                       Shrunk(members, ring, images), SamplerOf(tail, prime, used)};
  return Ideal::FromBasis(root, RenameVariables(SweptPrime(sweep, context).basis(), root, used));
}

// For a chart without flows.
Ideal PullBackPlainly(const Chart& chart, const Ideal& prime, const Polynomials& members,
                      Context& context) {
  if (chart.steps().empty()) return PullBack(chart, prime, context);
  // A variable is outside the prime if it is not in its basis, or is a product of such variables.
  const auto describe = [&](Closure& closure, const std::vector<int>& used) {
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
    closure.sample = SamplerOf(chart, prime, used);
  };
  return Undo(chart, prime, members, describe, context);
}

}  // namespace

Submodule PullBack(const Chart& chart, const Submodule& u, Context& context) {
  if (chart.is_root()) return u;
  Polynomials generators = InRoot(chart, u);
  if (chart.steps().empty() && chart.is_in_order())
    return Submodule::FromBasis(chart.root(), generators, u.rank());
  for (const auto& step : chart.steps()) {
    const Relation& relation = std::get<Relation>(*step);
    LASKER_ASSERT(relation.coefficient.is_constant());
    for (int component = 0; component < u.rank(); ++component)
      generators.push_back(relation.AsPolynomial() *
                           Polynomial::UnitVector(chart.root(), component));
  }
  return {{chart.root(), std::move(generators), u.rank()}, context};
}

// Flows are undone on their own, since they multiply the terms of what they are applied to.
Ideal PullBackPrime(const Chart& chart, const Ideal& prime, const Polynomials& members,
                    Context& context) {
  const auto& steps = chart.steps();
  const auto is_flow = [](const auto& step) { return std::holds_alternative<Flows>(*step); };
  const auto first = std::ranges::find_if(steps, is_flow);
  if (first == steps.end()) return PullBackPlainly(chart, prime, members, context);
  const Ring& root = chart.root();
  Chart head(root);
  Polynomials restricted = members;
  for (auto step = steps.begin(); step != first; ++step) {
    head.Eliminate(std::get<Relation>(**step));
    for (Polynomial& f : restricted) f = std::get<Relation>(**step).Apply(f, context);
  }
  Polynomials on_section;
  for (const Polynomial& f : restricted) on_section.push_back(std::get<Flows>(**first).Restrict(f));
  const size_t index = first - steps.begin();
  const Ideal section = PullBackPrime(Tail(chart, index + 1), prime, on_section, context);
  return PullBackPlainly(head, Swept(Tail(chart, index), prime, section, restricted, context), {},
                         context);
}

Submodule PullBackPrimary(const Chart& chart, const PrimaryComponent& local, const Ideal& prime,
                          const Polynomials& members, Context& context) {
  if (chart.steps().empty()) return PullBack(chart, local.primary, context);
  const Integer degree = local.primary.hilbert_series(context).size().degree;
  const auto describe = [&](Closure& closure, const std::vector<int>& used) {
    std::vector<bool> inside(chart.root().variable_count());
    for (const Polynomial& g : prime.basis()) {
      if (const auto variable = AsVariable(g)) inside[*variable] = true;
    }
    for (size_t i = 0; i < used.size(); ++i) {
      if (!inside[used[i]]) closure.regular.push_back(static_cast<int>(i));
    }
    closure.degree = prime.degree() * ExactQuotient(degree, local.prime.degree());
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
      } else if (const auto* flows = std::get_if<Flows>(&*step)) {
        f = flows->Restrict(f);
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
