#include "groebner/core/homogenize.h"

#include <algorithm>

#include "poly/transform.h"

namespace lasker {

BasisRequest Homogenized(const Polynomials& generators, const Ring& ring) {
  using Kind = OrderBlock::Kind;
  const int extra = ring.variable_count();
  Order order = ring.order();
  if (std::ranges::none_of(order.blocks,
                           [](const auto& block) { return block.variables.empty(); })) {
    order.blocks.push_back({Kind::kLastComponentLargest, {}, {}});
  }
  order.blocks.push_back({Kind::kLex, {extra}, {}});
  BasisRequest request = {ring.WithMoreVariables(1, order)};
  for (const Polynomial& f : generators) {
    request.generators.push_back(Homogenize(f, request.ring, extra));
  }
  return request;
}

Polynomial Dehomogenized(const Polynomial& f, const Ring& ring) {
  return MapTerms(f, ring, [](std::vector<Exponent>&, int&) { return true; });
}

}  // namespace lasker
