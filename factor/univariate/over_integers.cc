#include "factor/univariate/over_integers.h"

#include "factor/tuning.h"
#include "factor/univariate/cyclotomic.h"
#include "factor/univariate/degree_sieve.h"
#include "factor/univariate/equal_degree.h"
#include "factor/univariate/integer_dense.h"
#include "factor/univariate/van_hoeij.h"

namespace lasker::factoring {
namespace {

bool IsPower(const Integer& a, uint64_t exponent) {
  if (a.sign() < 0 && exponent % 2 == 0) return false;
  bool exact = false;
  Integer().Modify([&](mpz_ptr root) { exact = mpz_root(root, Integer::View(a), exponent) != 0; });
  return exact;
}

// Capelli's theorem: x^n - c is irreducible unless c is a power with a prime exponent that divides
// n, or 4 divides n and -4c is a fourth power.
bool IsIrreducibleBinomial(const IntegerDense& f) {
  if (!std::all_of(f.begin() + 1, f.end() - 1, [](const Integer& a) { return a.is_zero(); }))
    return false;
  const auto is_power = [](const Rational& c, uint64_t exponent) {
    return IsPower(c.numerator(), exponent) && IsPower(c.denominator(), exponent);
  };
  const Rational c(-f[0], f.back());
  return std::ranges::none_of(PrimeDivisors(Degree(f)),
                              [&](uint64_t prime) { return is_power(c, prime); }) &&
         (Degree(f) % 4 != 0 || !is_power(Rational(-4) * c, 4));
}

std::vector<IntegerDense> FactorQuadratic(const IntegerDense& f) {
  const Integer discriminant = f[1] * f[1] - 4 * f[0] * f[2];
  if (!IsPower(discriminant, 2)) return {f};
  const Integer root = FloorSqrt(discriminant);
  return {PrimitivePart({f[1] - root, 2 * f[2]}), PrimitivePart({f[1] + root, 2 * f[2]})};
}

}  // namespace

std::vector<IntegerDense> FactorOverIntegers(const IntegerDense& f, Random& random,
                                             Context& context) {
  if (Degree(f) == 2) return FactorQuadratic(f);
  if (Degree(f) == 1 || IsIrreducibleBinomial(f)) return {f};
  if (auto factors = FactorCyclotomic(f, context)) return std::move(*factors);

  // Small primes are the cheapest, but a polynomial with many factors is not square-free modulo
  // any of them, so each failure lengthens the step.
  DegreeSieve sieve(Degree(f));
  uint64_t best_prime = 0;
  const uint64_t start = context.spent();
  const auto is_promising = [&] {
    return sieve.idle_images() < tuning::kTrials &&
           (best_prime == 0 ||
            context.spent() - start < RecombinationWork(f, FactorDegrees(sieve.best()).size()));
  };
  for (uint64_t p = 3; is_promising(); p = NextPrime(p + sieve.unusable_images())) {
    const FiniteField field(p);
    context.Spend(f.size() * f[0].limbs());
    if (field.From(f[0]) != 0 && sieve.Add(field, Reduce(field, f), context)) best_prime = p;
    if (sieve.proves_irreducible()) return {f};
  }
  const FiniteField field(best_prime);
  return Recombine(field, f, SplitClasses(field, sieve.best(), random, context), context);
}

}  // namespace lasker::factoring
