// F4 over F_p. The second argument is the prime.
#include "groebner/f4/f4.h"

#include <benchmark/benchmark.h>

#include "groebner/basis.h"
#include "groebner/buchberger/buchberger.h"
#include "io/families.h"
#include "poly/transform.h"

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
    state.counters["work"] = static_cast<double>(context.spent());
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

// With random combinations of rows.
void Unverified(benchmark::State& state, Generators (*family)(int, uint64_t)) {
  Family(state, family, {.verify = false});
}
BENCHMARK_CAPTURE(Unverified, Cyclic, Cyclic)->Args({8, kMedium})->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Unverified, Katsura, Katsura)->Args({10, kMedium})->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Unverified, Eco, Eco)->Args({12, kMedium})->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Unverified, Noon, Noon)->Args({8, kMedium})->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Unverified, Reimer, Reimer)->Args({7, kMedium})->Unit(benchmark::kMillisecond);

// Changes of order with a known Hilbert series: the variables are shuffled.
void Driven(benchmark::State& state, const Generators& input) {
  const Ring& ring = input.ring;
  Context context;
  const Polynomials basis = F4({ring, input.elements}, context);
  const HilbertSeries series = LeadingHilbertSeries(ring, basis, 1, context);
  for ([[maybe_unused]] auto _ : state) {
    Random random(1);
    std::vector<int> images;
    for (int v = 0; v < ring.variable_count(); ++v)
      images.insert(images.begin() + random.Between(0, v), v);
    benchmark::DoNotOptimize(GroebnerBasis({.ring = ring,
                                            .generators = RenameVariables(basis, ring, images),
                                            .hilbert_series = series},
                                           context));
  }
}
// Seven entries of the commutator of two 4 x 4 matrices.
Generators Commuting() {
  constexpr int kSize = 4;
  Generators result = {AdjacentMinors(2 * kSize, kSize, 2, kMedium).ring};
  const auto entry = [&](int matrix, int row, int column) {
    return Polynomial::Variable(result.ring, (matrix * kSize + row) * kSize + column);
  };
  for (int cell = 0; cell < 7; ++cell) {
    Polynomial sum(result.ring);
    for (int k = 0; k < kSize; ++k) {
      sum = sum + entry(0, cell / kSize, k) * entry(1, k, cell % kSize) -
            entry(1, cell / kSize, k) * entry(0, k, cell % kSize);
    }
    result.elements.push_back(sum);
  }
  return result;
}
Generators Homogeneous(const Generators& input) {
  const int count = input.ring.variable_count();
  Generators result = {input.ring.WithMoreVariables(1, Order::DegRevLex(count + 1))};
  for (const Polynomial& f : input.elements)
    result.elements.push_back(Homogenize(f, result.ring, count));
  return result;
}
BENCHMARK_CAPTURE(Driven, Minors4x5, AdjacentMinors(4, 5, 3, kMedium))
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Driven, Minors3x8, AdjacentMinors(3, 8, 3, kMedium))
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Driven, Commuting, Commuting())->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Driven, Permanents, Permanents(4, 6, kMedium))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Driven, Cyclic, Homogeneous(Cyclic(7, kMedium)))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Driven, Katsura, Homogeneous(Katsura(9, kMedium)))->Unit(benchmark::kMillisecond);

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
