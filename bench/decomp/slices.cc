#include "bench/decomp/timing.h"
#include "decomp/slices/forms.h"
#include "decomp/slices/irreducible.h"
#include "decomp/slices/largest_prime.h"
#include "ideal/operations.h"
#include "tests/decomp/support.h"

namespace lasker {
namespace {

constexpr const char* kFirstSurface = "w*y-x^2, x*z-y^2, w*z-x*y";
constexpr const char* kSecondSurface = "w*x-y*z-1, w^2+x*z+y";

// Here and below the argument is the characteristic.
Ideal Surface(const benchmark::State& state, const char* text) {
  return Span(MakeRing(state.range(0), "wxyz"), text);
}

void Irreducibility(benchmark::State& state, const char* text) {
  const Ideal ideal = Surface(state, text);
  Time(state, [&](Context& context) { return SurveyLargestComponents(ideal, 0, context); });
}
BENCHMARK_CAPTURE(Irreducibility, generic, "w^4+x*y*z+x-1, x^3*w+y^4+z^3+w*y")
    ->Arg(0)
    ->Arg(2)
    ->Arg(32003)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Irreducibility, small_group, "w^2-2*z^2, x^2-3*z^2")
    ->Arg(0)
    ->Unit(benchmark::kMillisecond);

void TwoComponents(benchmark::State& state) {
  Context setup;
  const Ideal ideal =
      Intersect(Surface(state, kFirstSurface), Surface(state, kSecondSurface), setup);
  Time(state, [&](Context& context) {  // An unlucky attempt may never end.
    for (int attempt = 0;; ++attempt) {
      if (auto found = context.WithBudget(
              2'000'000, [&] { return LargestPrimesBySlices(ideal, false, attempt, context); }))
        return *found;
    }
  });
}
BENCHMARK(TwoComponents)->Arg(0)->Arg(3)->Arg(32003)->Unit(benchmark::kMillisecond);

void NotReduced(benchmark::State& state) {
  Context setup;
  const Ideal prime = Surface(state, kFirstSurface);
  const Ideal ideal({prime.ring(), Products(prime.basis(), prime.basis(), setup)}, setup);
  Time(state, [&](Context& context) { return FormsOnLargestComponents(ideal, context); });
}
BENCHMARK(NotReduced)->Arg(0)->Arg(2)->Arg(32003)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
