#include "decomp/fibres/maximal_ideals.h"

#include <algorithm>
#include <numeric>

#include "decomp/fibres/frobenius.h"
#include "decomp/fibres/linear_algebra.h"
#include "decomp/fibres/minimal_polynomial.h"
#include "decomp/fibres/specialization.h"
#include "decomp/fibres/univariate.h"
#include "decomp/problem/tuning.h"
#include "factor/factor.h"
#include "groebner/core/normal_form.h"
#include "poly/transform.h"

namespace lasker {
namespace {

// Either proves a fibre maximal or replaces it by larger ones with the same maximal ideals.
class Splitter {
 public:
  Splitter(const Fibre& fibre, Context& context)
      : fibre_(fibre),
        space_(fibre.space()),
        ring_(space_.ring()),
        length_(fibre.Length(context)),
        random_(context.MakeRandom(Hash(fibre.basis()))),
        context_(context) {}

  std::vector<Fibre> Run() {
    if (length_.is_zero()) return {};
    if (length_.is_one()) return {fibre_};
    if (SplitOnBasis()) return std::move(found_);
    if (!space_.parameters().empty() && IsMaximalBySpecialization(fibre_, context_))
      return {fibre_};
    if (!(space_.parameters().empty() && SplitByLinearAlgebra()) && !SplitOnVariables())
      SplitOnRandomElements();
    return std::move(found_);
  }

 private:
  // Drops the factors that are units over K(Y).
  Factorization FactorOverField(const Polynomial& f) {
    Factorization result = Factor(f, context_);
    std::erase_if(result.factors, [&](const auto& power) {
      return space_.LeadingMonomial(power.factor).is_constant();
    });
    return result;
  }
  static bool IsIrreducible(const Factorization& f) {
    return f.factors.size() == 1 && f.factors[0].multiplicity == 1;
  }

  void Descend(const Polynomials& factors) {
    for (auto& part : context_.ParallelMap(factors.size(), [&](size_t i, Context&inner) {
           return MaximalIdeals(fibre_.With({factors[i]}, inner), inner);
         })) {
      for (Fibre& maximal : part) found_.push_back(std::move(maximal));
    }
  }

  bool SplitOnBasis() {
    for (const Polynomial& g : fibre_.basis()) {
      // Without parameters, linear algebra is cheaper than factoring long elements.
      if (space_.parameters().empty() && g.size() > tuning::kTermsOfSparse) continue;
      const Factorization factorization = FactorOverField(g);
      if (IsIrreducible(factorization)) continue;
      Polynomials factors;
      for (const auto& power : factorization.factors) factors.push_back(power.factor);
      Descend(factors);
      // These factors, unlike those of a minimal polynomial, can share maximal ideals.
      std::vector<Polynomials> seen;
      std::erase_if(found_, [&](const Fibre& maximal) {
        seen.push_back(space_.parameters().empty() ? maximal.basis()
                                                   : space_.Basis(maximal.basis(), context_));
        return std::count(seen.begin(), seen.end(), seen.back()) > 1;
      });
      return true;
    }
    return false;
  }

  Fibre Above(const Ideal& ideal) const { return {fibre_.inside(), space_, ideal.basis()}; }

  // Without parameters. Over F_p it tries one linear form, and fails if that tells nothing.
  bool SplitByLinearAlgebra() {
    const Ideal ideal = Ideal::FromBasis(ring_, fibre_.basis());
    const uint64_t p = ring_.characteristic();
    if (p == 0) {
      for (const Ideal& prime : ZeroDimensionalPrimesOverQ(ideal, context_))
        found_.push_back(Above(prime));
      return true;
    }
    const Polynomial form = RandomForm(ring_, INT32_MAX, random_);
    const Factorization minimal = Factor(ByPowers(ReducedForm(ideal, form, p), context_), context_);
    if (IsIrreducible(minimal) && length_ != minimal.factors[0].factor.Degree(0)) return false;
    Polynomials powers;
    for (const auto& [factor, multiplicity] : minimal.factors)
      powers.push_back(Pow(factor, multiplicity, context_));
    const std::vector<Ideal> parts = powers.size() == 1
                                         ? std::vector{ideal}
                                         : PartsOverPrimeField(ideal, form, powers, context_);
    for (size_t i = 0; i < parts.size(); ++i) {
      const auto& [factor, multiplicity] = minimal.factors[i];
      Fibre part = Above(parts[i]);
      if (multiplicity > 1)
        part = part.With({Remainder(factor, form, parts[i], context_)}, context_);
      for (Fibre& maximal : part.Length(context_) == factor.Degree(0)
                                ? std::vector{part}
                                : MaximalIdeals(part, context_))
        found_.push_back(std::move(maximal));
    }
    return true;
  }

