#include "groebner/stack.h"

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

}  // namespace

Stack::Stack(const Ring& ring, int upper_rank, int lower_rank)
    : ring_(ring),
      upper_rank_(upper_rank),
      tagged_(upper_rank > 1 || lower_rank > 1),
      stacked_(StackedRing(ring, tagged_)) {}

Polynomial Stack::Upper(const Polynomial& f) const {
  return MapTerms(f, stacked_, [&](std::vector<Exponent>& exponents, int&) {
    if (tagged_) exponents.back() = 1;
    return true;
  });
}

Polynomial Stack::Lower(const Polynomial& f) const { return Shift(f, stacked_, upper_rank_); }

Polynomial Stack::FromLower(const Polynomial& f) const { return Shift(f, ring_, -upper_rank_); }

}  // namespace lasker
