// Primes found on a branch, and the choice of the minimal ones.
#pragma once

#include <vector>

#include "decomp/local/primes.h"
#include "decomp/splitting/branch.h"

namespace lasker {

// The closure of the graph of the relations over the zeros of `prime`, in which none of their
// variables occurs.
struct Candidate {
  Ideal prime;
  Relations relations;
  int dimension;
};

// The ideals of those candidates that lie in no other. Most of the rest are recognised before
// their ideal is computed. `found`, if set, sees them as they come.
Primes MinimalCandidates(std::vector<Candidate> candidates,
                         const std::function<void(const Ideal&)>& found, Context& context);

}  // namespace lasker
