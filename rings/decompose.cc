#include "rings/decompose.h"

#include <algorithm>
#include <map>
#include <mutex>
#include <type_traits>

#include "base/chunks.h"
#include "decomp/checks.h"
#include "rings/extension.h"
#include "rings/flat.h"
#include "rings/hypersurface.h"
#include "rings/operations.h"
#include "rings/reduction.h"

namespace lasker::rings {
namespace {

using Aim = Reduction::Aim;

// Restoring a component can cost more than finding it, so what an observer was shown is kept.
class Restorer {
 public:
  Restorer(const Reduction& reduction, const Context& context)
      : reduction_(reduction), aside_(context) {}

  // As a task on a context of its own, so that being watched changes no stored work.
  Components Show(const lasker::Component& component) {
    Context context = aside_;
    Components restored = context.ParallelMap(
        1, [&](size_t, Context& inner) { return reduction_.Restore(component, inner); })[0];
    const std::lock_guard lock(mutex_);
    shown_.insert({Hash(component.prime.basis()), {component, restored, context.certified()}});
    return restored;
  }

  // Not at the same time as Show.
  Components Restore(const lasker::Component& component, Context& context) const {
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
    lasker::Component flat;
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
                                      : text_less(a.prime.elements, b.prime.elements);
  });
}

// What decomp/ has checked of the flat problem must hold after the way back too.
Components SortedAndChecked(Components components, const Problem& problem, const Checks& checks,
                            Context& context) {
  const Algebra& algebra = problem.algebra;
  Sort(algebra, components, context);
  const auto basis_of = [](const Component& c) -> const Polynomials& { return c.prime.elements; };
  Require(std::ranges::adjacent_find(components, {}, basis_of) == components.end(),
          "its primes are distinct");
  const auto passes_filters = [&](size_t i, Context& inner) {
    return components[i].dimension >= problem.min_dimension &&
           std::ranges::none_of(problem.nonzero, [&](const Polynomial& f) {
             return BasisContains(algebra, components[i].prime, {f}, inner);
           });
  };
  checks.RequireEach(components.size(), passes_filters, "its primes pass the filters", context);
  const auto contains_input = [&](size_t i, Context& inner) {
    const Component& found = components[i];
    if (!found.primary && (problem.submodule.rank > 1 || problem.ambient)) return true;
    return BasisContains(algebra, found.primary ? *found.primary : found.prime,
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

template <typename Algorithm>
Components Find(lasker::Components (*find)(const lasker::Problem&, Context&, Algorithm),
                const Problem& problem, Algorithm algorithm, Context& context) {
  Components components;
  if (problem.algebra.is_plain() && !problem.absolute) {
    constexpr size_t kComponentsPerChunk = 16;
    const auto plain = [](lasker::Component found, Context& inner) {
      const std::optional<Submodule> primary = std::exchange(found.primary, {});
      Component component = Plain(found);
      // A few of these are far longer than all others.
      if (primary)
        component.primary = {primary->ring(), CopyInChunks(primary->basis(), inner),
                             primary->rank()};
      return component;
    };
    return MapInChunks(find(PlainProblem(problem), context, algorithm), context, plain,
                       kComponentsPerChunk);
  }
  const Checks checks(context);
  const bool is_default = algorithm == Algorithm::kAuto;
  if (auto factors = is_default ? DecomposeHypersurface(problem, context) : std::nullopt) {
    for (Component& component : *factors) {
      if (!std::is_same_v<Algorithm, PrimaryAlgorithm>) {
        component.primary.reset();
        component.multiplicity = 0;
      }
      if (!problem.observer) continue;
      Component found = component;
      found.level = 0;
      problem.observer(found);
    }
    return SortedAndChecked(std::move(*factors), problem, checks, context);
  }
  const Reduction reduction(problem, is_default ? Aim::kSearch : Aim::kExact, context);
  Restorer restorer(reduction, context);
  lasker::Problem flat = reduction.flat();
  if (problem.observer) {
    flat.observer = [&](const lasker::Component& found) {
      std::ranges::for_each(restorer.Show(found), problem.observer);
    };
  }
  const auto run = [&] { return find(flat, context, algorithm); };
  const lasker::Components found = is_default ? run() : Explaining(problem.algebra, run);
  for (Components& parts : context.ParallelMap(found.size(), [&](size_t i, Context&inner) {
         return restorer.Restore(found[i], inner);
       })) {
    std::ranges::move(parts, std::back_inserter(components));
  }
  return SortedAndChecked(std::move(components), problem, checks, context);
}

}  // namespace

Components Decompose(const Problem& problem, Context& context, PrimaryAlgorithm algorithm) {
  return Find(lasker::Decompose, problem, algorithm, context);
}

Components AssociatedPrimes(const Problem& problem, Context& context,
                            AssociatedAlgorithm algorithm) {
  return Find(lasker::AssociatedPrimes, problem, algorithm, context);
}

Components MinimalPrimes(const Problem& problem, Context& context, MinimalAlgorithm algorithm) {
  return Find(lasker::MinimalPrimes, problem, algorithm, context);
}

Generators Radical(const Problem& problem, Context& context) {
  if (problem.algebra.is_plain())
    return lasker::Radical(PlainProblem(problem), context).generators();
  if (const auto factors = DecomposeHypersurface(problem, context)) {
    Polynomial product(problem.algebra.ring(), 1);
    for (const Component& factor : *factors)
      product = Multiply(product, factor.prime.elements[0], context);
    return Basis(problem.algebra, {product.ring(), {product}}, context);
  }
  const Reduction reduction(problem, Aim::kSearch, context);
  return reduction.Restore(lasker::Radical(reduction.flat(), context), context);
}

Generators Hull(const Problem& problem, Context& context, HullAlgorithm algorithm) {
  if (problem.algebra.is_plain())
    return lasker::Hull(PlainProblem(problem), context, algorithm).generators();
  const Reduction reduction(problem, Aim::kExact, context);
  return reduction.Restore(lasker::Hull(reduction.flat(), context, algorithm), context);
}

std::vector<EquidimensionalPart> EquidimensionalDecomposition(const Problem& problem,
                                                              Context& context) {
  std::vector<EquidimensionalPart> parts;
  if (problem.algebra.is_plain()) {
    for (const auto& [dimension, part] :
         lasker::EquidimensionalDecomposition(PlainProblem(problem), context))
      parts.push_back({dimension, part.generators()});
    return parts;
  }
  const Reduction reduction(problem, Aim::kSearch, context);
  for (const auto& [dimension, part] :
       lasker::EquidimensionalDecomposition(reduction.flat(), context))
    parts.push_back({reduction.DimensionOf(dimension), reduction.Restore(part, context)});
  return parts;
}

bool IsPrime(const Algebra& algebra, const Generators& ideal, Context& context) {
  if (algebra.is_plain() || ideal.rank != 1) return lasker::IsPrime(ideal, context);
  if (const auto factors = DecomposeHypersurface({algebra, ideal}, context))
    return factors->size() == 1 && factors->front().multiplicity.is_one();
  return lasker::IsPrime(Contract(algebra, ideal, context).generators(), context);
}

bool IsAbsolutelyPrime(const Algebra& algebra, const Generators& ideal, Context& context) {
  RequireNoParameters(algebra);
  return IsPrime(algebra, ideal, context) &&
         ConjugateAbove(algebra, Contract(algebra, ideal, context), context).count() == 1;
}

bool IsPrimary(const Problem& problem, Context& context) {
  if (problem.algebra.is_plain()) return lasker::IsPrimary(PlainProblem(problem), context);
  return lasker::IsPrimary(Reduction(problem, Aim::kExact, context).flat(), context);
}

}  // namespace lasker::rings
