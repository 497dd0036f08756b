// Computations that are killed again and again end with the result and the work of an unbroken one.
#include <gtest/gtest.h>

#include "base/saved/saved.h"
#include "decomp/decompose.h"
#include "groebner/basis.h"
#include "ideal/basis.h"
#include "ideal/operations.h"
#include "io/families.h"
#include "poly/serialize.h"
#include "tests/support/systems.h"
#include "tests/tasks/store.h"

namespace lasker {
namespace {

// Under a budget, as in a race, where all work counts.
template <typename Compute>
void ExpectToResume(const Compute& compute, uint64_t intervals, Options options = {}) {
  const auto run = [&](Context& context) {
    const auto result = context.WithBudget(uint64_t{1} << 50, [&] { return compute(context); });
    return std::tuple(result.value(), context.spent(), context.certified());
  };
  Context plain(options);
  const auto expected = run(plain);
  for (const int threads : {1, 2}) {
    options.threads = threads;
    MortalStore store(plain.spent() / intervals);
    EXPECT_EQ(store.Persist(options, 2 * threads - 1, run), expected);
    EXPECT_GE(store.deaths(), 2);
  }
}

auto BasisOf(const Generators& input, BasisAlgorithm algorithm) {
  return [=](Context& context) {
    return ComputeBasis({input.ring, input.elements}, context, algorithm);
  };
}

TEST(Resume, Buchberger) {
  for (const Generators& input : {Katsura(5), Cyclic(6, 32003), AdjacentMinors(4, 4)})
    ExpectToResume(BasisOf(input, BasisAlgorithm::kBuchberger), 20);
}

TEST(Resume, F4BetweenAndWithinMatrices) {
  for (const uint64_t intervals : {10, 100}) {
    for (const bool verify : {true, false})
      ExpectToResume(BasisOf(Cyclic(7, 32003), BasisAlgorithm::kF4), intervals, {.verify = verify});
  }
}

TEST(Resume, ModularBasesAndTheirProofs) {
  ExpectToResume(BasisOf(Cyclic(6), BasisAlgorithm::kModular), 20);
  ExpectToResume(BasisOf(Katsura(5), BasisAlgorithm::kModular), 20);
  // Outside a race, images and proofs are tasks.
  const auto basis = BasisOf(Cyclic(6), BasisAlgorithm::kModular);
  Context plain;
  const Polynomials expected = basis(plain);
  MortalStore store(plain.spent() / 50);
  EXPECT_EQ(store.Persist({}, 1, basis), expected);
  EXPECT_GE(store.deaths(), 10);
}

TEST(Resume, Quotients) {
  Context setup;
  const Ideal ideal(AdjacentMinors(4, 4), setup);
  const Polynomial middle = Polynomial::Variable(ideal.ring(), 5);
  ExpectToResume([&](Context& context) { return Quotient(ideal, {middle}, context).basis(); }, 20);
}

TEST(Resume, BatchesAndStrands) {
  const Generators input = AdjacentMinors(4, 6);
  ExpectToResume(BasisOf(input, BasisAlgorithm::kBuchberger), 10);
  Context setup;
  const Ideal ideal(input, setup);
  const Polynomial inner = Polynomial::Variable(ideal.ring(), 8);
  ExpectToResume([&](Context& context) { return Quotient(ideal, {inner}, context).basis(); }, 90);
}

TEST(Resume, RacesOfOrders) {
  const Generators input = Katsura(5, 32003);
  const Ring lex = input.ring.WithOrder(Order::Lex(input.ring.variable_count()));
  ExpectToResume(BasisOf({lex, In(input.elements, lex)}, BasisAlgorithm::kAuto), 20);
}

TEST(Resume, Searches) {
  const auto bases = [](const Components& components) {
    std::vector<Polynomials> all;
    for (const Component& c : components) all.push_back(c.primary.value_or(c.prime).basis());
    return all;
  };
  ExpectToResume(
      [&](Context& context) {
        return bases(Decompose({.submodule = AdjacentMinors(3, 7)}, context));
      },
      1);
  ExpectToResume(
      [&](Context& context) {
        return bases(MinimalPrimes({.submodule = AdjacentMinors(4, 8)}, context));
      },
      1);
}

// Thousands of cells, which come in large tasks. The primes are counted by a Fibonacci number
// (Diaconis, Eisenbud and Sturmfels 1998).
TEST(Resume, AMultitudeOfCells) {
  const auto count = [](Context& context) {
    return MinimalPrimes({.submodule = AdjacentMinors(2, 15)}, context).size();
  };
  MortalStore store(1000000);
  EXPECT_EQ(store.Persist({.threads = 2}, 20, count), 610);
  EXPECT_GE(store.deaths(), 2);
}

TEST(Resume, AProofIsMadeOfTasks) {
  struct Backend : TaskBackend {
    std::vector<std::string> Run(const TaskBatch& batch, Context& context) override {
      tasks[batch.kind] += batch.count;
      return context.ParallelMap(batch.count, batch.run);
    }
    std::map<std::string, size_t> tasks;
  } backend;
  for (const Generators& input : {Cyclic(7), Katsura(5)}) {
    Context plain;
    Context context({.backend = &backend});
    const auto basis = BasisOf(input, BasisAlgorithm::kModular);
    EXPECT_EQ(basis(context), basis(plain));
  }
  EXPECT_GT(backend.tasks["proof"], 0);
  EXPECT_GT(backend.tasks["steps"], 0);
}

TEST(Resume, ASavedBasisServesOnlyThoseWhoKeepTheSame) {
  const Generators input = Katsura(4, 32003);
  MortalStore store(1);
  for (const auto& [degree, is_saved] : {std::pair{2, false}, {2, true}, {3, false}, {1, false}}) {
    const BasisRequest request = {
        .ring = input.ring,
        .generators = input.elements,
        .keep = [most = degree](const Polynomial& g) { return g.term_degree(0) <= most; }};
    Context plain;
    const auto [basis, recalled] =
        store.Persist({.keep_statistics = true}, SIZE_MAX, [&](Context& context) {
          Polynomials result = GroebnerBasis(request, context);
          return std::pair(result, context.statistics().count("results recalled"));
        });
    EXPECT_EQ(basis, GroebnerBasis(request, plain));
    EXPECT_EQ(recalled, is_saved ? 1 : 0);
  }
}

TEST(Journal, ReadsNoStepAfterOneOfAnotherName) {
  MortalStore store(9);
  const auto steps_taken = [&](std::initializer_list<uint64_t> names) {
    return store.Persist({}, SIZE_MAX, [&](Context& context) {
      Journal journal([] { return 1; }, context);
      int taken = 0;
      for (const uint64_t name : names) {
        const auto take = [&] {
          ++taken;
          context.Spend(5);
        };
        journal.Step(
            name, take, [&](ByteWriter& writer) { writer.Number(name); },
            [&](ByteReader& reader) { EXPECT_EQ(reader.Number(), name); });
      }
      EXPECT_EQ(context.spent(), 5 * names.size());
      return taken;
    });
  };
  EXPECT_EQ(steps_taken({1, 2, 3, 4, 5}), 5);
  EXPECT_EQ(steps_taken({1, 2, 3, 4, 5}), 1);
  EXPECT_EQ(steps_taken({1, 7, 3, 4, 5}), 4);
  EXPECT_EQ(steps_taken({1, 7, 3, 4, 5}), 0);
}

TEST(Packed, KeepsPolynomialsAndTheirWidths) {
  Random random(1);
  for (int i = 0; i < 24; ++i) {
    const Ring ring = MakeRing(i % 4 == 0 ? 7 : 0, "xyz").WithOrder(SomeGlobalOrder(i));
    Polynomials list = RandomSystem(ring, 3, 1 + i % 3, random);
    list.push_back(Parse(ring, "(2/3)^90*x^70000-y"));
    list.emplace_back(ring);
    ByteWriter writer;
    WritePacked(writer, list);
    const std::string bytes = writer.Take();
    ByteReader reader(bytes);
    const Polynomials copy = ReadPackedList(reader, ring);
    EXPECT_EQ(copy, list);
    EXPECT_EQ(PackingBits(copy), PackingBits(list));
    ByteReader cut(std::string_view(bytes).substr(0, random.Below(bytes.size())));
    EXPECT_THROW(ReadPackedList(cut, ring), InputError);
  }
}

}  // namespace
}  // namespace lasker
