#include "decomp/fibres/linear_algebra.h"

#include <algorithm>

#include "decomp/fibres/univariate.h"
#include "factor/factor.h"
#include "factor/gcd.h"
#include "groebner/f4/exact.h"
#include "groebner/finite/fglm.h"
#include "ideal/operations.h"
#include "modular/lift.h"
#include "modular/primes.h"
#include "poly/transform.h"

namespace lasker {
namespace {

using Vector = FiniteQuotient::Vector;
using Parts = std::vector<PrimaryComponent>;

// The sieve has a flag for each degree up to that of the ideal.
constexpr size_t kMostBitsToSieve = 24;

// Whether the degrees of factors modulo primes show the characteristic polynomial of the form to be
// irreducible (Musser 1978). Then the quotient is a field, and nothing need be lifted.
bool IsMaximalByDegrees(const Ideal& ideal, const Polynomial& form, Context& context) {
  if (ideal.degree().bits() > kMostBitsToSieve) return false;
  PrimeSource primes(ideal.basis(), context.MakeRandom(form.Hash()));
  const auto image = [&] { return ByPowers(ReducedForm(ideal, form, primes.Next()), context); };
  return DegreesShowField(static_cast<int>(ideal.degree().small()), image, 1, context);
}

// The bases of the annihilators of the cofactors, each followed by a zero. Nothing if the powers
// are not coprime modulo this prime. If they are, the annihilators meet in the ideal.
std::optional<Polynomials> PartsModulo(const ReducedForm& r, const Polynomials& powers,
                                       const Polynomial& product, Context& context) {
  const PrimeField& field = r.ring.field();
  const Ring line = Line(field.characteristic());
  FiniteQuotient quotient(r.ring, r.basis, 1, context);
  const Polynomial whole = product.In(line);
  Polynomials cofactors;
  Exponent degree = 0;
  for (const Polynomial& power : In(powers, line)) {
    cofactors.push_back(TryDivide(whole, power).value());
    if (!Gcd(power, cofactors.back(), context).is_constant()) return std::nullopt;
    degree = std::max(degree, cofactors.back().Degree(0));
  }
  std::vector<Vector> form_powers = {quotient.UnitVector(0)};
  while (std::ssize(form_powers) <= degree)
    form_powers.push_back(quotient.Times(r.form, form_powers.back()));
  Polynomials bases;
  for (const Polynomial& cofactor : cofactors) {
    Vector value(quotient.dimension());
    for (size_t term = 0; term < cofactor.size(); ++term) {
      const Vector& power = form_powers[cofactor.exponent(term, 0)];
      const uint64_t coefficient = cofactor.numerator(term).small();
      for (size_t i = 0; i < value.size(); ++i) {
        value[i] = field.Add(value[i], field.Multiply(coefficient, power[i]));
      }
      context.Spend(value.size() / 4);
    }
    std::ranges::move(Relations(quotient, {value}, r.ring, context), std::back_inserter(bases));
    bases.emplace_back(r.ring);
  }
  return bases;
}

std::vector<Ideal> CutAtZeros(const Ring& ring, const Polynomials& bases) {
  std::vector<Ideal> ideals;
  for (auto begin = bases.begin(); begin != bases.end();) {
    const auto end = std::find_if(begin, bases.end(), std::mem_fn(&Polynomial::is_zero));
    ideals.push_back(Ideal::FromBasis(ring, {begin, end}));
    begin = end + 1;
  }
  return ideals;
}

// Comaximal proper ideals that meet in the given one, one for each of `powers`, if the product of
// those vanishes on the form. That is not assumed: the parts contain the ideal, so its quotient
// maps to the sum of theirs; this map is injective modulo a prime, and both sides have the same
// dimension.
std::optional<std::vector<Ideal>> Split(const Ideal& ideal, const Polynomial& form,
                                        const Polynomials& powers, Context& context) {
  Polynomial product(Line(0), 1);
  for (const Polynomial& power : powers) product = Multiply(product, power, context);
  Lifting lifting = {
      .kind = "parts", .ring = ideal.ring(), .inputs = ideal.basis(), .key = form.Hash()};
  lifting.inputs.insert(lifting.inputs.end(), powers.begin(), powers.end());
  lifting.image = [&](const Ring& ring, Context& inner) {
    return PartsModulo(ReducedForm(ideal, form, ring.characteristic()), powers, product, inner);
  };
  lifting.prove = [&](const Polynomials& bases, const Ring&, Context& inner) {
    return std::ranges::all_of(CutAtZeros(ideal.ring(), bases), [&](const Ideal& part) {
      return IsBasisContaining(part.ring(), part.basis(), ideal.basis(), inner);
    });
  };
  const std::optional<Polynomials> bases = TryLiftFromPrimes(lifting, context);
  if (!bases) return std::nullopt;
  std::vector<Ideal> parts = CutAtZeros(ideal.ring(), *bases);
  Integer total = 0;
  for (const Ideal& part : parts) total += part.degree();
  if (total != ideal.degree() || std::ranges::any_of(parts, &Ideal::is_unit)) return std::nullopt;
  return parts;
}

class Splitter {
 public:
  // Unless `wants_components`, only the primes of the result mean anything.
  Splitter(bool wants_components, Context& context)
      : context_(context), wants_components_(wants_components) {}

