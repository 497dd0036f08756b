#include "factor/univariate/integer_dense.h"

#include <bit>

namespace lasker::factoring {

IntegerDense PrimitivePart(IntegerDense f) {
  Integer content;
  for (size_t i = f.size(); i-- > 0 && !content.is_one();) content = Gcd(content, f[i]);
  if (f.back().sign() < 0) content = -content;
  if (content.is_one()) return f;
  for (Integer& coefficient : f) coefficient.DivideExactly(content);
  return f;
}

std::optional<IntegerDense> TryDivide(const IntegerDense& f, const IntegerDense& divisor,
                                      Context& context) {
  if (f.size() < divisor.size() || !Divides(divisor[0], f[0])) return std::nullopt;
  // Mignotte's (1974) bound on the coefficients of a factor stops a hopeless division.
  size_t bound_bits = 0;
  for (const Integer& coefficient : f) bound_bits = std::max(bound_bits, coefficient.bits());
  bound_bits += f.size() + std::bit_width(f.size());
  IntegerDense rest = f;
  IntegerDense quotient(f.size() - divisor.size() + 1);
  for (size_t i = quotient.size(); i-- > 0;) {
    if (!Divides(divisor.back(), rest.back())) return std::nullopt;
    quotient[i] = ExactQuotient(std::move(rest.back()), divisor.back());
    rest.pop_back();
    if (quotient[i].is_zero()) continue;
    if (quotient[i].bits() > bound_bits) return std::nullopt;
    for (size_t j = 0; j + 1 < divisor.size(); ++j)
      rest[i + j].SubtractProduct(quotient[i], divisor[j]);
    context.Spend(divisor.size() * (1 + quotient[i].limbs() * divisor[0].limbs() / 16));
  }
  Trim(rest);
  if (!rest.empty()) return std::nullopt;
  return quotient;
}

}  // namespace lasker::factoring
