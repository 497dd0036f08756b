#include "decomp/methods/laplagne/laplagne.h"

#include "bench/decomp/timing.h"
#include "io/families.h"

namespace lasker {
namespace {

void Minimal(benchmark::State& state, const Ideal& ideal) {
  Time(state, [&](Context& context) { return LaplagneMinimalPrimes(ideal, context); });
}
BENCHMARK_CAPTURE(Minimal, birth_and_death, WithBasis(BirthAndDeath(1, 3)))
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Minimal, cyclic_5, WithBasis(Cyclic(5)))->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
