// Many binomials or other short polynomials, or pairs of them, reduced at once on threads.
#pragma once

#include <vector>

#include "base/saved/saved.h"
#include "groebner/reducer.h"

namespace lasker {

struct SugaredRemainder {
  Polynomial polynomial;
  Exponent sugar = 0;
};

// For a journal.
inline uint64_t NameOf(const PairSet::Pair& pair) {
  return uint64_t{pair.newer} * pair.newer + pair.older;
}

// The remainders by the basis as it stands, in order, without those that are zero and the pairs
// that have a chain. They are one step of the journal.
std::vector<SugaredRemainder> ReduceBatch(const std::vector<PairSet::Pair>& batch,
                                          const PairSet& pairs, bool are_binomials,
                                          const Reducer& basis, Journal& journal, Context& context);
// The same for the generators with these numbers, which have one degree.
std::vector<SugaredRemainder> ReduceBatch(const std::vector<size_t>& batch,
                                          const Polynomials& generators, Exponent degree,
                                          const Reducer& basis, Journal& journal, Context& context);

}  // namespace lasker
