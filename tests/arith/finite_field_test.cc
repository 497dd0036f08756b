#include "arith/finite_field.h"

#include <gtest/gtest.h>

namespace lasker {
namespace {

// Of each encoding.
std::vector<FiniteField> Fields(Random& random) {
  std::vector<FiniteField> fields;
  for (const uint64_t p : {uint64_t{2}, uint64_t{32003}, (uint64_t{1} << 31) - 1,
                           (uint64_t{1} << 32) + 15, (uint64_t{1} << 63) - 25})
    fields.emplace_back(p);
  for (const auto& [p, degree] : std::vector<std::pair<uint64_t, int>>{{2, 2},
                                                                       {2, 11},
                                                                       {2, 12},
                                                                       {3, 5},
                                                                       {37, 2},
                                                                       {2, 30},
                                                                       {5, 12},
                                                                       {2, 61},
                                                                       {3, 31},
                                                                       {32003, 3},
                                                                       {2147483647, 2}})
    fields.emplace_back(p, degree, random);
  return fields;
}

TEST(FiniteField, ObeysTheFieldLaws) {
  Random random(1);
  for (const FiniteField& field : Fields(random)) {
    for (int round = 0; round < 20; ++round) {
      const uint64_t a = field.RandomUnit(random);
      const uint64_t b = field.RandomElement(random);
      const uint64_t c = field.RandomElement(random);
      EXPECT_EQ(field.Multiply(a, field.Add(b, c)),
                field.Add(field.Multiply(a, b), field.Multiply(a, c)));
      EXPECT_EQ(field.Add(field.Subtract(b, c), c), b);
      EXPECT_EQ(field.Multiply(field.Divide(b, a), a), b);
      EXPECT_EQ(field.Pow(a, field.order() - 1), 1);
      EXPECT_EQ(field.ToResidue(a).has_value(), field.Pow(a, field.characteristic()) == a);
    }
    EXPECT_EQ(field.ToResidue(field.Add(field.From(-7), field.From(8))), 1);
  }
}

TEST(FiniteField, CoordinatesAreLinearAndTellElementsApart) {
  Random random(3);
  for (const FiniteField& field : Fields(random)) {
    const uint64_t a = field.RandomUnit(random);
    const uint64_t b = field.RandomElement(random);
    std::vector<uint64_t> sum = field.Coordinates(a);
    EXPECT_NE(sum, std::vector<uint64_t>(field.degree()));
    for (int i = 0; i < field.degree(); ++i)
      sum[i] = field.prime_field().Add(sum[i], field.Coordinates(b)[i]);
    EXPECT_EQ(field.Coordinates(field.Add(a, b)), sum);
  }
}

TEST(FiniteField, VectorOperationsAgreeWithScalarOnes) {
  Random random(2);
  for (const FiniteField& field : Fields(random)) {
    constexpr size_t kLength = 43;
    std::vector<uint64_t> a(kLength, field.Negate(1));
    std::vector<uint64_t> b = a;
    uint64_t dot = 0;
    for (size_t i = 0; i < kLength; ++i) {
      if (i % 2 == 0) a[i] = field.RandomElement(random);
      if (i % 3 == 0) b[i] = field.RandomElement(random);
      dot = field.Add(dot, field.Multiply(a[i], b[i]));
    }
    EXPECT_EQ(field.Dot(a.data(), b.data(), kLength), dot);
    const std::vector<uint64_t> reversed(b.rbegin(), b.rend());
    EXPECT_EQ(field.DotReversed(a.data(), &reversed.back(), kLength), dot);
    field.MultiplyEach(a.data(), b.data(), kLength);
    uint64_t sum = 0;
    field.AddAt(&sum, std::vector<uint32_t>(kLength).data(), a.data(), kLength);
    EXPECT_EQ(sum, dot);
    field.AddMultiple(b.data(), field.Negate(1), b.data(), kLength);
    EXPECT_EQ(b, std::vector<uint64_t>(kLength));
  }
}

}  // namespace
}  // namespace lasker
