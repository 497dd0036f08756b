#include <benchmark/benchmark.h>

#include "io/families.h"
#include "io/read.h"
#include "io/write.h"

namespace lasker {
namespace {

void Read(benchmark::State& state, const std::string& text) {
  Context context;
  for ([[maybe_unused]] auto _ : state) benchmark::DoNotOptimize(ReadDocument(text, {}, context));
  state.SetBytesProcessed(state.iterations() * std::ssize(text));
}

// By the number of terms. The rate should not fall as it grows.
void ReadLongSum(benchmark::State& state) {
  Random random(1);
  std::string text = "ring R = 0,(x,y,z),dp; poly f = 0";
  for (int64_t i = 0; i < state.range(0); ++i) {
    for (const char* before : {"+", "*x^", "*y^", "*z^"}) {
      text.append(before).append(std::to_string(random.Below(1000)));
    }
  }
  Read(state, text);
}
BENCHMARK(ReadLongSum)->Arg(10'000)->Arg(1'000'000)->Unit(benchmark::kMillisecond);

void ReadNestedExpression(benchmark::State& state) {
  std::string text = "x";
  for (int i = 0; i < 12; ++i) {
    std::string outer = "(";
    text = outer.append(text).append(")*x+(").append(text).append("+12345)*y-z");
  }
  Read(state, text);
}
BENCHMARK(ReadNestedExpression)->Unit(benchmark::kMillisecond);

// By the bits of the common denominator, as in a reduced basis over Q.
void WriteLargeRationals(benchmark::State& state) {
  Random random(1);
  const auto large = [&] {
    Integer value;
    while (std::cmp_less(value.bits(), state.range(0)))
      value = ShiftLeft(value, 64) + Integer::FromUnsigned(random.Next());
    return value;
  };
  const Ring ring(0, {"x"});
  PolynomialBuilder builder(ring);
  for (Exponent power = 0; power < 500; ++power) builder.Add(large(), {&power, 1});
  const Result result = {.ring = ring, .objects = {{"f", {builder.Build().Monic()}}}};
  Context context;
  for ([[maybe_unused]] auto _ : state) {
    benchmark::DoNotOptimize(WriteResult(result, OutputFormat::kJson, context));
  }
}
BENCHMARK(WriteLargeRationals)
    ->Arg(64)
    ->Arg(256)
    ->Arg(1024)
    ->Arg(8192)
    ->Unit(benchmark::kMillisecond);

void GenerateMinors(benchmark::State& state) {
  for ([[maybe_unused]] auto _ : state) benchmark::DoNotOptimize(AdjacentMinors(8, 8, 4));
}
BENCHMARK(GenerateMinors)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
