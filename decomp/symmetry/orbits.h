// The orbits of primes and components under a group that preserves their ideal.
#pragma once

#include <map>
#include <vector>

#include "decomp/problem/component.h"
#include "decomp/symmetry/group.h"

namespace lasker {

// Lists an orbit without computing a basis: two images of a prime are equal if one generates a part
// of the other, and most are told apart by their variables alone.
class Orbits {
 public:
  // The generators of the group must outlive this.
  explicit Orbits(const std::vector<SignedPermutation>& generators) : generators_(generators) {}

  // One symmetry for each image of the prime, the identity first. None, if the prime is in an orbit
  // that was added before.
  std::vector<SignedPermutation> Add(const Ideal& prime, Context& context);

 private:
  struct Image {
    Ideal prime;
    SignedPermutation symmetry;
  };

  const std::vector<SignedPermutation>& generators_;
  std::multimap<uint64_t, Image> images_;  // By a hash of their variables.
};

// The same for many primes at once. Those that differ in size are treated in parallel.
class OrbitsByClass {
 public:
  explicit OrbitsByClass(const std::vector<SignedPermutation>& generators)
      : generators_(generators) {}

  std::vector<std::vector<SignedPermutation>> Add(const std::vector<Ideal>& primes,
                                                  Context& context);

 private:
  const std::vector<SignedPermutation>& generators_;
  std::map<uint64_t, Orbits> orbits_;  // By a hash of what all primes of an orbit share.
};

// The image of a prime or a component. The order must be dp.
Finding ImageOf(const Finding& finding, const SignedPermutation& symmetry, Context& context);

}  // namespace lasker
