#include <benchmark/benchmark.h>
#include <spawn.h>
#include <sys/wait.h>

#include <filesystem>

#include "cli/arguments.h"
#include "io/checkpoint.h"

namespace lasker {
namespace {

void ParseCommandLine(benchmark::State& state) {
  for ([[maybe_unused]] auto _ : state) {
    benchmark::DoNotOptimize(
        cli::ParseArguments({"decompose", "input.sing", "--json", "--threads", "1"}));
  }
}
BENCHMARK(ParseCommandLine)->Unit(benchmark::kMicrosecond);

// The whole process, on the smallest of problems.
void StartAndExit(benchmark::State& state) {
  std::vector<std::string> words = {"cli/lasker", "gb", "-e", "x", "-o", "/dev/null"};
  std::vector<char*> arguments;
  for (std::string& word : words) arguments.push_back(word.data());
  arguments.push_back(nullptr);
  for ([[maybe_unused]] auto _ : state) {
    pid_t child = 0;
    if (posix_spawn(&child, arguments[0], nullptr, nullptr, arguments.data(), nullptr) != 0) {
      return state.SkipWithError("run this with 'bazel run', which provides cli/lasker");
    }
    waitpid(child, nullptr, 0);
  }
}
BENCHMARK(StartAndExit)->UseRealTime()->Unit(benchmark::kMillisecond);

// What --checkpoint adds to a task, by the bytes of its result.
void SaveTask(benchmark::State& state) {
  std::string folder = std::filesystem::temp_directory_path() / "lasker-XXXXXX";
  Checkpoint checkpoint(mkdtemp(folder.data()), 0);
  const std::string result(state.range(0), 'x');
  size_t index = 0;
  for ([[maybe_unused]] auto _ : state) checkpoint.Save({"bench"}, index++, result);
  std::filesystem::remove_all(folder);
}
BENCHMARK(SaveTask)->Arg(100)->Arg(100'000)->Iterations(1000)->Unit(benchmark::kMicrosecond);

}  // namespace
}  // namespace lasker
