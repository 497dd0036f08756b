// The coefficients over Q of an F4 run whose linear algebra is done modulo a prime.
#pragma once

#include <deque>
#include <vector>

#include "groebner/f4/echelon.h"
#include "groebner/f4/supports.h"

namespace lasker::f4 {

// The new rows of each matrix are rebuilt from their residues, and checked at once. They come from
// as many rows, which are independent over Q because they are modulo the prime. So if those rows
// reduce to zero by them, they lie in the submodule.
class RationalRows {
 public:
  // Larger coefficients than `max_bits` make Add throw CoefficientSwell. So does an unlucky prime.
  RationalRows(const std::vector<const Polynomial*>& inputs, size_t max_bits, Context& context);

  // The prime of the run, which divides no denominator or leading numerator of the inputs.
  uint32_t prime() const { return static_cast<uint32_t>(images_.front().field.characteristic()); }

  // Takes the new rows of `matrix` modulo that prime as the next elements, and proves that all its
  // rows reduce to zero by them. If they are known to be all, the rows they came from suffice.
  void Add(const Matrix& matrix, std::vector<NewRow<uint32_t>>& rows, bool are_all);

  Polynomial Element(uint32_t element, const Supports& supports, size_t terms) const;

 private:
  struct Image {
    PrimeField field;
    Coefficients<uint32_t> coefficients;
  };

  void AddPrime();
  std::vector<NewRow<uint32_t>> NewRowsModulo(size_t image, const Matrix& matrix);
  std::optional<Polynomial> Rebuild(const std::vector<Integer>& residues,
                                    const Integer& modulus) const;
  bool Vanish(const Matrix& matrix, std::vector<NewRow<uint32_t>>& rows, const Polynomials& lifts);

  Ring ring_;
  size_t max_bits_;
  Context& context_;
  // Only their numerators count. Their monomials are in the run's Supports.
  std::vector<const Polynomial*> elements_;
  std::deque<Polynomial> owned_;
  std::vector<Image> images_;
};

}  // namespace lasker::f4
