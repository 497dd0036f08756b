// Elements of an algebra as text.
#include <algorithm>

#include "factor/rational_function.h"
#include "rings/algebra.h"
#include "rings/coefficients.h"

namespace lasker::rings {
namespace {

// Of a quotient in lowest terms, whose denominator is not constant.
std::string QuotientText(const Polynomial& numerator, const Polynomial& denominator) {
  const Polynomial whole = denominator.Primitive();
  const Polynomial scaled = whole.coefficient(0) * numerator;
  const Polynomial top = scaled.denominator() * scaled;
  const Polynomial bottom = scaled.denominator() * whole;
  const bool is_power =
      bottom.size() == 1 && bottom.numerator(0).is_one() && bottom.Support().size() == 1;
  return (top.size() == 1 ? top.ToString() : '(' + top.ToString() + ')') + '/' +
         (is_power ? bottom.ToString() : '(' + bottom.ToString() + ')');
}

std::string TermText(const RationalFunction& coefficient, const Polynomial& monomial) {
  const auto& [numerator, denominator] = coefficient;
  if (numerator.is_constant() && denominator.is_constant())
    return (numerator * monomial).ToString();
  const std::string text =
      denominator.is_constant() ? numerator.ToString() : QuotientText(numerator, denominator);
  return '(' + text + (monomial.is_constant() ? ")" : ")*" + monomial.ToString());
}

}  // namespace

std::string ToString(const Fraction& f, int variable_count, int rank, Context& context) {
  const Polynomial& top = f.numerator;
  const Ring& ring = top.ring();
  if (variable_count == ring.variable_count())
    return rank > 1 ? top.ToVectorString(rank) : top.ToString();
  std::vector<std::string> entries(std::max(rank, 1));
  for (size_t begin = 0, end = 0; begin < top.size(); begin = end) {
    end = RunEnd(top, begin, variable_count);
    context.Spend(20 * (end - begin));
    std::vector<Exponent> exponents = top.exponents(begin);
    std::fill(exponents.begin() + variable_count, exponents.end(), 0);
    const Polynomial coefficient = CoefficientOfRun(top, begin, end, variable_count);
    const std::string term = TermText(f.denominator.is_constant()
                                          ? RationalFunction(coefficient)
                                          : RationalFunction(coefficient, f.denominator, context),
                                      Polynomial::Monomial(ring, exponents));
    std::string& entry = entries[top.component(begin)];
    entry.append(entry.empty() || term[0] == '-' ? "" : "+").append(term);
  }
  std::string text;
  for (const std::string& entry : entries)
    text.append(text.empty() ? "" : ",").append(entry.empty() ? "0" : entry);
  return rank > 1 ? '[' + text + ']' : text;
}

}  // namespace lasker::rings
