#include "decomp/search/zeros/known.h"

#include <algorithm>

#include "decomp/closures/pull_back.h"
#include "decomp/search/zeros/candidate.h"
#include "groebner/core/shape.h"

namespace lasker::search {
namespace {

Known Under(Known known, std::optional<SignedPermutation> symmetry) {
  known.variables = 0;
  for (const Polynomial& g : known.prime.basis()) {
    if (g.term_degree(0) > 1) break;
    if (const std::optional<int> v = AsVariable(g))
      known.variables |= uint64_t{1} << ((symmetry ? symmetry->images[*v] : *v) % 64);
  }
  known.symmetry = std::move(symmetry);
  return known;
}

bool VanishesAt(const Known& known, const Point& point, Context& context) {
  if (!known.symmetry) return point.IsZeroOf(known.prime.basis(), context);
  Point moved = {point.field};
  for (size_t v = 0; v < point.coordinates.size(); ++v) {
    const Point::Element& value = point.coordinates[known.symmetry->images[v]];
    moved.coordinates.push_back(known.symmetry->negates[v] != 0 ? point.field.Negate(value)
                                                                : value);
  }
  return moved.IsZeroOf(known.prime.basis(), context);
}

bool VanishesOn(const Known& known, const Candidate& candidate, Context& context) {
  const Polynomials& generators = known.prime.basis();
  return known.symmetry
             ? VanishOn(candidate.chart, candidate.prime, (*known.symmetry)(generators), context)
             : VanishOn(candidate.chart, candidate.prime, generators, context);
}

}  // namespace

void KnownPrimes::CatchUp(const std::vector<Finding>& findings,
                          const std::vector<Completion::Image>& images, Context& context) {
  const size_t old = primes_.size();
  const auto prepare = [&](size_t i, Context&) {
    const Ideal& prime = findings[old + i].prime;
    return Under(
        {.prime = prime, .dimension = prime.dimension(), .terms = TermCount(prime.basis())},
        std::nullopt);
  };
  for (Known& known : context.ParallelMap(findings.size() - old, prepare))
    primes_.push_back(std::move(known));
  for (size_t i = images_.size(); i < images.size(); ++i)
    images_.push_back(Under(primes_[images[i].finding], images[i].symmetry));
}

Comparands KnownPrimes::Between(int least, int most) const {
  Comparands chosen;
  for (const std::deque<Known>* list : {&primes_, &images_}) {
    for (const Known& known : *list) {
      if (least <= known.dimension && known.dimension <= most)
        chosen.emplace_back(known.variables, &known);
    }
  }
  std::ranges::stable_sort(chosen, {}, [](const auto& entry) { return entry.second->terms; });
  return chosen;
}

bool IsCovered(const Candidate& candidate, const Comparands& known, Context& context) {
  if (candidate.standing == Candidate::Standing::kMinimal || known.empty()) return false;
  const Context::Stage stage(context, "comparisons");
  const std::optional<Point> point = PointOn(candidate, context);
  uint64_t zeros = point ? 0 : UINT64_MAX;
  for (size_t v = 0; point && v < point->coordinates.size(); ++v) {
    if (point->coordinates[v].empty()) zeros |= uint64_t{1} << (v % 64);
  }
  context.Spend(known.size() / 8);
  return std::ranges::any_of(known, [&](const auto& entry) {
    return (entry.first & ~zeros) == 0 && (!point || VanishesAt(*entry.second, *point, context)) &&
           VanishesOn(*entry.second, candidate, context);
  });
}

}  // namespace lasker::search
