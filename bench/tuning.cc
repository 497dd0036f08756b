// Each cut-off at a quarter of its value and at four times it, on the workload that its table
// names. The counters are the times over the usual one. Run it with --config=tuning.
#include <benchmark/benchmark.h>

#include <chrono>

#include "tests/command/cut_offs.h"
#include "tests/command/run.h"
#include "tests/command/workloads.h"

namespace lasker {
namespace {

void Vary(benchmark::State& state, const CutOff& cut_off, const std::vector<Words>& workload) {
  const auto seconds = [&](double factor) {
    cut_off.scale(factor);
    const auto start = std::chrono::steady_clock::now();
    for (const Words& command : workload) benchmark::DoNotOptimize(RunCommand(command));
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  };
  double less = 0;
  double more = 0;
  double usual = 0;
  for ([[maybe_unused]] auto _ : state) {
    less += seconds(0.25);
    more += seconds(4);
    usual += seconds(1);
  }
  state.SetLabel(cut_off.workload);
  state.counters["quarter"] = less / usual;
  state.counters["fourfold"] = more / usual;
}

}  // namespace
}  // namespace lasker

int main(int count, char** arguments) {
  benchmark::Initialize(&count, arguments);
  const auto workloads = lasker::Workloads(2);
  for (const lasker::CutOff& cut_off : lasker::CutOffs()) {
    // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library owns it.
    benchmark::RegisterBenchmark(cut_off.name.c_str(), lasker::Vary, cut_off,
                                 workloads.at(cut_off.workload))
        ->Unit(benchmark::kSecond);
  }
  benchmark::RunSpecifiedBenchmarks();
}
