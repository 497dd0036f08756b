#include "bench/decomp/timing.h"
#include "decomp/methods/binomial/cellular.h"
#include "decomp/methods/binomial/lattice.h"
#include "io/families.h"

namespace lasker {
namespace {

void Cells(benchmark::State& state, const Ideal& ideal) {
  Time(state, [&](Context& context) { return CellularDecomposition(ideal, context); });
}
BENCHMARK_CAPTURE(Cells, minors_3x4, WithBasis(AdjacentMinors(3, 4)))
    ->Unit(benchmark::kMillisecond);

void Simplification(benchmark::State& state, const Ideal& ideal) {
  Time(state, [&](Context& context) { return Simplify(ideal, context); });
}
BENCHMARK_CAPTURE(Simplification, permanents_3x3, WithBasis(Permanents(3, 3)))
    ->Unit(benchmark::kMillisecond);

// Algorithm 10, and with the argument 1 Algorithm 15.
void Minimal(benchmark::State& state, const Ideal& ideal) {
  Time(state, [&](Context& context) {
    return CellularMinimalPrimes(ideal, state.range(0) != 0, context);
  });
}
BENCHMARK_CAPTURE(Minimal, birth_and_death, WithBasis(BirthAndDeath(1, 3)))
    ->DenseRange(0, 1)
    ->Unit(benchmark::kMillisecond);

void Lattices(benchmark::State& state, const Ideal& ideal) {
  Time(state, [&](Context& context) { return LatticeMinimalPrimes(ideal, context); });
}
BENCHMARK_CAPTURE(Lattices, birth_and_death, WithBasis(BirthAndDeath(1, 3)))
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
