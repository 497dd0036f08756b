#include "decomp/monomial/monomial.h"

#include <algorithm>
#include <map>

#include "decomp/monomial/corners.h"
#include "decomp/problem/tuning.h"
#include "ideal/operations.h"

namespace lasker {
namespace {

Ideal IdealOf(const Ring& ring, const std::vector<Powers>& minimal) {
  Polynomials basis;
  basis.reserve(minimal.size());
  std::vector<Exponent> exponents(ring.variable_count());
  for (const Powers& m : minimal) {
    for (const auto& [variable, exponent] : m) exponents[variable] = exponent;
    basis.push_back(Polynomial::Monomial(ring, exponents));
    for (const VariablePower& power : m) exponents[power.variable] = 0;
  }
  if (!std::ranges::is_sorted(basis, CanonicalLess)) std::ranges::sort(basis, CanonicalLess);
  return Ideal::FromBasis(ring, std::move(basis));
}

// The ideal localized at one of its primes: the other variables are 1.
class Localization {
 public:
  Localization(const Ring& ring, const std::vector<Powers>& monomials,
               const std::vector<int>& variables)
      : ring_(ring), variables_(variables) {
    std::vector<bool> inside(ring.variable_count());
    for (const int v : variables) inside[v] = true;
    generators_ = monomials;
    for (Powers& m : generators_)
      std::erase_if(m, [&](const VariablePower& power) { return !inside[power.variable]; });
  }

  // It lies between the ideal and each of the irreducible components with this prime.
  Ideal Component(const std::vector<Powers>& corners) const {
    std::vector<Powers> all;
    for (size_t i = variables_.size(); i-- > 0;) {
      VariablePower largest = corners.front()[i];
      for (const Powers& corner : corners) largest = std::max(largest, corner[i]);
      all.push_back({largest});
    }
    if (corners.size() == 1) return IdealOf(ring_, all);
    all.insert(all.end(), generators_.begin(), generators_.end());
    return IdealOf(ring_, MinimalMonomials(std::move(all)));
  }

  // The number of monomials outside the ideal that a power of each variable multiplies into it.
  // They are reached downwards from the corners.
  Integer Multiplicity(const std::vector<Powers>& corners, Context& context) const {
    std::vector<std::vector<Exponent>> found;
    for (const Powers& corner : corners) {
      std::vector<Exponent>& m = found.emplace_back(ring_.variable_count());
      for (const auto& [variable, exponent] : corner) m[variable] = exponent - 1;
    }
    for (size_t next = 0; next < found.size(); ++next) {
      if (found.size() > tuning::kMostCounted) return MultiplicityBySeries(context);
      std::vector<Exponent> m = found[next];
      for (const int v : variables_) {
        if (m[v] == 0) continue;
        context.Spend(generators_.size());
        --m[v];
        if (IsTorsion(m) && std::ranges::find(found, m) == found.end()) found.push_back(m);
        ++m[v];
      }
    }
    return static_cast<int64_t>(found.size());
  }

 private:
  bool IsTorsion(const std::vector<Exponent>& m) const {
    killed_.assign(m.size(), 0);
    for (const Powers& generator : generators_) {
      int short_of = 0;
      int last = 0;
      for (const auto& [variable, exponent] : generator) {
        if (m[variable] >= exponent) continue;
        ++short_of;
        last = variable;
      }
      if (short_of == 1) killed_[last] = 1;
    }
    return std::ranges::all_of(variables_, [&](int v) { return killed_[v] != 0; });
  }

  Integer MultiplicityBySeries(Context& context) const {
    const Ideal local = IdealOf(ring_, MinimalMonomials(generators_));
    Polynomials prime;
    for (const int v : variables_) prime.push_back(Polynomial::Variable(ring_, v));
    return (local.hilbert_series() - Saturate(local, prime, context).hilbert_series())
        .size()
        .degree;
  }

  const Ring& ring_;
  const std::vector<int>& variables_;
  std::vector<Powers> generators_;
  mutable std::vector<char> killed_;
};

}  // namespace

std::vector<Finding> DecomposeMonomials(const Ring& ring, const Polynomials& terms,
                                        int most_variables, bool primaries, Context& context) {
  const Context::Stage stage(context, "monomials");
  std::vector<Powers> monomials;
  for (const Polynomial& term : terms) {
    Powers& m = monomials.emplace_back();
    for (const int v : term.Support()) m.push_back({v, term.exponent(0, v)});
  }
  monomials = MinimalMonomials(std::move(monomials));
  std::map<std::vector<int>, std::vector<Powers>> by_prime;
  const auto note = [&](const Powers& corner) {
    std::vector<int> variables;
    for (const VariablePower& power : corner) variables.push_back(power.variable);
    by_prime[std::move(variables)].push_back(corner);
  };
  ForEachIrreducibleComponent(monomials, ring.variable_count(), most_variables, note, context);

  std::vector<std::optional<Polynomial>> all_variables(ring.variable_count());
  std::vector<Finding> findings;
  for (const auto& [variables, corners] : by_prime) {
    context.Spend(20 * variables.size());
    Polynomials basis;
    basis.reserve(variables.size());
    for (auto v = variables.rbegin(); v != variables.rend(); ++v) {
      std::optional<Polynomial>& variable = all_variables[*v];
      basis.push_back(variable ? *variable : variable.emplace(Polynomial::Variable(ring, *v)));
    }
    Finding& finding = findings.emplace_back(Finding{Ideal::FromBasis(ring, std::move(basis))});
    if (!primaries) continue;
    if (std::ranges::all_of(corners.front(),
                            [](const auto& power) { return power.exponent == 1; })) {
      finding.primary = finding.prime;
      finding.multiplicity = 1;
      continue;
    }
    const Localization local(ring, monomials, variables);
    finding.primary = local.Component(corners);
    finding.multiplicity = local.Multiplicity(corners, context);
  }
  return findings;
}

}  // namespace lasker
