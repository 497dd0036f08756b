// Polynomials as text.
#include "poly/polynomial.h"

namespace lasker {
namespace {

void AppendTerm(const Polynomial& f, size_t term, std::string& text) {
  const Ring& ring = f.ring();
  const uint64_t p = ring.characteristic();
  const Rational coefficient =
      p == 0 ? f.coefficient(term) : SymmetricMod(f.numerator(term), Integer::FromUnsigned(p));
  if (!text.empty() && coefficient.numerator().sign() > 0) text += '+';
  bool needs_star = true;
  if (f.term_degree(term) > 0 && (coefficient == 1 || coefficient == -1)) {
    if (coefficient == -1) text += '-';
    needs_star = false;
  } else {
    text += coefficient.ToString();
  }
  for (int v = 0; v < ring.variable_count(); ++v) {
    const Exponent power = f.exponent(term, v);
    if (power == 0) continue;
    if (needs_star) text += '*';
    needs_star = true;
    text += ring.variables()[v];
    if (power > 1) text.append("^").append(std::to_string(power));
  }
}

}  // namespace

std::string Polynomial::ToString() const {
  if (const int rank = Rank(); rank > 1) return ToVectorString(rank);
  std::string text;
  for (size_t i = 0; i < size(); ++i) AppendTerm(*this, i, text);
  return text.empty() ? "0" : text;
}

std::string Polynomial::ToVectorString(int rank) const {
  LASKER_ASSERT(Rank() <= rank);
  std::vector<std::string> entries(rank);
  for (size_t i = 0; i < size(); ++i) AppendTerm(*this, i, entries[component(i)]);
  std::string text = "[";
  for (const std::string& entry : entries)
    text.append(text.size() > 1 ? "," : "").append(entry.empty() ? "0" : entry);
  return text + "]";
}

}  // namespace lasker
