#include "bench/decomp/timing.h"
#include "decomp/decompose.h"
#include "decomp/parts.h"
#include "decomp/verify.h"
#include "io/families.h"

namespace lasker {
namespace {

// With levels and multiplicities. By PrimaryAlgorithm: auto, syci, syc, noro, sy, gtz, ehv, diq.
void Primary(benchmark::State& state) {
  const Problem problem = {.submodule = AdjacentMinors(3, 3)};
  const auto algorithm = static_cast<PrimaryAlgorithm>(state.range(0));
  Time(state, [&](Context& context) { return Decompose(problem, context, algorithm); });
}
BENCHMARK(Primary)->DenseRange(0, 7)->Unit(benchmark::kMillisecond);

void Hulls(benchmark::State& state) {
  const Problem problem = {.submodule = Permanents(3, 3)};
  Time(state, [&](Context& context) { return Hull(problem, context); });
}
BENCHMARK(Hulls)->Unit(benchmark::kMillisecond);

void Radicals(benchmark::State& state) {
  const Problem problem = {.submodule = Permanents(3, 3)};
  Time(state, [&](Context& context) { return Radical(problem, context); });
}
BENCHMARK(Radicals)->Unit(benchmark::kMillisecond);

void Parts(benchmark::State& state) {
  const Generators input = AdjacentMinors(3, 4);
  Time(state, [&](Context& context) {
    return state.range(0) == 0 ? CellularParts(input, context).size()
                               : IntermediateDecomposition(input, context).size();
  });
}
BENCHMARK(Parts)->DenseRange(0, 1)->Unit(benchmark::kMillisecond);

void Verification(benchmark::State& state) {
  const Problem problem = {.submodule = AdjacentMinors(3, 4)};
  Context setup;
  std::vector<ClaimedComponent> claim;
  for (const Component& component : Decompose(problem, setup))
    claim.push_back({component.primary->basis(), component.prime.basis()});
  Time(state, [&](Context& context) { return Verify(problem, claim, context); });
}
BENCHMARK(Verification)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lasker
