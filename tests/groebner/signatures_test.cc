#include "groebner/signatures.h"

#include <gtest/gtest.h>

#include "groebner/buchberger.h"
#include "groebner/divisors.h"
#include "groebner/normal_form.h"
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

// While it grows from a list to several blocks.
TEST(DivisorIndex, MissesNothing) {
  const Ring ring = MakeRing(7, "abcdefghijkl");
  const Packing& packing = ring.packing();
  Random random(6);
  const auto monomial = [&] {
    std::vector<Exponent> exponents(12);
    for (uint64_t left = 2 + random.Below(8); left > 0; --left) ++exponents[random.Below(12)];
    return Polynomial::Monomial(ring, exponents, static_cast<int>(random.Below(3)));
  };
  DivisorIndex index(packing);
  Polynomials all;
  const DivisibilityMask mask_of(packing);
  while (all.size() < 600) {
    index.Add(all.emplace_back(monomial()).monomial(0));
    const auto first = static_cast<uint32_t>(random.Below(all.size() + 1));
    const Polynomial m = monomial();
    std::vector<int> found(all.size());
    const auto mark = [&](int flag) {
      return [&found, flag](uint32_t number) { return (found[number] |= flag) == 0; };
    };
    index.AnyDivisor(m.monomial(0), first, mark(1));
    index.AnyNearlyWithin(mask_of.InFields(m.monomial(0), packing.exponent_masks()), m.component(0), {},
                          mark(2));
    index.AnyAbove(mask_of(m.monomial(0)), m.component(0), {}, mark(4));
    for (size_t i = 0; i < all.size(); ++i) {
      Exponent above = 0;
      Exponent below = 0;
      for (int v = 0; v < 12; ++v) {
        above += std::max<Exponent>(all[i].exponent(0, v) - m.exponent(0, v), 0);
        below += std::max<Exponent>(m.exponent(0, v) - all[i].exponent(0, v), 0);
      }
      const bool alike = all[i].component(0) == m.component(0);
      ASSERT_EQ((found[i] & 1) != 0, alike && above == 0 && i >= first);
      ASSERT_TRUE(!alike || above > 1 || (found[i] & 2) != 0);
      ASSERT_TRUE(!alike || below > 0 || (found[i] & 4) != 0);
    }
  }
}

}  // namespace
}  // namespace lasker
