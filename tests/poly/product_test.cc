// The methods of multiplication, each against a sum of multiples by single terms.
#include <gtest/gtest.h>

#include "tests/support/polynomials.h"

namespace lasker {
namespace {

TEST(Product, AllMethodsAgree) {
  for (const uint64_t p : {uint64_t{0}, uint64_t{3}, (uint64_t{1} << 61) - 1}) {
    const Ring ring = MakeRing(p, "xyz");
    Random random(p);
    for (const auto& [terms, degree] : {std::pair(5, 4), {40, 4}, {20, 100}, {120, 100}}) {
      for (const int bits : {3, 40, 62}) {
        const int64_t bound = (int64_t{1} << bits) - 1;
        const Polynomial a = Rational(1, 7) * RandomPolynomial(ring, terms, degree, random, bound);
        const Polynomial b = RandomPolynomial(ring, terms, degree, random, bound);
        Polynomial sum(ring);
        for (size_t i = 0; i < a.size(); ++i) sum = sum + a.Terms(i, i + 1) * b;
        EXPECT_EQ(a * b, sum);
      }
    }
  }
}

}  // namespace
}  // namespace lasker
