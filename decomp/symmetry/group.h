// Groups of permutations of the variables, with signs.
#pragma once

#include <compare>
#include <vector>

#include "poly/polynomial.h"

namespace lasker {

// The substitution of variable images[v], or its negative, for each variable v.
struct SignedPermutation {
  static SignedPermutation Identity(int count);

  Polynomial operator()(const Polynomial& f) const;
  Polynomials operator()(const Polynomials& polynomials) const;
  // This substitution, and then the other.
  SignedPermutation Then(const SignedPermutation& other) const;
  SignedPermutation Inverse() const;

  friend auto operator<=>(const SignedPermutation&, const SignedPermutation&) = default;

  std::vector<int> images;
  std::vector<char> negates;
};

class SymmetryGroup {
 public:
  // Each element is kept as bytes.
  static constexpr int kMostVariables = 256;

  SymmetryGroup(int variable_count, std::vector<SignedPermutation> generators, Context& context);

  const std::vector<SignedPermutation>& generators() const { return generators_; }
  // Signs aside: the number of elements, and the images of the variables under each.
  size_t order() const { return elements_.size() / variable_count_; }
  const uint8_t* element(size_t index) const { return &elements_[index * variable_count_]; }

 private:
  size_t variable_count_;
  std::vector<SignedPermutation> generators_;
  std::vector<uint8_t> elements_;
};

}  // namespace lasker
