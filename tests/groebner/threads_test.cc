// Long sparse bases, on which the engines share their work among threads.
#include <gtest/gtest.h>

#include <array>

#include "base/tuning.h"
#include "groebner/buchberger/buchberger.h"
#include "groebner/core/normal_form.h"
#include "groebner/f4/f4.h"
#include "groebner/operations.h"
#include "groebner/signatures/rounds.h"
#include "io/families.h"
#include "poly/transform.h"
#include "tests/support/polynomials.h"

namespace lasker {
namespace {

// The result, which must come with the same work on one thread and two, and by way of `counted`.
template <typename Compute>
Polynomials OnThreads(const char* counted, const Compute& compute) {
  Context one({.keep_statistics = true});
  Context two({.threads = 2});
  Polynomials result = compute(one);
  EXPECT_EQ(compute(two), result);
  EXPECT_EQ(one.spent(), two.spent());
  EXPECT_GT(one.statistics().count(counted), 0) << counted;
  return result;
}

// Adjacent minors with random coefficients.
Generators Twisted(int rows, int columns, Random& random) {
  Generators input = AdjacentMinors(rows, columns, 2, 32003);
  for (Polynomial& f : input.elements)
    f = f +
        Polynomial(input.ring, static_cast<int64_t>(2 + random.Below(99))) * f.LeadingMonomial();
  return input;
}

TEST(Threads, BatchesOfBinomialsAgreeWithF4) {
  Random random(1);
  Context context;
  for (Generators input : {AdjacentMinors(4, 6, 2, 32003), Twisted(4, 6, random)}) {
    // The second run is not homogeneous.
    for (int run = 0; run < 2; ++run) {
      const BasisRequest request = {input.ring, input.elements};
      EXPECT_EQ(
          OnThreads("sparse batches", [&](Context& inner) { return Buchberger(request, inner); }),
          F4(request, context));
      Polynomial& first = input.elements.front();
      first = first - Polynomial(input.ring, first.coefficient(0)) * first.LeadingMonomial() +
              Polynomial::Variable(input.ring, 0) * first.LeadingMonomial();
    }
  }
}

// Trinomials, many of them of one degree, and most of them redundant.
TEST(Threads, BatchesOfGeneratorsAgreeWithF4) {
  Random random(4);
  Context context;
  const Generators input = Twisted(4, 5, random);
  Polynomials generators = input.elements;
  const Polynomials basis = Buchberger({input.ring, input.elements}, context);
  const auto x = [&] {
    return Polynomial::Variable(input.ring, static_cast<int>(random.Below(20)));
  };
  for (int i = 0; i < 400; ++i) generators.push_back(x() * x() * basis[random.Below(12)]);
  for (int i = 0; i < 3; ++i) generators[100 + i] = generators[100 + i] + Pow(x(), 2) * x() * x();
  const BasisRequest request = {input.ring, generators};
  EXPECT_EQ(OnThreads("sparse batches", [&](Context& inner) { return Buchberger(request, inner); }),
            F4(request, context));
}

// Narrows the whole ring to what each factor in turn multiplies into the ideal.
void ExpectKernelsOfTheGraph(const Generators& input, const Polynomials& factors,
                             const char* counted) {
  Context context;
  const Polynomials base = Buchberger({input.ring, input.elements}, context);
  const BasisView view = {input.ring, base};
  Polynomials upper = UnitVectors(input.ring, 1);
  for (const Polynomial& f : factors) {
    const Polynomials sources = NewElements(upper, base);
    Polynomials images;
    for (const Polynomial& g : sources) images.push_back(f * g);
    upper = OnThreads(counted, [&](Context& inner) {
      return KernelBySignatures(sources, view, NormalForms(images, base, inner), view, inner);
    });
    ASSERT_EQ(upper, Kernel(sources, view, images, view, context));
    EXPECT_NE(upper, base);
  }
}

TEST(Threads, StrandsAgreeWithTheBasisOfTheGraph) {
  Random random(2);
  for (const Generators& input : {AdjacentMinors(4, 6), Twisted(4, 6, random)}) {
    const auto x = [&](int v) { return Polynomial::Variable(input.ring, v); };
    ExpectKernelsOfTheGraph(input, {x(8) * x(8), x(15), x(0) * x(14) - x(2) * x(12)},
                            "kernels in strands");
  }
}

// With a variable set to 1, only other weights make the minors homogeneous.
TEST(Threads, StrandsUnderWeightsAgreeWithTheBasisOfTheGraph) {
  Generators input = AdjacentMinors(4, 6);
  const auto x = [&](int v) { return Polynomial::Variable(input.ring, v); };
  for (Polynomial& f : input.elements) f = Evaluate(f, {23}, {1});
  ExpectKernelsOfTheGraph(input, {x(9) * x(9), x(15), x(4)}, "kernels under weights");
}

TEST(Threads, OneStrangerAmongManyMembersIsFound) {
  const Generators input = AdjacentMinors(4, 6);
  Context one;
  Context two({.threads = 2});
  const Polynomials basis = Buchberger({input.ring, input.elements}, one);
  EXPECT_TRUE(AllReduceToZero(basis, basis, two));
  for (const size_t place : {size_t{0}, size_t{63}, size_t{64}, size_t{256}, basis.size() - 1}) {
    Polynomials list = basis;
    list[place] = list[place].LeadingMonomial();
    const std::array before = {one.spent(), two.spent()};
    EXPECT_FALSE(AllReduceToZero(list, basis, one));
    EXPECT_FALSE(AllReduceToZero(list, basis, two));
    EXPECT_EQ(one.spent() - before[0], two.spent() - before[1]);
  }
}

// Some gain too much for quotients, and take bases for another order.
TEST(Threads, SaturationsOfBinomialsAreStableQuotients) {
  Generators input = AdjacentMinors(3, 8, 2, 32003);
  const Ring& ring = input.ring;
  Polynomial& middle = input.elements[2];
  middle = middle.Terms(0, 1) * Polynomial::Variable(ring, 16) + middle.Terms(1, 2);
  Context plain;
  Context counting({.threads = 2, .keep_statistics = true});
  const Polynomials basis = Buchberger({ring, input.elements}, plain);
  for (const int v : {0, 3, 9, 11, 12, 16}) {
    const Polynomial x = Polynomial::Variable(ring, v);
    Polynomials stable = basis;
    for (Polynomials last; stable != last;)
      last = std::exchange(stable, QuotientBasis({ring, stable}, {x}, plain));
    EXPECT_EQ(SaturationBasis({ring, basis}, x, counting), stable);
  }
  EXPECT_GT(counting.statistics().count("bases"), 0);
}

TEST(Threads, LongListsReduceToTheirBasis) {
  Random random(3);
  Context context({.threads = 2});
  const Generators input = AdjacentMinors(4, 6);
  const Polynomials basis = Buchberger({input.ring, input.elements}, context);
  Polynomials list;
  for (size_t i = 1; i < basis.size(); ++i) {
    list.push_back(basis[i] + basis[random.Below(i)]);
    list.push_back(basis[i] * Polynomial::Variable(input.ring, static_cast<int>(random.Below(24))));
  }
  list.push_back(basis[0] + basis[0]);
  EXPECT_EQ(ReduceBasis(list, context), basis);
  // Monic ones are reduced all at once.
  ASSERT_GE(list.size(), tuning::kLongBasis);
  for (Polynomial& g : list) g = g.Monic();
  EXPECT_EQ(ReduceBasis(list, context), basis);
}

// The leading terms are hundreds, and differ with the order.
TEST(Threads, HilbertSeriesDoNotDependOnTheOrder) {
  const Generators input = AdjacentMinors(4, 6);
  Context one;
  Context two({.threads = 2});
  const Polynomials basis = Buchberger({input.ring, input.elements}, one);
  const uint64_t before = one.spent();
  const HilbertSeries series = LeadingHilbertSeries(input.ring, basis, 1, one);
  EXPECT_EQ(LeadingHilbertSeries(input.ring, basis, 1, two), series);
  EXPECT_EQ(UnchargedHilbertSeries({input.ring, basis}, two), series);
  EXPECT_EQ(two.spent(), one.spent() - before);
  const Ring lex = input.ring.WithOrder(Order::Lex(24));
  const Polynomials other = Buchberger({lex, In(input.elements, lex)}, one);
  EXPECT_EQ(LeadingHilbertSeries(lex, other, 1, two), series);
}

}  // namespace
}  // namespace lasker
