#include "bench/decomp/timing.h"
#include "decomp/redundancy/collector.h"
#include "decomp/search/search.h"
#include "io/families.h"

namespace lasker {
namespace {

std::vector<PrimaryComponent> ComponentsOf(const Generators& input) {
  Context context;
  std::vector<PrimaryComponent> components;
  for (const Finding& finding : Find({.goal = Search::Goal::kComponents, .input = input}, context))
    components.push_back({*finding.primary, finding.prime});
  return components;
}

// Each component is offered twice.
void Collect(benchmark::State& state) {
  const Ideal ideal = WithBasis(AdjacentMinors(3, 4));
  const std::vector<PrimaryComponent> components = ComponentsOf(ideal.generators());
  Time(state, [&](Context& context) {
    Collector collector(ideal);
    for (size_t i = 0; i < 2 * components.size(); ++i) collector.Add(components[i / 2], context);
    return collector.Finish(context);
  });
}
BENCHMARK(Collect)->Unit(benchmark::kMillisecond);

void Needed(benchmark::State& state) {
  const std::vector<PrimaryComponent> components = ComponentsOf(AdjacentMinors(3, 5));
  const Ideal whole = Ideal::Unit(components.front().prime.ring());
  Time(state, [&](Context& context) {
    int needed = 0;
    for (size_t i = 0; i < components.size(); ++i)
      needed += IsNeeded(components, i, whole, context) ? 1 : 0;
    return needed;
  });
}
BENCHMARK(Needed)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
