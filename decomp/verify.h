// Checking a claimed decomposition, from any source.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "decomp/decompose.h"

namespace lasker {

// Any generators, in the problem's ring.
struct ClaimedComponent {
  Polynomials primary;
  Polynomials prime;
  // As in Component. Each is checked if it is given.
  std::optional<Integer> dimension;
  std::optional<Integer> degree;
  std::optional<Integer> level;
  // What messages call it, if that is not its place in the list, counted from 1.
  std::optional<int> number;
  std::optional<Integer> multiplicity;  // Checked too, once all else is in order.
};

struct Fault {
  enum class Kind {
    kNotPrime,
    kNotInAmbient,
    kOtherRadical,
    kNotPrimary,
    kRepeatedPrime,
    kRedundant,
    kOtherIntersection,
    kOtherInvariant  // The dimension, degree, level or multiplicity.
  };

  Kind kind;
  int component;        // Counted from 0; -1 for the decomposition as a whole.
  std::string message;  // Calls components by their numbers.
};

// Everything that keeps the claim from being a minimal primary decomposition; nothing if it is one.
// Redundancy, and then the invariants, are looked at once all else is in order. It never decomposes
// the input itself.
std::vector<Fault> Verify(const Problem& problem, const std::vector<ClaimedComponent>& claim,
                          Context& context);

}  // namespace lasker
