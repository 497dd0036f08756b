#include "groebner/core/divisors.h"

#include <gtest/gtest.h>

#include "tests/support/polynomials.h"

namespace lasker {
namespace {

Polynomial RandomMonomial(const Ring& ring, Random& random) {
  std::vector<Exponent> exponents(12);
  for (uint64_t left = 2 + random.Below(8); left > 0; --left) ++exponents[random.Below(12)];
  return Polynomial::Monomial(ring, exponents, static_cast<int>(random.Below(3)));
}

std::vector<uint32_t> DivisorsAmong(std::span<const Polynomial> list, const Polynomial& m) {
  std::vector<uint32_t> numbers;
  for (uint32_t i = 0; i < list.size(); ++i) {
    if (list[i].component(0) == m.component(0) &&
        m.packing().Divides(list[i].monomial(0), m.monomial(0)))
      numbers.push_back(i);
  }
  return numbers;
}

std::vector<uint32_t> DivisorsIn(const DivisorIndex& index, const Polynomial& m) {
  std::vector<uint32_t> numbers;
  index.AnyDivisor(m.monomial(0), 0, [&](uint32_t number) {
    numbers.push_back(number);
    return false;
  });
  return numbers;
}

// While it grows from a list to several blocks.
TEST(DivisorIndex, MissesNothing) {
  const Ring ring = MakeRing(7, "abcdefghijkl");
  const Packing& packing = ring.packing();
  Random random(6);
  DivisorIndex index(packing);
  Polynomials all;
  const DivisibilityMask mask_of(packing);
  while (all.size() < 600) {
    index.Add(all.emplace_back(RandomMonomial(ring, random)).monomial(0));
    const auto first = static_cast<uint32_t>(random.Below(all.size() + 1));
    const Polynomial m = RandomMonomial(ring, random);
    std::vector<int> found(all.size());
    const auto mark = [&](int flag) {
      return [&found, flag](uint32_t number) { return (found[number] |= flag) == 0; };
    };
    index.AnyDivisor(m.monomial(0), first, mark(1));
    index.AnyNearlyWithin(mask_of.InFields(m.monomial(0), packing.exponent_masks()), m.component(0),
                          {}, mark(2));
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

// Each is high in one variable, so that the gcds of blocks matter.
TEST(DivisorIndex, GrowsInBatchesAsOneByOne) {
  const Ring ring = MakeRing(7, "abcdefghijkl");
  Random random(8);
  Context context({.threads = 2});
  DivisorIndex single(ring.packing());
  DivisorIndex filled(ring.packing());
  DivisorIndex appended(ring.packing());
  Polynomials all;
  for (const size_t count : {3, 30, 1, 222, 0, 40, 600, 20, 108, 1}) {
    const size_t old = all.size();
    while (all.size() < old + count) {
      const Polynomial power = Polynomial::Variable(ring, static_cast<int>(all.size() / 256), 2);
      const Word* const m = all.emplace_back(power * RandomMonomial(ring, random)).monomial(0);
      single.Add(m);
      appended.Append(m);
    }
    appended.CatchUp();
    filled.Fill(
        count, [&](size_t i) { return all[old + i].monomial(0); }, context);
    for (int trial = 0; trial < 30; ++trial) {
      const Polynomial m = all[random.Below(all.size())] * Polynomial::Variable(ring, trial % 12);
      for (const DivisorIndex* index : {&single, &filled, &appended})
        ASSERT_EQ(DivisorsIn(*index, m), DivisorsAmong(all, m));
    }
  }
}

// Also when more are added afterwards.
TEST(DivisorIndex, IsFilledAtOnceAndSearchedInPart) {
  const Ring ring = MakeRing(7, "abcdefghijkl");
  Random random(7);
  Context context({.threads = 2});
  for (const size_t count : {0, 1, 31, 32, 33, 63, 64, 65, 255, 256, 257, 2200}) {
    Polynomials all;
    while (all.size() < count + 3) all.push_back(RandomMonomial(ring, random));
    DivisorIndex index(ring.packing());
    index.Fill(
        count, [&](size_t i) { return all[i].monomial(0); }, context);
    for (size_t size = count; size < all.size(); index.Add(all[size++].monomial(0))) {
      for (int trial = 0; trial < 20; ++trial) {
        const Polynomial m = RandomMonomial(ring, random);
        const std::vector<uint32_t> expected = DivisorsAmong(std::span(all).first(size), m);
        ASSERT_EQ(DivisorsIn(index, m), expected);
        const uint32_t first = expected.empty() ? index.size() : expected.front();
        EXPECT_FALSE(index.HasDivisor(m.monomial(0), first));
        EXPECT_EQ(index.HasDivisor(m.monomial(0), first + 1), !expected.empty());
      }
    }
  }
}

}  // namespace
}  // namespace lasker
