// Identities that every public operation obeys on random submodules, under each kind of order.
#include <gtest/gtest.h>

#include "ideal/basis.h"
#include "ideal/operations.h"
#include "tests/support/systems.h"

namespace lasker {
namespace {

Polynomials Joined(Polynomials a, const Polynomials& b) {
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

TEST(Sum, SeesComponentsThatOnlyTheTailsReach) {
  for (const uint64_t p : {0, 7}) {
    const Ring ring = MakeRing(p, "x");
    Context context;
    const Submodule u({ring, ParseList(ring, "[x,1]"), 2}, context);
    EXPECT_TRUE(Sum(u, ParseList(ring, "[1,0]"), context).is_unit());
  }
}

// Vectors are tiny, and often shorter than the rank, since then a rank is easiest to mistake.
class Modules : public testing::Test {
 protected:
  static constexpr int kCases = 144;

  void Draw(int index) {
    constexpr std::array<uint64_t, 3> kCharacteristics = {0, 2, 32003};
    ring_ = MakeRing(kCharacteristics[index / 6 % 3], "xyz").WithOrder(SomeGlobalOrder(index));
    rank_ = 2 + index / 18 % 2;
    u_ = Span(Vectors());
    v_ = Span(Vectors());
  }

  Polynomials Some(int rank) {
    Polynomials elements;
    for (int64_t count = random_.Between(1, 2); count > 0; --count) {
      const auto length = static_cast<int>(random_.Between(1, rank));
      const auto degree = static_cast<int>(random_.Between(0, 2));
      elements.push_back(RandomPolynomial(ring_, 2, degree, random_, 3, length));
    }
    return elements;
  }
  Polynomials Vectors() {
    return Joined(Some(rank_), random_.Below(2) == 0 ? Some(rank_) : Polynomials());
  }
  Polynomials Scalars() { return Some(1); }

  Submodule Span(const Polynomials& vectors) { return {{ring_, vectors, rank_}, context_}; }
  std::vector<Method> Methods() const {
    if (ring_.characteristic() != 0) return {Method::kAuto, Method::kDirect};
    return {Method::kAuto, Method::kDirect, Method::kModular};
  }
  // Under dp, so that the series of a submodule and one inside it can be compared.
  HilbertSeries Series(const Submodule& u) {
    return ChangeOrder(u, ring_.WithOrder(Order::DegRevLex(3)), context_).hilbert_series();
  }

  Random random_{12};
  Context context_;
  Ring ring_ = MakeRing(0, "xyz");
  int rank_ = 1;
  Submodule u_ = Submodule::Zero(ring_);
  Submodule v_ = u_;
};

TEST_F(Modules, SumsAreSpansOfAllGenerators) {
  for (int i = 0; i < 4 * kCases; ++i) {
    Draw(i);
    const Polynomials more = Some(1 + i % rank_);
    const Polynomials expected = Span(Joined(u_.basis(), more)).basis();
    EXPECT_EQ(Sum(u_, more, context_).basis(), expected) << i;
    for (const auto algorithm : {BasisAlgorithm::kBuchberger, BasisAlgorithm::kF4}) {
      EXPECT_EQ(ComputeBasis({ring_, more, u_.basis()}, context_, algorithm), expected) << i;
    }
    const Polynomials scalars = Scalars();
    EXPECT_EQ(AddMultiples(u_, scalars, v_, context_).basis(),
              Span(Joined(u_.basis(), Products(scalars, v_.basis(), context_))).basis())
        << i;
  }
}

TEST_F(Modules, NormalFormsDecideMembership) {
  for (int i = 0; i < kCases; ++i) {
    Draw(i);
    EXPECT_TRUE(u_.Contains(Products(Scalars(), u_.basis(), context_), context_)) << i;
    for (const Polynomial& f : Vectors()) {
      const Polynomial remainder = u_.NormalForm(f, context_);
      EXPECT_TRUE(u_.Contains(f - remainder, context_)) << i;
      EXPECT_EQ(remainder.is_zero(), Span(Joined(u_.basis(), {f})) == u_) << i;
    }
    EXPECT_EQ(u_.is_unit(), u_ == Submodule::Unit(ring_, rank_)) << i;
    EXPECT_EQ(u_.is_unit(), u_.dimension() < 0) << i;
  }
}

TEST_F(Modules, ChangingTheOrderKeepsTheSubmodule) {
  for (int i = 0; i < kCases; ++i) {
    Draw(i);
    const Ring other = ring_.WithOrder(SomeGlobalOrder(i + 1 + i / 36));
    const Submodule changed = ChangeOrder(u_, other, context_);
    EXPECT_EQ(changed.basis(),
              ComputeBasis({other, In(u_.basis(), other)}, context_, BasisAlgorithm::kBuchberger))
        << i;
    EXPECT_EQ(changed.dimension(), u_.dimension()) << i;
    EXPECT_EQ(ChangeOrder(changed, ring_, context_).basis(), u_.basis()) << i;
  }
}

// (U + V) / V is isomorphic to U / (U meet V).
TEST_F(Modules, IntersectionsAreLargestAndAgree) {
  for (int i = 0; i < kCases; ++i) {
    Draw(i);
    const Submodule meet = Intersect({u_, v_, u_}, context_);
    EXPECT_TRUE(u_.Contains(meet, context_) && v_.Contains(meet, context_)) << i;
    EXPECT_EQ((Series(v_) - Series(Sum(u_, v_.basis(), context_))).size().dimension,
              (Series(meet) - Series(u_)).size().dimension)
        << i;
    for (const Method method : Methods())
      EXPECT_EQ(Intersect(v_, u_, context_, method).basis(), meet.basis()) << i;
    const Submodule base = Span(Products(Scalars(), meet.basis(), context_));
    EXPECT_EQ(IntersectAbove(base, u_, v_, context_).basis(), meet.basis()) << i;
    EXPECT_EQ(Kernel(u_.basis(), base, u_.basis(), v_, context_).basis(), meet.basis()) << i;
    const Submodule larger = Sum(u_, Vectors(), context_);
    EXPECT_EQ(Intersect(Sum(u_, v_.basis(), context_), larger, context_).basis(),
              Sum(Intersect(v_, larger, context_), u_.basis(), context_).basis())
        << i;
  }
}

// f (U : f) is U meet fF, and a saturation is the limit of quotients.
TEST_F(Modules, QuotientsAndSaturationsMatchTheirDefinitions) {
  for (int i = 0; i < kCases; ++i) {
    Draw(i);
    const Polynomials by = Scalars();
    const Submodule free = Submodule::Unit(ring_, rank_);
    Submodule quotient = free;
    for (const Polynomial& f : by) {
      const Submodule part = Quotient(u_, {f}, context_);
      EXPECT_EQ(Span(Products({f}, part.basis(), context_)).basis(),
                Intersect(u_, Span(Products({f}, free.basis(), context_)), context_).basis())
          << i;
      quotient = Intersect(quotient, part, context_);
    }
    Submodule limit = quotient;
    for (Submodule last = u_; last != limit;)
      last = std::exchange(limit, Quotient(limit, by, context_));
    for (const Method method : Methods()) {
      EXPECT_EQ(Quotient(u_, by, context_, method).basis(), quotient.basis()) << i;
      EXPECT_EQ(Saturate(u_, by, context_, method).basis(), limit.basis()) << i;
    }
    EXPECT_EQ(SaturateByProduct(u_, by, context_).basis(),
              Saturate(u_, {by.front() * by.back()}, context_).basis())
        << i;
  }
}

// (U : v) v is U meet Rv.
TEST_F(Modules, AnnihilatorsMatchTheirDefinition) {
  for (int i = 0; i < kCases; ++i) {
    Draw(i);
    Ideal all = Ideal::Unit(ring_);
    for (const Polynomial& v : v_.basis()) {
      const Ideal annihilator = Annihilator(u_, {v}, context_);
      EXPECT_EQ(Span(Products(annihilator.basis(), {v}, context_)).basis(),
                Intersect(u_, Span({v}), context_).basis())
          << i;
      all = Intersect(all, annihilator, context_);
    }
    EXPECT_EQ(Annihilator(u_, v_.basis(), context_).basis(), all.basis()) << i;
  }
}

TEST_F(Modules, EliminationAgreesWithALexicographicBasis) {
  for (int i = 0; i < kCases; ++i) {
    Draw(i);
    Polynomials free = ChangeOrder(u_, ring_.WithOrder(Order::Lex(3)), context_).basis();
    std::erase_if(free, [](const Polynomial& g) { return g.Degree(0) > 0; });
    for (const Method method : Methods()) {
      EXPECT_EQ(Eliminate(u_.generators(), {0}, context_, method).basis(),
                Span(In(free, ring_)).basis())
          << i;
    }
  }
}

}  // namespace
}  // namespace lasker
