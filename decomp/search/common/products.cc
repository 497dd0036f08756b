// Equations in disjoint sets of variables, whose variety is a product.
#include <algorithm>
#include <map>

#include "decomp/fibres/maximal_ideals.h"
#include "decomp/localize/localize.h"
#include "decomp/search/common/steps.h"
#include "decomp/search/zeros/largest.h"
#include "decomp/search/zeros/torus.h"
#include "decomp/slices/irreducible.h"
#include "poly/transform.h"

namespace lasker::search {
namespace {

// The finest partition of the equations, by index, into groups that share no variable.
std::vector<std::vector<size_t>> DisjointGroups(const Locus& locus) {
  std::vector<int> parents = OtherVariables({}, locus.ring().variable_count());
  const auto root = [&](int v) {
    while (parents[v] != v) v = parents[v] = parents[parents[v]];
    return v;
  };
  std::vector<int> firsts;
  for (const Equation& equation : locus.equations) {
    const std::vector<int> support = Support(locus.ring(), equation);
    firsts.push_back(support.front());
    for (const int v : support) parents[root(v)] = root(support.front());
  }
  std::map<int, std::vector<size_t>> by_root;
  for (size_t i = 0; i < firsts.size(); ++i) by_root[root(firsts[i])].push_back(i);
  std::vector<std::vector<size_t>> groups;
  for (auto& entry : by_root) groups.push_back(std::move(entry.second));
  return groups;
}

// Bases in disjoint variables need no pairs.
Ideal DisjointSum(const Ideal& a, const Ideal& b) {
  Polynomials basis;
  basis.reserve(a.basis().size() + b.basis().size());
  std::ranges::merge(a.basis(), b.basis(), std::back_inserter(basis), CanonicalLess);
  return Ideal::FromBasis(a.ring(), std::move(basis));
}

// In a ring of just these variables.
Ideal Shrunk(const Ideal& ideal, const std::vector<int>& variables) {
  const Ring small = ideal.ring().Subring(variables);
  const std::vector<int> images = SubringImages(variables, ideal.ring().variable_count());
  return Ideal::FromBasis(small, RenameVariables(ideal.basis(), small, images));
}

// Over a perfect field the sum of two primes in disjoint variables is radical and unmixed, and
// lengths multiply.
Finding DisjointSum(const Finding& a, const Finding& b) {
  Finding sum = {DisjointSum(a.prime, b.prime)};
  if (!a.primary) return sum;
  sum.multiplicity = a.multiplicity * b.multiplicity;
  const bool is_prime = *a.primary == a.prime && *b.primary == b.prime;
  sum.primary = is_prime ? sum.prime : DisjointSum(*a.primary, *b.primary);
  return sum;
}

std::optional<Finding> DisjointSum(const std::optional<Finding>& a,
                                   const std::optional<Finding>& b) {
  return a && b ? DisjointSum(*a, *b) : (a ? a : b);
}

// A component of some factors, as the product of two: one that stays irreducible over the algebraic
// closure, and so in every product, and one that may not.
struct Part {
  static Part Of(Finding finding) {
    Integer multiple = finding.prime.degree();
    if (finding.prime.basis().size() == 1) {
      for (const Exponent degree : finding.prime.basis()[0].Degrees())
        multiple = Gcd(multiple, degree);
    }
    if (multiple.is_one()) return {.absolute = std::move(finding)};
    return {.rest = std::move(finding), .conjugates = std::move(multiple)};
  }

  // Most primes of positive dimension have no other conjugate. Points have as many as their degree.
  void CountBySlices(Context& context) {
    if (!rest) return;
    const Ideal small = Shrunk(rest->prime, Support(rest->prime.ring(), rest->prime.basis()));
    if (small.dimension() > 0) conjugates = Gcd(conjugates, MultipleOfConjugates(small, context));
    if (conjugates.is_one()) absolute = DisjointSum(absolute, std::exchange(rest, std::nullopt));
  }

