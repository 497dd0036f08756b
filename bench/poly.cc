#include <benchmark/benchmark.h>

#include "tests/support/polynomials.h"

namespace lasker {
namespace {

// Fateman's dense product, by characteristic.
void DenseProduct(benchmark::State& state) {
  const Ring ring = MakeRing(state.range(0), "wxyz");
  const Polynomial f = Parse(ring, "(1+w+x+y+z)^10");
  for ([[maybe_unused]] auto _ : state) benchmark::DoNotOptimize(f * (f + Polynomial(ring, 1)));
}
BENCHMARK(DenseProduct)->Arg(0)->Arg(32003)->Unit(benchmark::kMillisecond);

void SparseQuotient(benchmark::State& state) {
  const Ring ring = MakeRing(state.range(0), "abcdefghij");
  Random random(1);
  const Polynomial f = RandomPolynomial(ring, 200, 20, random);
  const Polynomial product = f * RandomPolynomial(ring, 200, 20, random);
  for ([[maybe_unused]] auto _ : state) benchmark::DoNotOptimize(TryDivide(product, f));
}
BENCHMARK(SparseQuotient)->Arg(0)->Arg(32003)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
