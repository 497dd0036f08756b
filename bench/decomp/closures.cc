#include "bench/decomp/timing.h"
#include "decomp/closures/closure.h"
#include "decomp/closures/pull_back.h"
#include "groebner/saturation/saturation.h"
#include "io/families.h"
#include "poly/transform.h"
#include "tests/decomp/support.h"

namespace lasker {
namespace {

// By all variables.
void Saturation(benchmark::State& state, const Generators& input) {
  SaturationRequest request = {.ring = input.ring, .generators = input.elements};
  for (int v = 0; v < input.ring.variable_count(); ++v)
    request.units.push_back(Polynomial::Variable(input.ring, v));
  Time(state, [&](Context& context) { return SaturationBasis(request, context); });
}
BENCHMARK_CAPTURE(Saturation, minors_4x4, AdjacentMinors(4, 4))->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Saturation, minors3_3x5, AdjacentMinors(3, 5, 3))->Unit(benchmark::kMillisecond);

// By characteristic.
void ThroughRelations(benchmark::State& state) {
  const Ring ring = MakeRing(state.range(0), "wxyz");
  const Closure closure = {.ring = ring,
                           .generators = Span(ring, "y^2-z^3-7*z-11").basis(),
                           .steps = {Relation::Solving(Parse(ring, "(y+103*z+5)*x-99*z^2-y-3"), 1),
                                     Relation::Solving(Parse(ring, "(x+65*y+2)*w-107*z*x-y-9"), 0)},
                           .dimension = 1};
  Time(state, [&](Context& context) { return BasisOfClosure(closure, context); });
}
BENCHMARK(ThroughRelations)->Arg(0)->Arg(32003)->Unit(benchmark::kMillisecond);

// A union of that many lines, whose closure has a basis of a far lower degree.
void HighDegree(benchmark::State& state) {
  const Ring ring = MakeRing(0, "uvxyz");
  const Polynomial u = Parse(ring, "u");
  const Polynomial v = Parse(ring, "v");
  const Polynomial lines = Pow(u, state.range(0)) - (u + v) * Pow(v, state.range(0) - 1);
  Closure closure = {.ring = ring, .generators = {lines}, .members = {lines}, .dimension = 1};
  int variable = 2;
  for (const Polynomial& f : ParseList(
           ring, "(u^3+2*u*v^2+v^3)*x-u^4-v^4, (u^3-u*v^2+2*v^3)*y-v^4, (v^3+u^2*v+3*u^3)*z-u^4"))
    closure.steps.emplace_back(Relation::Solving(f, variable++));
  Time(state, [&](Context& context) { return BasisOfClosure(closure, context); });
}
BENCHMARK(HighDegree)->Arg(12)->Arg(18)->Arg(26)->Unit(benchmark::kMillisecond);

void ThroughScaling(benchmark::State& state) {
  Chart chart(MakeRing(state.range(0), "vwxyz"));
  chart.Scale({4, {1, 2, 1, 3, 1}});
  chart.Shrink({0, 1, 2, 3});
  const Ideal prime = Span(chart.ring(), "v-y^5-y, w-y^7+2*y^2, x-y^9-3");
  Time(state, [&](Context& context) { return PullBackPrime(chart, prime, {}, context); });
}
BENCHMARK(ThroughScaling)->Arg(0)->Arg(32003)->Unit(benchmark::kMillisecond);

// The forms of that degree with one root, from those with the root 0.
void ThroughFlow(benchmark::State& state) {
  const int degree = static_cast<int>(state.range(0));
  const Ring ring = MakeRing(0, std::string_view("abcdefghijklm").substr(0, degree + 1));
  Polynomials images = {Polynomial(ring)};
  Polynomials zeros;
  for (int v = 1; v <= degree; ++v) {
    images.push_back(Rational(degree + 1 - v) * Polynomial::Variable(ring, v - 1));
    if (v > 1) zeros.insert(zeros.begin(), Polynomial::Variable(ring, v));
  }
  Chart chart(ring);
  chart.Straighten({{1}, {MakeVector(ring, images)}});
  const Ideal section = Ideal::FromBasis(ring, zeros);
  Time(state, [&](Context& context) { return PullBackPrime(chart, section, {}, context); });
}
BENCHMARK(ThroughFlow)->Arg(5)->Arg(12)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
