// The graph of tasks: cells, and the way of their primes back to the root.
#include "decomp/search/search.h"

#include <algorithm>
#include <mutex>
#include <set>

#include "base/activity.h"
#include "base/graph/graph.h"
#include "base/race.h"
#include "decomp/problem/routes.h"
#include "decomp/problem/tuning.h"
#include "decomp/search/common/results.h"
#include "decomp/search/run/advance.h"
#include "decomp/search/run/archive.h"
#include "decomp/search/run/finite_input.h"
#include "decomp/search/run/prime_input.h"
#include "decomp/search/run/serialize.h"
#include "decomp/search/zeros/candidate.h"
#include "decomp/search/zeros/flows.h"
#include "groebner/core/shape.h"

namespace lasker {
namespace search {
namespace {

size_t SizeOf(const Cell& cell) {
  const auto* const scheme = std::get_if<SchemeCell>(&cell);
  if (scheme == nullptr) return std::get<ZeroCell>(cell).equations.size();
  return scheme->base ? scheme->torsion->basis().size() : scheme->equations.size();
}

bool IsHeavy(const Cell& cell) {
  const auto* const scheme = std::get_if<SchemeCell>(&cell);
  return scheme != nullptr && scheme->base && scheme->base->basis().size() >= tuning::kLongBasis;
}

bool IsSlow(const OpenCell& open) { return open.pace.stage == Pace::Stage::kPostponed; }

bool IsSlow(const Candidate& candidate) { return candidate.standing == Candidate::Standing::kSlow; }

// One task. Its input is a cell, or some local findings, or some candidates.
class SearchTask {
 public:
  // Candidates are examined `early`, or else all are left for CloseMinimalCandidates.
  SearchTask(const Search& search, bool early, Context& context)
      : search_(search), early_(early), context_(context) {}

  TaskGraph::Yield Run(Progress input) {
    full_tasks_ = input.full_tasks;
    const bool is_large = full_tasks_ >= tuning::kFullTasksBeforeGrowth;
    const int scale = is_large ? tuning::kGrowthOfTasks : 1;
    end_ = context_.spent() + scale * tuning::kWorkPerTask;
    PullBack(std::move(input.local_findings));
    Settle(std::move(input.cells), scale * tuning::kCellsPerTask);
    if (early_ && is_large) {
      end_ += scale * tuning::kWorkPerTask;
      Examine(std::exchange(result_.candidates, {}));
    } else if (early_) {
      SpawnGroups(std::exchange(result_.candidates, {}), &Progress::candidates,
                  Task::Urgency::kOptional, 1);
    }
    Examine(std::move(input.candidates));
    return {{std::move(result_)}, std::move(spawned_)};
  }

 private:
  bool has_time() const { return context_.spent() < end_; }

  void Keep(Finding finding) {
    if (search_.found && !context_.has_budget()) search_.found(finding);
    result_.findings.push_back(std::move(finding));
  }

  void Spawn(Progress input, Task::Urgency urgency, uint64_t weight = 0) {
    spawned_.push_back({{std::move(input)}, urgency, weight});
  }

  void Spawn(OpenCell open) {
    const bool is_late = IsSlow(open);
    const size_t size = SizeOf(open.cell);
    Progress input = {.full_tasks = full_tasks_};
    input.cells.push_back(std::move(open));
    Spawn(std::move(input), is_late ? Task::Urgency::kLate : Task::Urgency::kNormal, size);
  }

  template <typename Item>
  void SpawnGroups(std::vector<Item> items, std::vector<Item> Progress::*list,
                   Task::Urgency urgency, size_t most = tuning::kMostGroups) {
    std::vector<Progress> groups(std::min(items.size(), most));
    for (size_t i = 0; i < items.size(); ++i)
      (groups[i % groups.size()].*list).push_back(std::move(items[i]));
    for (Progress& group : groups) Spawn(std::move(group), urgency);
  }

  void Settle(std::vector<OpenCell> stack, int cells_left) {
    for (; !stack.empty() && has_time() && cells_left > 0; --cells_left) {
      Progress step = Advance(std::move(stack.back()), search_, context_);
      stack.pop_back();
      for (OpenCell& next : std::exchange(step.cells, {})) {
        if (IsSlow(next) || IsHeavy(next.cell)) {
          Spawn(std::move(next));
        } else {
          stack.push_back(std::move(next));
        }
      }
      for (Finding& finding : std::exchange(step.findings, {})) Keep(std::move(finding));
      PullBack(std::exchange(step.local_findings, {}));
      result_.Append(std::move(step));
    }
    if (cells_left == 0) ++full_tasks_;
    for (OpenCell& open : stack) Spawn(std::move(open));
  }

  void PullBack(std::vector<LocalFinding> waiting) {
    for (; !waiting.empty() && has_time(); waiting.pop_back())
      Keep(PulledBack(waiting.back(), search_, context_));
    SpawnGroups(std::move(waiting), &Progress::local_findings, Task::Urgency::kNormal);
  }

  void Examine(std::vector<Candidate> waiting) {
    for (; !waiting.empty() && has_time(); waiting.pop_back()) {
      Candidate& candidate = waiting.back();
      if (std::optional<Ideal> prime = CloseIfEvident(candidate, search_, context_)) {
        Keep({std::move(*prime)});
      } else if (IsSlow(candidate)) {
        Spawn({.candidates = {std::move(candidate)}}, Task::Urgency::kLate);
      } else {
        result_.candidates.push_back(std::move(candidate));
      }
    }
    SpawnGroups(std::move(waiting), &Progress::candidates, Task::Urgency::kNormal);
  }