  Polynomial At(const Polynomial& f, const Polynomial& element) {
    const int unknown = space_.variables().front();
    if (!space_.parameters().empty()) return Substitute(f, unknown, element, context_);
    Polynomial value(ring_);
    for (Exponent k = f.Degree(unknown); k >= 0; --k)
      value = NormalForm(value * element + CoefficientOf(f, unknown, k), fibre_.basis(), context_);
    return value;
  }

  // Whether the minimal polynomial of `element` settles the matter.
  bool SplitOn(const Polynomial& element, const Polynomial& minimal) {
    const Factorization factorization = FactorOverField(minimal);
    if (IsIrreducible(factorization)) {
      const int unknown = space_.variables().front();
      if (length_ == minimal.Degree(unknown)) found_.push_back(fibre_);
      NoteInseparability(factorization.factors[0].factor, unknown);
      return !found_.empty();
    }
    const bool generates = length_ == minimal.Degree(space_.variables().front());
    Polynomials factors;
    for (const auto& power : factorization.factors) factors.push_back(At(power.factor, element));
    if (generates) {
      found_ = context_.ParallelMap(factors.size(), [&](size_t i, Context& inner) {
        return fibre_.With({factors[i]}, inner);
      });
    } else {
      Descend(factors);
    }
    return true;
  }

  void NoteInseparability(const Polynomial& irreducible, int unknown) {
    const auto p = static_cast<Exponent>(ring_.characteristic());
    if (p == 0) return;
    Exponent all = 0;
    for (size_t i = 0; i < irreducible.size(); ++i)
      all = std::gcd(all, irreducible.exponent(i, unknown));
    while (all % inseparable_degree_ == 0 && (all / inseparable_degree_) % p == 0)
      inseparable_degree_ *= p;
  }

  // If this fails and every variable is separable, the ideal is radical (Seidenberg's lemma).
  bool SplitOnVariables() {
    return std::any_of(space_.variables().rbegin(), space_.variables().rend(), [&](int v) {
      const Polynomial variable = Polynomial::Variable(ring_, v);
      return SplitOn(variable, MinimalPolynomial(fibre_, variable, context_));
    });
  }

  // Small linear forms come first. A small field may have no form that separates, so later
  // rounds take coefficients from K[Y] or, without parameters, any element of the algebra.
  Polynomial RandomElement(const Polynomials& generators, int round) {
    const bool finite = ring_.characteristic() != 0;
    Polynomial element(ring_);
    for (const Polynomial& generator : generators) {
      Polynomial coefficient(ring_, random_.Between(-round - 1, round + 1));
      for (int k = 2; finite && k <= round; ++k) {
        const std::vector<int>& pool =
            space_.parameters().empty() ? space_.variables() : space_.parameters();
        coefficient = coefficient * Polynomial::Variable(ring_, pool[random_.Below(pool.size())]) +
                      Polynomial(ring_, random_.Between(0, 1000));
      }
      element = element + coefficient * generator;
    }
    return element;
  }

  // The q-th powers of the variables, for q the inseparable degree, generate a separable algebra
  // with the same maximal ideals. It has a primitive element even if the whole algebra has none.
  void SplitOnRandomElements() {
    const Exponent power = inseparable_degree_;
    Polynomials generators;
    for (const int v : space_.variables())
      generators.push_back(Polynomial::Variable(ring_, v, power));
    for (int round = 1;; ++round) {
      const Polynomial element = RandomElement(generators, round);
      if (power == 1) {
        if (SplitOn(element, MinimalPolynomial(fibre_, element, context_))) return;
        continue;
      }
      const auto relation = space_.MinimalPolynomial(element, fibre_.basis(), generators, context_);
      if (SplitOn(element, InFirstVariable(relation.coefficients, space_))) return;
      if (relation.generates) {
        found_.emplace_back(RadicalByFrobenius(fibre_.Contract(context_), context_),
                            space_.parameters(), context_);
        return;
      }
    }
  }

  const Fibre& fibre_;
  const ParametricRing& space_;
  const Ring& ring_;
  Integer length_;
  Random random_;
  Context& context_;
  Exponent inseparable_degree_ = 1;
  std::vector<Fibre> found_;
};

}  // namespace

std::vector<Fibre> MaximalIdeals(const Fibre& fibre, Context& context) {
  const Context::Stage stage(context, "dimension zero");
  return Splitter(fibre, context).Run();
}

std::vector<Ideal> PrimesOfFibre(const Fibre& fibre, Context& context) {
  const std::vector<Fibre> maximal = MaximalIdeals(fibre, context);
  return context.ParallelMap(maximal.size(),
                             [&](size_t i, Context& inner) { return maximal[i].Contract(inner); });
}

}  // namespace lasker
