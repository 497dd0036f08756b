// Lagrange's basis: for each of some distinct nodes, the polynomial of least degree that is 1 there
// and 0 at the others. Their coefficients form the inverse of a Vandermonde matrix.
#pragma once

#include <span>

#include "factor/dense/dense.h"

namespace lasker::factoring {

// Borrows the field.
class LagrangeBasis {
 public:
  LagrangeBasis(const FiniteField& field, std::span<const uint64_t> nodes, Context& context)
      : field_(field) {
    std::vector<Dense> linear;
    linear.reserve(nodes.size());
    for (const uint64_t node : nodes) linear.push_back({field.Negate(node), 1});
    vanishing_ = Product(field, linear, context);
  }

  // The polynomial of this node, divided by a unit, in linear time.
  Dense At(uint64_t node, uint64_t divisor = 1) const {
    Dense quotient(vanishing_.size() - 1, 1);
    for (size_t k = quotient.size() - 1; k > 0; --k)
      quotient[k - 1] = field_.Add(vanishing_[k], field_.Multiply(node, quotient[k]));
    const uint64_t value = field_.Multiply(divisor, Evaluate(field_, quotient, node));
    return Scale(field_, std::move(quotient), field_.Inverse(value));
  }

 private:
  const FiniteField& field_;
  Dense vanishing_;  // At all the nodes.
};

}  // namespace lasker::factoring
