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

constexpr size_t kLongestDetour = 64;

// Replacements of one monomial by another, within any multiple of it.
class Rules {
 public:
  explicit Rules(const Packing& packing)
      : packing_(packing), from_(packing), current_(packing.words()), cofactor_(packing.words()) {}

  size_t size() const { return to_.size(); }
  void Add(const std::vector<Word>& from, const std::vector<Word>& to) {
    from_.Add(from.data());
    to_.push_back(to);
  }

  // Adds to `seen` all that its monomials lead to. False, if there are more than `limit`.
  bool Close(MonomialQueue& seen, size_t limit, Context& context) {
    for (uint32_t next = 0; next < seen.numbered(); ++next) {
      if (seen.numbered() > limit) return false;
      std::copy_n(seen.monomial(next), current_.size(), current_.begin());
      context.Spend(20 + size() / 64);
      from_.AnyDivisor(current_.data(), 0, [&](uint32_t number) {
        packing_.Divide(current_.data(), from_.monomial(number), cofactor_.data());
        seen.InsertProduct(to_[number].data(), cofactor_.data());
        return false;
      });
    }
    return true;
  }

 private:
  const Packing& packing_;
  DivisorIndex from_;
  std::vector<std::vector<Word>> to_;
  std::vector<Word> current_;
  std::vector<Word> cofactor_;
};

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
    const bool is_binomial = AreBinomials(base.basis());
    const std::vector<Word> one(words);
    Rules rules(packing);
    MonomialQueue seen(packing);
    size_t count = socle.size();
    for (const Polynomial& g : base.basis()) {
      const std::vector<Word> lead = project(g, 0);
      for (size_t term = 1; term < g.size(); ++term) {
        const std::vector<Word> tail = project(g, term);
        if (tail == lead) continue;
        if (g.size() > kMostTermsPerElement) return std::nullopt;
        ++count;
        if (is_binomial) {
          // A few binomials, taken both ways, connect as much as their whole basis.
          seen.Clear();
          seen.InsertProduct(tail.data(), one.data());
          rules.Close(seen, kLongestDetour, context);
          const uint32_t fresh = seen.numbered();
          if (seen.InsertProduct(lead.data(), one.data()) != fresh) continue;
          rules.Add(lead, tail);
        }
        rules.Add(tail, lead);
      }
    }
    seen.Clear();
    for (const Polynomial& f : socle) seen.InsertProduct(project(f, 0).data(), one.data());
    const size_t limit = is_binomial ? kMonomialsPerBinomial * count
                                     : std::min(kMostMonomials, kMonomialsPerRule * count);
    if (!rules.Close(seen, limit, context)) return std::nullopt;
    std::vector<Word> largest(words);
    for (uint32_t number = 0; number < seen.numbered(); ++number) {
      for (size_t w = 0; w < words; ++w)
        largest[w] += packing.Excess(seen.monomial(number)[w], largest[w]);
    }
    packing.Unpack(largest.data(), exponents);
    return exponents;
  } catch (const PackingOverflow&) {
    return std::nullopt;
  }
}

}  // namespace lasker
