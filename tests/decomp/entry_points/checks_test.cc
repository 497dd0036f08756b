// That each check of a result sees the fault that it is for.
#include "decomp/problem/checks.h"

#include <gmock/gmock.h>

#include "tests/decomp/reference.h"

namespace lasker {
namespace {

using testing::HasSubstr;

struct Listed {
  const char* prime;
  const char* primary = nullptr;
  int multiplicity = 0;
};

// The message of the check that fails, after a search that took so much work.
std::string Failure(const Problem& problem, const std::vector<Listed>& list, uint64_t work = 0) {
  Context context;
  const Ring& ring = problem.submodule.ring;
  const auto ideal = [&](const char* text) {
    return Ideal({ring, ParseList(ring, text)}, context);
  };
  std::vector<Finding> findings;
  for (const auto& [prime, primary, multiplicity] : list) {
    findings.push_back({ideal(prime), std::nullopt, multiplicity});
    if (primary != nullptr) findings.back().primary = ideal(primary);
  }
  const Checks checks(context);
  context.Spend(work);
  const uint64_t spent = context.spent();
  try {
    checks.RequireOfFindings(findings, problem, Checks::Listed::kAll, context);
  } catch (const InternalError& error) {
    return error.what();
  }
  EXPECT_EQ(context.spent(), spent);
  return "none";
}

TEST(Checks, SeeWrongPrimes) {
  Problem problem = MakeProblem(0, "xyz", "x*y, x*z");
  EXPECT_EQ(Failure(problem, {{"x"}, {"y, z"}}), "none");
  EXPECT_THAT(Failure(problem, {{"x"}, {"y, z"}, {"x"}}), HasSubstr("distinct"));
  EXPECT_THAT(Failure(problem, {{"x"}, {"y"}}), HasSubstr("contains the input"));
  problem.min_dimension = 2;
  EXPECT_THAT(Failure(problem, {{"x"}, {"y, z"}}), HasSubstr("dimension"));
  problem.nonzero = ParseList(problem.submodule.ring, "x*z");
  EXPECT_THAT(Failure(problem, {{"x"}}), HasSubstr("non-zero"));
}

TEST(Checks, SeeWrongComponents) {
  const Problem problem = MakeProblem(0, "xy", "x^2*y");
  EXPECT_EQ(Failure(problem, {{"x", "x^2", 2}, {"y", "y", 1}}), "none");
  EXPECT_THAT(Failure(problem, {{"x", "x^3", 3}}), HasSubstr("contains the input"));
  EXPECT_THAT(Failure(problem, {{"x", "x^2", 3}}), HasSubstr("fits its prime"));
  EXPECT_THAT(Failure(problem, {{"y", "x^2", 2}}), HasSubstr("fits its prime"));
  EXPECT_THAT(Failure(problem, {{"x", "x^2", 2}}), HasSubstr("add up"));
}

TEST(Checks, TakeTheDegreeFromABasisThatIsCheapBesideTheSearch) {
  const Problem problem = MakeProblem(0, "xy", "x^2-x, y-1");
  EXPECT_THAT(Failure(problem, {{"x, y-1", "x, y-1", 1}}, 100000000), HasSubstr("add up"));
  EXPECT_THAT(Failure(problem, {}, 100000000), HasSubstr("add up"));
}

TEST(Checks, AnAssertionThrowsOutOfAnyThread) {
  Context context({.threads = 2});
  EXPECT_THROW(context.ParallelFor(9, [](size_t i, Context&) { LASKER_ASSERT(i != 7); }),
               InternalError);
}

}  // namespace
}  // namespace lasker
