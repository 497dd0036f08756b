#include "io/read/matrix.h"

#include <numeric>

#include "poly/transform.h"

namespace lasker::reading {
namespace {

using Shape = Value::Shape;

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

Value Jacobian(const Domain& domain, const Polynomials& polynomials, Expansion& expansion) {
  const Ring& ring = domain.ring();
  const int count = domain.algebra().variable_count();
  if (domain.own_variables() != count)
    throw InputError("a Jacobian in a tower of rings is not supported");
  Value matrix{Shape::kMatrix, {}, count};
  for (const Polynomial& f : polynomials) {
    Polynomials column;
    for (int v = 0; v < count; ++v) {
      expansion.Charge(0, static_cast<double>(f.size()));
      column.push_back(expansion.Keep(Derivative(f, v)));
    }
    matrix.elements.push_back(MakeVector(ring, column));
  }
  return matrix;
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

Value Transposed(const Ring& ring, const Value& matrix, Expansion& expansion) {
  const Polynomials entries = IdealOf(matrix, expansion).elements;
  if (matrix.shape != Shape::kMatrix || entries.empty()) {
    throw InputError("only a matrix with entries can be transposed");
  }
  return MatrixOf(ring, entries, static_cast<int>(matrix.elements.size()), matrix.rank, expansion);
}

Value Scaled(const Value& matrix, const Polynomial& factor, Expansion& expansion) {
  Value scaled{Shape::kMatrix, {}, matrix.rank};
  for (const Polynomial& column : matrix.elements) {
    scaled.elements.push_back(expansion.Keep(expansion.Multiply(factor, column)));
  }
  return scaled;
}

Value MatrixSum(const Value& a, const Value& b, Expansion& expansion) {
  if (a.rank != b.rank || a.elements.size() != b.elements.size()) {
    throw InputError("cannot add matrices of different sizes");
  }
  Value sum{Shape::kMatrix, {}, a.rank};
  for (size_t j = 0; j < a.elements.size(); ++j) {
    sum.elements.push_back(expansion.Add(a.elements[j], b.elements[j]));
  }
  return sum;
}

Value MatrixProduct(const Value& a, const Value& b, Expansion& expansion) {
  if (std::ssize(a.elements) != b.rank)
    throw InputError("the sizes of these matrices do not match");
  Value product{Shape::kMatrix, {}, a.rank};
  for (const Polynomials& column : Columns(b, expansion)) {
    Polynomial sum(column[0].ring());
    for (size_t k = 0; k < column.size(); ++k) {
      sum = expansion.Add(sum, expansion.Multiply(column[k], a.elements[k]));
    }
    product.elements.push_back(expansion.Keep(std::move(sum)));
  }
  return product;
}

Value Minors(const Value& matrix, int size, Expansion& expansion) {
  const std::vector<Polynomials> columns = Columns(matrix, expansion);
  Value minors{Shape::kSpan, {}, 0, false};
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
