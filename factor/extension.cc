#include "factor/extension.h"

#include <algorithm>

#include "factor/dense/euclid.h"
#include "factor/multivariate/embedding.h"
#include "factor/multivariate/factor_hensel.h"
#include "factor/multivariate/gcd_zippel.h"
#include "factor/univariate/equal_degree.h"
#include "poly/transform.h"

namespace lasker {
namespace factoring {
namespace {

Polynomial WithoutMonomialContent(const Polynomial& f) {
  return DivideByMonomial(f, MonomialContent(f));
}

class Splitter {
 public:
  Splitter(const Tower& tower, const Polynomial& f, Context& context)
      : tower_(tower),
        context_(context),
        random_(context.MakeRandom(f.Hash())),
        own_(tower, f.ring().characteristic(), 1, random_, context) {}

  // No variable may divide f.
  Polynomials Split(const Polynomial& f) {
    if (tower_.Support(f).empty()) return {};
    const std::optional<int> x = MainVariable(f);
    if (!x) return Split(Root(f));
    Polynomial common = Gcd(f, WithoutMonomialContent(Derivative(f, *x)));
    if (tower_.Support(common).empty()) return SplitSeparable(f, *x);
    // The cofactor has, once each, the factors that the derivative has lost a power of.
    Polynomials factors = SplitSeparable(own_.Divide(f, {common}, context_).value(), *x);
    for (const Polynomial& g : factors) {
      while (std::optional<Polynomial> rest = own_.Divide(common, {g}, context_))
        common = std::move(*rest);
    }
    return Joined({factors, Split(common)});
  }

 private:
  std::optional<int> MainVariable(const Polynomial& f) const {
    std::vector<int> variables = tower_.Support(f);
    std::ranges::stable_sort(variables, {}, [&](int v) { return f.Degree(v); });
    const auto main =
        std::ranges::find_if(variables, [&](int v) { return !Derivative(f, v).is_zero(); });
    return main == variables.end() ? std::nullopt : std::optional(*main);
  }

  // Of a p-th power.
  Polynomial Root(const Polynomial& f) const {
    const FiniteField& field = own_.field();
    const std::vector<int> variables = tower_.Support(f);
    Sparse terms = own_.ToSparse(f, variables);
    for (Sparse::Column& column : terms.columns) {
      for (uint32_t& exponent : column.exponents) exponent /= field.characteristic();
    }
    for (uint64_t& c : terms.coefficients) c = field.Pow(c, field.order() / field.characteristic());
    return own_.ToPolynomial(terms, f.ring(), variables, context_).value();
  }

  Polynomial Gcd(const Polynomial& f, const Polynomial& g) {
    const std::vector<int> variables = tower_.Support(f);
    if (variables.size() > 1) return ZippelGcd(f, g, context_, tower_);
    const int x = variables.front();
    return FromDense(factoring::Gcd(own_.field(), ToDense(f, x), ToDense(g, x), context_), f.ring(),
                     x);
  }

  // For f that is coprime to its derivative by x.
  Polynomials SplitSeparable(const Polynomial& f, int x) {
    if (f.Degree(x) == 1) return {f};
    if (tower_.Support(f).size() > 1) return FactorByLifting(f, x, context_, tower_);
    const auto classes = SplitByDegree(own_.field(), ToDense(f, x), context_);
    Polynomials factors;
    for (const Dense& g : SplitClasses(own_.field(), classes, random_, context_))
      factors.push_back(FromDense(g, f.ring(), x));
    return factors;
  }

  Dense ToDense(const Polynomial& f, int x) const {
    const Sparse terms = own_.ToSparse(f, {x});
    return Collect(own_.field(), terms.coefficients, terms.columns[0]);
  }

  Polynomial FromDense(const Dense& f, const Ring& ring, int x) const {
    Sparse terms = {.columns = {{}}, .coefficients = {f.rbegin(), f.rend()}};
    for (size_t i = f.size(); i-- > 0;) terms.columns[0].Append(i);
    return own_.ToPolynomial(terms, ring, {x}, context_).value();
  }

  const Tower& tower_;
  Context& context_;
  Random random_;
  Embedding own_;
};

}  // namespace
}  // namespace factoring

int Tower::degree() const {
  // No field of a larger degree fits in a word.
  constexpr Exponent kLargest = 64;
  Exponent product = 1;
  for (size_t i = 0; i < roots.size(); ++i)
    product = std::min(kLargest, product * minimal_polynomials[i].Degree(roots[i]));
  return static_cast<int>(product);
}

std::vector<Exponent> Tower::Degrees(const Polynomial& f) const {
  std::vector<Exponent> degrees = f.Degrees();
  for (const int root : roots) degrees[root] = 0;
  return degrees;
}

std::vector<int> Tower::Support(const Polynomial& f) const {
  std::vector<int> variables = f.Support();
  for (const int root : roots) std::erase(variables, root);
  return variables;
}

bool CanFactorOver(const Tower& tower) {
  const auto is_over_prime_field = [&](const Polynomial& m) {
    const uint64_t p = m.ring().characteristic();
    return p != 0 && FiniteField::Fits(p, tower.degree()) && tower.Support(m).empty();
  };
  return !tower.roots.empty() &&
         std::ranges::all_of(tower.minimal_polynomials, is_over_prime_field);
}

Polynomials DistinctFactorsOver(const Tower& tower, const Polynomial& f, Context& context) {
  const Polynomial rest = factoring::WithoutMonomialContent(f);
  Polynomials factors = factoring::Splitter(tower, f, context).Split(rest);
  for (const int v : tower.Support(Polynomial::Monomial(f.ring(), MonomialContent(f))))
    factors.push_back(Polynomial::Variable(f.ring(), v));
  return factors;
}

}  // namespace lasker
