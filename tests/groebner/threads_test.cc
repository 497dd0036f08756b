// Long sparse bases, on which the engines share their work among threads.
#include <gtest/gtest.h>

#include "groebner/buchberger.h"
#include "groebner/f4/f4.h"
#include "groebner/normal_form.h"
#include "groebner/signatures.h"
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
      EXPECT_EQ(OnThreads("batches of binomials",
                          [&](Context& inner) { return Buchberger(request, inner); }),
                F4(request, context));
      Polynomial& first = input.elements.front();
      first = first - Polynomial(input.ring, first.coefficient(0)) * first.LeadingMonomial() +
              Polynomial::Variable(input.ring, 0) * first.LeadingMonomial();
    }
  }
}

TEST(Threads, StrandsAgreeWithTheBasisOfTheGraph) {
  Random random(2);
  Context context;
  for (const Generators& input : {AdjacentMinors(4, 6), Twisted(4, 6, random)}) {
    const Ring& ring = input.ring;
    const auto x = [&](int v) { return Polynomial::Variable(ring, v); };
    const Polynomials base = Buchberger({ring, input.elements}, context);
    const BasisView view = {ring, base};
    Polynomials upper = UnitVectors(ring, 1);
    for (const Polynomial& f : {x(8) * x(8), x(15), x(0) * x(14) - x(2) * x(12)}) {
      const Polynomials sources = NewElements(upper, base);
      Polynomials images;
      for (const Polynomial& g : sources) images.push_back(f * g);
      upper = OnThreads("kernels in strands", [&](Context& inner) {
        return KernelBySignatures(sources, view, NormalForms(images, base, inner), view, inner);
      });
      ASSERT_EQ(upper, Kernel(sources, view, images, view, context));
      EXPECT_NE(upper, base);
    }
  }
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
}

}  // namespace
}  // namespace lasker
