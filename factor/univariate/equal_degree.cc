#include "factor/univariate/equal_degree.h"

#include <bit>
#include <cmath>

#include "factor/dense/euclid.h"
#include "factor/dense/quotient_ring.h"

namespace lasker::factoring {
namespace {

// a + a^q + ... + a^(q^(count - 1)).
Dense TraceByPowers(const QuotientRing& ring, Dense a, uint64_t q, int count, Context& context) {
  Dense trace = a;
  for (int i = 1; i < count; ++i) {
    a = ring.Power(a, q, context);
    trace = Add(ring.base(), std::move(trace), a);
  }
  return trace;
}

// The same for the order q of the field, where raising to q^k is substituting x^(q^k).
Dense TraceByDoubling(const QuotientRing& ring, const Dense& a, unsigned count, Context& context) {
  const FiniteField& field = ring.base();
  Dense power = ring.Power({0, 1}, field.order(), context);
  const Substitution once(ring, power, 2 * static_cast<size_t>(std::popcount(count)), context);
  Dense trace = a;
  for (int bit = static_cast<int>(std::bit_width(count)) - 1; bit-- > 0;) {
    const Substitution so_far(ring, power, 2, context);
    trace = Add(field, so_far.Into(trace), trace);
    if (bit > 0) power = so_far.Into(power);
    if (((count >> bit) & 1) == 0) continue;
    trace = Add(field, once.Into(trace), a);
    if (bit > 0) power = once.Into(power);
  }
  return trace;
}

// An element that vanishes modulo about half of the irreducible factors, all of the given degree.
// The trace of a random element is a random scalar modulo each of them, and half of the scalars are
// squares or, in characteristic 2, have the absolute trace 0.
Dense RandomSplitter(const QuotientRing& ring, unsigned degree, Random& random, Context& context) {
  const FiniteField& field = ring.base();
  const uint64_t q = field.order();
  Dense a(ring.degree());
  for (uint64_t& coefficient : a) coefficient = field.RandomElement(random);
  Trim(a);
  const double powers_cost = (degree - 1.0) * std::log2(static_cast<double>(q));
  const double doubling_cost = 4 * std::sqrt(ring.degree()) * std::bit_width(degree);
  const Dense trace = powers_cost <= doubling_cost
                          ? TraceByPowers(ring, a, q, static_cast<int>(degree), context)
                          : TraceByDoubling(ring, a, degree, context);
  if (field.characteristic() == 2) return TraceByPowers(ring, trace, 2, field.degree(), context);
  return Subtract(field, ring.Power(trace, (q - 1) / 2, context), {1});
}

Dense ProperFactor(const FiniteField& field, const DegreeClass& whole, Random& random,
                   Context& context) {
  const QuotientRing ring(field, whole.product, context.options());
  while (true) {
    Dense factor =
        Gcd(field, whole.product, RandomSplitter(ring, whole.degree, random, context), context);
    if (Degree(factor) > 0 && Degree(factor) < Degree(whole.product)) return factor;
  }
}

}  // namespace

std::vector<Dense> SplitClasses(const FiniteField& field, const std::vector<DegreeClass>& classes,
                                Random& random, Context& context) {
  std::vector<Dense> factors;
  for (std::vector<DegreeClass> pending = classes; !pending.empty();) {
    DegreeClass& last = pending.back();
    if (Degree(last.product) == last.degree) {
      factors.push_back(std::move(last.product));
      pending.pop_back();
    } else {
      DegreeClass part = {ProperFactor(field, last, random, context), last.degree};
      last.product = Quotient(field, last.product, part.product);
      pending.push_back(std::move(part));
    }
  }
  return factors;
}

}  // namespace lasker::factoring
