#include "decomp/monomial/monomial.h"

#include "bench/decomp/timing.h"
#include "tests/decomp/support.h"

namespace lasker {
namespace {

// By the length of the cycle, and the exponent of the first variable of each edge.
void Cycle(benchmark::State& state) {
  const auto n = static_cast<int>(state.range(0));
  const Ring ring = MakeRing(0, std::string_view("abcdefghijklmnopqrstuvwxyz").substr(0, n));
  Polynomials terms;
  for (int v = 0; v < n; ++v)
    terms.push_back(Polynomial::Variable(ring, v, state.range(1)) *
                    Polynomial::Variable(ring, (v + 1) % n));
  Time(state, [&](Context& context) { return DecomposeMonomials(ring, terms, n, true, context); });
}
BENCHMARK(Cycle)->Args({24, 1})->Args({10, 2})->Unit(benchmark::kMillisecond);

void RandomTerms(benchmark::State& state) {
  const Ring ring = MakeRing(0, "uvwxyz");
  Random random(1);
  Polynomials terms;
  while (std::ssize(terms) < state.range(0)) {
    const Polynomial term = RandomPolynomial(ring, 1, 20, random);
    if (term.TotalDegree() >= 15) terms.push_back(term);
  }
  Time(state, [&](Context& context) { return DecomposeMonomials(ring, terms, 6, true, context); });
}
BENCHMARK(RandomTerms)->Arg(20)->Arg(80)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
