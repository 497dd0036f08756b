// Proofs of irreducibility from the degrees of the factors of several images (Musser 1978).
#pragma once

#include <vector>

#include "factor/univariate/distinct_degree.h"

namespace lasker::factoring {

// The degree of a factor is a sum of degrees of irreducible factors of every image that keeps the
// degree. The sieve holds the sums that all images so far allow.
class DegreeSieve {
 public:
  explicit DegreeSieve(int degree) : possible_(degree + 1, 1), possible_count_(degree + 1) {}

  // Takes an image into account, unless it has lost degree or is not square-free. Returns whether
  // it has fewer factors than all before it.
  bool Add(const FiniteField& field, const Dense& image, Context& context);

  bool proves_irreducible() const { return possible_count_ == 2; }
  int unusable_images() const { return unusable_images_; }
  // The usable images since the last that excluded a degree.
  int idle_images() const { return idle_images_; }
  // Of the image with the fewest factors; empty if none was usable.
  const std::vector<DegreeClass>& best() const { return best_; }

 private:
  std::vector<char> possible_;
  int possible_count_;
  int unusable_images_ = 0;
  int idle_images_ = 0;
  std::vector<DegreeClass> best_;
  size_t fewest_factors_ = SIZE_MAX;
};

}  // namespace lasker::factoring
