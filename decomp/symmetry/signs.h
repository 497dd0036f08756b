// The exact test of a symmetry.
#pragma once

#include <map>
#include <optional>

#include "decomp/symmetry/group.h"

namespace lasker {

// Polynomials up to constant factors, indexed by their monomials.
class GeneratorSet {
 public:
  GeneratorSet(const Polynomials& generators, const Polynomials& kept);

  // Signs with which the permutation takes each generator to a multiple of one, and so preserves
  // their ideal, and each of `kept` to a multiple of itself. They solve linear equations over F_2,
  // one for each term.
  std::optional<SignedPermutation> WithSigns(const std::vector<int>& images,
                                             Context& context) const;

 private:
  Polynomials monic_;
  Polynomials kept_;  // Monic too.
  std::multimap<uint64_t, size_t> by_monomials_;
};

}  // namespace lasker
