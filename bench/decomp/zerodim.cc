#include "bench/decomp/timing.h"
#include "decomp/methods/zerodim/associated_primes.h"
#include "io/families.h"

namespace lasker {
namespace {

void Radical(benchmark::State& state, const Ideal& ideal) {
  Time(state, [&](Context& context) { return ModularZeroDimensionalRadical(ideal, context); });
}
BENCHMARK_CAPTURE(Radical, cyclic_5, WithBasis(Cyclic(5)))->Unit(benchmark::kMillisecond);

// By ZeroDimVariant: ehv, gtz, monico.
void Associated(benchmark::State& state, const Ideal& ideal) {
  const auto variant = static_cast<ZeroDimVariant>(state.range(0));
  Time(state,
       [&](Context& context) { return ModularZeroDimensionalPrimes(ideal, variant, context); });
}
BENCHMARK_CAPTURE(Associated, cyclic_5, WithBasis(Cyclic(5)))
    ->DenseRange(0, 2)
    ->Unit(benchmark::kMillisecond);

void Separators(benchmark::State& state, const Ideal& ideal) {
  Context setup;
  const std::vector<Ideal> primes =
      ModularZeroDimensionalPrimes(ideal, ZeroDimVariant::kEhv, setup);
  Time(state, [&](Context& context) { return ComponentsBySeparators(ideal, primes, context); });
}
BENCHMARK_CAPTURE(Separators, cyclic_5, WithBasis(Cyclic(5)))->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
