#include <gtest/gtest.h>

#include "groebner/buchberger/buchberger.h"
#include "groebner/core/normal_form.h"
#include "groebner/signatures/rounds.h"
#include "tests/support/systems.h"

namespace lasker {
namespace {

Polynomials Times(const Polynomial& f, Polynomials elements) {
  for (Polynomial& g : elements) g = f * g;
  return elements;
}

TEST(Signatures, FindAQuotient) {
  const Ring ring = MakeRing(0, "abcdef");
  Context context;
  const Polynomials minors = Buchberger({ring, ParseList(ring, "a*e-b*d, b*f-c*e")}, context);
  EXPECT_EQ(KernelBySignatures({Parse(ring, "1")}, {ring, minors}, {Parse(ring, "b")},
                               {ring, minors}, context),
            Buchberger({ring, ParseList(ring, "a*e-b*d, b*f-c*e, a*f-c*d")}, context));
}

TEST(Signatures, AgreeWithTheBasisOfTheGraph) {
  Random random(5);
  Context context;
  int proper = 0;
  for (int trial = 0; trial < 180; ++trial) {
    const Ring ring = MakeRing(trial % 5 == 0 ? 2 : 32003, "xyz").WithOrder(SomeGlobalOrder(trial));
    const int rank = trial % 7 < 2 ? 2 : 1;
    const auto some = [&](int count) {
      Polynomials elements;
      for (int i = 0; i < count; ++i)
        elements.push_back(RandomPolynomial(ring, 2, 2, random, 9, rank));
      return elements;
    };
    const Polynomial f = RandomPolynomial(ring, 2, 2, random);
    Polynomials generators = Times(f, some(2));
    generators.push_back(RandomPolynomial(ring, 3, 3, random, 9, rank));
    const Polynomials base = Buchberger({ring, generators}, context);
    const Polynomials upper =
        trial % 4 == 0 ? UnitVectors(ring, rank) : Buchberger({ring, some(2), base}, context);
    const Polynomials sources = NewElements(upper, base);
    const BasisView view = {ring, base, rank};
    const Polynomials kernel = KernelBySignatures(sources, view, Times(f, sources), view, context);
    ASSERT_EQ(kernel, Kernel(sources, view, Times(f, sources), view, context)) << trial;
    proper += static_cast<int>(kernel != base && kernel != upper);
  }
  EXPECT_GT(proper, 60);
}

TEST(Signatures, WidenTheirPacking) {
  const Ring ring = MakeRing(7, "xyz");
  Context context;
  const Polynomials none;
  const Polynomials first = ParseList(ring, "x^100-y");
  const Polynomials second = ParseList(ring, "y^100-z");
  EXPECT_EQ(KernelBySignatures(first, {ring, none}, first, {ring, second}, context),
            Polynomials{first[0] * second[0]});
}

}  // namespace
}  // namespace lasker
