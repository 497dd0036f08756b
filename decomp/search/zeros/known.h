// The minimal primes that are known so far, against which candidates are compared.
#pragma once

#include <deque>
#include <optional>
#include <vector>

#include "decomp/search/common/symmetry.h"

namespace lasker::search {

// A minimal prime, or its image under a symmetry, which needs no basis of its own.
struct Known {
  Ideal prime;
  std::optional<SignedPermutation> symmetry;
  int dimension = 0;
  size_t terms = 0;
  uint64_t variables = 0;  // A bit, modulo 64, for each variable in it.
};

// With their variables beside them, which rule out most.
using Comparands = std::vector<std::pair<uint64_t, const Known*>>;

class KnownPrimes {
 public:
  // The findings and the images must only have been added to since the last call.
  void CatchUp(const std::vector<Finding>& findings, const std::vector<Completion::Image>& images,
               Context& context);

  // Those within these dimensions, the simplest first.
  Comparands Between(int least, int most) const;

 private:
  std::deque<Known> primes_;
  std::deque<Known> images_;
};

// Whether the candidate contains one of them. Either answer is proven.
bool IsCovered(const Candidate& candidate, const Comparands& known, Context& context);

}  // namespace lasker::search
