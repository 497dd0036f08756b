// Polynomials as text.
#include <algorithm>
#include <array>
#include <charconv>
#include <map>
#include <utility>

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
    bool needs_star = AppendCoefficient(term, unwritten == 0, text);
    const Packing& packing = f_.packing();
    const Word* const m = f_.monomial(term);
    const std::vector<std::string>& names = ring.variables();
    char* end = monomial_.data();
    for (int v = 0, count = ring.variable_count(); v < count && (unwritten > 0 || may_overflow);
         ++v) {
      const Exponent power = packing.exponent(m, v);
      if (power == 0) continue;
      if (!may_overflow) unwritten -= power;
      const auto used = static_cast<size_t>(end - monomial_.data());
      if (const size_t most = used + names[v].size() + 2 + kMostDigits; most > monomial_.size()) {
        monomial_.resize(2 * most);
        end = monomial_.data() + used;
      }
      if (std::exchange(needs_star, true)) *end++ = '*';
      for (const char c : names[v]) *end++ = c;
      if (power == 1) continue;
      *end++ = '^';
      end = std::to_chars(end, end + kMostDigits, power).ptr;
    }
    text.append(monomial_.data(), end - monomial_.data());
  }

 private:
  static constexpr size_t kMostDigits = 20;  // Of a word, with its sign.

  // Returns whether it is more than a sign.
  bool AppendCoefficient(size_t term, bool is_constant, std::string& text) {
    const auto append = [&](std::string_view coefficient) {
      if (!text.empty() && coefficient[0] != '-') text += '+';
      const bool is_shown = is_constant || (coefficient != "1" && coefficient != "-1");
      text.append(coefficient.data(), coefficient.size() - (is_shown ? 0 : 1));
      return is_shown;
    };
    if (!f_.numerator(term).is_small() || !f_.denominator().is_one())
      return append(Coefficient(term));
    const auto p = static_cast<int64_t>(f_.ring().characteristic());
    const int64_t value = f_.numerator(term).small();
    std::array<char, kMostDigits> digits;
    return append(
        {digits.data(),
         std::to_chars(digits.begin(), digits.end(), value > p / 2 ? value - p : value).ptr});
  }

  std::string Coefficient(size_t term) {
    const Integer& numerator = f_.numerator(term);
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
  std::string monomial_;  // Scratch space.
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
