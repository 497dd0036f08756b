#include "decomp/methods/sy/sy.h"

#include "bench/decomp/timing.h"
#include "decomp/search/search.h"
#include "io/families.h"

namespace lasker {
namespace {

void Primary(benchmark::State& state, const Ideal& ideal) {
  Time(state, [&](Context& context) { return DecomposeSy(ideal, context); });
}
BENCHMARK_CAPTURE(Primary, minors_3x4, WithBasis(AdjacentMinors(3, 4)))
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Primary, cyclic_4, WithBasis(Cyclic(4)))->Unit(benchmark::kMillisecond);

void PseudoPrimary(benchmark::State& state, const Ideal& ideal) {
  Context setup;
  const Primes primes = MinimalPrimesOf(ideal, setup);
  Time(state, [&](Context& context) { return DecomposePseudoPrimary(ideal, primes, context); });
}
BENCHMARK_CAPTURE(PseudoPrimary, minors_3x4, WithBasis(AdjacentMinors(3, 4)))
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
