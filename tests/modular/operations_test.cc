#include "ideal/operations.h"

#include <gtest/gtest.h>

#include "tests/support/systems.h"

namespace lasker {
namespace {

TEST(ModularOperations, AgreeWithDirectOnes) {
  Random random(1);
  Context context;
  const Ring ring = MakeRing(0, "xyz");
  for (int i = 0; i < 24; ++i) {
    const int rank = 1 + i % 2;
    const Polynomials by = {RandomPolynomial(ring, 2, 1, random),
                            RandomPolynomial(ring, 2, 2, random)};
    const Submodule v({ring, RandomSystem(ring, 2, rank, random), rank}, context);
    const Submodule w({ring, RandomSystem(ring, 2, rank, random), rank}, context);
    const Submodule u({ring, Products(Products(by, by, context), v.basis(), context), rank},
                      context);
    const auto agree = [&](const auto& operation) {
      EXPECT_EQ(operation(Method::kModular).basis(), operation(Method::kDirect).basis()) << i;
    };
    agree([&](Method method) { return Quotient(u, by, context, method); });
    agree([&](Method method) { return Saturate(u, by, context, method); });
    agree([&](Method method) { return Intersect(v, w, context, method); });
    agree([&](Method method) { return Eliminate(v.generators(), {i % 3}, context, method); });
    if (rank > 1) continue;
    agree([&](Method method) { return DoubleQuotient(u, by, context, method); });
    agree([&](Method method) { return DoubleSaturation(u, by, context, method); });
  }
  EXPECT_TRUE(context.certified());
}

TEST(ModularOperations, NeedCharacteristicZero) {
  const Ring ring = MakeRing(7, "x");
  Context context;
  EXPECT_THROW(Quotient(Ideal::Zero(ring), ParseList(ring, "x"), context, Method::kModular),
               InputError);
}

}  // namespace
}  // namespace lasker
