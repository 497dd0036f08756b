#include "decomp/methods/zerodim/associated_primes.h"

#include <algorithm>

#include "decomp/fibres/linear_algebra.h"
#include "decomp/fibres/univariate.h"
#include "factor/factor.h"
#include "ideal/operations.h"
#include "modular/primes.h"

namespace lasker {
namespace {

// The bound on the coefficients of the first linear form. It doubles with each failure.
constexpr int64_t kFirstBound = 32;

UnivariateMethod MethodOf(ZeroDimVariant variant) {
  if (variant == ZeroDimVariant::kEhv) return ByKernel;
  return variant == ZeroDimVariant::kGtz ? ByCoordinateChange : ByDeterminant;
}

// The normal form of the square-free part of a polynomial in one variable that lies in the ideal.
Polynomial SquareFreeRelation(const Ideal& ideal, int variable, Context& context) {
  // A multiple of the variable has its own primes, should an attempt fail.
  for (int64_t attempt = 1;; ++attempt) {
    const Polynomial form = Rational(attempt) * Polynomial::Variable(ideal.ring(), variable);
    const std::optional<Polynomial> f = LiftUnivariate(ideal, form, ByPowers, context);
    if (!f || !ProveVanishing(*f, form, ideal, context)) continue;
    const Polynomial square_free = SquareFreePart(*f, context);
    return square_free.Degree(0) == f->Degree(0) ? Polynomial(ideal.ring())
                                                 : Remainder(square_free, form, ideal, context);
  }
}

}  // namespace

bool PTestRad(const Ideal& ideal, const Polynomial& form, Context& context) {
  RequireZeroDimensionalOverQ(ideal);
  PrimeSource primes(ideal.basis(),
                     context.MakeRandom(HashCombine(Hash(ideal.basis()), form.Hash())));
  return ByPowers(ReducedForm(ideal, form, primes.Next()), context).Degree(0) == ideal.degree();
}

Ideal ModularZeroDimensionalRadical(const Ideal& ideal, Context& context) {
  RequireZeroDimensionalOverQ(ideal);
  if (ideal.is_unit()) return ideal;
  Polynomials relations =
      context.ParallelMap(ideal.ring().variable_count(), [&](size_t v, Context& inner) {
        return SquareFreeRelation(ideal, static_cast<int>(v), inner);
      });
  std::erase_if(relations, [](const Polynomial& f) { return f.is_zero(); });
  return Sum(ideal, relations, context);
}

// After a positive pTestRad no proper factor of F can vanish, so the paper's last case never
// arises.
std::vector<Ideal> ModularZeroDimensionalPrimes(const Ideal& ideal, ZeroDimVariant variant,
                                                Context& context) {
  RequireZeroDimensionalOverQ(ideal);
  if (ideal.is_unit()) return {};
  if (ideal.degree().is_one()) return {ideal};
  Random random = context.MakeRandom(Hash(ideal.basis()));
  Ideal current = ideal;
  bool is_radical = false;
  for (int64_t bound = kFirstBound;; bound = std::min<int64_t>(2 * bound, INT32_MAX)) {
    const Polynomial form = RandomForm(ideal.ring(), bound, random);
    if (!PTestRad(current, form, context)) {
      if (!std::exchange(is_radical, true))
        current = ModularZeroDimensionalRadical(current, context);
      continue;
    }
    const std::optional<Polynomial> f = LiftUnivariate(current, form, MethodOf(variant), context);
    if (!f || f->Degree(0) != current.degree() || !ProveVanishing(*f, form, current, context))
      continue;
    const std::vector<Factorization::Power> factors = Factor(*f, context).factors;
    if (factors.size() == 1 && factors[0].multiplicity == 1) return {current};
    return context.ParallelMap(factors.size(), [&](size_t i, Context& inner) {
      return Sum(current, {Remainder(factors[i].factor, form, current, inner)}, inner);
    });
  }
}

std::vector<Ideal> ComponentsBySeparators(const Ideal& ideal, const std::vector<Ideal>& primes,
                                          Context& context) {
  RequireZeroDimensionalOverQ(ideal);
  return context.ParallelMap(primes.size(), [&](size_t i, Context& inner) {
    const auto outside = [&](const Polynomial& g) { return !primes[i].Contains(g, inner); };
    Polynomials separator;
    for (size_t j = 0; j < primes.size(); ++j) {
      if (j == i) continue;
      const Polynomial& factor = *std::ranges::find_if(primes[j].basis(), outside);
      if (std::ranges::count(separator, factor) == 0) separator.push_back(factor);
    }
    return SaturateByProduct(ideal, separator, inner);
  });
}

}  // namespace lasker
