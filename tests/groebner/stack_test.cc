#include "groebner/core/stack.h"

#include <gtest/gtest.h>

#include "poly/transform.h"
#include "tests/support/systems.h"

namespace lasker {
namespace {

// The rings have monomials that end on both sides of a word's boundary.
TEST(Stack, MovesOnlyTheComponent) {
  Random random(7);
  const std::string letters = "abcdefghijklmnopq";
  for (int count = 2; count <= std::ssize(letters); ++count) {
    for (const Order& order :
         {Order::DegRevLex(count), Order::Lex(count), Order::Eliminating({1}, count)}) {
      const Ring ring = MakeRing(0, letters.substr(0, count)).WithOrder(order);
      const Stack stack(ring, 1, 1);
      for (const int degree : {9, 127, 400}) {
        const Polynomial f = Rational(1, 7) * RandomPolynomial(ring, 5, degree, random);
        const auto in_component = [&](int wanted) {
          return MapTerms(f, stack.ring(), [&](std::vector<Exponent>&, int& component) {
            component = wanted;
            return true;
          });
        };
        ASSERT_EQ(stack.Upper(f), in_component(0));
        ASSERT_EQ(stack.Lower(f), in_component(1));
        ASSERT_EQ(stack.FromLower(in_component(1)), f);
      }
    }
  }
}

}  // namespace
}  // namespace lasker
