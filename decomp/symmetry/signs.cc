#include "decomp/symmetry/signs.h"

#include <algorithm>
#include <bitset>

#include "poly/transform.h"

namespace lasker {
namespace {

// A bit for each variable, and then the right-hand side.
constexpr size_t kRight = SymmetryGroup::kMostVariables;
using Row = std::bitset<kRight + 1>;

class SignEquations {
 public:
  explicit SignEquations(size_t count) : rows_(count) {}

  // False if it contradicts the others.
  bool Add(Row row) {
    for (size_t v = 0; v < rows_.size(); ++v) {
      if (!row[v]) continue;
      if (rows_[v].none()) {
        rows_[v] = row;
        return true;
      }
      row ^= rows_[v];
    }
    return !row[kRight];
  }

  Row Solution() const {
    Row solution;
    solution[kRight] = true;
    for (size_t v = rows_.size(); v-- > 0;) solution[v] = (rows_[v] & solution).count() % 2 == 1;
    return solution;
  }

 private:
  std::vector<Row> rows_;  // By their first variable.
};

// The equations under which changing signs takes f to g, both monic and with the same monomials.
bool Match(const Polynomial& f, const Polynomial& g, SignEquations& equations) {
  if (f.size() != g.size() || f.denominator() != g.denominator()) return false;
  const auto p = static_cast<int64_t>(f.ring().characteristic());
  const std::vector<int> support = f.Support();
  for (size_t term = 1; term < f.size(); ++term) {
    Row row;
    row[kRight] = f.numerator(term) != g.numerator(term);
    if (row[kRight] && f.numerator(term) + g.numerator(term) != p) return false;
    for (const int v : support) row[v] = (f.exponent(term, v) ^ f.exponent(0, v)) % 2 == 1;
    if (p != 2 && !equations.Add(row)) return false;
  }
  return true;
}

}  // namespace

GeneratorSet::GeneratorSet(const Polynomials& generators, const Polynomials& kept) {
  for (const Polynomial& f : kept) {
    if (!f.is_zero()) kept_.push_back(f.Monic());
  }
  for (const Polynomial& f : generators) {
    if (f.is_zero()) continue;
    by_monomials_.emplace(HashOfMonomials(f), monic_.size());
    monic_.push_back(f.Monic());
  }
}

std::optional<SignedPermutation> GeneratorSet::WithSigns(const std::vector<int>& images,
                                                         Context& context) const {
  SignedPermutation result = {images, std::vector<char>(images.size())};
  SignEquations equations(images.size());
  for (const Polynomial& f : kept_) {
    context.Spend(40 + 30 * f.size());
    if (!Match(result(f).Monic(), f, equations)) return std::nullopt;
  }
  std::vector<size_t> targets;
  for (const Polynomial& f : monic_) {
    context.Spend(40 + 30 * f.size());
    const Polynomial moved = result(f).Monic();
    const auto [begin, end] = by_monomials_.equal_range(HashOfMonomials(moved));
    const auto target =
        std::find_if(begin, end, [&, only = std::distance(begin, end) == 1](const auto& entry) {
          if (only) return Match(moved, monic_[entry.second], equations);
          SignEquations trial = equations;
          if (!Match(moved, monic_[entry.second], trial)) return false;
          equations = std::move(trial);
          return true;
        });
    if (target == end) return std::nullopt;
    targets.push_back(target->second);
  }
  const Row solution = equations.Solution();
  for (size_t v = 0; v < images.size(); ++v)
    result.negates[v] = static_cast<char>(solution[images[v]]);
  for (size_t i = 0; i < monic_.size(); ++i) {
    if (result(monic_[i]).Monic() != monic_[targets[i]]) return std::nullopt;
  }
  const auto is_kept = [&](const Polynomial& f) { return result(f).Monic() == f; };
  return std::ranges::all_of(kept_, is_kept) ? std::optional(result) : std::nullopt;
}

}  // namespace lasker
