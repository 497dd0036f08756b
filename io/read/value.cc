#include "io/read/value.h"

#include <algorithm>
#include <numeric>

#include "poly/transform.h"

namespace lasker::reading {
namespace {

using Shape = Value::Shape;

bool IsZero(const Value& value) {
  return std::all_of(value.elements.begin(), value.elements.end(),
                     [](const Polynomial& f) { return f.is_zero(); });
}

std::vector<Polynomials> Columns(const Value& matrix, Expansion& expansion) {
  if (matrix.shape != Shape::kMatrix) {
    throw InputError("expected a matrix, but found " + matrix.Describe());
  }
  std::vector<Polynomials> columns;
  for (const Polynomial& column : matrix.elements) {
    columns.push_back(Entries(column, matrix.rank));
    for (Polynomial& entry : columns.back()) entry = expansion.Keep(std::move(entry));
  }
  return columns;
}

// Moves to the next subset of {0, ..., count - 1} of the same size. False after the last.
bool NextSubset(std::vector<size_t>& subset, size_t count) {
  for (size_t i = subset.size(); i-- > 0;) {
    if (subset[i] + subset.size() - i == count) continue;
    std::iota(subset.begin() + static_cast<ptrdiff_t>(i), subset.end(), subset[i] + 1);
    return true;
  }
  return false;
}

}  // namespace

Value Value::Element(Polynomial f, int rank) {
  Value value{Shape::kElement, {}, rank};
  value.elements.push_back(std::move(f));
  return value;
}

std::string Value::Describe() const {
  if (shape == Shape::kElement) return rank == 0 ? "a polynomial" : "a vector";
  if (shape == Shape::kSpan) return rank == 0 ? "an ideal" : "a module";
  return shape == Shape::kList ? "a list" : "a matrix";
}

void Append(Value& list, Value more) {
  if (more.shape == Shape::kMatrix) throw InputError("a matrix cannot be part of a list");
  if ((list.rank == 0) != (more.rank == 0) && !IsZero(list.rank == 0 ? list : more)) {
    throw InputError("polynomials and vectors cannot be mixed");
  }
  list.rank = std::max(list.rank, more.rank);
  std::move(more.elements.begin(), more.elements.end(), std::back_inserter(list.elements));
}

Value IdealOf(Value value, Expansion& expansion) {
  if (value.shape == Shape::kMatrix) {
    Value entries{Shape::kSpan};
    for (Polynomials& column : Columns(value, expansion)) {
      Append(entries, {Shape::kList, std::move(column)});
    }
    return entries;
  }
  if (value.rank > 0) throw InputError("an ideal is made of polynomials, not of vectors");
  return {Shape::kSpan, std::move(value.elements)};
}

Value ModuleOf(Value value) {
  return {Shape::kSpan, std::move(value.elements), std::max(value.rank, 1)};
}

Value MatrixOf(const Ring& ring, const Polynomials& entries, int rows, int columns,
               Expansion& expansion) {
  const size_t size = static_cast<size_t>(rows) * columns;
  if (entries.size() > size) throw InputError("there are more entries than the matrix holds");
  expansion.Charge(0, static_cast<double>(size));
  Value matrix{Shape::kMatrix, {}, rows};
  for (int j = 0; j < columns; ++j) {
    Polynomials column;
    for (size_t at = j; at < entries.size(); at += columns) column.push_back(entries[at]);
    matrix.elements.push_back(expansion.Keep(MakeVector(ring, column)));
  }
  return matrix;
}

Value MaximalIdeal(const Ring& ring, Expansion& expansion) {
  expansion.CheckRoom(ring.variable_count() * TermBytes(ring), 0);
  Value ideal{Shape::kSpan};
  for (int v = 0; v < ring.variable_count(); ++v) {
    ideal.elements.push_back(expansion.Keep(Polynomial::Variable(ring, v)));
  }
  return ideal;
}

Value Product(const Value& a, const Value& b, Expansion& expansion) {
  const auto multiplies = [](const Value& value) {
    return value.shape == Shape::kElement || value.shape == Shape::kSpan;
  };
  if (!multiplies(a) || !multiplies(b) || (a.rank > 0 && b.rank > 0)) {
    throw InputError("cannot multiply " + a.Describe() + " by " + b.Describe());
  }
  if (a.shape == Shape::kElement && b.shape == Shape::kElement) {
    return Value::Element(expansion.Multiply(a.elements[0], b.elements[0]), a.rank + b.rank);
  }
  return {Shape::kSpan, expansion.Products(a.elements, b.elements), a.rank + b.rank};
}

Value Power(const Ring& ring, const Value& base, Exponent exponent, Expansion& expansion) {
  if (base.is_polynomial()) return Value::Element(expansion.Power(base.elements[0], exponent));
  if (base.shape != Shape::kSpan || base.rank > 0) {
    throw InputError("cannot take a power of " + base.Describe());
  }
  return {Shape::kSpan, expansion.IdealPower(ring, base.elements, exponent)};
}

Value Minors(const Value& matrix, int size, Expansion& expansion) {
  const std::vector<Polynomials> columns = Columns(matrix, expansion);
  Value minors{Shape::kSpan};
  if (size > matrix.rank || static_cast<size_t>(size) > columns.size()) return minors;
  const double count =
      Binomial(matrix.rank, size) * Binomial(static_cast<double>(columns.size()), size);
  expansion.CheckRoom(count * sizeof(Polynomial), 0);
  std::vector<size_t> first(size);
  std::iota(first.begin(), first.end(), 0);
  std::vector<size_t> chosen_rows = first;
  do {
    std::vector<size_t> chosen_columns = first;
    do {
      std::vector<Polynomials> square(size);
      for (int i = 0; i < size; ++i) {
        for (const size_t j : chosen_columns) square[i].push_back(columns[j][chosen_rows[i]]);
      }
      minors.elements.push_back(expansion.Determinant(square));
    } while (NextSubset(chosen_columns, columns.size()));
  } while (NextSubset(chosen_rows, matrix.rank));
  return minors;
}

Value Determinant(const Value& matrix, Expansion& expansion) {
  const std::vector<Polynomials> columns = Columns(matrix, expansion);
  if (columns.empty() || columns.size() != static_cast<size_t>(matrix.rank)) {
    throw InputError("a determinant needs a square matrix");
  }
  return Value::Element(expansion.Determinant(columns));
}

}  // namespace lasker::reading
