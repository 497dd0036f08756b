#include "decomp/methods/ehv/ehv.h"

#include "bench/decomp/timing.h"
#include "io/families.h"

namespace lasker {
namespace {

void Primary(benchmark::State& state, const Ideal& ideal) {
  Time(state, [&](Context& context) { return DecomposeEhv(ideal, context); });
}
BENCHMARK_CAPTURE(Primary, minors_3x3, WithBasis(AdjacentMinors(3, 3)))
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Primary, cyclic_4, WithBasis(Cyclic(4)))->Unit(benchmark::kMillisecond);

void Associated(benchmark::State& state, const Ideal& ideal) {
  Time(state, [&](Context& context) { return AssociatedPrimesEhv(ideal, context); });
}
BENCHMARK_CAPTURE(Associated, permanents_3x3, WithBasis(Permanents(3, 3)))
    ->Unit(benchmark::kMillisecond);

void Hulls(benchmark::State& state, const Ideal& ideal) {
  Time(state, [&](Context& context) { return HullEhv(ideal, context); });
}
BENCHMARK_CAPTURE(Hulls, permanents_3x3, WithBasis(Permanents(3, 3)))
    ->Unit(benchmark::kMillisecond);

void Removal(benchmark::State& state, const Ideal& ideal) {
  Time(state, [&](Context& context) { return RemoveComponents(ideal, 1, context); });
}
BENCHMARK_CAPTURE(Removal, cyclic_4, WithBasis(Cyclic(4)))->Unit(benchmark::kMillisecond);

void OneComponent(benchmark::State& state, const Ideal& ideal) {
  Context setup;
  const Primes primes = AssociatedPrimesEhv(ideal, setup);
  Time(state, [&](Context& context) {
    return PrimaryComponentEhv(ideal, primes.back(), primes, context);
  });
}
BENCHMARK_CAPTURE(OneComponent, cyclic_4, WithBasis(Cyclic(4)))->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
