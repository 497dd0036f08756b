#include "decomp/search/schemes/subquotient.h"

#include <algorithm>

#include "base/chunks.h"
#include "groebner/core/normal_form.h"
#include "ideal/operations.h"

namespace lasker::search {
namespace {

// Of the multiples of the leading term of f that no leading term of `others` divides.
HilbertSeries::Size SizeOfCone(const Polynomial& f, const Polynomials& others, Context& context) {
  const std::vector<Exponent> lead = f.exponents(0);
  Polynomials quotient;
  for (const Polynomial& g : others) {
    if (g.component(0) != f.component(0)) continue;
    std::vector<Exponent> excess = g.exponents(0);
    std::ranges::transform(excess, lead, excess.begin(),
                           [](Exponent a, Exponent b) { return std::max<Exponent>(a - b, 0); });
    quotient.push_back(Polynomial::Monomial(f.ring(), excess));
  }
  context.Spend(20 * others.size());
  return LeadingHilbertSeries(f.ring(), quotient, 1, context).size();
}

}  // namespace

// A submodule has at least the multiplicity that the leading terms of its generators show. With the
// whole multiplicity, it leaves a quotient of a smaller dimension.
Polynomials GeneratorsAtTop(const Submodule& larger, const Submodule& smaller, Context& context) {
  Polynomials generators = NewElements(larger.basis(), smaller.basis());
  if (IsSparse(smaller) || generators.size() == 1) return generators;
  auto [dimension, missing] = SizeOf(larger, smaller, context);
  Polynomials leads = smaller.basis();
  Polynomials kept;
  for (Polynomial& g : generators) {
    if (missing.is_zero()) break;
    const HilbertSeries::Size cone = SizeOfCone(g, leads, context);
    leads.push_back(g);
    if (cone.dimension < dimension) continue;
    missing -= cone.degree;
    kept.push_back(std::move(g));
  }
  return kept;
}

// Remainders on the way are short, and a variable that fails mostly does so at the first generator.
std::optional<Exponent> PowerThatKills(const Polynomial& f, const Submodule& larger,
                                       const Submodule& smaller, Exponent most, Context& context) {
  const Polynomials generators = NewElements(larger.basis(), smaller.basis(), context);
  if (IsSparse(smaller)) {
    const Polynomial power = Pow(f, most);
    const Polynomials products =
        MapInChunks(generators, context, [&](const Polynomial& g, Context&) { return power * g; });
    return smaller.Contains(products, context) ? std::optional(most) : std::nullopt;
  }
  Exponent needed = 0;
  for (auto begin = generators.begin(); begin != generators.end();) {
    const auto end = begin + std::min(begin - generators.begin() + 1, generators.end() - begin);
    Polynomials rests(std::exchange(begin, end), end);
    for (Exponent power = 1; !rests.empty(); ++power) {
      if (power > most) return std::nullopt;
      needed = std::max(needed, power);
      rests = smaller.NormalForms(Products({f}, rests, context), context);
      std::erase_if(rests, std::mem_fn(&Polynomial::is_zero));
    }
  }
  return needed;
}

}  // namespace lasker::search
