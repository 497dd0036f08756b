#include "decomp/localize/exponents.h"

#include <algorithm>

#include "base/random.h"
#include "decomp/localize/rewriting.h"
#include "groebner/shape.h"

namespace lasker {
namespace {

using rewriting::Monomial;
using rewriting::Rules;
using rewriting::Seen;

// Beyond these the closure is probably infinite, or too coarse to be of use (bench/papers). For
// binomials it is exact, and worth following much further.
constexpr size_t kMonomialsPerRule = 200;
constexpr size_t kMostMonomials = 20000;
constexpr size_t kMonomialsPerBinomial = 1000;
constexpr size_t kMostTermsPerElement = 6;

constexpr size_t kLongestDetour = 64;
// A larger closure is left to threads.
constexpr size_t kMostAlone = 2000;

}  // namespace

std::optional<std::vector<Exponent>> ExponentsInUse(const Polynomials& socle, const Submodule& base,
                                                    const std::vector<int>& variables,
                                                    Context& context) {
  const Ring ring = base.ring().Subring(variables);
  const Packing& packing = ring.packing();
  const size_t words = packing.words();
  std::vector<Exponent> exponents(variables.size());
  const auto project = [&](const Polynomial& f, size_t term) {
    Monomial m = {std::vector<Word>(words), HashCombine(0, f.component(term))};
    for (size_t i = 0; i < variables.size(); ++i) {
      exponents[i] = f.exponent(term, variables[i]);
      m.hash += HashCombine(1, i) * static_cast<uint64_t>(exponents[i]);
    }
    if (!packing.Pack(exponents, f.component(term), m.words.data())) throw PackingOverflow();
    return m;
  };
  try {
    const bool is_binomial = AreBinomials(base.basis());
    Rules rules(packing);
    size_t count = socle.size();
    for (const Polynomial& g : base.basis()) {
      const Monomial lead = project(g, 0);
      for (size_t term = 1; term < g.size(); ++term) {
        const Monomial tail = project(g, term);
        if (tail.words == lead.words) continue;
        if (g.size() > kMostTermsPerElement) return std::nullopt;
        ++count;
        if (is_binomial) {
          // A few binomials, taken both ways, connect as much as their whole basis.
          Seen near(words);
          near.Insert(tail);
          rules.Close(near, kLongestDetour, context);
          if (!near.Insert(lead)) continue;
          rules.Add(lead, tail);
        }
        rules.Add(tail, lead);
      }
    }
    Seen seen(words);
    for (const Polynomial& f : socle) seen.Insert(project(f, 0));
    const size_t limit = is_binomial ? kMonomialsPerBinomial * count
                                     : std::min(kMostMonomials, kMonomialsPerRule * count);
    const std::optional<std::vector<Seen>> parts =
        rules.Close(seen, std::min(limit, kMostAlone), context)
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
    packing.Unpack(largest.data(), exponents);
    return exponents;
  } catch (const PackingOverflow&) {
    return std::nullopt;
  }
}

}  // namespace lasker
