#include "decomp/localize/exponents.h"

#include <algorithm>

#include "groebner/divisors.h"
#include "groebner/shape.h"
#include "poly/monomial_queue.h"

namespace lasker {
namespace {

// Beyond these the closure is probably infinite, or too coarse to be of use (bench/papers). For
// binomials it is exact, and worth following much further.
constexpr size_t kMonomialsPerRule = 200;
constexpr size_t kMostMonomials = 20000;
constexpr size_t kMonomialsPerBinomial = 1000;
constexpr size_t kMostTermsPerElement = 6;

}  // namespace

std::optional<std::vector<Exponent>> ExponentsInUse(const Polynomials& socle, const Submodule& base,
                                                    const std::vector<int>& variables,
                                                    Context& context) {
  const Ring ring = base.ring().Subring(variables);
  const Packing& packing = ring.packing();
  const size_t words = packing.words();
  std::vector<Exponent> exponents(variables.size());
  const auto project = [&](const Polynomial& f, size_t term) {
    for (size_t i = 0; i < variables.size(); ++i) exponents[i] = f.exponent(term, variables[i]);
    std::vector<Word> m(words);
    if (!packing.Pack(exponents, f.component(term), m.data())) throw PackingOverflow();
    return m;
  };
  try {
    DivisorIndex tails(packing);
    std::vector<std::vector<Word>> leads;
    for (const Polynomial& g : base.basis()) {
      const std::vector<Word> lead = project(g, 0);
      for (size_t term = 1; term < g.size(); ++term) {
        const std::vector<Word> tail = project(g, term);
        if (tail == lead) continue;
        if (g.size() > kMostTermsPerElement) return std::nullopt;
        tails.Add(tail.data());
        leads.push_back(lead);
      }
    }
    MonomialQueue seen(packing);
    std::vector<Word> current(words);
    std::vector<Word> cofactor(words);
    for (const Polynomial& f : socle) seen.InsertProduct(project(f, 0).data(), cofactor.data());
    const size_t rules = leads.size() + socle.size();
    const size_t limit = AreBinomials(base.basis())
                             ? kMonomialsPerBinomial * rules
                             : std::min(kMostMonomials, kMonomialsPerRule * rules);
    std::vector<Word> largest(words);
    for (uint32_t next = 0; next < seen.numbered(); ++next) {
      if (seen.numbered() > limit) return std::nullopt;
      std::copy_n(seen.monomial(next), words, current.begin());
      for (size_t w = 0; w < words; ++w) largest[w] += packing.Excess(current[w], largest[w]);
      context.Spend(20 + leads.size() / 64);
      tails.AnyDivisor(current.data(), 0, [&](uint32_t number) {
        packing.Divide(current.data(), tails.monomial(number), cofactor.data());
        seen.InsertProduct(leads[number].data(), cofactor.data());
        return false;
      });
    }
    packing.Unpack(largest.data(), exponents);
    return exponents;
  } catch (const PackingOverflow&) {
    return std::nullopt;
  }
}

}  // namespace lasker
