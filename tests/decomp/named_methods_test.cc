// Every named method on input that is not of the shape it was made for.
#include <gtest/gtest.h>

#include "base/activity.h"
#include "decomp/decompose.h"
#include "tests/decomp/support.h"

namespace lasker {
namespace {

// Far more than any of these inputs needs, so a method that uses it up would never end.
constexpr uint64_t kWork = 200'000'000;

// The primes that `method` finds, or what stopped it.
template <typename Method>
std::string PrimesBy(const Method& method) {
  Context context;
  try {
    const auto components = context.WithBudget(kWork, [&] { return method(context); });
    return components ? PrimesText(*components) : "no end";
  } catch (const InputError&) {
    return "refused";
  }
}

std::string MinimalBy(const Problem& problem, MinimalAlgorithm algorithm) {
  return PrimesBy([&](Context& context) { return MinimalPrimes(problem, context, algorithm); });
}

// Monomials, binomials and longer elements, of any dimension, and sometimes vectors.
Problem MixedProblem(int index, Random& random) {
  constexpr std::array<uint64_t, 4> kCharacteristics = {0, 2, 3, 32003};
  const Ring ring = MakeRing(kCharacteristics[index % 4], "xyz");
  const int rank = index % 7 == 6 ? 2 : 1;
  Polynomials generators;
  for (int64_t count = random.Between(1, 4); count > 0; --count) {
    const auto terms = static_cast<int>(random.Between(1, 4));
    Polynomial f = RandomPolynomial(ring, terms, rank == 1 ? 2 : 1, random, 2, rank);
    if (terms == 1 || random.Below(2) == 0)
      f = Polynomial::Variable(ring, static_cast<int>(random.Below(3))) * f;
    generators.push_back(std::move(f));
  }
  return {.submodule = {ring, generators, rank}};
}

std::string Describe(const Problem& problem) {
  std::string text = "characteristic " + std::to_string(problem.submodule.ring.characteristic());
  for (const Polynomial& f : problem.submodule.elements)
    text += ", " + f.ToVectorString(problem.submodule.rank);
  return text;
}

TEST(NamedMethods, CellularEndsWhenNoSaturationMakesACell) {
  const Problem problem = MakeProblem(0, "xyz", "z^2+x-y-z, y^2-y*z+y, x*y, x^2-x*z");
  EXPECT_EQ(MinimalBy(problem, MinimalAlgorithm::kCellular),
            MinimalBy(problem, MinimalAlgorithm::kAuto));
}

TEST(NamedMethods, FindTheMinimalPrimesOfMixedInput) {
  using enum MinimalAlgorithm;
  Random random(3);
  for (int i = 0; i < 600; ++i) {
    const Problem problem = MixedProblem(i, random);
    SCOPED_TRACE(Describe(problem));
    const std::string expected = MinimalBy(problem, kAuto);
    for (const auto algorithm : {kLaplagne, kCellular, kInterpolation}) {
      EXPECT_EQ(MinimalBy(problem, algorithm), expected) << static_cast<int>(algorithm);
    }
    for (const auto algorithm : {kLattice, kZeroDimGtz, kZeroDimEhv, kZeroDimMonico}) {
      const std::string primes = MinimalBy(problem, algorithm);
      EXPECT_TRUE(primes == expected || primes == "refused")
          << static_cast<int>(algorithm) << ": " << primes;
    }
  }
}

TEST(NamedMethods, DecomposeMixedInput) {
  using enum PrimaryAlgorithm;
  Random random(4);
  for (int i = 0; i < 300; ++i) {
    const Problem problem = MixedProblem(i, random);
    SCOPED_TRACE(Describe(problem));
    Context plain;
    const std::string expected = PrimesText(Decompose(problem, plain));
    for (const auto algorithm : {kSyci, kSyc, kNoro, kSy, kGtz, kEhv, kDiq}) {
      if (algorithm == kDiq && problem.submodule.rank > 1) continue;
      const auto decompose = [&](Context& context) {
        Components components = Decompose(problem, context, algorithm);
        EXPECT_EQ(FaultsText(problem, components), "") << static_cast<int>(algorithm);
        return components;
      };
      EXPECT_EQ(PrimesBy(decompose), expected) << static_cast<int>(algorithm);
    }
    for (const auto algorithm : {AssociatedAlgorithm::kSyci, AssociatedAlgorithm::kEhv}) {
      EXPECT_EQ(
          PrimesBy([&](Context& context) { return AssociatedPrimes(problem, context, algorithm); }),
          expected);
    }
    for (const auto algorithm : {HullAlgorithm::kEhv, HullAlgorithm::kGtz}) {
      EXPECT_TRUE(plain.WithBudget(kWork, [&] { return Hull(problem, plain, algorithm); }) ==
                  Hull(problem, plain));
    }
  }
}

TEST(NamedMethods, InterpolationSaysWhenItFallsBack) {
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

// The degrees are just above 2^31 and 2^32.
TEST(HugeDegrees, AreALimitAndDoNotWrapAround) {
  for (const char* text : {"x^46341+x^2*y^2+y^3+2, y^46341+x^2*y^3+x^3+3",
                           "x^65536+x^2*y^2+y^3+2, y^65537+x^2*y^3+x^3+3"}) {
    Context context;
    EXPECT_THROW(Decompose(MakeProblem(0, "xy", text), context), LimitError);
    EXPECT_THROW(MinimalPrimes(MakeProblem(0, "xy", text), context, MinimalAlgorithm::kZeroDimEhv),
                 LimitError);
    EXPECT_THROW(
        MinimalPrimes(MakeProblem(32003, "xy", text), context, MinimalAlgorithm::kLaplagne),
        LimitError);
  }
}

}  // namespace
}  // namespace lasker
