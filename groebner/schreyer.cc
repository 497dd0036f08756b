#include "groebner/schreyer.h"

#include <algorithm>
#include <map>
#include <optional>

#include "groebner/core/normal_form.h"
#include "groebner/core/pairs.h"
#include "groebner/core/stack.h"
#include "groebner/tuning.h"
#include "poly/transform.h"

namespace lasker {
namespace {

using Exponents = std::vector<Exponent>;

// Schreyer's order compares m e_i by the leading term of m g_i. So here a term m e_i is stored with
// its monomial multiplied by that of g_i, and the ring's own order does the comparing.

// The minimal monomials that multiply the lead of element i into those of earlier elements.
std::vector<Exponents> Cofactors(const Polynomials& basis, size_t i, Context& context) {
  const Exponents lead = basis[i].exponents(0);
  Polynomials cofactors;
  for (size_t j = i; j-- > 0 && basis[j].component(0) == basis[i].component(0);) {
    Exponents excess = basis[j].exponents(0);
    for (size_t v = 0; v < excess.size(); ++v)
      excess[v] = std::max<Exponent>(excess[v] - lead[v], 0);
    cofactors.push_back(Polynomial::Monomial(basis[i].ring(), excess));
  }

  std::vector<Exponents> minimal;
  for (const Polynomial& m : ReduceBasis(std::move(cofactors), context))
    minimal.push_back(m.exponents(0));
  return minimal;
}

// The syzygies of a monic basis that is sorted by leading component. They are again such a basis.
Polynomials NextLevel(const Polynomials& basis, int rank, Context& context) {
  const Ring& ring = basis.front().ring();
  const Stack stack(ring, rank, static_cast<int>(basis.size()) + 1);
  Polynomials rows;
  for (size_t i = 0; i < basis.size(); ++i) {
    rows.push_back(stack.Upper(basis[i]) + stack.Lower(Polynomial::Monomial(
                                               ring, basis[i].exponents(0), static_cast<int>(i))));
  }
  Polynomials pairs;
  for (size_t i = 0; i < basis.size(); ++i) {
    for (Exponents& cofactor : Cofactors(basis, i, context)) {
      cofactor.push_back(0);
      const Polynomial multiple = Polynomial::Monomial(stack.ring(), cofactor) * rows[i];
      size_t partner = i;
      std::optional<Exponents> other;
      while (!other) {
        other = multiple.exponents(0);
        --partner;
        for (size_t v = 0; other && v < other->size(); ++v) {
          if (((*other)[v] -= rows[partner].exponent(0, static_cast<int>(v))) < 0) other.reset();
        }
      }
      pairs.push_back(multiple - Polynomial::Monomial(stack.ring(), *other) * rows[partner]);
      context.Spend(20 * (i - partner + multiple.size()));
    }
  }
  Polynomials syzygies = NormalForms(pairs, rows, context);
  for (Polynomial& syzygy : syzygies) syzygy = stack.FromLower(syzygy).Monic();
  return syzygies;
}

// A sparse matrix whose columns can be struck out.
using Column = std::map<int, Polynomial>;
using Matrix = std::vector<std::optional<Column>>;

Matrix ToMatrix(const Polynomials& columns, const Polynomials* previous) {
  Matrix matrix;
  for (const Polynomial& vector : columns) {
    std::map<int, PolynomialBuilder> builders;
    for (size_t t = 0; t < vector.size(); ++t) {
      const int row = vector.component(t);
      Exponents exponents = vector.exponents(t);
      for (size_t v = 0; previous != nullptr && v < exponents.size(); ++v)
        exponents[v] -= (*previous)[row].exponent(0, static_cast<int>(v));
      builders.try_emplace(row, vector.ring()).first->second.Add(vector.numerator(t), exponents);
    }
    Column& column = matrix.emplace_back(std::in_place).value();
    for (auto& [row, builder] : builders) column.emplace(row, builder.Build(vector.denominator()));
  }
  return matrix;
}

void ClearRow(Matrix& matrix, int row, const Column& pivot, Context& context) {
  const Rational scale = Rational(-1) / pivot.at(row).coefficient(0);
  for (std::optional<Column>& column : matrix) {
    if (!column || !column->contains(row)) continue;
    const Polynomial times = scale * column->at(row);
    for (const auto& [at, entry] : pivot) {
      Polynomial& sum = column->try_emplace(at, times.ring()).first->second;
      sum = sum + Multiply(times, entry, context);
      context.Spend(30 + 2 * sum.size());
      if (sum.is_zero()) column->erase(at);
    }
  }
}

// A constant entry of `matrix` splits off a trivial complex: its column goes, and so does the
// column of `below` that its row stands for.
template <typename Allowed>
void CancelConstants(Matrix& below, Matrix& matrix, const Allowed& allowed, size_t most_fill,
                     Context& context) {
  for (std::optional<Column>& column : matrix) {
    if (column) std::erase_if(*column, [&](const auto& entry) { return !below[entry.first]; });
  }
  // Short columns and sparse rows go first, to limit the fill-in (Markowitz 1957).
  bool found = true;
  for (size_t limit = 4; std::exchange(found, false) && limit <= most_fill;
       limit = std::min<size_t>(2 * limit, SIZE_MAX / 4)) {
    std::vector<size_t> row_sizes(below.size());
    for (const std::optional<Column>& column : matrix) {
      if (!column) continue;
      for (const auto& [row, entry] : *column) row_sizes[row] += entry.size();
    }
    for (size_t index = 0; index < matrix.size(); ++index) {
      std::optional<Column>& column = matrix[index];
      if (!column) continue;
      int best = -1;
      size_t terms = 0;
      for (const auto& [row, entry] : *column) {
        terms += entry.size();
        if (entry.is_constant() && allowed(row, index) &&
            (best < 0 || row_sizes[row] < row_sizes[best]))
          best = row;
      }
      context.Spend(column->size());
      if (best < 0) continue;
      found = true;
      if (terms * row_sizes[best] > limit) continue;
      const Column pivot = std::exchange(column, std::nullopt).value();
      ClearRow(matrix, best, pivot, context);
      below[best].reset();
    }
  }
}

}  // namespace

std::vector<Polynomials> SchreyerResolution(const Ring& ring, const Polynomials& basis, int rank,
                                            int length, Context& context) {
  const auto degree = [&](const Polynomial& f) {
    return SugarDegree(f.packing(), ring.order().blocks.front().weights)(f.monomial(0));
  };
  Polynomials level = basis;
  std::stable_sort(level.begin(), level.end(), [](const Polynomial& a, const Polynomial& b) {
    return a.component(0) < b.component(0);
  });
  std::vector<Matrix> matrices = {ToMatrix(level, nullptr)};
  for (int target_rank = rank; !level.empty() && std::ssize(matrices) < length;) {
    Polynomials next = NextLevel(level, target_rank, context);
    matrices.push_back(ToMatrix(next, &level));
    // Entries between generators of one degree go first, since cancelling them raises no degree.
    const auto same_degree = [&](int row, size_t column) {
      return degree(level[row]) == degree(next[column]);
    };
    CancelConstants(matrices[matrices.size() - 2], matrices.back(), same_degree, SIZE_MAX, context);
    target_rank = static_cast<int>(level.size());
    level = std::move(next);
  }

  for (size_t i = 1; i < matrices.size(); ++i)
    CancelConstants(
        matrices[i - 1], matrices[i], [](int, size_t) { return true; }, tuning::kMostFill, context);

  std::vector<Polynomials> differentials;
  std::vector<int> numbers = OtherVariables({}, rank);  // Of the rows that are left.
  for (const Matrix& matrix : matrices) {
    Polynomials columns;
    std::vector<int> next_numbers;
    for (const std::optional<Column>& column : matrix) {
      next_numbers.push_back(static_cast<int>(columns.size()));
      if (!column) continue;
      Polynomial& vector = columns.emplace_back(ring);
      for (const auto& [row, entry] : *column)
        vector = vector + MoveComponents(entry, 0, 1, numbers[row]);
    }
    if (columns.empty()) break;
    differentials.push_back(std::move(columns));
    numbers = std::move(next_numbers);
  }
  return differentials;
}

}  // namespace lasker
