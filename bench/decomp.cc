#include <benchmark/benchmark.h>

#include "decomp/decompose.h"
#include "decomp/parts.h"
#include "io/families.h"

namespace lasker {
namespace {

// By PrimaryAlgorithm: auto, syci, syc, noro, sy, gtz, ehv, diq.
void Primary(benchmark::State& state, const Generators& input) {
  Context context;
  const auto algorithm = static_cast<PrimaryAlgorithm>(state.range(0));
  for ([[maybe_unused]] auto _ : state)
    benchmark::DoNotOptimize(Decompose({.submodule = input}, context, algorithm));
}
BENCHMARK_CAPTURE(Primary, minors_3x4, AdjacentMinors(3, 4))
    ->DenseRange(0, 7)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Primary, cyclic_4, Cyclic(4))->DenseRange(0, 7)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Primary, minors_3x7, AdjacentMinors(3, 7))->Arg(0)->Unit(benchmark::kMillisecond);

// By AssociatedAlgorithm: auto, syci, ehv.
void Associated(benchmark::State& state) {
  Context context;
  const auto algorithm = static_cast<AssociatedAlgorithm>(state.range(0));
  for ([[maybe_unused]] auto _ : state)
    benchmark::DoNotOptimize(AssociatedPrimes({.submodule = Permanents(3, 3)}, context, algorithm));
}
BENCHMARK(Associated)->DenseRange(0, 2)->Unit(benchmark::kMillisecond);

// By MinimalAlgorithm: auto, laplagne, cellular, lattice, interpolation, and the three for points.
void Minimal(benchmark::State& state, const Generators& input) {
  Context context;
  const auto algorithm = static_cast<MinimalAlgorithm>(state.range(0));
  for ([[maybe_unused]] auto _ : state)
    benchmark::DoNotOptimize(MinimalPrimes({.submodule = input}, context, algorithm));
}
BENCHMARK_CAPTURE(Minimal, birth_and_death, BirthAndDeath(1, 3))
    ->DenseRange(0, 4)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Minimal, cyclic_5, Cyclic(5))
    ->DenseRange(0, 1)
    ->DenseRange(5, 7)
    ->Unit(benchmark::kMillisecond);

// By HullAlgorithm: auto, ehv, gtz.
void Hulls(benchmark::State& state) {
  Context context;
  const auto algorithm = static_cast<HullAlgorithm>(state.range(0));
  for ([[maybe_unused]] auto _ : state)
    benchmark::DoNotOptimize(Hull({.submodule = Permanents(3, 3)}, context, algorithm));
}
BENCHMARK(Hulls)->DenseRange(0, 2)->Unit(benchmark::kMillisecond);

void Parts(benchmark::State& state) {
  Context context;
  const Generators input = AdjacentMinors(3, 4);
  for ([[maybe_unused]] auto _ : state) {
    benchmark::DoNotOptimize(state.range(0) == 0
                                 ? CellularParts(input, context).size()
                                 : IntermediateDecomposition(input, context).size());
  }
}
BENCHMARK(Parts)->DenseRange(0, 1)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
