#include <benchmark/benchmark.h>

#include "base/context.h"

namespace lasker {
namespace {

// The cost of handing out a task, by number of threads.
void ParallelLoop(benchmark::State& state) {
  Context context({.threads = static_cast<int>(state.range(0))});
  for ([[maybe_unused]] auto _ : state)
    context.ParallelFor(1000, [](size_t, Context& inner) { inner.Spend(1); });
  state.SetItemsProcessed(state.iterations() * 1000);
}
BENCHMARK(ParallelLoop)->Arg(1)->Arg(2);

}  // namespace
}  // namespace lasker
