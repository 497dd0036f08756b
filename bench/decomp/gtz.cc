#include "decomp/methods/gtz/gtz.h"

#include "bench/decomp/timing.h"
#include "ideal/fibre.h"
#include "io/families.h"

namespace lasker {
namespace {

void Primary(benchmark::State& state, const Ideal& ideal) {
  Time(state, [&](Context& context) { return DecomposeGtz(ideal, context); });
}
BENCHMARK_CAPTURE(Primary, minors_3x4, WithBasis(AdjacentMinors(3, 4)))
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Primary, cyclic_4, WithBasis(Cyclic(4)))->Unit(benchmark::kMillisecond);

void Hulls(benchmark::State& state, const Ideal& ideal) {
  Time(state, [&](Context& context) { return HullGtz(ideal, context); });
}
BENCHMARK_CAPTURE(Hulls, permanents_3x3, WithBasis(Permanents(3, 3)))
    ->Unit(benchmark::kMillisecond);

void Extractions(benchmark::State& state, const Ideal& ideal) {
  Time(state,
       [&](Context& context) { return Extract(ideal, ChooseParameters(ideal, context), context); });
}
BENCHMARK_CAPTURE(Extractions, minors_3x4, WithBasis(AdjacentMinors(3, 4)))
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
