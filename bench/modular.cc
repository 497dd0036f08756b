// The modular methods over Q. The argument is 1 with the proof, and 0 without.
#include <benchmark/benchmark.h>

#include "decomp/fibres/linear_algebra.h"
#include "ideal/basis.h"
#include "ideal/operations.h"
#include "io/families.h"
#include "poly/transform.h"
#include "tests/support/polynomials.h"

namespace lasker {
namespace {

Generators InOrder(const Generators& input, OrderBlock::Kind kind) {
  const Ring ring = input.ring.WithOrder(Order::Of(kind, input.ring.variable_count()));
  return {ring, In(input.elements, ring)};
}

// The product of two random ideals, whose bases are far smaller than the way to them.
Generators RandomProduct() {
  const Ring ring = MakeRing(0, "xyz");
  Random random(1);
  std::array<Polynomials, 2> factors;
  for (int i = 0; i < 8; ++i) factors[i % 2].push_back(RandomPolynomial(ring, 5, 6, random));
  Context context;
  return {ring, Products(factors[0], factors[1], context)};
}

// The Jacobian ideal of a singularity.
Generators Jacobian() {
  const Ring ring = MakeRing(0, "xyz");
  const Polynomial f = Parse(ring, "x*y*z*(x-y+2*z)^2+(x-y+2*z)^3+x^11+y^11+z^11");
  return InOrder({ring, {Derivative(f, 0), Derivative(f, 1), Derivative(f, 2)}},
                 OrderBlock::Kind::kLocalRevLex);
}

void Basis(benchmark::State& state, const Generators& input,
           BasisAlgorithm algorithm = BasisAlgorithm::kAuto) {
  for ([[maybe_unused]] auto _ : state) {
    Context context({.verify = state.range(0) != 0});
    benchmark::DoNotOptimize(ComputeBasis({input.ring, input.elements}, context, algorithm));
  }
}

void BothWays(benchmark::internal::Benchmark* benchmark) {
  benchmark->Arg(0)->Arg(1)->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(Basis, Cyclic, Cyclic(7))->Apply(BothWays);
BENCHMARK_CAPTURE(Basis, Katsura, Katsura(8))->Apply(BothWays);
BENCHMARK_CAPTURE(Basis, Lex, InOrder(Katsura(5), OrderBlock::Kind::kLex))->Apply(BothWays);
BENCHMARK_CAPTURE(Basis, Products, RandomProduct())->Apply(BothWays);
BENCHMARK_CAPTURE(Basis, Milnor, Jacobian())->Apply(BothWays);
// Where going modular begins to pay.
BENCHMARK_CAPTURE(Basis, RoutesDirect5, Katsura(5), BasisAlgorithm::kBuchberger)->Apply(BothWays);
BENCHMARK_CAPTURE(Basis, RoutesModular5, Katsura(5), BasisAlgorithm::kModular)->Apply(BothWays);
BENCHMARK_CAPTURE(Basis, RoutesDirect6, Katsura(6), BasisAlgorithm::kBuchberger)->Apply(BothWays);
BENCHMARK_CAPTURE(Basis, RoutesModular6, Katsura(6), BasisAlgorithm::kModular)->Apply(BothWays);
// Tiny coefficients.
BENCHMARK_CAPTURE(Basis, RoutesMinors, AdjacentMinors(4, 5, 3))->Apply(BothWays);
// Small coefficients, and falls in degree.
BENCHMARK_CAPTURE(Basis, RoutesRational, Cyclic(6))->Apply(BothWays);
BENCHMARK_CAPTURE(Basis, RoutesLifted, Cyclic(6), BasisAlgorithm::kModular)->Apply(BothWays);

void ZeroDimensional(benchmark::State& state, const Generators& input) {
  Context context({.verify = state.range(0) != 0});
  const Ideal ideal(input, context);
  for ([[maybe_unused]] auto _ : state)
    benchmark::DoNotOptimize(ZeroDimensionalPrimesOverQ(ideal, context));
}
BENCHMARK_CAPTURE(ZeroDimensional, Cyclic, Cyclic(6))->Apply(BothWays);
BENCHMARK_CAPTURE(ZeroDimensional, Katsura, Katsura(7))->Apply(BothWays);
BENCHMARK_CAPTURE(ZeroDimensional, Reimer, Reimer(5))->Apply(BothWays);

}  // namespace
}  // namespace lasker
