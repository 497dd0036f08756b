#include "arith/linalg/null_space.h"

#include <algorithm>

namespace lasker {

std::vector<std::vector<uint64_t>> IdentityMatrix(size_t size) {
  std::vector rows(size, std::vector<uint64_t>(size));
  for (size_t i = 0; i < size; ++i) rows[i][i] = 1;
  return rows;
}

void KeepSolutions(const FiniteField& field, std::vector<std::vector<uint64_t>>& rows,
                   const std::vector<uint64_t>& values) {
  const auto pivot = std::ranges::find_if(values, std::identity()) - values.begin();
  if (pivot == std::ssize(values)) return;
  const uint64_t scale = field.Negate(field.Inverse(values[pivot]));
  for (size_t i = pivot + 1; i < rows.size(); ++i) {
    field.AddMultiple(rows[i].data(), field.Multiply(values[i], scale), rows[pivot].data(),
                      rows[i].size());
  }
  rows.erase(rows.begin() + pivot);
}

size_t Concentrate(std::vector<std::vector<int64_t>>& rows, std::vector<__int128_t>& values) {
  const auto magnitude = [&](size_t i) { return values[i] < 0 ? -values[i] : values[i]; };
  while (true) {
    size_t pivot = rows.size();
    int nonzero = 0;
    for (size_t i = 0; i < rows.size(); ++i) {
      if (values[i] == 0) continue;
      if (nonzero++ == 0 || magnitude(i) < magnitude(pivot)) pivot = i;
    }
    if (nonzero <= 1) return pivot;
    for (size_t i = 0; i < rows.size(); ++i) {
      if (i == pivot || values[i] == 0) continue;
      const __int128_t times = values[i] / values[pivot];
      values[i] -= times * values[pivot];
      bool fits = times <= INT32_MAX && times >= -INT32_MAX;
      for (size_t v = 0; v < rows[i].size() && fits; ++v) {
        rows[i][v] -= static_cast<int64_t>(times) * rows[pivot][v];
        fits = std::abs(rows[i][v]) <= INT32_MAX;
      }
      if (fits) continue;
      rows[i].clear();
      values[i] = 0;
    }
  }
}

}  // namespace lasker
