#include "base/race.h"

#include <gmock/gmock.h>

namespace lasker {
namespace {

constexpr Route kFirst = {"first"};
constexpr Route kSecond = {"second"};

auto Costing(int work, Context& context) {
  return [&context, work] {
    context.Spend(work);
    return work;
  };
}

int Winner(const Options& options) {
  Context context(options);
  return FasterOf(kFirst, Costing(100000, context), kSecond, Costing(500, context), 10, context);
}

TEST(Race, TheCheaperRouteWinsAtABoundedCost) {
  Context context({.explain = true});
  EXPECT_EQ(FasterOf(kFirst, Costing(100000, context), kSecond, Costing(500, context), 10, context),
            500);
  EXPECT_LT(context.spent(), 10000);
  EXPECT_THAT(Explanation(context), testing::ContainsRegex("first +5 +0\n.*second +5 +1\n"));
}

TEST(Race, ARouteThatIsOffRunsOnlyIfNoOtherIsSure) {
  EXPECT_EQ(Winner({.without = {"second"}}), 100000);
  EXPECT_EQ(Winner({.without = {"first"}}), 500);
  EXPECT_EQ(Winner({.without = {"first", "second"}}), 100000);
  Context context({.without = {"first"}});
  EXPECT_EQ(Try(kFirst, 100, context, Costing(1, context)), std::nullopt);
  EXPECT_EQ(Try(kSecond, 100, context, Costing(1, context)), 1);
  EXPECT_EQ(Try(kSecond, 100, context, Costing(200, context)), std::nullopt);
}

TEST(Race, OneThatPassesComesAgainAndOneThatWithdrawsDoesNot) {
  for (const Miss miss : {Miss::kPasses, Miss::kWithdraws}) {
    Context context;
    int turns = 0;
    const auto unsure = [&]() -> Turnout<int> {
      ++turns;
      return miss;
    };
    const auto sure = [&] {
      EXPECT_EQ(context.has_budget(), miss == Miss::kPasses);
      return Costing(100, context)();
    };
    EXPECT_EQ(Race<int>(context).Enter(kFirst, unsure).Enter(kSecond, sure).Run(10), 100);
    EXPECT_EQ(turns, miss == Miss::kPasses ? 3 : 1);
  }
}

TEST(Race, ARouteGoesOnFromTheStateThatItKeeps) {
  Context context;
  int done = 0;
  Race<int> race(context);
  race.Enter(kFirst, [&] {
    for (; done < 10; ++done) context.Spend(10);
    return done;
  });
  EXPECT_EQ(race.RunUpTo(15, 60), std::nullopt);
  EXPECT_EQ(done, 6);
  EXPECT_EQ(race.RunUpTo(50, 50), 10);
}

}  // namespace
}  // namespace lasker
