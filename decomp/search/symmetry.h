// Searching one cell of each orbit, and making up for the others at the end.
#pragma once

#include <optional>

#include "decomp/search/cell.h"
#include "decomp/symmetry/orbits.h"

namespace lasker::search {

// Records in its two halves that a cell is split on f.
void NoteSplit(const Polynomial& f, Cell& nonzero, Cell& zero);

// Turns findings, which may hold several primes of an orbit or only one, into whole orbits.
class Completion {
 public:
  // Does nothing unless the search has passed over something.
  Completion(const Search& search, const Progress& progress);

  // Each call takes care of the findings that are new since the last.
  void Complete(std::vector<Finding>& findings, Context& context);

 private:
  const Search& search_;
  std::optional<Orbits> orbits_;
  size_t complete_ = 0;
};

}  // namespace lasker::search
