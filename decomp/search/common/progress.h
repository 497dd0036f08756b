// What a step of the search is given, and what it hands on.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "base/activity.h"
#include "decomp/search/schemes/cell.h"
#include "decomp/search/zeros/cell.h"

namespace lasker::search {

using Cell = std::variant<ZeroCell, SchemeCell>;

// How a cell of zeros stands in the race of zeros/race.cc. It says nothing of its primes.
struct Pace {
  // Not yet entered; put off as slow; or on one of the two sides, with all that comes from it.
  enum class Stage : uint8_t { kQuick, kPostponed, kCautious, kEager };

  bool is_racing() const { return stage == Stage::kCautious || stage == Stage::kEager; }

  Stage stage = Stage::kQuick;
  uint64_t allowed_growth = 0;  // If it is eager: how many terms an elimination may add.
};

struct OpenCell {
  Cell cell;
  Pace pace = {};
};

// A prime of a cell of zeros. Its variety may still lie in that of another.
struct Candidate {
  Chart chart;
  Ideal prime;
  int dimension = 0;  // Over the root.
  // A slow one is minimal, and its ideal was not quickly had.
  enum class Standing : uint8_t { kUnexamined, kDoubtful, kMinimal, kSlow };
  Standing standing = Standing::kUnexamined;
  std::string point;  // The bytes of what PointOn gave, if it was examined and there was a point.
};

// What was found in the cell of a scheme, and is still to be pulled back to the root.
struct LocalFinding {
  Chart chart;
  Finding finding;
};

// What is still to do, and what was found.
struct Progress {
  void Append(Progress other);

  std::vector<OpenCell> cells;
  std::vector<Candidate> candidates;
  std::vector<LocalFinding> local_findings;
  std::vector<Finding> findings;  // Over the root.
  bool has_passed_over = false;   // Some primes are left to be found as images of others.
  int full_tasks = 0;  // Of those that led to this input: how many met their limit of cells.
  std::vector<Activity::Step> steps;  // If the search is explained. No checkpoint keeps them.
  bool is_tidied = false;             // See Tidied.
};

// A step's surroundings.
struct Turn {
  const Search& search;
  Context& context;
  Pace pace = {};
};

// A step that applies uses its cell up, and returns the cells and the results that take its place.
// One that does not leaves the cell as it is.
using Outcome = std::optional<Progress>;
constexpr std::nullopt_t kDoesNotApply = std::nullopt;

inline Progress NoPrimes() { return {}; }
// One cell, with the primes of the old one. The list of steps starts again.
template <typename Kind>
Progress Changed(Kind& cell) {
  Progress next;
  next.cells.push_back({std::move(cell)});
  return next;
}
// The cell is only written more briefly, so the earlier steps need not be tried again.
template <typename Kind>
Progress Tidied(Kind& cell) {
  Progress next = Changed(cell);
  next.is_tidied = true;
  return next;
}

// These say in a list of steps which cells a step is for. One that needs the base is given it.
template <auto step, typename Kind>
Outcome BeforeBasis(Kind& cell, const Turn& turn) {
  return cell.base ? kDoesNotApply : Outcome(step(cell, turn));
}
template <auto step, typename Kind>
Outcome OnBasis(Kind& cell, const Turn& turn) {
  return cell.base ? Outcome(step(cell, Submodule(*cell.base), turn)) : kDoesNotApply;
}

template <typename Kind>
struct NamedStep {
  Outcome (*take)(Kind& cell, const Turn& turn);
  Route route;
  // Whether the search may go wrong or on for ever without it. The others are short cuts.
  bool is_needed = false;
};
constexpr bool kNeeded = true;

}  // namespace lasker::search
