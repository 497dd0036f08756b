#include "decomp/primes/primes.h"

#include "bench/decomp/timing.h"
#include "decomp/search/search.h"
#include "io/families.h"

namespace lasker {
namespace {

// The associated primes of the adjacent minors of a 3 x 6 matrix.
const Primes& Associated() {
  static const Primes kPrimes = [] {
    Context context;
    return FindPrimes({.goal = Search::Goal::kAssociatedPrimes, .input = AdjacentMinors(3, 6)},
                      context);
  }();
  return kPrimes;
}

void Minimal(benchmark::State& state) {
  const Primes& primes = Associated();
  Time(state, [&](Context& context) { return MinimalElements(primes, context); });
}
BENCHMARK(Minimal)->Unit(benchmark::kMillisecond);

void ByLevel(benchmark::State& state) {
  const Primes& primes = Associated();
  Time(state, [&](Context& context) { return Levels(primes, context); });
}
BENCHMARK(ByLevel)->Unit(benchmark::kMillisecond);

void Separators(benchmark::State& state) {
  const Primes& primes = Associated();
  Time(state, [&](Context& context) { return Separator(primes.front(), primes, context); });
}
BENCHMARK(Separators)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
