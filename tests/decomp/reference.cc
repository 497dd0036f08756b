#include "tests/decomp/reference.h"

#include <gtest/gtest.h>

#include "decomp/verify.h"

namespace lasker {
namespace {

// Far more than any of these inputs needs, so a method that uses it up would never end.
constexpr uint64_t kWork = 200'000'000;
constexpr int kMixedProblems = 300;
constexpr int kMixedProblemsForMinimalPrimes = 600;

// The primes that `method` finds, or what stopped it.
std::string PrimesBy(const std::function<Components(Context&)>& method) {
  Context context;
  try {
    const auto components = context.WithBudget(kWork, [&] { return method(context); });
    return components ? PrimesText(*components) : "no end";
  } catch (const InputError&) {
    return "refused";
  }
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

void ForEachProblem(const std::function<void(const Problem&, Context&)>& check) {
  const auto run = [&](const Problem& problem) {
    SCOPED_TRACE(Describe(problem));
    Context context;
    check(problem, context);
  };
  Random mixed(4);
  for (int i = 0; i < kMixedProblems; ++i) run(MixedProblem(i, mixed));
  Random products(11);
  for (int i = 0; i < 60; ++i) {
    run({.submodule =
             RandomProducts(std::array<uint64_t, 3>{0, 2, 32003}[i % 3], 1 + i / 3 % 2, products),
         .localization = static_cast<LocalizationOrder>(i / 6 % 3)});
  }
}

struct Known {
  uint64_t characteristic;
  const char* ideal;
  const char* minimal;
  const char* embedded = "";
};

constexpr std::array<Known, 7> kKnown = {{
    {0, "x^2, x*y", "x", "| x, y"},
    {0, "x^3, x^2*y, x*y*(z^2+1)", "x", "| x, y | x, z^2+1"},
    {7, "(y-x^2)^2, (y-x^2)*(x^2-2)", "y-x^2", "| x+3, y-2 | x-3, y-2"},
    {0, "(x^2-2)^2, y^2-2", "x+y, y^2-2 | x-y, y^2-2"},
    {2, "x^2+z, y^2+z", "x+y, y^2+z"},
    {32003, "x*y, x*z, y*z", "x, y | x, z | y, z"},
    {0, "(x^2+1)*(y-z), (x^2-2)*(y-z)^2*z", "y-z | x^2+1, z", "| x^2+1, y-z"},
}};

}  // namespace

Problem MakeProblem(uint64_t characteristic, std::string_view letters, std::string_view text,
                    int rank) {
  const Ring ring = MakeRing(characteristic, letters);
  return {.submodule = {ring, ParseList(ring, text), rank}};
}

std::string PrimesText(const Components& components) {
  std::string text;
  for (const Component& component : components) {
    text += (text.empty() ? "" : " | ") + std::to_string(component.level) + ": " +
            ToString(component.prime.basis());
  }
  return text;
}

std::string FaultsText(const Problem& problem, const Components& components) {
  std::vector<ClaimedComponent> claim;
  for (const Component& component : components) {
    claim.push_back({component.primary.value().basis(), component.prime.basis()});
    if (!component.multiplicity.is_zero()) claim.back().multiplicity = component.multiplicity;
  }
  Context context;
  std::string text;
  for (const Fault& fault : Verify(problem, claim, context)) text += fault.message + ". ";
  return text;
}

std::vector<int> CountByLevel(const Components& components) {
  std::vector<int> counts(components.empty() ? 0 : components.back().level);
  for (const Component& component : components) ++counts[component.level - 1];
  return counts;
}

void ExpectEquivalent(const Components& found, const Components& expected) {
  ASSERT_EQ(PrimesText(found), PrimesText(expected));
  for (size_t i = 0; i < found.size(); ++i) {
    EXPECT_EQ(found[i].multiplicity, expected[i].multiplicity) << i;
    if (found[i].level > 1) continue;
    EXPECT_EQ(found[i].primary, expected[i].primary);
  }
}

void ExpectKnownDecompositions(
    const std::function<std::vector<PrimaryComponent>(const Submodule&, Context&)>& method) {
  for (const auto& [characteristic, text, minimal, embedded] : kKnown) {
    SCOPED_TRACE(text);
    const Ring ring = MakeRing(characteristic, "xyz");
    const Ideal ideal = Span(ring, text);
    Context context;
    Components components;
    for (const auto& [primary, prime] : method(ideal, context))
      components.push_back({primary, prime});
    EXPECT_EQ(PrimesOf(components), Set(ring, std::string(minimal) + embedded));
    EXPECT_EQ(FaultsText({.submodule = ideal.generators()}, components), "");
  }
}

void ExpectKnownMinimalPrimes(
    const std::function<std::vector<Ideal>(const Ideal&, Context&)>& method) {
  for (const Known& known : kKnown) {
    const Ring ring = MakeRing(known.characteristic, "xyz");
    Context context;
    EXPECT_EQ(Sorted(method(Span(ring, known.ideal), context)), Set(ring, known.minimal));
  }
}

void ExpectAgreement(PrimaryAlgorithm algorithm) {
  ForEachProblem([&](const Problem& problem, Context& context) {
    if (algorithm == PrimaryAlgorithm::kDiq && problem.submodule.rank > 1) return;
    const auto found =
        context.WithBudget(kWork, [&] { return Decompose(problem, context, algorithm); });
    ASSERT_TRUE(found);
    ExpectEquivalent(*found, Decompose(problem, context));
    EXPECT_EQ(FaultsText(problem, *found), "");
    if (algorithm != PrimaryAlgorithm::kAuto) return;
    EXPECT_EQ(IsPrimary(problem, context), found->size() == 1);
  });
}

void ExpectAgreement(AssociatedAlgorithm algorithm) {
  ForEachProblem([&](const Problem& problem, Context& context) {
    EXPECT_EQ(PrimesBy([&](Context& inner) { return AssociatedPrimes(problem, inner, algorithm); }),
              PrimesText(Decompose(problem, context)));
  });
}

void ExpectAgreement(HullAlgorithm algorithm) {
  ForEachProblem([&](const Problem& problem, Context& context) {
    EXPECT_EQ(context.WithBudget(kWork, [&] { return Hull(problem, context, algorithm); }),
              Hull(problem, context));
  });
}

void ExpectAgreement(MinimalAlgorithm algorithm, bool may_refuse) {
  Random random(3);
  for (int i = 0; i < kMixedProblemsForMinimalPrimes; ++i) {
    const Problem problem = MixedProblem(i, random);
    const std::string primes =
        PrimesBy([&](Context& context) { return MinimalPrimes(problem, context, algorithm); });
    if (may_refuse && primes == "refused") continue;
    Context context;
    EXPECT_EQ(primes, PrimesText(MinimalPrimes(problem, context))) << Describe(problem);
  }
}

}  // namespace lasker
