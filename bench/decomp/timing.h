// What the decomposition benchmarks share.
#pragma once

#include <benchmark/benchmark.h>

#include "ideal/submodule.h"

namespace lasker {

// Times `work(context)`.
template <typename Work>
void Time(benchmark::State& state, const Work& work) {
  Context context;
  for ([[maybe_unused]] auto _ : state) benchmark::DoNotOptimize(work(context));
}

// For the input of a benchmark, so that its basis is not timed.
inline Submodule WithBasis(const Generators& generators) {
  Context context;
  return {generators, context};
}

}  // namespace lasker
