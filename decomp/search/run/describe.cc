#include "decomp/search/run/describe.h"

#include <algorithm>

#include "poly/transform.h"

namespace lasker::search {
namespace {

constexpr size_t kLongestList = 40;
constexpr size_t kMostTerms = 6;

std::string Counted(size_t count, const std::string& noun) {
  return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

std::string Brief(const Polynomial& f, int rank = 1) {
  if (f.size() > kMostTerms) return '<' + Counted(f.size(), "term") + '>';
  return rank > 1 ? f.ToVectorString(rank) : f.ToString();
}

// The texts of as many items as fit, and the number of the rest.
template <typename Item, typename Text>
std::string Listed(const std::vector<Item>& items, const Text& text) {
  std::string list;
  for (size_t i = 0; i < items.size(); ++i) {
    if (list.size() > kLongestList)
      return list + " and " + std::to_string(items.size() - i) + " more";
    list += (i == 0 ? "" : ", ") + text(items[i]);
  }
  return list;
}

std::string Listed(const Polynomials& list, int rank = 1) {
  return Listed(list, [&](const Polynomial& f) { return Brief(f, rank); });
}

std::string Product(const Equation& factors) {
  std::string text;
  for (const Polynomial& f : factors) {
    const bool needs_brackets = factors.size() > 1 && f.size() > 1;
    text += (text.empty() ? "" : "*") + (needs_brackets ? '(' + Brief(f) + ')' : Brief(f));
  }
  return factors.empty() ? "1" : text;
}

std::string Describe(const Locus& locus, const Polynomials& inside) {
  const std::string members = locus.base ? Listed(locus.base->basis(), locus.base->rank())
                                         : Listed(locus.equations, Product);
  std::string text = (locus.base ? "basis (" : "(") + (members.empty() ? "0" : members) + ')';
  if (!inside.empty()) text += " on " + Listed(inside);
  return locus.nonzero.empty() ? text : text + " off " + Listed(locus.nonzero);
}

// By the elements that it has beyond the base.
std::string DescribeTorsion(const Submodule& torsion, const Submodule& base) {
  Polynomials more;
  std::ranges::set_difference(
      torsion.basis(), base.basis(), std::back_inserter(more),
      [](const Polynomial& a, const Polynomial& b) { return CompareLeading(a, b) < 0; });
  return ", torsion (" + (more.empty() ? "0" : Listed(more, base.rank())) + ')';
}

// The inequations that only the second cell has.
Polynomials FurtherUnits(const Cell& first, const Cell& second) {
  const auto units = [](const Locus& locus) { return locus.nonzero; };
  Polynomials further = std::visit(units, second);
  for (const Polynomial& f : std::visit(units, first)) std::erase(further, f);
  return further;
}

}  // namespace

std::string Describe(const Cell& cell) {
  if (const auto* zeros = std::get_if<ZeroCell>(&cell)) return Describe(*zeros, {});
  const auto& scheme = std::get<SchemeCell>(cell);
  std::string text = Describe(scheme, Joined({scheme.inside, scheme.pending}));
  if (scheme.base && scheme.torsion && !scheme.inside.empty())
    text += DescribeTorsion(*scheme.torsion, *scheme.base);
  return text;
}

std::string Describe(const Progress& progress) {
  const bool is_one_cell = progress.cells.size() == 1 && progress.candidates.empty();
  if (is_one_cell && progress.cells[0].pace.stage == Pace::Stage::kPostponed)
    return "put off as slow";
  if (is_one_cell) return Describe(progress.cells[0].cell);
  std::string text;
  const auto add = [&](size_t count, const char* noun) {
    if (count > 0) text += (text.empty() ? "" : ", ") + Counted(count, noun);
  };
  add(progress.candidates.size(), "candidate");
  add(progress.findings.size() + progress.local_findings.size(), "prime");
  if (progress.cells.size() == 1) return text + ", and then " + Describe(progress.cells[0].cell);
  add(progress.cells.size(), "cell");
  if (progress.cells.size() == 2) {
    const Polynomials split = FurtherUnits(progress.cells[0].cell, progress.cells[1].cell);
    if (split.size() == 1) text += ", off and on " + Brief(split[0]);
  }
  return text.empty() ? "no primes" : text;
}

}  // namespace lasker::search
