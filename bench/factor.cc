#include "factor/factor.h"

#include <benchmark/benchmark.h>

#include "factor/dense/euclid.h"
#include "factor/gcd.h"
#include "tests/factor/examples.h"

namespace lasker {
namespace {

constexpr auto kLarge = static_cast<int64_t>(kLargePrime);

void TimeFactor(benchmark::State& state, const Polynomial& f) {
  Context context;
  for ([[maybe_unused]] auto _ : state) benchmark::DoNotOptimize(Factor(f, context));
}

// Of random polynomials with a constant term, by characteristic.
Polynomial RandomProduct(const Ring& ring, const std::vector<int>& terms, int degree) {
  Random random(1);
  Polynomial product(ring, 1);
  for (const int count : terms)
    product = product * (RandomPolynomial(ring, count, degree, random, 999) + Polynomial(ring, 1));
  return product;
}

// An operation on dense polynomials of the degrees n and `ratio` * n, by characteristic and n.
template <typename Operation>
void TimeDense(benchmark::State& state, int ratio, const Operation& operation) {
  const FiniteField field(state.range(0));
  Random random(1);
  const factoring::Dense a = RandomMonic(field, ratio * state.range(1), random);
  const factoring::Dense b = RandomMonic(field, state.range(1), random);
  for ([[maybe_unused]] auto _ : state) benchmark::DoNotOptimize(operation(field, a, b));
}

void DenseProduct(benchmark::State& state) {
  TimeDense(state, 1, [](const auto&... operands) { return factoring::Multiply(operands...); });
}
BENCHMARK(DenseProduct)->ArgsProduct({{3, 32003, kLarge}, {12, 20, 40, 50, 130, 145, 4000}});

void DenseQuotient(benchmark::State& state) {
  TimeDense(state, 2, [](const auto&... operands) { return factoring::Quotient(operands...); });
}
BENCHMARK(DenseQuotient)->ArgsProduct({{3, 32003, kLarge}, {340, 360, 990, 1010, 3300, 3400}});

void DenseGcd(benchmark::State& state) {
  Context context;
  TimeDense(state, 1,
            [&](const auto&... operands) { return factoring::Gcd(operands..., context); });
}
BENCHMARK(DenseGcd)->ArgsProduct({{2, 32003, kLarge}, {1190, 1210, 4000}});

// What decomposition asks for most often.
void SmallIrreducible(benchmark::State& state, const char* text) {
  TimeFactor(state, Parse(MakeRing(state.range(0), "abcdefghijklmnopqrstuvwxyz"), text));
}
BENCHMARK_CAPTURE(SmallIrreducible, binomial, "a*b*e-c*d*e")->Arg(0)->Arg(32003);
BENCHMARK_CAPTURE(SmallIrreducible, determinant, "a*e*i+b*f*g+c*d*h-c*e*g-b*d*i-a*f*h")
    ->Arg(0)
    ->Arg(32003);
BENCHMARK_CAPTURE(SmallIrreducible, cubic, "a^3+b^3+c^3-5*a*b*c+a+b+c")->Arg(0)->Arg(2)->Arg(32003);

// By characteristic and degree.
void UnivariateModular(benchmark::State& state) {
  const auto degree = static_cast<int>(state.range(1));
  TimeFactor(state, RandomProduct(MakeRing(state.range(0), "x"), {2 * degree}, degree));
}
BENCHMARK(UnivariateModular)
    ->ArgsProduct({{2, 32003, kLarge}, {100, 1000}})
    ->Unit(benchmark::kMillisecond);

// By the number of square roots.
void SwinnertonDyer(benchmark::State& state) {
  TimeFactor(state, SwinnertonDyer(MakeRing(0, "xy"), static_cast<int>(state.range(0))));
}
BENCHMARK(SwinnertonDyer)->DenseRange(6, 8)->Unit(benchmark::kMillisecond);

// Of degree 300 with coefficients of 1200 bits, by the number of factors.
void MinimalPolynomial(benchmark::State& state) {
  const Ring ring = MakeRing(0, "x");
  Random random(1);
  Polynomial product(ring, 1);
  for (int64_t k = 0; k < state.range(0); ++k) {
    PolynomialBuilder factor(ring);
    for (Exponent power = 0; power <= 300 / state.range(0); ++power) {
      Integer coefficient;
      for (int64_t bits = 0; bits < 1200 / state.range(0); bits += 60)
        coefficient = ShiftLeft(coefficient, 60) + random.Between(0, int64_t{1} << 60);
      factor.Add(coefficient, {&power, 1});
    }
    product = product * factor.Build();
  }
  TimeFactor(state, product);
}
BENCHMARK(MinimalPolynomial)->Arg(1)->Arg(2)->Arg(10)->Unit(benchmark::kMillisecond);

// The rest are by characteristic.
void BivariateProduct(benchmark::State& state) {
  TimeFactor(state, RandomProduct(MakeRing(state.range(0), "xy"), {80, 80, 80}, 40));
}
BENCHMARK(BivariateProduct)->Arg(0)->Arg(32003)->Unit(benchmark::kMillisecond);

void SparseProduct(benchmark::State& state) {
  TimeFactor(state, RandomProduct(MakeRing(state.range(0), "abcdefghij"), {25, 25, 25}, 12));
}
BENCHMARK(SparseProduct)->Arg(0)->Arg(32003)->Unit(benchmark::kMillisecond);

void LopsidedProduct(benchmark::State& state) {
  TimeFactor(state, RandomProduct(MakeRing(state.range(0), "abcdefgh"), {3000, 20}, 12));
}
BENCHMARK(LopsidedProduct)->Arg(0)->Arg(32003)->Unit(benchmark::kMillisecond);

void SmallFieldProduct(benchmark::State& state) {
  TimeFactor(state, RandomProduct(MakeRing(state.range(0), "wxyz"), {30, 30, 30}, 12));
}
BENCHMARK(SmallFieldProduct)->Arg(2)->Arg(3)->Arg(5)->Unit(benchmark::kMillisecond);

void SparseGcd(benchmark::State& state) {
  const Ring ring = MakeRing(state.range(0), "abcdefghij");
  const Polynomial a = RandomProduct(ring, {100, 50}, 12);
  const Polynomial b = RandomProduct(ring, {100, 40}, 12);
  Context context;
  for ([[maybe_unused]] auto _ : state) benchmark::DoNotOptimize(Gcd(a, b, context));
}
BENCHMARK(SparseGcd)->Arg(0)->Arg(2)->Arg(32003)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
