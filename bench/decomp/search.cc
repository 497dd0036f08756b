#include "decomp/search/search.h"

#include "bench/decomp/timing.h"
#include "io/families.h"
#include "io/research_families.h"

namespace lasker {
namespace {

Ring RingOf(int variable_count) {
  std::vector<std::string> names;
  for (int v = 0; v < variable_count; ++v) names.push_back("x" + std::to_string(v));
  return {0, names};
}

// The points of a square grid.
Generators ManyPoints(int side) {
  const Ring ring = RingOf(2);
  Polynomials products(2, Polynomial(ring, 1));
  for (int i = 0; i < side; ++i) {
    for (const int v : {0, 1})
      products[v] = products[v] * (Polynomial::Variable(ring, v) - Polynomial(ring, i));
  }
  return {ring, products};
}

Generators CycleOfMonomials(int length) {
  Generators cycle = {RingOf(length), {}};
  for (int v = 0; v < length; ++v)
    cycle.elements.push_back(Polynomial::Variable(cycle.ring, v) *
                             Polynomial::Variable(cycle.ring, (v + 1) % length));
  return cycle;
}

// It ends in an equation with two roots.
Generators LinearChain(int length) {
  Generators chain = {RingOf(length), {}};
  const auto x = [&](int v) { return Polynomial::Variable(chain.ring, v); };
  for (int v = 0; v + 1 < length; ++v)
    chain.elements.push_back(x(v) - x(v + 1) - Polynomial(chain.ring, 1));
  chain.elements.push_back(x(0) * x(length - 1));
  return chain;
}

// Curves of a large degree, each the orbit of a torus.
Generators MonomialCurves(int power) {
  const Ring ring = RingOf(4);
  const auto x = [&](int v, int k) { return Polynomial::Variable(ring, v, k); };
  return {ring, {x(0, 6) - x(1, 2 * power), x(1, 4) - x(2, 2 * power + 4), x(2, 9) - x(3, power)}};
}

// The corners of a triangle are 0, (a, 0) and (b, c). A point lies on two bisectors of its angles,
// and its feet on two sides. The degenerate triangles give dense schemes with many embedded primes.
Generators Triangle() {
  const Ring ring = RingOf(9);
  const auto v = [&](int i) { return Polynomial::Variable(ring, i); };
  const Polynomial x = v(0);
  const Polynomial y = v(1);
  const Polynomial a = v(6);
  const Polynomial b = v(7);
  const Polynomial c = v(8);
  const auto bisector = [&](const Polynomial& shift) {
    return c * ((x - shift) * (x - shift) - y * y) - Rational(2) * (b - shift) * (x - shift) * y;
  };
  Generators system = {ring, {bisector(Polynomial(ring)), bisector(a)}};
  for (const int foot : {2, 4}) {
    const Polynomial shift = foot == 2 ? Polynomial(ring) : a;
    system.elements.push_back(c * (v(foot) - shift) - (b - shift) * v(foot + 1));
    system.elements.push_back((b - shift) * (v(foot) - x) + c * (v(foot + 1) - y));
  }
  return system;
}

void Minimal(benchmark::State& state, const Generators& input) {
  Time(state, [&](Context& context) {
    return Find({.goal = Search::Goal::kMinimalPrimes, .input = input}, context);
  });
}
BENCHMARK_CAPTURE(Minimal, birth_and_death, BirthAndDeath(1, 3))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Minimal, cyclic_5, Cyclic(5))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Minimal, monomial_curves, MonomialCurves(15))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Minimal, jets, Jets(2, 3, 4, 7))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Minimal, lie, LieAlgebras(3))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Minimal, lie_4, LieAlgebras(4))->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(Minimal, associative, AssociativeAlgebras(2))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Minimal, circuits, GridCircuits(2, 3, 3))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Minimal, markov, BipartiteMarkov(2, 2))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Minimal, focus, FocusQuantities(1, 1, 3, 5))->Unit(benchmark::kMillisecond);

void Associated(benchmark::State& state, const Generators& input) {
  Time(state, [&](Context& context) {
    return Find({.goal = Search::Goal::kAssociatedPrimes, .input = input}, context);
  });
}
BENCHMARK_CAPTURE(Associated, permanents_3x3, Permanents(3, 3))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Associated, markov, BipartiteMarkov(2, 2))->Unit(benchmark::kMillisecond);

void Primary(benchmark::State& state, const Generators& input) {
  Time(state, [&](Context& context) {
    return Find({.goal = Search::Goal::kComponents, .input = input}, context);
  });
}
BENCHMARK_CAPTURE(Primary, minors_3x4, AdjacentMinors(3, 4))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Primary, minors_3x7, AdjacentMinors(3, 7))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Primary, cyclic_4, Cyclic(4))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Primary, square_of_minors, PowerOfMinors(3, 3, 2, 2))
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Primary, square_of_minors_4x4, PowerOfMinors(4, 4, 3, 2))
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Primary, triangle, Triangle())->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Primary, many_points, ManyPoints(20))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Primary, cycle_of_monomials, CycleOfMonomials(20))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Primary, linear_chain, LinearChain(200))->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
