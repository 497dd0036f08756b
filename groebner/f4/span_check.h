// Exact linear algebra over Q, for one question: do the rows of a matrix reduce to zero?
#pragma once

#include <atomic>
#include <deque>
#include <mutex>
#include <vector>

#include "groebner/f4/matrix.h"
#include "poly/polynomial.h"

namespace lasker::f4 {

class SpanCheck {
 public:
  // The polynomials, over Q and not zero, whose coefficients the rows have. They must outlive this.
  explicit SpanCheck(std::vector<const Polynomial*> elements);

  // Whether each row is a combination of the matrix's reducers and `more_reducers`, which must all
  // start in different columns. Safe to call from several threads.
  bool RowsVanish(const Matrix& matrix, const std::vector<Row>& more_reducers, Context& context);

 private:
  class ResidueRows;
  static constexpr size_t kBitsOfPrime = 30;  // Each prime is just above this power of two.

  // The monic elements modulo a prime, each worked out when first needed.
  struct Image {
    Image(uint64_t p, size_t elements) : field(p), ready(elements), residues(elements) {}

    PrimeField field;
    std::mutex mutex;
    std::vector<std::atomic<bool>> ready;
    std::vector<std::vector<uint32_t>> residues;
  };

  Image& ImageAt(size_t index);
  const uint32_t* Residues(Image& image, uint32_t element) const;

  std::vector<const Polynomial*> elements_;
  std::vector<size_t> bits_;  // Bounds on their numerators.
  std::mutex mutex_;
  std::deque<Image> images_;
  uint64_t last_prime_ = uint64_t{1} << kBitsOfPrime;
};

}  // namespace lasker::f4
