#include "decomp/symmetry/derivations.h"

#include <algorithm>
#include <map>
#include <unordered_map>
#include <unordered_set>

#include "decomp/charts/flow.h"
#include "decomp/charts/relation.h"
#include "decomp/problem/tuning.h"
#include "poly/grading.h"
#include "poly/span.h"
#include "poly/transform.h"

namespace lasker {
namespace {

// A basis of the combinations of the derivations that take f into the span.
Polynomials Narrow(const Polynomials& derivations, const Polynomial& f, const LinearSpan& span,
                   Context& context) {
  LinearSpan images;
  Polynomials kept;
  for (const Polynomial& derivation : derivations) {
    context.Spend(20 + 4 * f.size());
    if (const std::optional<Polynomial> found =
            images.AddImage(span.Remainder(Derive(derivation, f), context), derivation, context))
      kept.push_back(found->Primitive());
  }
  return kept;
}

// Rules out most replacements of one variable by another, by hashes of monomials. What a
// replacement makes of a term must be in some equation, or cancel with what another term of its own
// gives.
class Sieve {
 public:
  Sieve(const Polynomials& equations, int count) : uses_(count) {
    for (int v = 0; v < count; ++v) hashes_.push_back(HashCombine(1, v));
    hashes_.push_back(0);
    for (size_t k = 0; k < equations.size(); ++k) {
      const std::vector<int> support = equations[k].Support();
      for (size_t i = 0; i < equations[k].size(); ++i) {
        Term term = {k};
        for (const int v : support) {
          term.hash += hashes_[v] * static_cast<uint64_t>(equations[k].exponent(i, v));
          if (equations[k].exponent(i, v) > 0) term.variables.push_back(v);
        }
        monomials_.insert(term.hash);
        for (const int v : term.variables) {
          ++quotients_[HashCombine(k, term.hash - hashes_[v])];
          if (uses_[v].size() < tuning::kTermsToSift) uses_[v].push_back(term);
        }
      }
    }
  }

  // `to` is a variable, or their number for 1.
  bool Allows(int from, int to) const {
    return std::ranges::all_of(uses_[from], [&](const Term& term) {
      const uint64_t image = term.hash - hashes_[from] + hashes_[to];
      const auto sources = [&](uint64_t quotient) {
        const auto entry = quotients_.find(HashCombine(term.equation, quotient));
        return entry == quotients_.end() ? 0 : entry->second;
      };
      const auto has_source = [&](int v) { return v != to && sources(image - hashes_[v]) > 0; };
      return monomials_.contains(image) || sources(image - hashes_[to]) > 1 ||
             (hashes_[to] != 0 && sources(image) > 0) ||
             std::ranges::any_of(term.variables, has_source);
    });
  }

 private:
  struct Term {
    size_t equation;
    uint64_t hash = 0;
    std::vector<int> variables;
  };

  std::vector<uint64_t> hashes_;
  std::vector<std::vector<Term>> uses_;  // By variable.
  std::unordered_set<uint64_t> monomials_;
  std::unordered_map<uint64_t, int> quotients_;  // Of terms by a variable, with their equation.
};

// The derivations that replace one variable by another or by 1, by how they shift the grading. Each
// shift is a linear problem of its own, and what has one is nilpotent.
std::map<Weights, Polynomials> Replacements(const Ring& ring, const Polynomials& equations,
                                            Context& context) {
  const int count = ring.variable_count();
  const Sieve sieve(equations, count);
  const std::vector<int> variables = Support(ring, equations);
  std::vector<int> targets = variables;
  targets.push_back(count);
  std::optional<Grading> grading;
  std::map<Weights, Polynomials> by_shift;
  for (const int from : variables) {
    context.Spend(8 * targets.size());
    for (const int to : targets) {
      if (to == from || !sieve.Allows(from, to)) continue;
      if (!grading) grading.emplace(count).Restrict(equations);
      Weights shift;
      for (const Weights& weights : grading->basis())
        shift.push_back((to < count ? weights[to] : 0) - weights[from]);
      const Polynomial place = Polynomial::UnitVector(ring, from);
      context.Spend(50 + shift.size());
      if (to == count) {
        by_shift[shift].push_back(place);
      } else if (std::ranges::count(shift, 0) < std::ssize(shift)) {
        by_shift[shift].push_back(Polynomial::Variable(ring, to) * place);
      }
    }
  }
  return by_shift;
}

}  // namespace

Polynomials FindDerivations(const Ring& ring, const Polynomials& equations, Context& context) {
  const Context::Stage stage(context, "symmetry");
  if (!std::ranges::all_of(equations, HasTaylorSeries)) return {};
  Polynomials shortest_first = equations;
  std::ranges::stable_sort(shortest_first, {}, &Polynomial::size);
  std::map<Weights, Polynomials> replacements = Replacements(ring, shortest_first, context);
  if (replacements.empty()) return {};
  LinearSpan span;
  for (const Polynomial& f : shortest_first) span.Add(f, context);
  Polynomials found;
  for (auto& [shift, derivations] : replacements) {
    for (size_t i = 0; i < equations.size() && !derivations.empty(); ++i)
      derivations = Narrow(derivations, shortest_first[i], span, context);
    found.insert(found.end(), derivations.begin(), derivations.end());
  }
  return found;
}

}  // namespace lasker
