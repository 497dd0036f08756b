// The finest grading by integer weights of the variables under which polynomials are homogeneous.
#pragma once

#include <optional>
#include <vector>

#include "poly/polynomial.h"

namespace lasker {

using Weights = std::vector<int64_t>;

class Grading {
 public:
  // Starts with every variable in a degree of its own.
  explicit Grading(int variable_count);

  // Keeps the weights under which each of `polynomials` is homogeneous. Weights that would not
  // fit in 31 bits are given up, which leaves a coarser grading.
  void Restrict(const Polynomials& polynomials);

  // Weights that give `variable` the weight 1, if there are any.
  std::optional<Weights> WithUnitWeight(int variable) const;
  // A basis of the lattice of all such weights.
  const std::vector<Weights>& basis() const { return basis_; }

 private:
  std::vector<Weights> basis_;
};

// Multiplies each term by the power of `variable`, of weight 1, that makes f homogeneous.
Polynomial Homogenize(const Polynomial& f, const Weights& weights, int variable);

}  // namespace lasker
