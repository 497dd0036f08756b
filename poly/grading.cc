#include "poly/grading.h"

#include <algorithm>
#include <cstdlib>

#include "arith/linalg/null_space.h"
#include "poly/transform.h"

namespace lasker {
Grading::Grading(int variable_count) : basis_(variable_count, Weights(variable_count)) {
  for (int v = 0; v < variable_count; ++v) basis_[v][v] = 1;
}

void Grading::Restrict(const Polynomials& polynomials) {
  std::vector<__int128_t> values;
  std::vector<std::pair<int, Exponent>> differences;
  for (const Polynomial& f : polynomials) {
    differences.resize(f.ring().variable_count());
    for (size_t term = 1; term < f.size() && !basis_.empty(); ++term) {
      size_t count = 0;
      for (int v = 0; v < std::ssize(differences); ++v) {
        differences[count] = {v, f.exponent(term, v) - f.exponent(0, v)};
        count += differences[count].second != 0 ? 1 : 0;
      }
      values.resize(basis_.size());
      for (size_t i = 0; i < basis_.size(); ++i) {
        __int128_t value = 0;
        for (const auto& [v, difference] : std::span(differences).first(count))
          value += static_cast<__int128_t>(difference) * basis_[i][v];
        values[i] = value;
      }
      const size_t pivot = Concentrate(basis_, values);
      if (pivot == basis_.size()) continue;
      basis_[pivot].clear();
      std::erase_if(basis_, [](const Weights& row) { return row.empty(); });
    }
  }
}

std::optional<Weights> Grading::WithUnitWeight(int variable) const {
  std::vector<Weights> rows;
  std::vector<__int128_t> values;
  for (const Weights& row : basis_) {
    if (row[variable] == 0) continue;
    rows.push_back(row);
    values.push_back(row[variable]);
  }
  const size_t pivot = Concentrate(rows, values);
  if (pivot == rows.size() || std::abs(rows[pivot][variable]) != 1) return std::nullopt;
  const int64_t sign = rows[pivot][variable];
  for (int64_t& weight : rows[pivot]) weight *= sign;
  return rows[pivot];
}

Polynomial Homogenize(const Polynomial& f, const Weights& weights, int variable) {
  const auto weigh = [&](const std::vector<Exponent>& exponents) {
    __int128_t degree = 0;
    for (size_t v = 0; v < weights.size(); ++v)
      degree += static_cast<__int128_t>(weights[v]) * exponents[v];
    if (degree > INT64_MAX / 4 || degree < INT64_MIN / 4)
      throw LimitError("a weighted degree reached 2^61");
    return static_cast<Exponent>(degree);
  };
  if (f.size() <= 1) return f;
  Exponent degree = INT64_MIN;
  std::vector<Exponent> exponents(weights.size());
  for (size_t i = 0; i < f.size(); ++i) {
    f.ReadExponents(i, exponents);
    degree = std::max(degree, weigh(exponents));
  }
  return MapTerms(f, f.ring(), [&](std::vector<Exponent>& term, int&) {
    term[variable] += degree - weigh(term);
    return true;
  });
}

}  // namespace lasker
