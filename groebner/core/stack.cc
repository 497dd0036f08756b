#include "groebner/core/stack.h"

#include "poly/transform.h"

namespace lasker {
namespace {

using Kind = OrderBlock::Kind;

// Two components are told apart by position. With more, upper terms carry an extra variable.
Ring StackedRing(const Ring& ring, bool tagged) {
  Order order = ring.order();
  if (tagged) {
    order.blocks.insert(order.blocks.begin(), {Kind::kLex, {ring.variable_count()}, {}});
    return ring.WithMoreVariables(1, order);
  }
  std::erase_if(order.blocks, [](const OrderBlock& block) { return block.variables.empty(); });
  order.blocks.insert(order.blocks.begin(), {Kind::kFirstComponentLargest, {}, {}});
  return ring.WithOrder(order);
}

Polynomial Shift(const Polynomial& f, const Ring& ring, int by) {
  return MapTerms(f, ring, [&](std::vector<Exponent>&, int& component) {
    component += by;
    return true;
  });
}

// From the last field of each monomial to the first, where it becomes `component`.
Polynomial WithComponentFirst(const Polynomial& f, const Ring& ring, Word component) {
  const size_t words = f.packing().words();
  std::vector<Word> monomials(f.size() * words);
  for (size_t i = 0; i < f.size(); ++i) {
    Word before = component;
    for (size_t w = 0; w < words; ++w) {
      monomials[i * words + w] = before << 56 | f.monomial(i)[w] >> 8;
      before = f.monomial(i)[w];
    }
  }
  return {ring, ring.packing(), std::move(monomials), f.numerators(), f.denominator()};
}

// And back, where it becomes 0.
Polynomial WithComponentLast(const Polynomial& f, const Ring& ring) {
  const size_t words = f.packing().words();
  std::vector<Word> monomials(f.size() * words);
  for (size_t i = 0; i < f.size(); ++i) {
    Word after = 0;
    for (size_t w = words; w-- > 0;) {
      monomials[i * words + w] = f.monomial(i)[w] << 8 | after >> 56;
      after = f.monomial(i)[w];
    }
  }
  return {ring, ring.packing(), std::move(monomials), f.numerators(), f.denominator()};
}

}  // namespace

Stack::Stack(const Ring& ring, int upper_rank, int lower_rank)
    : ring_(ring),
      upper_rank_(upper_rank),
      tagged_(upper_rank > 1 || lower_rank > 1),
      stacked_(StackedRing(ring, tagged_)),
      is_rotation_(!tagged_ && stacked_.order().blocks.size() == ring.order().blocks.size() + 1) {}

bool Stack::Rotates(const Polynomial& f, const Ring& from) const {
  return is_rotation_ && f.packing().bits() == 8 && f.ring() == from;
}

Polynomial Stack::Upper(const Polynomial& f) const {
  if (Rotates(f, ring_)) return WithComponentFirst(f, stacked_, 0);
  return MapTerms(f, stacked_, [&](std::vector<Exponent>& exponents, int&) {
    if (tagged_) exponents.back() = 1;
    return true;
  });
}

Polynomial Stack::Lower(const Polynomial& f) const {
  return Rotates(f, ring_) ? WithComponentFirst(f, stacked_, upper_rank_)
                           : Shift(f, stacked_, upper_rank_);
}

Polynomial Stack::FromLower(const Polynomial& f) const {
  return Rotates(f, stacked_) ? WithComponentLast(f, ring_) : Shift(f, ring_, -upper_rank_);
}

}  // namespace lasker
