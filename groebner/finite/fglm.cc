#include "groebner/finite/fglm.h"

#include <algorithm>
#include <map>

#include "groebner/core/divisors.h"

namespace lasker {

Polynomials Relations(FiniteQuotient& quotient, const std::vector<FiniteQuotient::Vector>& elements,
                      const Ring& target, Context& context) {
  using Monomial = std::vector<Word>;
  // A variable times a standard monomial; or without a variable, a unit vector.
  struct Origin {
    int variable;
    size_t index;
  };
  return WithWideningPacking(target, 8, [&](const Packing& packing) {
    const auto less = [&](const Monomial& a, const Monomial& b) {
      return packing.Compare(a.data(), b.data()) < 0;
    };
    std::map<Monomial, Origin, decltype(less)> waiting(less);
    for (size_t i = 0; i < elements.size(); ++i) {
      waiting[Polynomial::UnitVector(target, static_cast<int>(i)).MonomialsIn(packing)] = {-1, i};
    }
    std::vector<Monomial> variables;
    for (int v = 0; v < target.variable_count(); ++v) {
      variables.push_back(Polynomial::Variable(target, v).MonomialsIn(packing));
    }
    RelationFinder finder(target.field());
    std::vector<std::pair<Monomial, FiniteQuotient::Vector>> standard;
    DivisorIndex leads(packing);
    Polynomials basis;
    while (!waiting.empty()) {
      auto [monomial, origin] = std::pair<Monomial, Origin>(*waiting.begin());
      waiting.erase(waiting.begin());
      if (leads.HasDivisor(monomial.data())) continue;
      FiniteQuotient::Vector image =
          origin.variable < 0 ? elements[origin.index]
                              : quotient.Times(origin.variable, standard[origin.index].second);
      if (const auto relation = finder.Add(image, context)) {
        leads.Add(monomial.data());
        std::vector<Integer> numerators = {1};
        for (size_t i = relation->size(); i-- > 0;) {
          if ((*relation)[i] == 0) continue;
          monomial.insert(monomial.end(), standard[i].first.begin(), standard[i].first.end());
          numerators.emplace_back(static_cast<int64_t>((*relation)[i]));
        }
        basis.emplace_back(target, packing, std::move(monomial), std::move(numerators));
        continue;
      }
      // The last variable is kept where there is a choice: under dp it is the cheapest.
      for (int v = 0; v < target.variable_count(); ++v) {
        Monomial product(packing.words());
        if (!packing.Multiply(monomial.data(), variables[v].data(), product.data())) {
          throw PackingOverflow();
        }
        const auto [place, added] = waiting.try_emplace(product, Origin{v, standard.size()});
        if (!added && place->second.variable < v) place->second = {v, standard.size()};
      }
      standard.emplace_back(std::move(monomial), std::move(image));
    }
    return basis;
  });
}

Polynomials Fglm(const Ring& ring, const Polynomials& basis, int rank, const Ring& target,
                 Context& context) {
  context.Count("bases by FGLM");
  FiniteQuotient quotient(ring, basis, rank, context);
  std::vector<FiniteQuotient::Vector> units;
  for (int component = 0; component < rank; ++component) {
    units.push_back(quotient.UnitVector(component));
  }
  return Relations(quotient, units, target, context);
}

}  // namespace lasker
