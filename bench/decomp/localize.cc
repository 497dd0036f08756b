#include "decomp/localize/localize.h"

#include "bench/decomp/timing.h"
#include "decomp/localize/multiplicity.h"
#include "decomp/search/search.h"
#include "io/families.h"
#include "tests/decomp/support.h"

namespace lasker {
namespace {

// By LocalizationOrder: race, saturate first, contract first.
void Isolated(benchmark::State& state) {
  const Ideal ideal = WithBasis(AdjacentMinors(3, 5));
  Context setup;
  const Primes primes = MinimalPrimesOf(ideal, setup);
  const auto order = static_cast<LocalizationOrder>(state.range(0));
  Time(state, [&](Context& context) { return IsolatedComponents(ideal, primes, order, context); });
}
BENCHMARK(Isolated)->DenseRange(0, 2)->Unit(benchmark::kMillisecond);

void Unmixed(benchmark::State& state) {
  const Ideal ideal = Span(MakeRing(0, "xyz"), "(x^3-z^3)^2, (y^2-z^2)^2");
  Context setup;
  const Primes primes = MinimalPrimesOf(ideal, setup);
  Time(state, [&](Context& context) { return UnmixedComponents(ideal, primes, context); });
}
BENCHMARK(Unmixed)->Unit(benchmark::kMillisecond);

void LiftedHull(benchmark::State& state) {
  Random random(1);
  const Ideal ideal =
      WithRandomPoints(Span(MakeRing(0, "xyz"), "(x*y+y*z+x*z-3)^2, x*y*z+x^2*y+y*z^2-x-1"), 12,
                       1'000'000'000, random);
  Time(state, [&](Context& context) { return HullOfIrreducible(ideal, context); });
}
BENCHMARK(LiftedHull)->Unit(benchmark::kMillisecond);

void Lengths(benchmark::State& state) {
  const Ideal ideal = WithBasis(AdjacentMinors(3, 4));
  Context setup;
  std::vector<PrimaryComponent> components;
  for (const Finding& finding :
       Find({.goal = Search::Goal::kComponents, .input = ideal.generators()}, setup))
    components.push_back({*finding.primary, finding.prime});
  Time(state, [&](Context& context) {
    return Multiplicities(ideal, Ideal::Unit(ideal.ring()), components, context);
  });
}
BENCHMARK(Lengths)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
