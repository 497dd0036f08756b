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

  std::vector<Cell> cells;
  std::vector<Candidate> candidates;
  std::vector<LocalFinding> local_findings;
  std::vector<Finding> findings;  // Over the root.
  bool has_passed_over = false;   // Some primes are left to be found as images of others.
  int full_tasks = 0;  // Of those that led to this input: how many met their limit of cells.
  std::vector<Activity::Step> steps;  // If the search is explained. No checkpoint keeps them.
};

// A step's surroundings. It adds new cells and results to `progress`.
struct Turn {
  const Search& search;
  Progress& progress;
  Context& context;
};

enum class Outcome {
  kDoesNotApply,
  kTidied,   // It is only written more briefly, so the earlier steps need not be tried again.
  kChanged,  // The cell stands for the same primes, less any that were found.
  kSettled   // Nothing is left of the cell.
};

template <typename Kind>
struct NamedStep {
  Outcome (*take)(Kind& cell, Turn& turn);
  Route route;
  // Whether the search may go wrong or on for ever without it. The others are short cuts.
  bool is_needed = false;
};
constexpr bool kNeeded = true;

}  // namespace lasker::search
