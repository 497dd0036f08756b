// Searching one cell of each orbit, and making up for the others at the end.
#pragma once

#include <optional>

#include "decomp/search/common/progress.h"
#include "decomp/slices/point.h"
#include "decomp/symmetry/orbits.h"

namespace lasker::search {

// Records in its two halves that a cell is split on f.
void NoteSplit(const Polynomial& f, Locus& nonzero, Locus& zero);

// A hash of the variables that vanish at a point, which all images of the point share.
uint64_t PatternOf(const Point& point, const SymmetryGroup& group, Context& context);

// Turns findings, which may hold several primes of an orbit or only one, into whole orbits.
class Completion {
 public:
  struct Image {
    size_t finding;
    SignedPermutation symmetry;
  };

  // Does nothing unless the search has passed over something.
  Completion(const Search& search, const Progress& progress);

  bool is_needed() const { return orbits_.has_value(); }
  // Of the findings that are new since the last call, keeps one in each new orbit, and lists the
  // rest of that orbit in images().
  void Sift(std::vector<Finding>& findings, Context& context);
  const std::vector<Image>& images() const { return images_; }
  // Computes those, and appends them.
  void Complete(std::vector<Finding>& findings, Context& context) const;

 private:
  const Search& search_;
  std::optional<OrbitsByClass> orbits_;
  size_t sifted_ = 0;
  std::vector<Image> images_;
};

}  // namespace lasker::search
