#include "decomp/primes/primes.h"

#include <algorithm>
#include <numeric>

#include "decomp/problem/tuning.h"
#include "groebner/core/shape.h"
#include "ideal/operations.h"

namespace lasker {

std::vector<Finding> AsFindings(const Primes& primes) {
  std::vector<Finding> findings;
  findings.reserve(primes.size());
  for (const Ideal& prime : primes) findings.push_back({prime});
  return findings;
}

PrimeInclusions::PrimeInclusions(const Primes& primes)
    : primes_(primes), variables_(primes.size()) {
  for (size_t i = 0; i < primes.size(); ++i) {
    for (const Polynomial& g : primes[i].basis()) {
      if (g.size() == 1) variables_[i] |= uint64_t{1} << (g.Support().front() % 64);
    }
  }
}

bool PrimeInclusions::Inside(size_t small, size_t large, Context& context) const {
  if ((variables_[small] & ~variables_[large]) != 0 ||
      primes_[small].dimension() <= primes_[large].dimension())
    return false;
  const Polynomials& basis = primes_[small].basis();
  const bool bits_tell_all =
      primes_[small].ring().variable_count() <= 64 && TermCount(basis) == basis.size();
  return bits_tell_all || primes_[large].Contains(basis, context);
}

Primes MinimalElements(Primes primes, Context& context) {
  Primes distinct;
  for (Ideal& prime : primes) {
    if (std::find(distinct.begin(), distinct.end(), prime) == distinct.end())
      distinct.push_back(std::move(prime));
  }
  const std::vector<int> levels = Levels(distinct, context);
  Primes minimal;
  for (size_t i = 0; i < distinct.size(); ++i) {
    if (levels[i] == 1) minimal.push_back(distinct[i]);
  }
  return minimal;
}

std::vector<int> Levels(const Primes& primes, Context& context) {
  std::vector<size_t> order(primes.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](size_t a, size_t b) {
    return primes[a].dimension() > primes[b].dimension();
  });
  const PrimeInclusions inclusions(primes);
  std::vector<uint64_t> variables;
  for (const size_t i : order) variables.push_back(inclusions.variables(i));
  std::vector<int> levels(primes.size(), 1);
  for (size_t larger = 0, end = 0; larger < order.size(); larger = end) {
    const int dimension = primes[order[larger]].dimension();
    while (end < order.size() && primes[order[end]].dimension() == dimension) ++end;
    const auto find_levels = [&](size_t task, Context& inner) {
      const size_t first = larger + task * tuning::kElementsPerChunk;
      for (size_t i = first; i < std::min(first + tuning::kElementsPerChunk, end); ++i) {
        int& level = levels[order[i]];
        const uint64_t absent = ~variables[i];
        for (size_t j = larger; j-- > 0;) {
          if ((variables[j] & absent) == 0 && levels[order[j]] >= level &&
              inclusions.Inside(order[j], order[i], inner))
            level = levels[order[j]] + 1;
        }
      }
    };
    if (larger > 0)
      context.ParallelFor(
          (end - larger + tuning::kElementsPerChunk - 1) / tuning::kElementsPerChunk, find_levels);
  }
  return levels;
}

void SortBySimplicity(Polynomials& polynomials) {
  std::stable_sort(
      polynomials.begin(), polynomials.end(), [](const Polynomial& a, const Polynomial& b) {
        return std::pair(a.TotalDegree(), a.size()) < std::pair(b.TotalDegree(), b.size());
      });
}

Polynomials Separator(const Ideal& prime, const Primes& others, Context& context) {
  Polynomials factors;
  for (const Ideal& other : others) {
    if (std::any_of(factors.begin(), factors.end(),
                    [&](const Polynomial& f) { return other.Contains(f, context); }))
      continue;
    Polynomials candidates = other.basis();
    SortBySimplicity(candidates);
    const auto outside =
        std::find_if(candidates.begin(), candidates.end(),
                     [&](const Polynomial& g) { return !prime.Contains(g, context); });
    if (outside != candidates.end()) factors.push_back(*outside);
  }
  SortBySimplicity(factors);
  return factors;
}

Ideal SupportIdeal(const Submodule& u, Context& context) {
  return u.rank() == 1 ? u : Annihilator(u, Submodule::Unit(u.ring(), u.rank()).basis(), context);
}

}  // namespace lasker
