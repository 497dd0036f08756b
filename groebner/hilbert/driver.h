// Tells a run on homogeneous input how many leading terms it still lacks, from the Hilbert series
// of its result (Traverso 1996).
#pragma once

#include <optional>
#include <vector>

#include "groebner/core/divisors.h"
#include "groebner/hilbert/pivot_recursion.h"
#include "groebner/request.h"

namespace lasker {

class HilbertDriver {
 public:
  // Nothing, unless the request has a series that applies to the degrees of its run.
  static std::optional<HilbertDriver> For(const BasisRequest& request, const Packing& packing);

  // Takes note of the monomials that `leads` has gained since the last call.
  void CatchUp(const DivisorIndex& leads, Context& context);

  // Whether those are all the leading terms.
  bool is_complete() const { return excess_.empty(); }
  // How many are missing in a degree, if none are below it. SIZE_MAX if the series cannot be right.
  size_t MissingIn(Exponent degree) const;

 private:
  HilbertDriver(const HilbertSeries& series, int rank, const Packing& packing);

  hilbert::Numerator OfQuotient(const std::vector<Word>& ideal, const Word* m, Context& context);

  const Packing& packing_;
  hilbert::Numerator target_;
  hilbert::Numerator excess_;              // That of the leading terms so far, less the target.
  std::vector<std::vector<Word>> ideals_;  // Their exponents, by component.
  uint32_t seen_ = 0;
};

}  // namespace lasker
