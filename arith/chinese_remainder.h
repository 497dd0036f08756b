// Integers from their residues modulo primes below 2^31.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "arith/prime_field.h"

namespace lasker {

// Lagrange's form of the theorem, summed over a product tree (von zur Gathen and Gerhard, Modern
// Computer Algebra, 10.3). Set up once for many integers.
class ChineseRemainder {
 public:
  // One number for each prime, standing for a factor by which Combine multiplies at no cost.
  using Weights = std::vector<uint32_t>;

  // At least one prime, and no repeats.
  explicit ChineseRemainder(std::span<const uint32_t> primes);

  const Integer& modulus() const { return nodes_.back().product; }
  const Weights& unit_weights() const { return unit_weights_; }
  void Scale(Weights& weights, const Integer& factor) const;

  // The integer of least magnitude that has these residues, times the factor of `weights`.
  Integer Combine(std::span<const uint32_t> residues, const Weights& weights) const;

 private:
  // The primes from `begin` up to `end`. A leaf has, for each pair of them, the product of its
  // other primes.
  struct Node {
    size_t begin = 0;
    size_t end = 0;
    size_t left = 0;
    size_t right = 0;
    Integer product = 1;
    std::vector<Integer> cofactors;
  };

  size_t Build(size_t begin, size_t end);
  Integer Sum(const Node& node, std::span<const uint32_t> residues, const Weights& weights) const;

  std::vector<PrimeField> fields_;
  std::vector<Node> nodes_;  // The root is last.
  Weights unit_weights_;
};

}  // namespace lasker
