// Proven findings outlive the search that made them.
#include <gtest/gtest.h>

#include "decomp/decompose.h"
#include "ideal/operations.h"
#include "io/families.h"
#include "tests/support/polynomials.h"
#include "tests/tasks/store.h"

namespace lasker {
namespace {

// As a later release sees a checkpoint: it knows no task.
class ForgetfulStore : public MortalStore {
 public:
  ForgetfulStore() : MortalStore(uint64_t{1} << 40) {}

  std::optional<std::string_view> Find(uint64_t, uint64_t) const override { return std::nullopt; }
  std::vector<std::string_view> FindAll(uint64_t key) const override {
    std::vector<std::string_view> records = MortalStore::FindAll(key);
    std::erase_if(records, [&](std::string_view record) { return record[0] == lost_kind; });
    return records;
  }

  char lost_kind = -1;  // 0 for lots, and 1 for ends.
};

class Findings : public testing::Test {
 protected:
  // The primes and multiplicities. The components are checked here, since they may differ.
  std::string Decomposed(const Problem& problem, Options options = {}) {
    options.keep_statistics = true;
    return store_.Persist(options, SIZE_MAX, [&](Context& context) {
      const Components components = Decompose(problem, context);
      recalled_ = context.statistics().count("findings recalled");
      std::string text;
      Ideal meet = Ideal::Unit(problem.submodule.ring);
      for (const Component& c : components) {
        text += ToString(c.prime.basis()) + " *" + c.multiplicity.ToString() + "; ";
        meet = Intersect(meet, c.primary.value(), context);
      }
      EXPECT_EQ(meet == Ideal(problem.submodule, context), problem.min_dimension == 0);
      return text;
    });
  }

  const Problem minors_ = {AdjacentMinors(3, 4)};
  ForgetfulStore store_;
  uint64_t recalled_ = 0;
};

TEST_F(Findings, ServeAnotherSearch) {
  const std::string first = Decomposed(minors_);
  EXPECT_EQ(recalled_, 0);
  EXPECT_EQ(Decomposed(minors_, {.without = {"use-symmetry", "set-unit-to-one"}}), first);
  EXPECT_EQ(recalled_, 9);
}

TEST_F(Findings, AreNotTakenForAllIfSomeAreLost) {
  const std::string first = Decomposed(minors_);
  for (const char kind : {0, 1}) {
    store_.lost_kind = kind;
    EXPECT_EQ(Decomposed(minors_), first);
    EXPECT_EQ(recalled_, 0);
  }
  EXPECT_EQ(Decomposed(minors_, {.seed = 9, .without = {"find-symmetries"}}), first);
  EXPECT_EQ(recalled_, 0);
}

// The components of Shimoyama and Yokoyama depend on the order of the minimal primes.
TEST_F(Findings, ComeBackInTheirOrder) {
  const auto components = [&](Context& context) {
    std::vector<Polynomials> bases;
    for (const Component& c : Decompose(minors_, context, PrimaryAlgorithm::kSy))
      bases.push_back(c.primary.value().basis());
    return bases;
  };
  const auto first = store_.Persist({.threads = 2}, SIZE_MAX, components);
  EXPECT_EQ(store_.Persist({}, SIZE_MAX, components), first);
}

TEST_F(Findings, BelongToOneQuestion) {
  const std::string all = Decomposed(minors_);
  Problem large = minors_;
  large.min_dimension = 6;
  EXPECT_LT(Decomposed(large).size(), all.size());
  EXPECT_EQ(recalled_, 0);
  store_.Persist({}, SIZE_MAX, [&](Context& context) {
    EXPECT_EQ(MinimalPrimes(minors_, context).size(), 6);
    return 0;
  });
}

}  // namespace
}  // namespace lasker