  std::optional<Finding> absolute;
  std::optional<Finding> rest;
  // A multiple of the number of components of the rest over the algebraic closure. These are
  // conjugate, so they have equal degrees.
  Integer conjugates = 1;
};

// Each component projects onto both factors. So a variable lies in all of them or in none, and one
// fibre has them all.
Primes PrimesOfProduct(const Ideal& sum, Context& context) {
  if (Primes primes = PrimesOfOrbits(sum, context); !primes.empty()) return primes;
  Primes primes = SomeLargestPrimes(sum, true, context, Hyperplane::kWelcome).primes;
  if (IsReducedAtTop(sum, primes)) return primes;
  return PrimesOfFibre(Fibre(sum, ChooseParameters(sum, context), context), context);
}

void AppendProducts(const Part& a, const Part& b, std::vector<Part>& products, Context& context) {
  context.Spend(50);
  Part product = {DisjointSum(a.absolute, b.absolute), DisjointSum(a.rest, b.rest),
                  a.conjugates * b.conjugates};
  // Fields of constants of coprime degrees are linearly disjoint.
  if (Gcd(a.conjugates, b.conjugates).is_one()) return products.push_back(std::move(product));
  const Finding& sum = product.rest.value();
  // The variables of other factors would only make the field of a fibre larger.
  const Ring& ring = sum.prime.ring();
  const std::vector<int> used = Support(ring, sum.primary.value_or(sum.prime).basis());
  const auto restored = [&](const Ideal& ideal) {
    return Ideal::FromBasis(ring, RenameVariables(ideal.basis(), ring, used));
  };
  const Primes primes = PrimesOfProduct(Shrunk(sum.prime, used), context);
  const Primes primaries = sum.primary && sum.primary != sum.prime
                               ? UnmixedComponents(Shrunk(*sum.primary, used), primes, context)
                               : primes;
  for (size_t i = 0; i < primes.size(); ++i) {
    Part& part = products.emplace_back(Part::Of(
        {restored(primes[i]), sum.primary ? std::optional(restored(primaries[i])) : std::nullopt,
         sum.multiplicity}));
    part.absolute = DisjointSum(part.absolute, product.absolute);
  }
}

}  // namespace

std::optional<std::vector<Finding>> DecomposeIfProduct(const Locus& locus, const Turn& turn) {
  const std::vector<std::vector<size_t>> groups = DisjointGroups(locus);
  if (groups.size() < 2) return std::nullopt;
  const Polynomials generators = locus.Generators(turn.context);
  const auto decompose = [&](size_t i, Context& inner) {
    Search search = {
        .goal = turn.search.goal, .input = {locus.ring()}, .parameters = locus.parameters};
    for (const size_t k : groups[i]) search.input.elements.push_back(generators[k]);
    const std::vector<int> support = Support(locus.ring(), search.input.elements);
    for (const Polynomial& f : locus.nonzero) {
      if (std::ranges::includes(support, f.Support())) search.nonzero.push_back(f);
    }
    std::vector<Part> parts;
    for (Finding& finding : Find(search, inner)) parts.push_back(Part::Of(std::move(finding)));
    return parts;
  };
  std::vector<std::vector<Part>> factors = turn.context.ParallelMap(groups.size(), decompose);
  const auto may_split = [](const std::vector<Part>& parts) {
    return std::ranges::any_of(parts, [](const Part& part) { return !part.conjugates.is_one(); });
  };
  if (std::ranges::count_if(factors, may_split) > 1) {
    for (std::vector<Part>& parts : factors) {
      for (Part& part : parts) part.CountBySlices(turn.context);
    }
  }
  // Neighbours first, so that each basis is copied few times.
  for (size_t next = 0; next + 1 < factors.size(); next += 2) {
    std::vector<Part> products;
    for (const Part& a : factors[next]) {
      for (const Part& b : factors[next + 1]) AppendProducts(a, b, products, turn.context);
    }
    factors.push_back(std::move(products));
  }
  std::vector<Finding> findings;
  for (const Part& part : factors.back())
    findings.push_back(DisjointSum(part.absolute, part.rest).value());
  return findings;
}

}  // namespace lasker::search
