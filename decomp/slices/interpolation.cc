#include "decomp/slices/interpolation.h"

#include <algorithm>
#include <numeric>
#include <set>

#include "groebner/finite/finite_quotient.h"

namespace lasker {

StandardMonomials::StandardMonomials(Ring ring, Grading grading)
    : ring_(std::move(ring)), grading_(std::move(grading)) {
  last_ = {Exponents(ring_.variable_count())};
  Class(last_.front()).push_back(last_.front());
}

void StandardMonomials::Exclude(const Polynomials& polynomials) {
  for (const Polynomial& g : polynomials) {
    const Exponents lead = g.exponents(0);
    Lead& powers = leads_.emplace_back();
    for (size_t v = 0; v < lead.size(); ++v) {
      if (lead[v] > 0) powers.emplace_back(v, lead[v]);
    }
    std::erase(Class(lead), lead);
  }
}

std::vector<const std::vector<Exponents>*> StandardMonomials::Grow(Context& context) {
  std::vector<std::pair<Polynomial, Exponents>> next;
  for (const Exponents& m : last_) {
    for (size_t v = 0; v < m.size() && (v == 0 || m[v - 1] == 0); ++v) {
      Exponents product = m;
      ++product[v];
      context.Spend(WorkPerMonomial());
      if (IsStandard(product)) next.emplace_back(Polynomial::Monomial(ring_, product), product);
    }
  }
  std::ranges::sort(next, CanonicalLess, &std::pair<Polynomial, Exponents>::first);
  last_.clear();
  std::vector<const std::vector<Exponents>*> grown;
  std::set<const void*> seen;
  for (auto& entry : next) {
    std::vector<Exponents>& members = Class(entry.second);
    members.push_back(last_.emplace_back(std::move(entry.second)));
    if (seen.insert(&members).second) grown.push_back(&members);
  }
  return grown;
}

bool StandardMonomials::IsStandard(const Exponents& m) const {
  return std::ranges::none_of(leads_, [&](const Lead& lead) {
    return std::ranges::all_of(lead,
                               [&](const auto& power) { return m[power.first] >= power.second; });
  });
}

uint64_t StandardMonomials::WorkPerMonomial() const {
  return 30 + (4 + grading_.basis().size() / 4) * ring_.variable_count() + leads_.size() / 2;
}

uint64_t StandardMonomials::next_work() const {
  uint64_t products = 0;
  for (const Exponents& m : last_)
    products += 1 + (std::ranges::find_if(m, [](Exponent e) { return e > 0; }) - m.begin());
  return products * WorkPerMonomial();
}

std::vector<Exponents>& StandardMonomials::Class(const Exponents& m) {
  Weights key;
  for (const Weights& weights : grading_.basis())
    key.push_back(std::inner_product(m.begin(), m.end(), weights.begin(), int64_t{0}));
  return classes_[key];
}

Polynomials VanishingCombinations(
    const Ring& ring, const std::vector<Exponents>& monomials,
    const std::function<std::vector<uint64_t>(const Exponents&)>& values, Context& context) {
  RelationFinder finder(ring.field());
  std::vector<const Exponents*> independent;
  Polynomials forms;
  for (const Exponents& m : monomials) {
    const std::optional<RelationFinder::Vector> relation = finder.Add(values(m), context);
    if (!relation) {
      independent.push_back(&m);
      continue;
    }
    PolynomialBuilder form(ring);
    form.Add(1, m);
    for (size_t i = relation->size(); i-- > 0;)
      form.Add(static_cast<int64_t>((*relation)[i]), *independent[i]);
    forms.push_back(form.Build());
  }
  return forms;
}

}  // namespace lasker
