#include "arith/linalg/lll.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace lasker {
namespace {

using Row = std::vector<double>;

// A stronger reduction costs more swaps but lets DropLongVectors act sooner (benchmark
// SwinnertonDyer).
constexpr double kLovaszFactor = 0.9;
constexpr double kLargestReducedRatio = 0.51;
constexpr double kLargestEntry = 0x1p52;
// Rounding errors build up, so the orthogonalisation is renewed after this many swaps a row.
constexpr size_t kSwapsPerRow = 512;

double Dot(const Row& a, const Row& b) {
  // Independent sums, because the compiler may not reorder one.
  std::array<double, 4> sums{};
  size_t i = 0;
  for (; i + sums.size() <= a.size(); i += sums.size()) {
    for (size_t k = 0; k < sums.size(); ++k) sums[k] += a[i + k] * b[i + k];
  }
  for (; i < a.size(); ++i) sums[0] += a[i] * b[i];
  return (sums[0] + sums[1]) + (sums[2] + sums[3]);
}

void SubtractMultiple(Row& a, double scalar, const Row& b, size_t length) {
  for (size_t i = 0; i < length; ++i) a[i] -= scalar * b[i];
}

double LargestEntry(const Row& a) {
  double largest = 0;
  for (const double entry : a) largest = std::max(largest, std::abs(entry));
  return largest;
}

// Row i is its orthogonal part plus the sum of ratios[i][j] times that of row j, for j < i.
struct GramSchmidt {
  GramSchmidt(LatticeBasis rows, Context& context) : ratios(rows.size(), Row(rows.size())) {
    for (size_t i = 0; i < rows.size(); ++i) {
      for (size_t j = 0; j < i; ++j) {
        ratios[i][j] = Dot(rows[i], rows[j]) / squares[j];
        SubtractMultiple(rows[i], ratios[i][j], rows[j], rows[i].size());
      }
      squares.push_back(Dot(rows[i], rows[i]));
      context.Spend(1 + i * rows[i].size() / 16);
    }
  }

  std::vector<Row> ratios;
  Row squares;  // Of the lengths of the orthogonal parts.
};

// One run of the algorithm, from one orthogonalisation.
class Reduction {
 public:
  Reduction(LatticeBasis& basis, Context& context)
      : basis_(basis), context_(context), orthogonal_(basis, context) {
    for (const Row& row : basis) entry_bounds_.push_back(LargestEntry(row));
  }

  // Whether the basis was reduced already, but for the sizes.
  bool Run() {
    size_t swaps = 0;
    for (size_t k = 1; k < basis_.size() && swaps < kSwapsPerRow * basis_.size();) {
      Shorten(k, k - 1);
      const double ratio = orthogonal_.ratios[k][k - 1];
      // The slack keeps rounding errors from undoing the previous run's swaps for ever.
      const double factor = swaps == 0 ? kLovaszFactor - 0.05 : kLovaszFactor;
      if (orthogonal_.squares[k] < (factor - ratio * ratio) * orthogonal_.squares[k - 1]) {
        SwapWithPrevious(k);
        ++swaps;
        k = std::max<size_t>(k - 1, 1);
      } else {
        for (size_t j = k - 1; j-- > 0;) Shorten(k, j);
        ++k;
      }
      context_.Spend(1 + basis_.size() / 4);
    }
    return swaps == 0;
  }

 private:
  void Shorten(size_t k, size_t j) {
    Row& ratios = orthogonal_.ratios[k];
    if (std::abs(ratios[j]) <= kLargestReducedRatio) return;
    const double multiple = std::rint(ratios[j]);
    const auto bound = [&] { return entry_bounds_[k] + std::abs(multiple) * entry_bounds_[j]; };
    if (bound() >= kLargestEntry) {
      for (const size_t i : {j, k}) entry_bounds_[i] = LargestEntry(basis_[i]);
    }
    entry_bounds_[k] = ExactEntry(bound());
    SubtractMultiple(basis_[k], multiple, basis_[j], basis_[k].size());
    SubtractMultiple(ratios, multiple, orthogonal_.ratios[j], j);
    ratios[j] -= multiple;
  }

