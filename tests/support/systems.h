// Small random systems in three variables, on which engines are compared.
#pragma once

#include "tests/support/polynomials.h"

namespace lasker {

// Runs through the kinds of global order.
inline Order SomeGlobalOrder(int index) {
  using Kind = OrderBlock::Kind;
  const std::vector<Order> orders = {
      Order::DegRevLex(3),
      Order::Lex(3),
      Order::Of(Kind::kDegLex, 3),
      Order::Eliminating({1}, 3),
      {{{Kind::kDegRevLex, {0, 1, 2}, {3, 1, 2}}}},
      {{{Kind::kFirstComponentLargest, {}, {}}, {Kind::kDegRevLex, {0, 1, 2}, {}}}}};
  return orders[index % orders.size()];
}

inline Polynomials RandomSystem(const Ring& ring, int count, int rank, Random& random) {
  Polynomials system;
  for (int i = 0; i < count; ++i) system.push_back(RandomPolynomial(ring, 3, 3, random, 9, rank));
  return system;
}

}  // namespace lasker
