#include "decomp/methods/diq/diq.h"

#include "bench/decomp/timing.h"
#include "decomp/methods/diq/intermediate.h"
#include "io/families.h"

namespace lasker {
namespace {

void Primary(benchmark::State& state, const Ideal& ideal) {
  Time(state, [&](Context& context) { return DecomposeDiq(ideal, context); });
}
BENCHMARK_CAPTURE(Primary, minors_3x4, WithBasis(AdjacentMinors(3, 4)))
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Primary, cyclic_4, WithBasis(Cyclic(4)))->Unit(benchmark::kMillisecond);

void Intermediate(benchmark::State& state, const Ideal& ideal) {
  Time(state, [&](Context& context) { return DecomposeIntermediate(ideal, context); });
}
BENCHMARK_CAPTURE(Intermediate, minors_3x4, WithBasis(AdjacentMinors(3, 4)))
    ->Unit(benchmark::kMillisecond);

void AssociatedTest(benchmark::State& state) {
  const Ideal ideal = WithBasis(AdjacentMinors(3, 4));
  Context setup;
  const PrimeGroup group = DecomposeIntermediate(ideal, setup).front();
  Time(state, [&](Context& context) { return AreAssociated(ideal, group.radical, context); });
}
BENCHMARK(AssociatedTest)->Unit(benchmark::kMillisecond);

void OneComponent(benchmark::State& state) {
  const Ideal ideal = WithBasis(AdjacentMinors(3, 4));
  Context setup;
  const PrimeGroup group = DecomposeIntermediate(ideal, setup).front();
  Time(state, [&](Context& context) {
    return LocalComponent(ideal, group.radical, group.parameters, context);
  });
}
BENCHMARK(OneComponent)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
