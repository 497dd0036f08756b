// Searching one cell of each orbit, and making up for the others at the end.
#pragma once

#include <map>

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
  // One symmetry for each image of each finding; none for those whose orbit was seen before.
  std::vector<std::vector<SignedPermutation>> AddOrbits(const std::vector<Finding>& findings,
                                                        Context& context);

  const Search& search_;
  bool is_needed_;
  std::map<uint64_t, Orbits> orbits_;  // By a hash of what all primes of an orbit share.
  size_t complete_ = 0;
};

}  // namespace lasker::search
