#include "rings/components.h"

#include <algorithm>
#include <map>
#include <mutex>
#include <type_traits>

#include "base/race.h"
#include "decomp/problem/checks.h"
#include "ideal/tuning.h"
#include "rings/extension.h"
#include "rings/flat.h"
#include "rings/hypersurface.h"
#include "rings/operations.h"
#include "rings/over_parameters.h"
#include "rings/reduction.h"
#include "rings/routes.h"

namespace lasker::rings {
namespace {

using Aim = Reduction::Aim;

// Restoring a component can cost more than finding it, so what an observer was shown is kept.
class Restorer {
 public:
  Restorer(const Reduction& reduction, const Context& context)
      : reduction_(reduction), aside_(context) {}

  // As a task on a context of its own, so that being watched changes no stored work.
  Components Show(const Component& component) {
    Context context = aside_;
    Components restored = context.ParallelMap(
        1, [&](size_t, Context& inner) { return reduction_.Restore(component, inner); })[0];
    const std::lock_guard lock(mutex_);
    shown_.insert({Hash(component.prime.basis()), {component, restored, context.certified()}});
    return restored;
  }

  // Not at the same time as Show.
  Components Restore(const Component& component, Context& context) const {
    const auto shown = shown_.find(Hash(component.prime.basis()));
    if (shown == shown_.end() || shown->second.flat.prime != component.prime ||
        shown->second.flat.primary != component.primary)
      return reduction_.Restore(component, context);
    if (!shown->second.certified) context.MarkUncertified();
    Components restored = shown->second.restored;
    for (Component& part : restored) part.level = component.level;
    return restored;
  }

 private:
  struct Shown {
    Component flat;
    Components restored;
    bool certified;
  };

  const Reduction& reduction_;
  const Context aside_;
  std::mutex mutex_;
  std::map<uint64_t, Shown> shown_;
};

void Sort(const Algebra& algebra, Components& components, Context& context) {
  // Text is compared an element at a time, and only as far as needed: it can be long.
  const auto text = [&](const Polynomial& g) {
    return ToString(algebra, algebra.Monic(g), context);
  };
  const auto text_less = [&](const Polynomials& a, const Polynomials& b) {
    const auto [left, right] = std::ranges::mismatch(a, b);
    return right != b.end() && (left == a.end() || text(*left) < text(*right));
  };
  std::ranges::sort(components, [&](const Component& a, const Component& b) {
    if (a.level != b.level) return a.level < b.level;
    return a.dimension != b.dimension ? a.dimension > b.dimension
                                      : text_less(a.prime.basis(), b.prime.basis());
  });
}

// What decomp/ has checked of the flat problem must hold after the way back too.
Components SortedAndChecked(Components components, const lasker::Problem& problem,
                            const Checks& checks, Context& context) {
  const Algebra algebra = AlgebraOf(problem);
  Sort(algebra, components, context);
  const auto basis_of = [](const Component& c) -> const Polynomials& { return c.prime.basis(); };
  Require(std::ranges::adjacent_find(components, {}, basis_of) == components.end(),
          "its primes are distinct");
  const auto passes_filters = [&](size_t i, Context& inner) {
    return components[i].dimension >= problem.min_dimension &&
           std::ranges::none_of(problem.nonzero, [&](const Polynomial& f) {
             return BasisContains(algebra, components[i].prime.generators(), {f}, inner);
           });
  };
  checks.RequireEach(components.size(), passes_filters, "its primes pass the filters", context);
  const auto contains_input = [&](size_t i, Context& inner) {
    const Component& found = components[i];
    if (!found.primary && (problem.submodule.rank > 1 || problem.ambient)) return true;
    return BasisContains(algebra, found.primary.value_or(found.prime).generators(),
                         problem.submodule.elements, inner);
  };
  checks.RequireEach(components.size(), contains_input, "each component contains the input",
                     context);
  return components;
}

// A refusal speaks of the flat problem, which the user has not seen.
template <typename Run>
auto Explaining(const Algebra& algebra, const Run& run) {
  try {
    return run();
  } catch (const InputError& error) {
    if (algebra.is_plain()) throw;
    throw InputError(std::string(error.what()) +
                     " (a named algorithm takes parameters and roots for variables, and minimal "
                     "polynomials and relations for equations)");
  }
}

// For components that no search has shown, each with its primary ideal.
Components AsAsked(Components components, const lasker::Problem& problem,
                   const PlainMethod& method) {
  for (Component& component : components) {
    if (!method.finds_components) {
      component.primary.reset();
      component.multiplicity = 0;
    }
    if (!problem.observer) continue;
    Component found = component;
    found.level = 0;
    problem.observer(found);
  }
  return components;
}

Components InFlatRing(const lasker::Problem& problem, const PlainMethod& method, Context& context) {
  const Reduction reduction(problem, method.is_default ? Aim::kSearch : Aim::kExact, context);
  Restorer restorer(reduction, context);
  lasker::Problem flat = reduction.flat();
  if (problem.observer) {
    flat.observer = [&](const Component& found) {
      std::ranges::for_each(restorer.Show(found), problem.observer);
    };
  }
  const auto run = [&] { return method.run(flat); };
  const Components found = method.is_default ? run() : Explaining(AlgebraOf(problem), run);
  Components components;
  for (Components& parts : context.ParallelMap(found.size(), [&](size_t i, Context&inner) {
         return restorer.Restore(found[i], inner);
       })) {
    std::ranges::move(parts, std::back_inserter(components));
  }
  return components;
}

Components ByFasterRoute(const lasker::Problem& problem, const PlainMethod& method,
                         Context& context) {
  if (!method.is_default) return InFlatRing(problem, method, context);
  if (std::optional<Components> factors = DecomposeHypersurface(problem, context))
    return AsAsked(std::move(*factors), problem, method);
  if (!OverParameters::Suits(problem, context)) return InFlatRing(problem, method, context);
  lasker::Problem unwatched = problem;
  unwatched.observer = nullptr;
  OverParameters rival(problem);
  bool has_withdrawn = false;
  const auto over_parameters = [&]() -> Turnout<Components> {
    std::optional<Components> primes = rival.Primes(method.finds_embedded, context);
    has_withdrawn = !primes;
    if (!primes) return Miss::kWithdraws;
    return std::move(*primes);
  };
  Race<Components> race(context, 8);
  // What the flat search does not settle in its first turn is mostly lost in contractions.
  const auto share_of_flat = [&](uint64_t budget) {
    return budget == tuning::kDetour || has_withdrawn ? budget
                                                      : budget / (rival.has_basis() ? 64 : 8);
  };
  race.Enter(
          routes::kFlatSearch, [&] { return InFlatRing(unwatched, method, context); },
          share_of_flat)
      .Enter(routes::kOverParameters, over_parameters);
  // Only a search outside a race shows its findings as they come, and saves them in a checkpoint.
  std::optional<Components> found = race.RunUpTo(tuning::kDetour, tuning::kLongestRace);
  return found ? AsAsked(std::move(*found), problem, method) : InFlatRing(problem, method, context);
}

}  // namespace

Components ComponentsOverAlgebra(const lasker::Problem& problem, const PlainMethod& method,
                                 Context& context) {
  const Checks checks(context);
  return SortedAndChecked(ByFasterRoute(problem, method, context), problem, checks, context);
}

}  // namespace lasker::rings
