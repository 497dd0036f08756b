#include "decomp/methods/interpolation/interpolation.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "base/activity.h"
#include "decomp/methods/interpolation/reconstruction.h"
#include "tests/decomp/reference.h"

namespace lasker {
namespace {

TEST(Interpolation, ReconstructsAFunctionFromEnoughValues) {
  const Ring ring = MakeRing(0, "st");
  Context context;
  const auto reconstruct = [&](int count) {
    std::vector<Integer> points;
    std::vector<RationalFunction> values;
    for (int t = 1; t <= count; ++t) {
      points.emplace_back(t);
      values.emplace_back(Rational(1, t + 3) * (Parse(ring, "s") + Polynomial(ring, t * t)));
    }
    return ReconstructFunction(1, points, values, context);
  };
  EXPECT_FALSE(reconstruct(3));
  const RationalFunction f = reconstruct(8).value();
  EXPECT_FALSE(f.denominator.is_zero());
  EXPECT_EQ(f.numerator * Parse(ring, "t+3"), f.denominator * Parse(ring, "s+t^2"));
}

TEST(Interpolation, LiftsComponentsOverTwoParameters) {
  Context context({.keep_statistics = true});
  const Ideal ideal(MakeProblem(0, "xst", "((s+1)*x^2-s*t)*(t*x-s^2-3)").submodule, context);
  std::vector<std::string> primes;
  for (const Fibre& maximal : InterpolateMaximalIdeals(Fibre(ideal, {1, 2}, context), context))
    primes.push_back(ToString(maximal.Contract(context).basis()));
  std::sort(primes.begin(), primes.end());
  EXPECT_EQ(primes, (std::vector<std::string>{"s^2-x*t+3", "x^2*s+x^2-s*t"}));
  EXPECT_GT(context.statistics().count("evaluation points"), 9);
}

TEST(Interpolation, FindsMinimalPrimes) {
  ExpectKnownMinimalPrimes(InterpolationMinimalPrimes);
  ExpectAgreement(MinimalAlgorithm::kInterpolation);
}

TEST(Interpolation, SaysWhenItFallsBack) {
  const auto notices = [](uint64_t characteristic, const char* text) {
    Context context;
    MinimalPrimes(MakeProblem(characteristic, "xyz", text), context,
                  MinimalAlgorithm::kInterpolation);
    return context.activity().notices().size();
  };
  EXPECT_EQ(notices(0, "x^2-y*z"), 0);
  EXPECT_EQ(notices(0, "x^2-1, y, z"), 1);
  EXPECT_EQ(notices(2, "(x^2+y*x+z)*(x+y+z+1)"), 1);
}

}  // namespace
}  // namespace lasker
