#include <benchmark/benchmark.h>

#include "groebner/buchberger/buchberger.h"
#include "groebner/signatures/rounds.h"
#include "io/families.h"

namespace lasker {
namespace {

Polynomials BasisOf(const Generators& input) {
  Context context;
  return Buchberger({.ring = input.ring, .generators = input.elements}, context);
}

void Basis(benchmark::State& state, const Generators& input) {
  for ([[maybe_unused]] auto _ : state) benchmark::DoNotOptimize(BasisOf(input));
}
BENCHMARK_CAPTURE(Basis, tiny, Cyclic(3))->Unit(benchmark::kMicrosecond);
BENCHMARK_CAPTURE(Basis, binomial, AdjacentMinors(4, 6))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Basis, dense_modular, Katsura(6, 32003))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Basis, dense_rational, Katsura(5))->Unit(benchmark::kMillisecond);

// By the number of columns of a matrix with three rows.
void SeriesOfMinors(benchmark::State& state) {
  const Generators input = AdjacentMinors(3, static_cast<int>(state.range(0)));
  const Polynomials basis = BasisOf(input);
  Context context;
  for ([[maybe_unused]] auto _ : state)
    benchmark::DoNotOptimize(LeadingHilbertSeries(input.ring, basis, 1, context));
}
BENCHMARK(SeriesOfMinors)->Arg(6)->Arg(8)->Unit(benchmark::kMillisecond);

void QuotientByVariable(benchmark::State& state) {
  const Generators input = AdjacentMinors(3, static_cast<int>(state.range(0)));
  const Polynomials basis = BasisOf(input);
  const Polynomial middle = Polynomial::Variable(input.ring, input.ring.variable_count() / 2);
  Context context;
  for ([[maybe_unused]] auto _ : state)
    benchmark::DoNotOptimize(QuotientBasis({input.ring, basis}, {middle}, context));
}
BENCHMARK(QuotientByVariable)->Arg(6)->Arg(8)->Unit(benchmark::kMillisecond);

// A basis of minors with four rows and its quotient by a variable, by columns and threads.
void Binomials(benchmark::State& state) {
  const Generators input = AdjacentMinors(4, static_cast<int>(state.range(0)));
  const Polynomial middle = Polynomial::Variable(input.ring, static_cast<int>(state.range(0)) + 2);
  Context context({.threads = static_cast<int>(state.range(1))});
  for ([[maybe_unused]] auto _ : state) {
    const Polynomials basis = Buchberger({input.ring, input.elements}, context);
    benchmark::DoNotOptimize(QuotientBasis({input.ring, basis}, {middle}, context));
  }
}
BENCHMARK(Binomials)
    ->ArgsProduct({{5, 6, 7}, {1, 2}})
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);

// A quotient by a variable: 0 from the basis of the graph, and 1 by signatures.
void Kernels(benchmark::State& state, const Generators& input) {
  const Polynomials basis = BasisOf(input);
  const BasisView u = {input.ring, basis};
  const Polynomial middle = Polynomial::Variable(input.ring, input.ring.variable_count() / 2);
  const auto kernel = state.range(0) == 0 ? Kernel : KernelBySignatures;
  Context context;
  for ([[maybe_unused]] auto _ : state)
    benchmark::DoNotOptimize(kernel({Polynomial(input.ring, 1)}, u, {middle}, u, context, 0));
}
BENCHMARK_CAPTURE(Kernels, sparse, AdjacentMinors(4, 6))
    ->DenseRange(0, 1)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Kernels, dense, Katsura(7, 32003))
    ->DenseRange(0, 1)
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
