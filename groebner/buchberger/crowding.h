// Tells when Buchberger's algorithm should give way to F4.
#pragma once

#include <unordered_map>

#include "groebner/core/multidegree.h"

namespace lasker {

// Weighs the work on pairs that have their multidegree nearly to themselves against the rest.
class Crowding {
 public:
  struct TooCrowded {};

  Crowding(const MultidegreeHash& hash, size_t crowd, uint64_t allowance)
      : hash_(hash), crowd_(crowd), allowed_(allowance) {}

  void Charge(const Packing& packing, const Word* lcm, uint64_t work) {
    (++pairs_[hash_(packing, lcm)] > crowd_ ? crowded_ : allowed_) += work;
    if (crowded_ > allowed_) throw TooCrowded();
  }

 private:
  const MultidegreeHash& hash_;
  size_t crowd_;
  std::unordered_map<uint64_t, size_t> pairs_;  // How many were reduced, by multidegree.
  uint64_t allowed_;
  uint64_t crowded_ = 0;
};

}  // namespace lasker
