#include "bench/decomp/timing.h"
#include "decomp/charts/chart.h"
#include "tests/decomp/support.h"

namespace lasker {
namespace {

// By the degree of the polynomial.
void ApplyRelation(benchmark::State& state) {
  const Ring ring = MakeRing(0, "wxyz");
  const Relation relation = Relation::Solving(Parse(ring, "(x+y+2)*w-z*x-y-9"), 0);
  const Polynomial f = Pow(Parse(ring, "w+x+y+z+1"), state.range(0));
  Time(state, [&](Context& context) { return relation.Apply(f, context); });
}
BENCHMARK(ApplyRelation)->Arg(6)->Arg(12)->Unit(benchmark::kMillisecond);

void UndoFlow(benchmark::State& state) {
  const Ring ring = MakeRing(0, "vwxyz");
  const Flows shift = {{1}, ParseList(ring, "[0, 4*v, 3*w, 2*x, y]")};
  const Polynomial f = Pow(Parse(ring, "x+y+z"), state.range(0));
  Time(state, [&](Context& context) { return shift.Undo(f, context); });
}
BENCHMARK(UndoFlow)->Arg(3)->Arg(6)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
