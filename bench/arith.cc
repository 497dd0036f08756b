#include <benchmark/benchmark.h>

#include "arith/prime_field.h"

namespace lasker {
namespace {

// By size in bits: inline, then GMP.
void IntegerAddProduct(benchmark::State& state) {
  const Integer a = ShiftLeft(1, state.range(0)) + 1;
  Integer sum = 1;
  for ([[maybe_unused]] auto _ : state) {
    sum.AddProduct(a, a);
    benchmark::DoNotOptimize(sum);
    sum.SubtractProduct(a, a);
  }
}
BENCHMARK(IntegerAddProduct)->Arg(20)->Arg(100)->Arg(2000);

// By the size of the prime in bits.
void FieldMultiply(benchmark::State& state) {
  const PrimeField field(NextPrime(uint64_t{1} << state.range(0)));
  uint64_t value = 3;
  for ([[maybe_unused]] auto _ : state)
    benchmark::DoNotOptimize(value = field.Multiply(value, value));
}
BENCHMARK(FieldMultiply)->Arg(30)->Arg(62);

}  // namespace
}  // namespace lasker
