#include "decomp/localize/multiplicity.h"

#include <algorithm>
#include <numeric>

#include "decomp/primes/primes.h"
#include "groebner/core/normal_form.h"
#include "ideal/operations.h"

namespace lasker {

std::vector<Integer> Multiplicities(const Submodule& u, const Submodule& ambient,
                                    const std::vector<PrimaryComponent>& components,
                                    Context& context) {
  const Context::Stage stage(context, "multiplicities");
  Primes primes;
  for (const PrimaryComponent& component : components) primes.push_back(component.prime);
  const std::vector<int> levels = Levels(primes, context);
  std::vector<size_t> order(primes.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater(), [&](size_t i) { return primes[i].dimension(); });

  std::vector<Integer> multiplicities(primes.size());
  Submodule larger = ambient;
  auto next = order.begin();
  for (const size_t i : order) {
    const auto& [primary, prime] = components[i];
    for (; levels[i] > 1 && primes[*next].dimension() > prime.dimension(); ++next)
      larger = IntersectAbove(u, larger, components[*next].primary, context);
    const Submodule sum =
        levels[i] == 1 ? ambient : Sum(primary, NewElements(larger.basis(), u.basis()), context);
    multiplicities[i] = ExactQuotient(
        (primary.hilbert_series() - sum.hilbert_series()).size().degree, prime.degree());
  }
  return multiplicities;
}

}  // namespace lasker
