#include "decomp/methods/syci/syci.h"

#include <gtest/gtest.h>

#include "decomp/methods/syci/separating.h"
#include "ideal/operations.h"
#include "io/families.h"
#include "tests/decomp/reference.h"

namespace lasker {
namespace {

constexpr LocalizationOrder kOrder = LocalizationOrder::kRace;

TEST(Noro, Decomposes) {
  ExpectKnownDecompositions(
      [](const Submodule& u, Context& context) { return DecomposeNoro(u, kOrder, context); });
  ExpectAgreement(PrimaryAlgorithm::kNoro);
}

TEST(Syc, Decomposes) {
  ExpectKnownDecompositions(
      [](const Submodule& u, Context& context) { return DecomposeSyc(u, kOrder, context); });
  ExpectAgreement(PrimaryAlgorithm::kSyc);
}

TEST(Syci, Decomposes) {
  ExpectKnownDecompositions(
      [](const Submodule& u, Context& context) { return DecomposeSyci(u, kOrder, context); });
  ExpectAgreement(PrimaryAlgorithm::kSyci);
}

TEST(Syci, FindsAssociatedPrimesByLevel) {
  const Ring ring = MakeRing(0, "xyz");
  Context context;
  EXPECT_EQ(AssociatedPrimesSyci(Span(ring, "x^3, x^2*y^2, x^2*y*z, x*y^3"), kOrder, context),
            Spans(ring, "x | x, y | x, y, z"));
  ExpectAgreement(AssociatedAlgorithm::kSyci);
}

TEST(SycAndSyci, MakeNoRedundantComponent) {
  const Problem problem = {.submodule = AdjacentMinors(3, 5)};
  for (const PrimaryAlgorithm algorithm : {PrimaryAlgorithm::kSyc, PrimaryAlgorithm::kSyci}) {
    Context context({.keep_statistics = true});
    EXPECT_EQ(CountByLevel(Decompose(problem, context, algorithm)), (std::vector{10, 5, 3, 1}));
    EXPECT_EQ(context.statistics().count("redundant components"), 0);
    EXPECT_GT(context.statistics().count("bases"), 0);
  }
}

TEST(SycAndSyci, ResumeFromStoredSteps) {
  const Ideal ideal = Span(MakeRing(0, "xyz"), "x^3, x^2*y^2, x^2*y*z, x*y^3");
  MemoryBackend backend;
  for (const auto method : {DecomposeSyc, DecomposeSyci}) {
    Context context({.backend = &backend});
    const std::vector<PrimaryComponent> first = method(ideal, kOrder, context);
    const int computed = backend.batches_computed();
    const std::vector<PrimaryComponent> second = method(ideal, kOrder, context);
    EXPECT_EQ(backend.batches_computed(), computed);
    ASSERT_EQ(second.size(), 3);
    for (size_t i = 0; i < second.size(); ++i) EXPECT_EQ(second[i].primary, first[i].primary);
  }
  for (const char* kind : {"colon", "level", "known", "remainder", "isolated components",
                           "localizations", "extractions"})
    EXPECT_TRUE(backend.Has(kind)) << kind;
}

class Separating : public testing::Test {
 protected:
  Ring ring_ = MakeRing(0, "xyz");
  Ideal ideal_ = Span(ring_, "x^2, x*y^3, x*z");
  Ideal isolated_ = Span(ring_, "x");
  Polynomials candidates_ = ParseList(ring_, "y, z");
  Context context_;
};

TEST_F(Separating, CandidatesAreOutsideTheRadical) {
  EXPECT_EQ(
      Ideal({ring_, OutsideRadical(ParseList(ring_, "x, y, z"), {isolated_}, context_)}, context_),
      Span(ring_, "y, z"));
}

TEST_F(Separating, InTurnTakesTheLeastPowers) {
  EXPECT_EQ(SeparateInTurn(ideal_, isolated_, candidates_, context_), Span(ring_, "x^2, y^3, z"));
}

TEST_F(Separating, ByPowersIsSaturated) {
  const Ideal remainder = SeparateByPowers(ideal_, isolated_, candidates_, context_);
  EXPECT_EQ(Intersect(remainder, isolated_, context_), ideal_);
  EXPECT_EQ(remainder.dimension(), 0);
}

TEST_F(Separating, PartlyStopsAtTheFirstExponentThatFits) {
  EXPECT_EQ(SeparatePartly(ideal_, isolated_, candidates_, context_), Span(ring_, "x^2, x*y^3, z"));
}

}  // namespace
}  // namespace lasker
