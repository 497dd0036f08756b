#include "decomp/methods/syci/syci.h"

#include "bench/decomp/timing.h"
#include "decomp/methods/syci/level.h"
#include "decomp/methods/syci/separating.h"
#include "io/families.h"

namespace lasker {
namespace {

constexpr LocalizationOrder kOrder = LocalizationOrder::kRace;

void Noro(benchmark::State& state, const Ideal& ideal) {
  Time(state, [&](Context& context) { return DecomposeNoro(ideal, kOrder, context); });
}
BENCHMARK_CAPTURE(Noro, minors_3x4, WithBasis(AdjacentMinors(3, 4)))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Noro, cyclic_4, WithBasis(Cyclic(4)))->Unit(benchmark::kMillisecond);

void Syc(benchmark::State& state, const Ideal& ideal) {
  Time(state, [&](Context& context) { return DecomposeSyc(ideal, kOrder, context); });
}
BENCHMARK_CAPTURE(Syc, minors_3x4, WithBasis(AdjacentMinors(3, 4)))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Syc, cyclic_4, WithBasis(Cyclic(4)))->Unit(benchmark::kMillisecond);

void Syci(benchmark::State& state, const Ideal& ideal) {
  Time(state, [&](Context& context) { return DecomposeSyci(ideal, kOrder, context); });
}
BENCHMARK_CAPTURE(Syci, minors_3x4, WithBasis(AdjacentMinors(3, 4)))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Syci, cyclic_4, WithBasis(Cyclic(4)))->Unit(benchmark::kMillisecond);

void Associated(benchmark::State& state, const Ideal& ideal) {
  Time(state, [&](Context& context) { return AssociatedPrimesSyci(ideal, kOrder, context); });
}
BENCHMARK_CAPTURE(Associated, permanents_3x3, WithBasis(Permanents(3, 3)))
    ->Unit(benchmark::kMillisecond);

// At the second level.
void Separate(benchmark::State& state, decltype(&SeparateInTurn) separate) {
  const Ideal ideal = WithBasis(AdjacentMinors(3, 4));
  Context setup;
  const Level first = FirstLevel(ideal, setup);
  const Level level = NextLevel(first, Localizations(first, kOrder, setup), setup);
  const Polynomials candidates = OutsideRadical(level.colon.basis(), level.minimal_primes, setup);
  Time(state, [&](Context& context) { return separate(ideal, level.known, candidates, context); });
}
BENCHMARK_CAPTURE(Separate, in_turn, SeparateInTurn)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Separate, by_powers, SeparateByPowers)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
