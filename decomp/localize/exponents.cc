#include "decomp/localize/exponents.h"

#include <algorithm>
#include <atomic>
#include <span>

#include "base/random.h"
#include "decomp/localize/rewriting.h"
#include "decomp/problem/tuning.h"
#include "groebner/core/shape.h"

namespace lasker {
namespace {

using rewriting::Monomial;
using rewriting::Rules;
using rewriting::Seen;

// Monomials in some variables alone.
class Projection {
 public:
  Projection(const Packing& packing, const std::vector<int>& variables)
      : packing_(packing), variables_(variables), exponents_(variables.size()) {}

  Monomial operator()(const Polynomial& f, size_t term) {
    Monomial m = {std::vector<Word>(packing_.words()), HashCombine(0, f.component(term))};
    for (size_t i = 0; i < variables_.size(); ++i) {
      exponents_[i] = f.exponent(term, variables_[i]);
      m.hash += HashCombine(1, i) * static_cast<uint64_t>(exponents_[i]);
    }
    if (!packing_.Pack(exponents_, f.component(term), m.words.data())) throw PackingOverflow();
    return m;
  }

 private:
  const Packing& packing_;
  const std::vector<int>& variables_;
  std::vector<Exponent> exponents_;
};

// From each term to the leading one. Returns how many rules that is, or nothing for long elements.
std::optional<size_t> AddReversedRules(const Polynomials& basis, Projection project, Rules& rules) {
  for (const Polynomial& g : basis) {
    const Monomial lead = project(g, 0);
    for (size_t term = 1; term < g.size(); ++term) {
      const Monomial tail = project(g, term);
      if (tail.words == lead.words) continue;
      if (g.size() > tuning::kTermsOfShort) return std::nullopt;
      rules.Add(tail, lead);
    }
  }
  return rules.size();
}

// A few binomials, taken both ways, connect as much as their whole basis. So threads weed out those
// that earlier waves connect. Returns how many rules there would be without that.
size_t AddBinomialRules(const Polynomials& basis, const Projection& projection, Rules& rules,
                        Context& context) {
  using Ends = std::pair<Monomial, Monomial>;
  const auto are_connected = [&](const Ends& ends, Context& inner) {
    Seen near(ends.first.words.size());
    near.Insert(ends.second);
    rules.Close(near, tuning::kLongestDetour, inner, ends.first.hash);
    return near.Has(ends.first.hash);
  };
  std::atomic<size_t> count = 0;
  for (size_t done = 0; done < basis.size();) {
    const size_t wave = std::min(basis.size() - done, std::max(tuning::kFirstWave, done / 2));
    const auto weed = [&](size_t begin, size_t end, Context& inner) {
      Projection project = projection;
      std::vector<Ends> apart;
      for (const Polynomial& g : std::span(basis).subspan(done + begin, end - begin)) {
        if (g.size() < 2) continue;
        Ends ends = {project(g, 0), project(g, 1)};
        if (ends.first.words == ends.second.words) continue;
        ++count;
        if (!are_connected(ends, inner)) apart.push_back(std::move(ends));
      }
      return apart;
    };
    for (const Ends& ends : Chunks(wave, wave / tuning::kHeavyPerChunk).Collect(context, weed)) {
      if (done < tuning::kManyElements && are_connected(ends, context)) continue;
      rules.Add(ends.first, ends.second);
      rules.Add(ends.second, ends.first);
    }
    done += wave;
  }
  return count;
}

}  // namespace

std::optional<std::vector<Exponent>> ExponentsInUse(const Polynomials& socle, const Submodule& base,
                                                    const std::vector<int>& variables,
                                                    Context& context) {
  const Ring ring = base.ring().Subring(variables);
  const Packing& packing = ring.packing();
  const size_t words = packing.words();
  Projection project(packing, variables);
  try {
    const bool is_binomial = AreBinomials(base.basis());
    Rules rules(packing);
    const std::optional<size_t> terms =
        is_binomial ? AddBinomialRules(base.basis(), project, rules, context)
                    : AddReversedRules(base.basis(), project, rules);
    if (!terms) return std::nullopt;
    const size_t count = socle.size() + *terms;
    Seen seen(words);
    for (const Polynomial& f : socle) seen.Insert(project(f, 0));
    const size_t limit = is_binomial
                             ? tuning::kMonomialsPerBinomial * count
                             : std::min(tuning::kMostMonomials, tuning::kMonomialsPerRule * count);
    const std::optional<std::vector<Seen>> parts =
        rules.Close(seen,
                    std::min(limit, tuning::kHugeBasis / (1 + rules.size() / tuning::kFewRules)),
                    context)
            ? std::vector{seen}
            : rules.CloseInParts(seen, limit, context);
    if (!parts) return std::nullopt;
    std::vector<Word> largest(words);
    for (const Seen& part : *parts) {
      for (size_t number = 0; number < part.size(); ++number) {
        for (size_t w = 0; w < words; ++w)
          largest[w] += packing.Excess(part.monomial(number)[w], largest[w]);
      }
    }
    std::vector<Exponent> exponents(variables.size());
    packing.Unpack(largest.data(), exponents);
    return exponents;
  } catch (const PackingOverflow&) {
    return std::nullopt;
  }
}

}  // namespace lasker
