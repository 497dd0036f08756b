// F4 over F_p. The second argument is the prime.
#include "groebner/f4/f4.h"

#include <benchmark/benchmark.h>

#include "groebner/basis.h"
#include "groebner/buchberger.h"
#include "io/families.h"

namespace lasker {
namespace {

constexpr int64_t kSmall = 32003;
constexpr int64_t kMedium = 1073741827;
constexpr int64_t kLarge = 9223372036854775783;

void Family(benchmark::State& state, Generators (*family)(int, uint64_t), Options options = {}) {
  const Generators input = family(static_cast<int>(state.range(0)), state.range(1));
  for ([[maybe_unused]] auto _ : state) {
    Context context(options);
    benchmark::DoNotOptimize(F4({input.ring, input.elements}, context));
  }
}
BENCHMARK_CAPTURE(Family, Cyclic, Cyclic)
    ->ArgsProduct({{7, 8}, {kSmall, kMedium, kLarge}})
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Family, CyclicPortable, Cyclic, {.use_avx2 = false})
    ->Args({7, kMedium})
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Family, Katsura, Katsura)->Args({10, kSmall})->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Family, KatsuraTwoThreads, Katsura, {.threads = 2})
    ->Args({10, kSmall})
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Family, Eco, Eco)->Args({11, kSmall})->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Family, Noon, Noon)->Args({8, kMedium})->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Family, Reimer, Reimer)->Args({7, kMedium})->Unit(benchmark::kMillisecond);

// Where the engines cross: dense input of growing size, and sparse input for size 0.
void Engines(benchmark::State& state, Polynomials (*engine)(const BasisRequest&, Context&)) {
  const int size = static_cast<int>(state.range(0));
  const Generators input = size == 0 ? AdjacentMinors(3, 6, 3, kSmall) : Katsura(size, kSmall);
  Context context;
  for ([[maybe_unused]] auto _ : state)
    benchmark::DoNotOptimize(engine({input.ring, input.elements}, context));
}
Polynomials PlainF4(const BasisRequest& request, Context& context) { return F4(request, context); }
BENCHMARK_CAPTURE(Engines, Buchberger, Buchberger)
    ->Arg(0)
    ->DenseRange(2, 6)
    ->Unit(benchmark::kMicrosecond);
BENCHMARK_CAPTURE(Engines, F4, PlainF4)->Arg(0)->DenseRange(2, 6)->Unit(benchmark::kMicrosecond);
BENCHMARK_CAPTURE(Engines, Chosen, GroebnerBasis)
    ->Arg(0)
    ->DenseRange(2, 6)
    ->Unit(benchmark::kMicrosecond);

}  // namespace
}  // namespace lasker
