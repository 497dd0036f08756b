#include "bench/decomp/timing.h"
#include "decomp/decompose.h"
#include "decomp/symmetry/automorphisms.h"
#include "io/families.h"

namespace lasker {
namespace {

void FindGroup(benchmark::State& state, const Generators& input) {
  Time(state,
       [&](Context& context) { return FindSymmetries(input.ring, input.elements, {}, context); });
}
BENCHMARK_CAPTURE(FindGroup, none, Katsura(8))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(FindGroup, permanents, Permanents(4, 5))->Unit(benchmark::kMillisecond);

// Without symmetry, and with it.
void Decomposition(benchmark::State& state, const Generators& input) {
  const Problem problem = {.submodule = input, .use_symmetry = state.range(0) == 1};
  Time(state, [&](Context& context) { return Decompose(problem, context); });
}
BENCHMARK_CAPTURE(Decomposition, minors, AdjacentMinors(3, 7))
    ->DenseRange(0, 1)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Decomposition, permanents, Permanents(4, 5))
    ->DenseRange(0, 1)
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
