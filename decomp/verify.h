// Checking a claimed decomposition, from any source.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "decomp/decompose.h"

namespace lasker {

// Any generators, in the problem's ring.
struct ClaimedComponent {
  Polynomials primary;  // Ignored in a claim of primes alone.
  Polynomials prime;
  // As in Component. Each is checked if it is given.
  std::optional<Integer> dimension;
  std::optional<Integer> degree;
  std::optional<Integer> level;
  // What messages call it, if that is not its place in the list, counted from 1.
  std::optional<int> number;
  std::optional<Integer> multiplicity;  // Checked too, once all else is in order.
  std::optional<Integer> orbit_size;
};

// What a list of components is claimed to be. The problem's filters apply to it.
struct ClaimForm {
  enum class Kind { kDecomposition, kAssociatedPrimes, kMinimalPrimes };

  Kind kind = Kind::kDecomposition;
  // Each gives the image of every variable, which must be a variable or its negative. A component
  // stands for its orbit under the group that these generate. That is for plain rings only.
  std::vector<Polynomials> symmetries;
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
    kOtherInvariant,  // The dimension, degree, level, multiplicity or size of the orbit.
    kFilteredOut,
    kNotAssociated,
    kNotMinimal,
    kMissingPrime,
    kNotSymmetry,
    kOtherConjugate
  };

  Kind kind;
  int component;        // Counted from 0; -1 for the decomposition as a whole.
  std::string message;  // Calls components by their numbers.
};

// Everything that keeps the claim from being what `form` says; nothing if it is that. Each
// component is looked at on its own first, then all together, and the invariants once all else is
// in order. A decomposition is verified without decomposing the input. So is a list of primes,
// unless that is slow: then it races a comparison with a new search, and a notice says if that won.
std::vector<Fault> Verify(const Problem& problem, const std::vector<ClaimedComponent>& claim,
                          Context& context, const ClaimForm& form = {});

// The same for the claim that these generate what Radical returns.
std::vector<Fault> VerifyRadical(const Problem& problem, const Polynomials& claim,
                                 Context& context);

// Why the claim is not one of the primes above a prime over the closure, with as many conjugates as
// its root has; nothing if it is. Its algebra must be `algebra` with one more root.
std::optional<std::string> WhyNotConjugate(const rings::Algebra& algebra, const Polynomials& prime,
                                           const rings::Conjugate& claim, Context& context);

}  // namespace lasker
