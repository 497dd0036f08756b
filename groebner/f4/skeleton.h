// The part of F4 that does not depend on coefficients: pairs, monomials and the choice of rows.
#pragma once

#include <optional>
#include <vector>

#include "groebner/core/pairs.h"
#include "groebner/f4/matrix_builder.h"
#include "groebner/request.h"

namespace lasker::f4 {

// The non-zero generators and then the known elements: the first elements of every run.
std::vector<const Polynomial*> Inputs(const BasisRequest& request);

// Calls `run(packing)` with packings wide enough for the request, until none overflows.
template <typename Run>
auto WithPackingFor(const BasisRequest& request, const Run& run) {
  const int bits = std::max(PackingBits(request.generators), PackingBits(request.known));
  return WithWideningPacking(request.ring, bits, run);
}

// Throws PackingOverflow.
class Skeleton {
 public:
  enum class Known { kIsBasis, kFormsPairs };

  Skeleton(const BasisRequest& request, Known known, Exponent corner, const Packing& packing,
           Context& context);

  // The least degree of a pair or generator. Nothing once none are left.
  std::optional<Exponent> NextDegree();
  // These take all pairs and generators of that degree: to drop them, or as the rows of a matrix.
  void SkipDegree();
  uint64_t ChooseRows();  // Returns a hash of them.
  // Adds their reducers. It may be left out if what comes of the matrix is known.
  Matrix FinishMatrix();
  // The given elements of the minimal basis, with reducers for their tails.
  Matrix InterreductionMatrix(const std::vector<uint32_t>& elements);
  // A matrix is valid until the next is made, or until this is called.
  void FreeMatrix() { builder_.Free(); }

  // Makes an element of a new row of the last matrix.
  uint32_t Name(Columns columns);
  // Puts such an element in the basis; among those of one matrix, multiples must come before their
  // divisors. False if it was divided by invertible variables instead, and waits as a generator.
  bool Insert(uint32_t element);

  // The elements of the minimal basis, by ascending leading monomial.
  std::vector<uint32_t> Minimal() const;
  // The leading monomials of all elements that were ever in the basis.
  const DivisorIndex& leads() const { return pairs_.leads(); }
  Supports& supports() { return supports_; }
  Exponent TotalDegreeOfColumn(uint32_t column) const {
    return packing_.TotalDegree(builder_.monomial_of_column(column));
  }

 private:
  struct Waiting {
    Exponent sugar;
    uint32_t element;

    friend auto operator<=>(const Waiting&, const Waiting&) = default;
  };
  // What it costs to use an element as a reducer.
  struct Price {
    Exponent ecart;
    bool redundant;
    uint64_t rank;

    friend auto operator<=>(const Price&, const Price&) = default;
  };

  PairSet::Traits TraitsOf(uint32_t element, Exponent sugar) const;
  void Wait(uint32_t element, Exponent sugar);
  void Enter(uint32_t element, const PairSet::Traits& traits, Known known);
  bool DivideByUnits(uint32_t element);
  const PairSet::Pair* PeekPair();
  std::optional<uint32_t> PopGenerator();
  uint64_t AddPairs();
  void StartMatrix();

  const BasisRequest& request_;
  const Packing& packing_;
  Context& context_;
  Exponent corner_;
  bool uses_sugar_;
  bool is_ideal_ = true;
  bool is_unit_ = false;

  Supports supports_;
  PairSet pairs_;
  std::vector<uint32_t> elements_;  // By the numbers of `pairs_`.
  std::vector<Price> prices_;       // Likewise.
  std::vector<Waiting> waiting_;    // Generators, as a heap.

  MatrixBuilder builder_;
  Exponent sugar_ = 0;                    // Of the last matrix.
  std::vector<uint32_t> term_of_column_;  // Its monomials that were added to `supports_`.
};

}  // namespace lasker::f4
