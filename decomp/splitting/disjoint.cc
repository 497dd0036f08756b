#include "decomp/splitting/disjoint.h"

#include <map>

#include "decomp/zerodim/maximal_ideals.h"
#include "ideal/operations.h"

namespace lasker {
namespace {

// A multiple of the number of components of a prime over the algebraic closure. These are
// conjugate, so they have equal degrees.
Integer MultipleOfConjugates(const Ideal& prime) {
  Integer multiple = prime.degree();
  if (prime.basis().size() == 1) {
    for (const Exponent degree : prime.basis().front().Degrees()) multiple = Gcd(multiple, degree);
  }
  return multiple;
}

}  // namespace

std::vector<Polynomials> DisjointGroups(const Polynomials& polynomials) {
  if (polynomials.empty()) return {};
  std::vector<int> parents = OtherVariables({}, polynomials.front().ring().variable_count());
  const auto root = [&](int v) {
    while (parents[v] != v) v = parents[v] = parents[parents[v]];
    return v;
  };
  for (const Polynomial& f : polynomials) {
    const std::vector<int> support = f.Support();
    for (const int v : support) parents[root(v)] = root(support.front());
  }
  std::map<int, Polynomials> by_root;
  for (const Polynomial& f : polynomials) by_root[root(f.Support().front())].push_back(f);
  std::vector<Polynomials> groups;
  for (auto& entry : by_root) groups.push_back(std::move(entry.second));
  return groups;
}

Primes PrimesOfDisjointSum(const Ideal& a, const Ideal& b, Context& context) {
  const Ideal sum = Sum(a, b.basis(), context);
  // Fields of constants of coprime degrees are linearly disjoint.
  if (Gcd(MultipleOfConjugates(a), MultipleOfConjugates(b)).is_one()) return {sum};
  // Otherwise each component still projects onto both factors, so one fibre has them all.
  return PrimesOfFibre(Fibre(sum, ChooseParameters(sum, context), context), context);
}

}  // namespace lasker
