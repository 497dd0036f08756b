// The loop over cells.
#include "decomp/search/search.h"

#include <algorithm>
#include <mutex>
#include <set>

#include "base/activity.h"
#include "base/tasks.h"
#include "decomp/search/candidate.h"
#include "decomp/search/serialize.h"
#include "decomp/search/steps.h"

namespace lasker {
namespace search {
namespace {

// A task hands back its open cells after this much work, so that rounds stay balanced and a
// checkpoint is never far behind. Less would cost more in checkpoints (bench/simulate).
constexpr uint64_t kWorkPerTask = 600000;
// From this many tasks on, the run counts as long, and its tasks show their primes.
constexpr size_t kTasksOfLongRun = 64;

bool IsPostponed(const Cell& cell) { return cell.pace == Cell::Pace::kPostponed; }

Progress RunTask(const Cell& start, const Search& search, bool is_long, Context& context) {
  Progress progress;
  std::vector<Cell> stack = {start};
  for (const uint64_t end = context.spent() + kWorkPerTask;
       !stack.empty() && context.spent() < end;) {
    Progress step;
    Turn turn = {search, step, context};
    Cell cell = std::move(stack.back());
    stack.pop_back();
    Advance(std::move(cell), turn);
    if (search.found && !context.has_budget()) {
      std::ranges::for_each(step.findings, search.found);
      if (is_long) CloseEvidentCandidates(step, search, context);
      context.activity().open_cells += std::ssize(step.cells) - 1;
    }
    for (Cell& next : std::exchange(step.cells, {}))
      (IsPostponed(next) ? progress.cells : stack).push_back(std::move(next));
    progress.Append(std::move(step));
  }
  progress.Append({.cells = std::move(stack)});
  return progress;
}

size_t SizeOf(const Cell& cell) {
  return cell.scheme && cell.base ? cell.scheme->torsion->basis().size() : cell.equations.size();
}

}  // namespace

Progress Explore(Cell cell, const Search& search, Context& context) {
  Progress all = {.cells = {std::move(cell)}};
  for (size_t tasks = 0; !all.cells.empty();) {
    Progress round;
    const bool only_slow = std::ranges::all_of(all.cells, IsPostponed);
    const bool is_long = only_slow || tasks >= kTasksOfLongRun;
    if (search.found && !context.has_budget()) {
      context.activity().open_cells = std::ssize(all.cells);
      if (is_long) CloseEvidentCandidates(all, search, context);
    }
    for (Cell& next : std::exchange(all.cells, {}))
      (only_slow || !IsPostponed(next) ? round : all).cells.push_back(std::move(next));
    // The largest go first, so that the round does not end waiting for one of them.
    std::ranges::stable_sort(round.cells, std::greater(), SizeOf);
    tasks += round.cells.size();
    const auto key = [&] {
      return HashCombine(HashCombine(KeyOf(round), Hash(search.input.elements)),
                         2 * static_cast<uint64_t>(search.goal) + (search.symmetries ? 1 : 0));
    };
    for (Progress& progress : RunTasks(
             "cells", key, round.cells.size(),
             [&](size_t i, Context&inner) {
               return RunTask(round.cells[i], search, is_long, inner);
             },
             [](ByteWriter&writer, const Progress&progress) { Write(writer, progress); },
             [&](ByteReader&reader) { return ReadProgress(reader, search.input.ring); }, context)) {
      if (search.found && context.options().backend != nullptr && !context.has_budget())
        std::ranges::for_each(progress.findings, search.found);
      all.Append(std::move(progress));
    }
  }
  return all;
}

}  // namespace search

std::vector<Finding> Find(const Search& given, Context& context) {
  const Context::Stage stage(context, "search");
  // A finding is told when it is made, and again if it comes from a checkpoint, another process or
  // a symmetry.
  Search search = given;
  std::mutex mutex;
  std::set<uint64_t> told;
  if (given.found && (given.symmetries || context.options().backend != nullptr)) {
    search.found = [&](const Finding& finding) {
      const uint64_t hash = Hash(finding.prime.basis());
      if (const std::lock_guard lock(mutex); !told.insert(hash).second) return;
      given.found(finding);
    };
  }
  search::Progress progress = search::Explore(search::Cell::Root(search, context), search, context);
  search::CloseMinimalCandidates(progress, search, context);
  return std::move(progress.findings);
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
