#include "rings/conway.h"

#include <algorithm>
#include <bit>
#include <map>

#include "arith/finite_field.h"
#include "factor/dense/quotient_ring.h"
#include "factor/factor.h"

namespace lasker::rings {
namespace {

using factoring::Dense;

// A Conway polynomial is the least primitive one whose root has, as its norm to each subfield, a
// root of that subfield's Conway polynomial. Coefficients count from the highest down, with
// alternating signs.
class ConwaySearch {
 public:
  ConwaySearch(uint64_t p, Context& context) : field_(p), p_(p), context_(context) {}

  const Dense& Find(int degree) {
    if (const auto known = found_.find(degree); known != found_.end()) return known->second;
    if (degree == 1) return found_[1] = {field_.Negate(LeastPrimitiveRoot()), 1};
    // The norm to F_p fixes the constant term.
    const uint64_t norm = field_.Negate(Find(1)[0]);
    for (uint64_t index = 0;; ++index) {
      Dense f(degree + 1, 1);
      for (uint64_t i = 0, digits = index * p_ + norm; i + 1 < f.size(); ++i, digits /= p_)
        f[i] = (degree - i) % 2 == 0 ? digits % p_ : field_.Negate(digits % p_);
      if (IsCompatibleAndPrimitive(f)) return found_[degree] = f;
    }
  }

 private:
  uint64_t Units(uint64_t degree) const { return Pow(Integer(p_), degree).small() - 1; }

  uint64_t LeastPrimitiveRoot() const {
    const std::vector<uint64_t> primes = PrimeDivisors(p_ - 1);
    for (uint64_t g = 1;; ++g) {
      const auto is_power = [&](uint64_t r) { return field_.Pow(g, (p_ - 1) / r) == 1; };
      if (std::ranges::none_of(primes, is_power)) return g;
    }
  }

  bool IsCompatibleAndPrimitive(const Dense& f) {
    const int degree = factoring::Degree(f);
    const uint64_t units = Units(degree);
    const factoring::QuotientRing ring(field_, f, context_.options());
    const auto power = [&](uint64_t exponent) { return ring.Power({0, 1}, exponent, context_); };
    for (const uint64_t r : PrimeDivisors(degree)) {
      const Dense norm = power(units / Units(degree / r));
      const Dense& below = Find(degree / static_cast<int>(r));
      Dense value = {1};
      for (size_t i = below.size() - 1; i-- > 0;)
        value = factoring::Add(field_, ring.Multiply(value, norm),
                               factoring::Slice(Dense{below[i]}, 0));
      if (!value.empty()) return false;
    }
    // Only a field has a unit of that order.
    return power(units) == Dense{1} && std::ranges::none_of(PrimeDivisors(units), [&](uint64_t r) {
             return power(units / r) == Dense{1};
           });
  }

  FiniteField field_;
  uint64_t p_;
  Context& context_;
  std::map<int, Dense> found_;
};

Polynomial Sparse(const Ring& ring, int variable, const Dense& coefficients) {
  PolynomialBuilder builder(ring);
  std::vector<Exponent> exponents(ring.variable_count());
  for (const uint64_t coefficient : coefficients) {
    builder.Add(Integer::FromUnsigned(coefficient), exponents);
    ++exponents[variable];
  }
  return builder.Build();
}

}  // namespace

std::optional<PrimePower> AsPrimePower(const Integer& q) {
  for (int exponent = 1; q > 1 && static_cast<size_t>(exponent) < q.bits(); ++exponent) {
    Integer root;
    bool exact = false;
    root.Modify([&](mpz_ptr out) { exact = mpz_root(out, Integer::View(q), exponent) != 0; });
    if (exact && root.is_small() && IsPrime(root.small()))
      return PrimePower{static_cast<uint64_t>(root.small()), exponent};
  }
  return std::nullopt;
}

bool HasConwayPolynomial(uint64_t p, int degree) {
  constexpr size_t kMostBits = 30;
  return Pow(Integer::FromUnsigned(p), degree).bits() <= kMostBits;
}

Polynomial FiniteFieldPolynomial(const Ring& ring, int variable, int degree, Context& context) {
  const uint64_t p = ring.characteristic();
  if (p == 0 || degree < 1)
    throw InputError("a finite field needs a prime characteristic and a positive degree");
  if (HasConwayPolynomial(p, degree))
    return Sparse(ring, variable, ConwaySearch(p, context).Find(degree));
  // Few and small coefficients keep the arithmetic cheap, so both grow only slowly.
  Random random(degree);
  for (uint64_t attempt = 0;; ++attempt) {
    Dense coefficients(degree + 1);
    coefficients.back() = 1;
    const uint64_t reach = 2 + std::bit_width(attempt);
    for (uint64_t i = 0; i < std::min<uint64_t>(reach, degree); ++i)
      coefficients[i] = random.Below(std::min(p, 2 + attempt));
    if (attempt > 8 * static_cast<uint64_t>(degree)) coefficients[random.Below(degree)] = 1;
    Polynomial f = Sparse(ring, variable, coefficients);
    const auto factors = Factor(f, context).factors;
    if (factors.size() == 1 && factors[0].multiplicity == 1) return f;
  }
}

}  // namespace lasker::rings
