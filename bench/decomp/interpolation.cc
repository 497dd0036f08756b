#include "decomp/methods/interpolation/interpolation.h"

#include "bench/decomp/timing.h"
#include "decomp/methods/interpolation/reconstruction.h"
#include "io/families.h"
#include "tests/decomp/support.h"

namespace lasker {
namespace {

void Reconstruction(benchmark::State& state) {
  const Ring ring = MakeRing(0, "t");
  std::vector<Integer> points;
  std::vector<RationalFunction> values;
  for (int64_t t = 1; t <= 16; ++t) {
    points.emplace_back(t);
    values.emplace_back(Polynomial(ring, Rational(t * t * t * t * t - 7, t * t * t * t + t + 1)));
  }
  Time(state, [&](Context& context) { return ReconstructFunction(0, points, values, context); });
}
BENCHMARK(Reconstruction)->Unit(benchmark::kMillisecond);

void Maximal(benchmark::State& state) {
  Context setup;
  const Fibre fibre(Span(MakeRing(0, "xst"), "((s+1)*x^2-s*t)*(t*x-s^2-3)"), {1, 2}, setup);
  Time(state, [&](Context& context) { return InterpolateMaximalIdeals(fibre, context); });
}
BENCHMARK(Maximal)->Unit(benchmark::kMillisecond);

void Minimal(benchmark::State& state, const Ideal& ideal) {
  Time(state, [&](Context& context) { return InterpolationMinimalPrimes(ideal, context); });
}
BENCHMARK_CAPTURE(Minimal, birth_and_death, WithBasis(BirthAndDeath(1, 3)))
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
