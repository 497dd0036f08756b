// Checking a claimed decomposition, from any source.
#pragma once

#include <string>
#include <vector>

#include "decomp/decompose.h"

namespace lasker {

// Any generators, in the problem's ring.
struct ClaimedComponent {
  Polynomials primary;
  Polynomials prime;
};

struct Fault {
  enum class Kind {
    kNotPrime,
    kNotInAmbient,
    kOtherRadical,
    kNotPrimary,
    kRepeatedPrime,
    kRedundant,
    kOtherIntersection
  };

  Kind kind;
  int component;        // Counted from 0; -1 for the decomposition as a whole.
  std::string message;  // Counts components from 1.
};

// Everything that keeps the claim from being a minimal primary decomposition; nothing if it is one.
// Redundancy is looked for once all else is in order. It never decomposes the input itself.
std::vector<Fault> Verify(const Problem& problem, const std::vector<ClaimedComponent>& claim,
                          Context& context);

}  // namespace lasker
