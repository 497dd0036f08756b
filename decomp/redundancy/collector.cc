#include "decomp/redundancy/collector.h"

#include <algorithm>

#include "groebner/core/normal_form.h"
#include "ideal/operations.h"

namespace lasker {

Collector::Collector(Submodule input)
    : input_(std::move(input)), intersection_(Submodule::Unit(input_.ring(), input_.rank())) {}

void Collector::Add(PrimaryComponent component, Context& context) {
  if (IsRedundant(component.primary, context)) return context.Count("redundant components");
  const Context::Stage stage(context, "intersections");
  intersection_ = IntersectAbove(input_, intersection_, component.primary, context);
  components_.push_back(std::move(component));
}

std::vector<PrimaryComponent> Collector::Finish(Context& context) const {
  LASKER_ASSERT(is_complete());
  const Context::Stage stage(context, "pruning");
  std::vector<PrimaryComponent> merged;
  for (const PrimaryComponent& component : components_) {
    const auto same = std::find_if(merged.begin(), merged.end(), [&](const auto& other) {
      return other.prime == component.prime;
    });
    if (same == merged.end()) {
      merged.push_back(component);
    } else {
      same->primary = IntersectAbove(input_, same->primary, component.primary, context);
    }
  }
  const Submodule whole = Submodule::Unit(input_.ring(), input_.rank());
  const auto needed = context.ParallelMap(
      merged.size(), [&](size_t i, Context& inner) { return IsNeeded(merged, i, whole, inner); });
  std::vector<PrimaryComponent> minimal;
  for (size_t i = 0; i < merged.size(); ++i) {
    if (needed[i]) minimal.push_back(merged[i]);
  }
  context.Count("redundant components", components_.size() - minimal.size());
  return minimal;
}

bool IsNeeded(const std::vector<PrimaryComponent>& components, size_t index,
              const Submodule& ambient, Context& context) {
  const auto& [primary, prime] = components[index];
  std::vector<Submodule> below = {ambient};
  for (const PrimaryComponent& other : components) {
    if (other.prime.dimension() > prime.dimension() && prime.Contains(other.prime, context))
      below.push_back(other.primary);
  }
  return !primary.Contains(Intersect(below, context), context);
}

Submodule TakeLargest(std::vector<Submodule>& submodules) {
  const auto largest = std::max_element(
      submodules.begin(), submodules.end(),
      [](const Submodule& a, const Submodule& b) { return a.dimension() < b.dimension(); });
  Submodule taken = std::move(*largest);
  submodules.erase(largest);
  return taken;
}

Polynomial SplittingPower(const Submodule& u, const Submodule& saturation, const Polynomial& f,
                          Context& context) {
  Exponent exponent = 0;
  for (Polynomials rest = NewElements(saturation.basis(), u.basis()); !rest.empty(); ++exponent) {
    rest = u.NormalForms(Products({f}, rest, context), context);
    std::erase_if(rest, [](const Polynomial& g) { return g.is_zero(); });
  }
  return Pow(f, exponent, context);
}

}  // namespace lasker