  const Search& search_;
  bool early_;
  Context& context_;
  uint64_t end_ = 0;
  int full_tasks_ = 0;
  Progress result_;
  std::vector<Task> spawned_;
};

}  // namespace

Progress Explore(OpenCell open, const Search& search, Context& context) {
  const bool is_watched = search.found && !context.has_budget();
  // A candidate that is closed early may turn out to be an image of another.
  const bool early =
      !search.up_to_symmetry && (is_watched || (!context.inside_task() && !context.has_budget()));
  TaskGraph graph = {.kind = "search"};
  graph.key = [&] { return HashCombine(KeyOf(search), early ? 1 : 0); };
  graph.run = [&](std::any input, Context& inner) {
    return SearchTask(search, early, inner).Run(std::any_cast<Progress>(std::move(input)));
  };
  graph.write = [](ByteWriter& writer, const std::any& value) {
    Write(writer, std::any_cast<const Progress&>(value));
  };
  graph.read = [&](ByteReader& reader) { return ReadProgress(reader, search.input.ring); };
  if (is_watched) {
    graph.show = [&](const std::any& result, size_t open_tasks) {
      context.activity().open_cells = static_cast<int64_t>(open_tasks);
      if (context.options().backend == nullptr) return;
      std::ranges::for_each(std::any_cast<const Progress&>(result).findings, search.found);
    };
  }
  Progress root;
  root.cells.push_back(std::move(open));
  std::vector<Task> roots;
  roots.push_back({{std::move(root)}});
  Progress all;
  for (std::any& result : RunGraph(graph, std::move(roots), context))
    all.Append(std::any_cast<Progress>(std::move(result)));
  if (is_watched) context.activity().open_cells = 0;
  return all;
}

namespace {

// For findings that no task has shown.
Progress Told(std::vector<Finding> findings, const Search& search, const Context& context) {
  if (search.found && !context.has_budget()) std::ranges::for_each(findings, search.found);
  return {.findings = std::move(findings)};
}

Progress ExploreScheme(const Search& search, Context& context) {
  if (std::optional<std::vector<Finding>> points = FindIfReducedPoints(search, context))
    return Told(std::move(*points), search, context);
  return Explore({SchemeCell::Root(search, context)}, search, context);
}

Progress ExploreZeros(const Search& search, Context& context) {
  if (std::optional<Ideal> basis = BasisIfFinite(search, context)) {
    Search known = search;
    known.basis = std::move(basis);
    return ExploreZeros(known, context);
  }
  ZeroCell root = ZeroCell::Root(search, context);
  ZeroCell flowing = root;
  if (TakeDerivations(flowing, search, context)) {
    // The way back from flows is the harder one, so a search that is quick does without them.
    const auto explore = [&] { return Explore({std::move(root)}, search, context); };
    if (auto progress = Try(routes::kSearchWithoutFlows, 2 * tuning::kPatience, context, explore))
      return std::move(*progress);
  }
  return Explore({std::move(flowing)}, search, context);
}

}  // namespace

Progress ExploreRoot(const Search& search, Context& context) {
  if (const std::optional<Ideal> prime = InputIfPrime(search, context)) {
    const auto is_member = [&](const Polynomial& f) { return prime->Contains(f, context); };
    if (prime->dimension() < search.least_dimension ||
        std::ranges::any_of(search.nonzero, is_member))
      return NoPrimes();
    return Told({ReducedFinding(*prime, search)}, search, context);
  }
  return (search.goal == Search::Goal::kMinimalPrimes ? ExploreZeros : ExploreScheme)(search,
                                                                                      context);
}

}  // namespace search

std::vector<Finding> Find(const Search& given, Context& context) {
  const Context::Stage stage(context, "search");
  Search search = given;
  // A finding is told when it is made, and again if it comes from a checkpoint, another process or
  // a symmetry.
  std::mutex mutex;
  std::set<uint64_t> told;
  std::optional<search::Archive> archive;
  if (search::Archive::Serves(context)) archive.emplace(given, context);
  if (archive || (given.found && (given.symmetries || context.options().backend != nullptr))) {
    search.found = [&](const Finding& finding) {
      const uint64_t hash = Hash(finding.prime.basis());
      if (const std::lock_guard lock(mutex); !told.insert(hash).second) return;
      if (archive) archive->Add(finding);
      if (given.found) given.found(finding);
    };
  }
  if (archive && (archive->is_complete() || archive->is_of_other_search())) {
    const std::vector<Finding>& known = archive->earlier()->findings();
    if (given.found) std::ranges::for_each(known, search.found);
    if (archive->is_complete()) return archive->Recall();
    search.proven = archive->earlier();
  }
  try {
    search::Progress progress = search::ExploreRoot(search, context);
    if (search.is_explained) context.activity().AddSteps(progress.steps);
    search::CloseMinimalCandidates(progress, search, context);
    if (archive) archive->Close(progress.findings);
    return std::move(progress.findings);
  } catch (const Error&) {
    if (archive) archive->SaveLot();
    throw;
  }
}

Primes FindPrimes(const Search& search, Context& context) {
  Primes primes;
  for (Finding& finding : Find(search, context)) primes.push_back(std::move(finding.prime));
  return primes;
}

Primes MinimalPrimesOf(const Submodule& u, Context& context, int least_dimension) {
  const Ideal ideal = SupportIdeal(u, context);
  return FindPrimes({.goal = Search::Goal::kMinimalPrimes,
                     .input = ideal.generators(),
                     .least_dimension = least_dimension,
                     .basis = ideal},
                    context);
}

}  // namespace lasker
