#include <benchmark/benchmark.h>

#include "ideal/fibre.h"
#include "ideal/operations.h"
#include "ideal/resolution.h"
#include "io/families.h"

namespace lasker {
namespace {

// By route: the race, then the block order alone.
void Contraction(benchmark::State& state) {
  Context context;
  const Ideal ideal(AdjacentMinors(3, 5), context);
  const std::vector<int> parameters = ChooseParameters(ideal, context);
  const auto route = static_cast<Fibre::Route>(state.range(0));
  for ([[maybe_unused]] auto _ : state)
    benchmark::DoNotOptimize(Fibre(ideal, parameters, context, route).Contract(context));
}
BENCHMARK(Contraction)->DenseRange(0, 1)->Unit(benchmark::kMillisecond);

// By method: automatic, direct, modular.
void SaturationOfPoints(benchmark::State& state) {
  Context context;
  const Ideal ideal(Katsura(4), context);
  const Polynomials by = {Polynomial::Variable(ideal.ring(), 1) +
                          Polynomial::Variable(ideal.ring(), 3)};
  for ([[maybe_unused]] auto _ : state)
    benchmark::DoNotOptimize(Saturate(ideal, by, context, static_cast<Method>(state.range(0))));
}
BENCHMARK(SaturationOfPoints)->DenseRange(0, 2)->Unit(benchmark::kMillisecond);

void ResolutionOfPermanents(benchmark::State& state) {
  Context context;
  const Ideal ideal(Permanents(3, 3), context);
  for ([[maybe_unused]] auto _ : state) benchmark::DoNotOptimize(Resolution(ideal, 10, context));
}
BENCHMARK(ResolutionOfPermanents)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
