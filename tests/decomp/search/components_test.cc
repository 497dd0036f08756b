#include "decomp/search/schemes/components.h"

#include <gtest/gtest.h>

#include "decomp/search/run/advance.h"
#include "groebner/core/normal_form.h"
#include "ideal/operations.h"
#include "tests/decomp/reference.h"

namespace lasker::search {
namespace {

// A dense change of coordinates, so that no basis is sparse.
Ideal Moved(const Ring& ring, std::string text) {
  for (const auto& [letter, form] :
       {std::pair('A', "(w+x-2*y+z+1)"), std::pair('B', "(x+3*y*z-z+2)"),
        std::pair('C', "(y+z^2-3*z+1)")}) {
    for (size_t at = 0; (at = text.find(letter)) != std::string::npos;) text.replace(at, 1, form);
  }
  return Span(ring, text);
}

TEST(Subquotients, HaveFewGeneratorsAtTheirLargestPrimes) {
  const Ring ring = MakeRing(32003, "wxyz");
  const Ideal larger = Moved(ring, "A, B^2, B*C");
  const Ideal smaller = Moved(ring, "A^2, A*B, B^3, B^2*C, B*C^2");
  Context context;
  const Polynomials few = GeneratorsAtTop(larger, smaller, context);
  const HilbertSeries::Size size = SizeOf(larger, smaller, context);
  EXPECT_LE(std::ssize(few), size.degree);
  EXPECT_LT(few.size(), NewElements(larger.basis(), smaller.basis()).size());
  EXPECT_LT(SizeOf(larger, Sum(smaller, few, context), context).dimension, size.dimension);
}

TEST(Subquotients, TellTheLeastPowerThatKillsThem) {
  const Ring ring = MakeRing(0, "wxyz");
  const Ideal larger = Moved(ring, "A");
  const Ideal smaller = Moved(ring, "A^2, A*B^3");
  const auto power = [&](const std::string& f, Exponent most) {
    Context context;
    return PowerThatKills(Moved(ring, f).basis().front(), larger, smaller, most, context);
  };
  EXPECT_EQ(power("A", 4), 1);
  EXPECT_EQ(power("B", 4), 3);
  EXPECT_EQ(power("B", 2), std::nullopt);
  EXPECT_EQ(power("C", 4), std::nullopt);
}

// A hypersurface with three embedded primes, one of which splits at half of all primes.
TEST(GuessedComponents, HaveTheRightLengthsAndIntersection) {
  for (const uint64_t p : {0, 32003}) {
    const Ring ring = MakeRing(p, "wxyz");
    Context context;
    const Ideal torsion = Moved(ring, "A");
    const Ideal base = Moved(ring, "A^2, A*z^3*(y^2+1)^2*(y-z)");
    Primes primes = {Moved(ring, "A, z"), Moved(ring, "A, y-z"), Moved(ring, "A, y^2+1")};
    const std::vector<Finding> found =
        GuessComponents(primes, {torsion, base, GeneratorsAtTop(torsion, base, context)}, context)
            .value();
    std::vector<Submodule> parts = {torsion};
    std::vector<Integer> lengths;
    for (const Finding& finding : found) {
      parts.push_back(finding.primary.value());
      lengths.push_back(finding.multiplicity);
      EXPECT_EQ(PrimesOf(Decompose({.submodule = parts.back().generators()}, context)),
                Primes{finding.prime});
    }
    EXPECT_EQ(lengths, (std::vector<Integer>{3, 1, 2}));
    EXPECT_EQ(Intersect(parts, context), base);
  }
}

TEST(GuessedComponents, AreRefusedIfAPrimeIsMissing) {
  const Ring ring = MakeRing(32003, "wxyz");
  Context context;
  const Ideal torsion = Moved(ring, "A");
  const Ideal base = Moved(ring, "A^2, A*z*y");
  EXPECT_FALSE(GuessComponents({Moved(ring, "A, z")}, {torsion, base, torsion.basis()}, context));
}

// In any order of the variables the search must return to the ring's own.
TEST(ArrangedCells, GiveAnEquivalentDecomposition) {
  Random random(31);
  for (int i = 0; i < 40; ++i) {
    const Problem problem = {.submodule = RandomProducts(i % 2 == 0 ? 0 : 32003, 1, random)};
    SCOPED_TRACE(ToString(problem.submodule.elements));
    const Search search = {.goal = Search::Goal::kComponents, .input = problem.submodule};
    MemoryBackend backend;
    Context context({.backend = &backend});
    SchemeCell cell = SchemeCell::Root(search, context);
    std::vector<int> order = OtherVariables({}, cell.ring().variable_count());
    std::rotate(order.begin(), order.begin() + 1 + i % (std::ssize(order) - 1), order.end());
    Arrange(cell, cell.Lists(), order);
    const std::vector<Finding> found = Explore({std::move(cell)}, search, context).findings;
    EXPECT_EQ(PrimesOf(found), PrimesOf(Decompose(problem, context, PrimaryAlgorithm::kSyci)));
    std::vector<Submodule> parts = {Ideal::Unit(search.input.ring)};
    for (const Finding& finding : found) {
      parts.push_back(finding.primary.value());
      EXPECT_EQ(parts.back(), Ideal(parts.back().generators(), context));
    }
    EXPECT_EQ(Intersect(parts, context), Ideal(search.input, context));
  }
}

}  // namespace
}  // namespace lasker::search
