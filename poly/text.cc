// Polynomials as text.
#include <algorithm>
#include <map>

#include "poly/polynomial.h"

namespace lasker {
namespace {

// Writes the terms of one polynomial, which must be taken in order.
class TermWriter {
 public:
  explicit TermWriter(const Polynomial& f) : f_(f) {}

  void Append(size_t term, std::string& text) {
    const Ring& ring = f_.ring();
    const bool may_overflow = f_.packing().bits() == 64;
    Exponent unwritten = f_.term_degree(term);
    bool needs_star = false;
    if (unwritten != 0 && f_.numerator(term).is_one() && f_.denominator().is_one()) {
      if (!text.empty()) text += '+';
    } else {
      const std::string coefficient = Coefficient(term);
      if (!text.empty() && coefficient[0] != '-') text += '+';
      needs_star = unwritten == 0 || (coefficient != "1" && coefficient != "-1");
      text.append(coefficient, 0, coefficient.size() - (needs_star ? 0 : 1));
    }
    const Packing& packing = f_.packing();
    const Word* const m = f_.monomial(term);
    for (int v = 0, count = ring.variable_count(); v < count && (unwritten > 0 || may_overflow);
         ++v) {
      const Exponent power = packing.exponent(m, v);
      if (power == 0) continue;
      if (!may_overflow) unwritten -= power;
      if (needs_star) text += '*';
      needs_star = true;
      text += ring.variables()[v];
      if (power > 1) text.append("^").append(std::to_string(power));
    }
  }

 private:
  std::string Coefficient(size_t term) {
    const Integer& numerator = f_.numerator(term);
    if (const auto p = static_cast<int64_t>(f_.ring().characteristic()); p != 0) {
      return std::to_string(numerator.small() - (numerator.small() > p / 2 ? p : 0));
    }
    if (f_.denominator().is_one()) return numerator.ToString();
    if (f_.denominator().is_small() || term == 0) return f_.coefficient(term).ToString();
    if (term >= block_end_) StartBlock(term);
    const Integer common = Gcd(numerator, shared_);
    const auto [entry, is_new] = denominators_.try_emplace(common);
    if (is_new && common != f_.denominator()) {
      entry->second = '/' + ExactQuotient(f_.denominator(), common).ToString();
    }
    return ExactQuotient(numerator, common).ToString() + entry->second;
  }

  // In a basis over Q, most numerators share only a small factor with the common denominator. One
  // long gcd for a block of them finds a multiple of those factors (bench/io.cc,
  // WriteLargeRationals).
  void StartBlock(size_t begin) {
    constexpr size_t kBlock = 32;
    block_end_ = std::min(begin + kBlock, f_.size());
    Integer product = 1;
    for (size_t i = begin; i < block_end_; ++i)
      product = Mod(product * f_.numerator(i), f_.denominator());
    shared_ = Gcd(product, f_.denominator());
  }

  const Polynomial& f_;
  size_t block_end_ = 0;
  Integer shared_;  // Has the same gcd with each numerator of the block as the denominator has.
  std::map<Integer, std::string> denominators_;  // Their text, by the factor that cancels.
};

}  // namespace

std::string Polynomial::ToString() const {
  if (const int rank = Rank(); rank > 1) return ToVectorString(rank);
  std::string text;
  TermWriter writer(*this);
  for (size_t i = 0; i < size(); ++i) writer.Append(i, text);
  return text.empty() ? "0" : text;
}

std::string Polynomial::ToVectorString(int rank) const {
  LASKER_ASSERT(Rank() <= rank);
  std::vector<std::string> entries(rank);
  TermWriter writer(*this);
  for (size_t i = 0; i < size(); ++i) writer.Append(i, entries[component(i)]);
  std::string text = "[";
  for (const std::string& entry : entries)
    text.append(text.size() > 1 ? "," : "").append(entry.empty() ? "0" : entry);
  return text + "]";
}

}  // namespace lasker