  // Tries forms with coefficients from `bound` up. With 0 the first is the last variable, whose
  // multiplication table, under dp, is mostly read off the basis.
  Parts Decompose(const Ideal& ideal, int64_t bound) {
    if (ideal.degree().is_one()) return {{ideal, ideal}};
    Random random = context_.MakeRandom(Hash(ideal.basis()));
    for (;; bound = NextBound(bound)) {
      const Polynomial form = RandomForm(ideal.ring(), bound, random);
      if (IsMaximalByDegrees(ideal, form, context_)) return {{ideal, ideal}};
      const std::optional<Polynomial> f = LiftUnivariate(ideal, form, ByPowers, context_);
      if (!f) continue;
      const std::vector<Factorization::Power> factors = Factor(*f, context_).factors;
      std::optional<Parts> parts = factors.size() == 1 ? ByOneFactor(ideal, form, factors[0], bound)
                                                       : ByFactors(ideal, form, factors, bound);
      if (parts) return std::move(*parts);
    }
  }

 private:
  static int64_t NextBound(int64_t bound) { return std::min<int64_t>(3 * bound + 3, INT32_MAX); }

  std::optional<Parts> ByFactors(const Ideal& ideal, const Polynomial& form,
                                 const std::vector<Factorization::Power>& factors, int64_t bound) {
    Polynomials powers;
    for (const auto& [factor, multiplicity] : factors)
      powers.push_back(Pow(factor, multiplicity, context_));
    const std::optional<std::vector<Ideal>> ideals = Split(ideal, form, powers, context_);
    if (!ideals) return std::nullopt;
    const auto decompose = [&](size_t i, Context& inner) -> Parts {
      const Ideal& part = (*ideals)[i];
      if (factors[i].factor.Degree(0) == part.degree() && IsMaximalByDegrees(part, form, inner)) {
        return {{part, part}};
      }
      Splitter splitter(wants_components_, inner);
      std::optional<Parts> parts = splitter.ByOneFactor(part, form, factors[i], bound);
      return parts ? std::move(*parts) : splitter.Decompose(part, NextBound(bound));
    };
    Parts all;
    for (Parts& parts : context_.ParallelMap(ideals->size(), decompose)) {
      std::ranges::move(parts, std::back_inserter(all));
    }
    return all;
  }

  // For a form whose minimal polynomial seems to be a power of one irreducible polynomial. Nothing,
  // if another form has to tell.
  std::optional<Parts> ByOneFactor(const Ideal& ideal, const Polynomial& form,
                                   const Factorization::Power& power, int64_t bound) {
    const auto& [factor, multiplicity] = power;
    if (multiplicity == 1 && factor.Degree(0) != ideal.degree()) return std::nullopt;
    if (!ProveVanishing(Pow(factor, multiplicity, context_), form, ideal, context_))
      return std::nullopt;
    if (multiplicity == 1) return Parts{{ideal, ideal}};
    // The factor is nilpotent, so adding it keeps the radical.
    const Ideal larger = Sum(ideal, {Remainder(factor, form, ideal, context_)}, context_);
    if (larger == ideal) return std::nullopt;
    if (factor.Degree(0) == larger.degree()) return Parts{{ideal, larger}};
    Parts parts = Decompose(larger, NextBound(bound));
    if (parts.size() == 1) return Parts{{ideal, parts[0].prime}};
    if (wants_components_) return std::nullopt;
    return parts;
  }

  Context& context_;
  bool wants_components_;
};

}  // namespace

void RequireZeroDimensionalOverQ(const Ideal& ideal) {
  if (ideal.ring().characteristic() != 0) {
    throw InputError("the zerodim algorithms need characteristic 0");
  }
  if (ideal.rank() != 1) throw InputError("the zerodim algorithms need an ideal, not a submodule");
  if (ideal.dimension() > 0) {
    throw InputError("the zerodim algorithms need dimension 0, and the ideal has dimension " +
                     std::to_string(ideal.dimension()));
  }
}

std::vector<Ideal> PartsOverPrimeField(const Ideal& ideal, const Polynomial& form,
                                       const Polynomials& powers, Context& context) {
  const uint64_t p = ideal.ring().characteristic();
  Polynomial product(Line(p), 1);
  for (const Polynomial& power : powers) product = Multiply(product, power, context);
  return CutAtZeros(ideal.ring(),
                    PartsModulo(ReducedForm(ideal, form, p), powers, product, context).value());
}

std::vector<Ideal> ZeroDimensionalPrimesOverQ(const Ideal& ideal, Context& context) {
  RequireZeroDimensionalOverQ(ideal);
  std::vector<Ideal> primes;
  if (ideal.is_unit()) return primes;
  for (PrimaryComponent& part : Splitter(false, context).Decompose(ideal, 0)) {
    primes.push_back(std::move(part.prime));
  }
  return primes;
}

std::vector<PrimaryComponent> ZeroDimensionalComponentsOverQ(const Ideal& ideal, Context& context) {
  RequireZeroDimensionalOverQ(ideal);
  if (ideal.is_unit()) return {};
  return Splitter(true, context).Decompose(ideal, 0);
}

}  // namespace lasker
