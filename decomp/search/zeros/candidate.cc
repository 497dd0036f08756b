#include "decomp/search/zeros/candidate.h"

#include <algorithm>
#include <climits>
#include <map>

#include "base/race.h"
#include "base/tasks.h"
#include "decomp/closures/closure.h"
#include "decomp/closures/points.h"
#include "decomp/closures/pull_back.h"
#include "decomp/problem/routes.h"
#include "decomp/problem/tuning.h"
#include "decomp/search/common/proven.h"
#include "decomp/search/common/symmetry.h"
#include "decomp/search/run/serialize.h"
#include "decomp/search/zeros/known.h"
#include "decomp/slices/slice.h"
#include "groebner/core/shape.h"
#include "poly/serialize.h"

namespace lasker::search {
namespace {

// Most candidates take less time than a message, so where there are many a task has several.
// A checkpoint knows these tasks by their number, so this is part of its format.
constexpr size_t kLeastTasks = 128;
constexpr size_t kMostInTask = 256;

bool IsMinimal(const Candidate& candidate) {
  return candidate.standing == Candidate::Standing::kMinimal;
}

void KeepPoint(Candidate& candidate, Context& context) {
  if (std::optional<Point> point = PointOn(candidate, context)) candidate.point = point->ToBytes();
}

Ideal IdealOf(const Candidate& candidate, const Search& search, Context& context) {
  if (search.proven) {
    // A prime of its dimension that vanishes on it is its own.
    const std::optional<Point> point = PointOn(candidate, context);
    for (const Finding& known : search.proven->findings()) {
      const Polynomials& basis = known.prime.basis();
      if (known.prime.dimension() == candidate.dimension &&
          (!point || point->IsZeroOf(basis, context)) &&
          VanishOn(candidate.chart, candidate.prime, basis, context))
        return known.prime;
    }
  }
  return PullBackPrime(candidate.chart, candidate.prime, search.input.elements, context);
}

std::optional<Ideal> QuickIdealOf(const Candidate& candidate, const Search& search,
                                  Context& context) {
  return Try(routes::kEarlyClosure, tuning::kPatience, context,
             [&] { return IdealOf(candidate, search, context); });
}

bool IsEvident(const Candidate& candidate, const Search& search, Context& context) {
  return IsMinimal(candidate) || IsReducedComponent(candidate, search.input.elements, context);
}

// Runs `close` on each of the candidates, in tasks. It gives a minimal prime, the unit ideal to
// drop the candidate, or nothing to keep it.
void CloseEach(const char* kind, std::vector<Candidate>& candidates,
               const std::function<std::optional<Ideal>(const Candidate&, Context&)>& close,
               std::vector<Finding>& findings, const Search& search, Context& context) {
  if (candidates.empty()) return;
  using Results = std::vector<std::optional<Ideal>>;
  const auto tell = [&](const std::optional<Ideal>& prime) {
    if (search.found && prime && !prime->is_unit()) search.found({*prime});
  };
  std::vector<Candidate> given = std::exchange(candidates, {});
  const size_t count = given.size();
  const size_t size = std::clamp<size_t>(count / kLeastTasks, 1, kMostInTask);
  const auto close_some = [&](size_t task, Context& inner) {
    Results primes;
    for (size_t i = task * size; i < std::min((task + 1) * size, count); ++i) {
      tell(primes.emplace_back(close(given[i], inner)));
      // Freeing them all at the end would keep the other threads waiting.
      if (primes.back()) [[maybe_unused]]
        const Candidate closed = std::move(given[i]);
    }
    return primes;
  };
  const auto write = [](ByteWriter& writer, const Results& primes) {
    for (const std::optional<Ideal>& prime : primes) {
      writer.Number(!prime ? 0 : prime->is_unit() ? 1 : 2);
      if (prime && !prime->is_unit()) WritePacked(writer, prime->basis());
    }
  };
  const Ring& root = search.input.ring;
  const Ideal unit = Ideal::Unit(root);
  const auto read = [&](ByteReader& reader) {
    Results primes;
    while (!reader.done()) {
      std::optional<Ideal>& prime = primes.emplace_back();
      if (const uint64_t form = reader.Number(); form > 0)
        prime = form == 1 ? unit : Ideal::FromBasis(root, ReadPackedList(reader, root));
      tell(prime);
    }
    return primes;
  };
  const auto key = [&] { return HashCombine(KeyOf(given, context), KeyOf(search)); };
  const size_t tasks = (count + size - 1) / size;
  auto next = given.begin();
  for (const Results& primes : RunTasks(kind, key, tasks, close_some, write, read, context)) {
    for (const std::optional<Ideal>& prime : primes) {
      if (!prime) candidates.push_back(std::move(*next));
      if (prime && !prime->is_unit()) findings.push_back({*prime});
      ++next;
    }
  }
}

// Before slow closures, so that a run which is stopped in them has more to show.
void CloseEvidentCandidates(Progress& progress, const Search& search, Context& context) {
  std::vector<Candidate> fresh;
  std::erase_if(progress.candidates, [&](const Candidate& candidate) {
    if (candidate.standing != Candidate::Standing::kDoubtful) fresh.push_back(candidate);
    return candidate.standing != Candidate::Standing::kDoubtful;
  });
  const auto close = [&](const Candidate& candidate, Context& inner) {
    return IsEvident(candidate, search, inner) ? QuickIdealOf(candidate, search, inner)
                                               : std::nullopt;
  };
  CloseEach("evident primes", fresh, close, progress.findings, search, context);
  for (Candidate& candidate : fresh) candidate.standing = Candidate::Standing::kDoubtful;
  progress.Append({.candidates = std::move(fresh)});
}

// Whether the search has seen the whole variety, and all of it has the codimension that the number
// of equations allows at most. Then the input has no embedded primes.
bool IsCompleteIntersection(const Search& search, int largest_dimension) {
  const int expected =
      search.input.ring.variable_count() - static_cast<int>(search.input.elements.size());
  return largest_dimension == expected && search.parameters.empty() &&
         (search.nonzero.empty() || search.basis);
}

// The last component of a complete intersection, if it is reduced, is also what remains when the
// others are saturated away. It is often the largest, and the slowest to pull back.
Ideal LastOfCompleteIntersection(const Candidate& last, const std::vector<Finding>& others,
                                 const Search& search, Context& context) {
  const auto own = [&] { return IdealOf(last, search, context); };
  const std::optional<Point> point = PointOn(last, context);
  if (!point || !IsReducedComponent(last, search.input.elements, context)) return own();
  if (others.empty() && search.basis) return *search.basis;
  // Most that were put off are not far from quick, and no remainder is.
  if (std::optional<Ideal> prime = Try(routes::kClosure, 8 * tuning::kPatience, context, own))
    return *prime;
  Closure rest = {.ring = search.input.ring,
                  .generators = search.basis ? search.basis->basis() : search.input.elements,
                  .dimension = last.dimension,
                  .sample = SamplerOf(last.chart, last.prime,
                                      OtherVariables({}, search.input.ring.variable_count()))};
  for (const Finding& other : others) {
    const auto is_member = [&](const Polynomial& f) { return other.prime.Contains(f, context); };
    if (std::ranges::any_of(rest.units, is_member)) continue;
    Polynomials elements = other.prime.basis();
    SortBySimplicity(elements);
    const auto separator = std::ranges::find_if(
        elements, [&](const Polynomial& f) { return !point->Evaluate(f, context).empty(); });
    if (separator == elements.end()) return own();
    rest.units.push_back(separator->Primitive());
  }
  SortBySimplicity(rest.units);
  const auto remainder = [&] { return Ideal::FromBasis(rest.ring, BasisOfClosure(rest, context)); };
  return FasterOf(routes::kComplement, remainder, routes::kClosure, own, 64 * tuning::kPatience,
                  context);
}

// There are few dimensions and very many candidates, each slow to move.
void SortByDimension(std::vector<Candidate>& candidates) {
  std::map<int, std::vector<Candidate*>> by_dimension;
  for (Candidate& candidate : candidates) by_dimension[candidate.dimension].push_back(&candidate);
  std::vector<Candidate> sorted;
  sorted.reserve(candidates.size());
  for (const auto& [dimension, list] : by_dimension) {
    for (Candidate* candidate : list) sorted.push_back(std::move(*candidate));
  }
  candidates = std::move(sorted);
}

size_t TermsInChart(const Candidate& candidate) {
  size_t terms = TermCount(candidate.prime.basis());
  for (const auto& step : candidate.chart.steps()) {
    if (const auto* relation = std::get_if<Relation>(&*step))
      terms += relation->coefficient.size() + relation->rest.size();
  }
  return terms;
}

// Candidates with the same pattern may be images of each other, and are then the cheaper to compare
// than to close. So this takes out only a few of each pattern, the simplest.
std::vector<Candidate> TakeSomeOfEachPattern(std::vector<Candidate>& candidates, size_t most,
                                             const SymmetryGroup& group, Context& context) {
  std::ranges::stable_sort(candidates, {}, TermsInChart);
  const std::vector<uint64_t> patterns =
      context.ParallelMap(candidates.size(), [&](size_t i, Context& inner) {
        const std::optional<Point> point = PointOn(candidates[i], inner);
        return point ? PatternOf(*point, group, inner) : 0;
      });
  std::map<uint64_t, size_t> counts;
  std::vector<Candidate> taken;
  auto pattern = patterns.begin();
  for (Candidate& candidate : std::exchange(candidates, {}))
    (++counts[*pattern++] <= most ? taken : candidates).push_back(std::move(candidate));
  return taken;
}

}  // namespace

std::optional<Point> PointOn(const Candidate& candidate, Context& context) {
  if (!candidate.point.empty()) return Point::FromBytes(candidate.point);
  const Ideal& prime = candidate.prime;
  Random random = context.MakeRandom(Hash(prime.basis()));
  return RandomPointAbove(candidate.chart, Reduction(prime, {}, random), random, context);
}

bool IsReducedComponent(const Candidate& candidate, const Polynomials& equations,
                        Context& context) {
  const size_t codimension = candidate.chart.root().variable_count() - candidate.dimension;
  const std::optional<Point> point =
      codimension <= equations.size() ? PointOn(candidate, context) : std::nullopt;
  return point && HasJacobianRank(*point, equations, codimension, context);
}

std::optional<Ideal> CloseIfEvident(Candidate& candidate, const Search& search, Context& context) {
  using Standing = Candidate::Standing;
  if (candidate.standing == Standing::kSlow) return IdealOf(candidate, search, context);
  // Most are doubtful, and will need the point again.
  if (!IsMinimal(candidate)) KeepPoint(candidate, context);
  if ((!IsMinimal(candidate) && candidate.point.empty()) ||
      !IsEvident(candidate, search, context)) {
    candidate.standing = Standing::kDoubtful;
    return std::nullopt;
  }
  // It may be the last of a complete intersection, which needs all the others.
  const bool must_wait = IsCompleteIntersection(search, candidate.dimension);
  candidate.standing = must_wait ? Standing::kDoubtful : Standing::kSlow;
  return QuickIdealOf(candidate, search, context);
}

void CloseMinimalCandidates(Progress& progress, const Search& search, Context& context) {
  std::vector<Candidate>& waiting = progress.candidates;
  std::vector<Finding>& findings = progress.findings;
  const Ideal unit = Ideal::Unit(search.input.ring);
  Completion completion(search, progress);
  KnownPrimes known;
  completion.Sift(findings, context);
  while (!waiting.empty()) {
    if (!std::ranges::is_sorted(waiting, {}, &Candidate::dimension)) SortByDimension(waiting);
    const int dimension = waiting.back().dimension;
    const auto largest = std::ranges::lower_bound(waiting, dimension, {}, &Candidate::dimension);
    std::vector<Candidate> batch(std::make_move_iterator(largest),
                                 std::make_move_iterator(waiting.end()));
    waiting.erase(largest, waiting.end());
    known.CatchUp(findings, completion.images(), context);
    Comparands larger = known.Between(dimension + 1, INT_MAX);

    const auto quickly = [&](const Candidate& candidate, Context& inner) -> std::optional<Ideal> {
      if (IsCovered(candidate, larger, inner)) return unit;
      return QuickIdealOf(candidate, search, inner);
    };
    const auto slowly = [&](const Candidate& candidate, Context& inner) {
      return IdealOf(candidate, search, inner);
    };
    const auto drop_covered = [&](const Candidate& candidate, Context& inner) {
      return IsCovered(candidate, larger, inner) ? std::optional(unit) : std::nullopt;
    };
    const bool by_patterns = search.up_to_symmetry && completion.is_needed();
    if (by_patterns)
      context.ParallelFor(batch.size(),
                          [&](size_t i, Context& inner) { KeepPoint(batch[i], inner); });
    for (size_t most = 1; by_patterns && !batch.empty(); most *= 2) {
      CloseEach("covered primes", batch, drop_covered, findings, search, context);
      std::vector<Candidate> some = TakeSomeOfEachPattern(batch, most, *search.symmetries, context);
      CloseEach("first primes", some, slowly, findings, search, context);
      completion.Sift(findings, context);
      known.CatchUp(findings, completion.images(), context);
      larger = known.Between(dimension, dimension);
    }
    CloseEach("quick primes", batch, quickly, findings, search, context);
    if (search.found && !batch.empty()) CloseEvidentCandidates(progress, search, context);

    std::ranges::stable_sort(batch, {}, TermsInChart);
    std::vector<Candidate> last;
    if (!batch.empty() && larger.empty() && !progress.has_passed_over &&
        IsCompleteIntersection(search, dimension)) {
      last.push_back(std::move(batch.back()));
      batch.pop_back();
    }
    CloseEach("slow primes", batch, slowly, findings, search, context);
    const auto by_remainder = [&](const Candidate& candidate, Context& inner) {
      return LastOfCompleteIntersection(candidate, findings, search, inner);
    };
    CloseEach("last prime", last, by_remainder, findings, search, context);
    completion.Sift(findings, context);
  }
  if (!search.up_to_symmetry) completion.Complete(findings, context);
}

}  // namespace lasker::search
