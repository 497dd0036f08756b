#include "bench/decomp/timing.h"
#include "decomp/fibres/frobenius.h"
#include "decomp/fibres/linear_algebra.h"
#include "decomp/fibres/maximal_ideals.h"
#include "decomp/fibres/specialization.h"
#include "io/families.h"
#include "tests/decomp/support.h"

namespace lasker {
namespace {

// By characteristic.
void Maximal(benchmark::State& state) {
  Context setup;
  const Fibre fibre(Span(MakeRing(state.range(0), "xyt"), "x^4+t*x+1, y^4+t*y+1"), {2}, setup);
  Time(state, [&](Context& context) { return MaximalIdeals(fibre, context); });
}
BENCHMARK(Maximal)->Arg(0)->Arg(2)->Arg(32003)->Unit(benchmark::kMillisecond);

void Specialization(benchmark::State& state) {
  Context setup;
  const Fibre fibre(Span(MakeRing(state.range(0), "xyt"), "x^4+t*y+1, y^4+t*x+t"), {2}, setup);
  Time(state, [&](Context& context) { return IsMaximalBySpecialization(fibre, context); });
}
BENCHMARK(Specialization)->Arg(0)->Arg(32003)->Unit(benchmark::kMillisecond);

void Frobenius(benchmark::State& state) {
  const Ideal ideal = Span(MakeRing(3, "xyst"), "x^9-s*t, y^9-s*t, (x*y-s)^3");
  Time(state, [&](Context& context) { return RadicalByFrobenius(ideal, context); });
}
BENCHMARK(Frobenius)->Unit(benchmark::kMillisecond);

void PointsOverQ(benchmark::State& state, const Ideal& ideal) {
  Time(state, [&](Context& context) { return ZeroDimensionalComponentsOverQ(ideal, context); });
}
BENCHMARK_CAPTURE(PointsOverQ, cyclic_5, WithBasis(Cyclic(5)))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(PointsOverQ, katsura_5, WithBasis(Katsura(5)))->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
