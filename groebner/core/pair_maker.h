// The pairs of one element with the earlier ones.
#pragma once

#include <vector>

#include "groebner/core/pairs.h"

namespace lasker {

// It reads a set, while nothing is entered there. Each thread needs one of its own.
class PairSet::Maker {
 public:
  explicit Maker(const PairSet& set) : set_(set), packing_(set.packing_) {}

  // Appends to `multiples` the earlier elements whose leading monomial is a multiple of this one's.
  void FindMultiples(uint32_t newer);
  // Sets `lot` to the pairs of these elements: one for each minimal cofactor.
  void MakeLot(uint32_t begin, uint32_t end, Context& context);

  struct Multiple {
    uint32_t older;
    uint32_t newer;
  };
  std::vector<Multiple> multiples;
  Lot lot;

 private:
  // The pair of the new element with `older` has the lcm lead * cofactor.
  struct Candidate {
    Exponent degree;
    uint32_t older;
    uint32_t cofactor;
    bool reduces_to_zero;
  };

  void MakePairs(uint32_t newer, Context& context);
  void CollectCandidates(uint32_t newer);
  void Consider(uint32_t older, uint32_t newer, bool only_variables);

  const PairSet& set_;
  const Packing& packing_;
  std::vector<Pair> pairs_;  // Their lcms are still in `lcms_`, in the same order.
  std::vector<Word> lcms_;
  std::vector<Candidate> candidates_;
  std::vector<Word> cofactors_;
  std::vector<Word> variables_;
  std::vector<std::pair<Word, uint32_t>> kept_;
};

}  // namespace lasker