  void SwapWithPrevious(size_t k) {
    auto& [ratios, squares] = orthogonal_;
    const double old_ratio = ratios[k][k - 1];
    const double square = squares[k] + old_ratio * old_ratio * squares[k - 1];
    const double new_ratio = old_ratio * squares[k - 1] / square;
    const double share = squares[k] / square;
    squares[k] = squares[k - 1] * share;
    squares[k - 1] = square;
    std::swap(basis_[k], basis_[k - 1]);
    std::swap(entry_bounds_[k], entry_bounds_[k - 1]);
    std::swap(ratios[k], ratios[k - 1]);
    ratios[k][k - 1] = new_ratio;
    for (size_t i = k + 1; i < basis_.size(); ++i) {
      const double first = ratios[i][k - 1];
      const double second = ratios[i][k];
      ratios[i][k - 1] = new_ratio * first + share * second;
      ratios[i][k] = first - old_ratio * second;
    }
  }

  LatticeBasis& basis_;
  Context& context_;
  GramSchmidt orthogonal_;
  Row entry_bounds_;
};

// Lower bounds on the lengths of the orthogonal parts; zeros if the rounding errors are too large.
//
// Subtracting any real multiples of earlier rows keeps the orthogonal parts. If the rows so
// obtained, scaled to length 1, have a Gram matrix within d of the identity, then by Gershgorin's
// theorem each orthogonal part keeps a share of at least 1 - d of its row's squared length.
Row ProvenLengths(const LatticeBasis& basis, const GramSchmidt& orthogonal, Context& context) {
  const size_t n = basis.size();
  const size_t width = basis[0].size();
  const double unit = static_cast<double>(n + width) * std::numeric_limits<double>::epsilon();
  Row norms;
  for (const Row& row : basis) norms.push_back(std::sqrt(Dot(row, row)));
  std::vector<Row> multiples(n, Row(n));
  LatticeBasis rows = basis;
  Row lengths(n);
  Row deviations(n);
  double relative_error = 0;
  for (size_t i = 0; i < n; ++i) {
    multiples[i][i] = 1;
    for (size_t j = 0; j < i; ++j)
      SubtractMultiple(multiples[i], orthogonal.ratios[i][j], multiples[j], j + 1);
    double magnitude = norms[i];
    for (size_t j = 0; j < i; ++j) {
      SubtractMultiple(rows[i], -multiples[i][j], basis[j], width);
      magnitude += std::abs(multiples[i][j]) * norms[j];
    }
    lengths[i] = std::sqrt(Dot(rows[i], rows[i]));
    relative_error += unit * magnitude / lengths[i];
    for (size_t j = 0; j < i; ++j) {
      const double cosine = std::abs(Dot(rows[i], rows[j])) / (lengths[i] * lengths[j]);
      deviations[i] += cosine;
      deviations[j] += cosine;
    }
    context.Spend(1 + i * width / 8);
  }
  const double deviation =
      std::ranges::max(deviations) + 4 * static_cast<double>(n) * relative_error;
  for (double& length : lengths) length = deviation < 0.5 ? length * (1 - deviation) : 0;
  return lengths;
}

}  // namespace

double ExactEntry(double value) {
  if (std::abs(value) < kLargestEntry) return value;
  throw LimitError("a lattice is too large to reduce");
}

void ReduceLattice(LatticeBasis& basis, Context& context) {
  while (!Reduction(basis, context).Run()) continue;
}

void DropLongVectors(LatticeBasis& basis, double length, Context& context) {
  if (basis.empty()) return;
  const GramSchmidt orthogonal(basis, context);
  if (orthogonal.squares.back() <= length * length) return;
  const Row lengths = ProvenLengths(basis, orthogonal, context);
  while (!basis.empty() && lengths[basis.size() - 1] > length) basis.pop_back();
}

}  // namespace lasker
