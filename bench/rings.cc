#include <benchmark/benchmark.h>

#include "decomp/decompose.h"
#include "io/families.h"
#include "rings/factor.h"
#include "rings/operations.h"
#include "tests/support/polynomials.h"

namespace lasker::rings {
namespace {

// The field of a^degree = -1, for a power of 2.
Algebra Cyclotomic(const Ring& base, int degree, Context& context) {
  const Algebra line(base, {"a"});
  const int root = base.variable_count();
  return line.WithRoot(
      root, Polynomial::Variable(line.ring(), root, degree) + Polynomial(line.ring(), 1), context);
}

// The variables from `count` on become parameters.
Algebra WithParameters(const Ring& ring, int count) {
  const std::vector<std::string>& names = ring.variables();
  return Algebra(Ring(ring.characteristic(), {names.begin(), names.begin() + count}),
                 {names.begin() + count, names.end()});
}

void TimeDecomposition(benchmark::State& state, const Algebra& algebra, const Generators& ideal,
                       bool absolute = false) {
  Context context;
  Problem problem(algebra, {algebra.ring(), In(ideal.elements, algebra.ring())});
  problem.absolute = absolute;
  for ([[maybe_unused]] auto _ : state) benchmark::DoNotOptimize(Decompose(problem, context));
}

void AdjacentMinorsOverGaussians(benchmark::State& state) {
  Context context;
  const Generators minors = AdjacentMinors(3, 5);
  TimeDecomposition(state, Cyclotomic(minors.ring, 2, context), minors);
}
BENCHMARK(AdjacentMinorsOverGaussians)->Unit(benchmark::kMillisecond);

void PointsOverNumberField(benchmark::State& state) {
  Context context;
  const Generators points = Katsura(5);
  TimeDecomposition(state, Cyclotomic(points.ring, 4, context), points);
}
BENCHMARK(PointsOverNumberField)->Unit(benchmark::kMillisecond);

void AbsolutePoints(benchmark::State& state) {
  const Generators points = Cyclic(6);
  TimeDecomposition(state, Algebra(points.ring), points, true);
}
BENCHMARK(AbsolutePoints)->Unit(benchmark::kMillisecond);

// The steady states of two enzymes that undo each other's work, with the rates as parameters.
void Reactions(benchmark::State& state) {
  const Ring ring = MakeRing(0, "spefcdijklmn");
  const Polynomials rates =
      ParseList(ring, "i*s*e-(j+k)*c, l*p*f-(m+n)*d, k*c-n*d, e+c-1, f+d-2, s+p+c+d-3");
  TimeDecomposition(state, WithParameters(ring, 6), {ring, rates});
}
BENCHMARK(Reactions)->Unit(benchmark::kMillisecond);

// By algorithm: the race, arithmetic with fractions, then the flat ring. Two circles meet in
// (x, y), and (u, v) is its foot on a line.
void Geometry(benchmark::State& state) {
  Context context;
  const Algebra algebra = WithParameters(MakeRing(0, "xyuvabrs"), 4);
  const Generators figure = {
      algebra.ring(),
      ParseList(algebra.ring(), "x^2+y^2-r^2, (x-a)^2+(y-b)^2-s^2, v-s*u-1, u-x+s*(v-y)")};
  const auto algorithm = static_cast<BasisAlgorithm>(state.range(0));
  for ([[maybe_unused]] auto _ : state)
    benchmark::DoNotOptimize(Basis(algebra, figure, context, algorithm));
}
BENCHMARK(Geometry)->DenseRange(0, 2)->Unit(benchmark::kMillisecond);

// By the number of variables and the degree of the field.
void FactorOverNumberField(benchmark::State& state) {
  Context context;
  Random random(1);
  const Ring base = MakeRing(0, std::string_view("xyzu", state.range(0)));
  const Algebra algebra = Cyclotomic(base, static_cast<int>(state.range(1)), context);
  const Polynomial root = Polynomial::Variable(algebra.ring(), base.variable_count());
  Polynomial product(algebra.ring(), 1);
  for (int i = 0; i < 2; ++i) {
    const Polynomial rational = RandomPolynomial(base, 12, 6, random).In(algebra.ring());
    product = product * (rational + Pow(root, state.range(1) - 1) *
                                        RandomPolynomial(base, 12, 6, random).In(algebra.ring()));
  }
  for ([[maybe_unused]] auto _ : state)
    benchmark::DoNotOptimize(Factor(algebra, Fraction(product), context));
}
BENCHMARK(FactorOverNumberField)->ArgsProduct({{1, 4}, {2, 8, 16}})->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker::rings
