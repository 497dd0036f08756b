#include "groebner/hilbert/series.h"

#include "groebner/hilbert/pivot_recursion.h"
#include "groebner/operations.h"

namespace lasker {
namespace {

using hilbert::Numerator;

HilbertSeries SeriesOf(const Ring& ring, const Polynomials& basis, int rank, hilbert::Charge charge,
                       Context& context) {
  const Packing& packing = ring.packing(PackingBits(basis));
  std::vector<std::vector<Word>> leads(rank);
  for (const Polynomial& g : basis) {
    if (g.is_zero()) continue;
    const std::vector<Word> repacked = g.packing().bits() == packing.bits()
                                           ? std::vector<Word>()
                                           : g.LeadingMonomial().MonomialsIn(packing);
    const Word* lead = repacked.empty() ? g.monomial(0) : repacked.data();
    for (int w = 0; w < packing.words(); ++w)
      leads[g.component(0)].push_back(lead[w] & packing.exponent_masks()[w]);
  }
  hilbert::PivotRecursion recursion(packing, context, charge);
  Numerator total;
  for (const auto& ideal : leads)
    total = hilbert::AddShifted(total, 1, 0, recursion.Of(recursion.Minimal(ideal)));
  return {{total.begin(), total.end()}, ring.variable_count()};
}

}  // namespace

HilbertSeries::Size HilbertSeries::size() const {
  // Where the powers are low, each division by 1 - t is a pass of partial sums.
  if (!numerator.empty() && numerator.begin()->first >= 0 &&
      numerator.rbegin()->first < 4 * std::ssize(numerator) + variable_count) {
    std::vector<Integer> sums(numerator.rbegin()->first + 1);
    for (const auto& [power, value] : numerator) sums[power] = value;
    for (int k = 0; k <= variable_count && !sums.empty(); ++k, sums.pop_back()) {
      for (size_t i = 1; i < sums.size(); ++i) sums[i] += sums[i - 1];
      if (!sums.back().is_zero()) return {variable_count - k, sums.back()};
    }
    return {-1, 0};
  }
  // The k-th Taylor coefficient of the numerator at 1 is the sum of c * binomial(power, k).
  Numerator terms(numerator.begin(), numerator.end());
  for (int k = 0; k <= variable_count && !terms.empty(); ++k) {
    Integer sum;
    for (auto& [power, value] : terms) {
      sum += value;
      value *= power - k;
      value.DivideExactly(k + 1);
    }
    if (!sum.is_zero()) return {variable_count - k, k % 2 == 0 ? sum : -sum};
  }
  return {-1, 0};
}

Integer HilbertSeries::At(Exponent degree) const {
  Integer value;
  for (const auto& [power, coefficient] : numerator) {
    if (power > degree) break;
    Integer monomials = variable_count > 0 || power == degree ? 1 : 0;
    for (int k = 1; k < variable_count; ++k)
      monomials = ExactQuotient(monomials * (degree - power + k), k);
    value.AddProduct(coefficient, monomials);
  }
  return value;
}

HilbertSeries operator-(HilbertSeries a, const HilbertSeries& b) {
  for (const auto& [power, coefficient] : b.numerator) {
    if ((a.numerator[power] -= coefficient).is_zero()) a.numerator.erase(power);
  }
  return a;
}

HilbertSeries LeadingHilbertSeries(const Ring& ring, const Polynomials& basis, int rank,
                                   Context& context) {
  return SeriesOf(ring, basis, rank, hilbert::Charge::kWork, context);
}

HilbertSeries UnchargedHilbertSeries(const BasisView& u, Context& context) {
  return SeriesOf(u.ring, u.basis, u.rank, hilbert::Charge::kNothing, context);
}

}  // namespace lasker
