#include "io/read/core/value.h"

#include <algorithm>
#include <numeric>

#include "poly/transform.h"

namespace lasker::reading {
namespace {

bool IsZero(const Value& value) {
  return std::all_of(value.elements.begin(), value.elements.end(),
                     [](const Polynomial& f) { return f.is_zero(); });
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
  if (shape == Shape::kCokernel) return "a cokernel";
  return shape == Shape::kList ? "a list" : "a matrix";
}

void Append(Value& list, Value more) {
  if (more.shape == Shape::kMatrix || more.shape == Shape::kCokernel) {
    throw InputError(more.Describe() + " cannot be part of a list");
  }
  // The zero ideal has one generator in Singular.
  list.is_literal = list.is_literal && more.is_literal && !more.elements.empty();
  if ((list.rank == 0) != (more.rank == 0) && !IsZero(list.rank == 0 ? list : more)) {
    throw InputError("polynomials and vectors cannot be mixed");
  }
  list.rank = std::max(list.rank, more.rank);
  // A script may extend one ideal many times.
  if (list.elements.empty()) return list.elements.swap(more.elements);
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
  return {Shape::kSpan, std::move(value.elements), 0, value.is_literal};
}

Value ModuleOf(Value value) {
  return {Shape::kSpan, std::move(value.elements), std::max(value.rank, 1), value.is_literal};
}

Value VectorOf(const Ring& ring, const Polynomials& entries, int longest) {
  if (entries.empty() || std::ssize(entries) > longest)
    throw InputError("a vector must have from 1 to " + std::to_string(longest) + " entries");
  return Value::Element(MakeVector(ring, entries), static_cast<int>(entries.size()));
}

Value MaximalIdeal(const Domain& domain, Expansion& expansion) {
  const Ring& ring = domain.ring();
  expansion.CheckRoom(domain.own_variables() * TermBytes(ring), 0);
  Value ideal{Shape::kSpan};
  for (int v = 0; v < domain.own_variables(); ++v) {
    ideal.elements.push_back(expansion.Keep(Polynomial::Variable(ring, v)));
  }
  return ideal;
}

Value Product(const Value& a, const Value& b, Expansion& expansion) {
  if (a.shape == Shape::kMatrix && b.shape == Shape::kMatrix) return MatrixProduct(a, b, expansion);
  if (a.shape == Shape::kMatrix && b.is_polynomial()) return Product(b, a, expansion);
  if (a.is_polynomial() && b.shape == Shape::kMatrix) {
    Value scaled = b;
    for (Polynomial& f : scaled.elements) f = expansion.Keep(expansion.Multiply(a.elements[0], f));
    return scaled;
  }
  const auto multiplies = [](const Value& value) {
    return value.shape == Shape::kElement || value.shape == Shape::kSpan;
  };
  if (!multiplies(a) || !multiplies(b) || (a.rank > 0 && b.rank > 0)) {
    throw InputError("cannot multiply " + a.Describe() + " by " + b.Describe());
  }
  if (a.shape == Shape::kElement && b.shape == Shape::kElement) {
    return Value::Element(expansion.Multiply(a.elements[0], b.elements[0]), a.rank + b.rank);
  }
  return {Shape::kSpan, expansion.Products(a.elements, b.elements), a.rank + b.rank, false};
}

Value Power(const Ring& ring, const Value& base, Exponent exponent, Expansion& expansion) {
  if (base.is_polynomial()) return Value::Element(expansion.Power(base.elements[0], exponent));
  if (base.shape != Shape::kSpan || base.rank > 0) {
    throw InputError("cannot take a power of " + base.Describe());
  }
  return {Shape::kSpan, expansion.IdealPower(ring, base.elements, exponent), 0, false};
}

Value Intersection(Domain& domain, std::vector<Value> spans, Expansion& expansion) {
  const int rank = spans[0].rank;
  for (const Value& span : spans) {
    if (span.shape != Shape::kSpan || span.rank != rank) {
      throw InputError("only ideals, or modules of one rank, can be intersected");
    }
  }
  // Neighbours first: intersections of few have small bases.
  for (size_t i = 0; i + 1 < spans.size(); i += 2) {
    spans.push_back(
        {Shape::kSpan,
         domain.Intersect(spans[i].elements, spans[i + 1].elements, std::max(rank, 1), expansion),
         rank, false});
  }
  return std::move(spans.back());
}

Value Substituted(Value value, int variable, const Polynomial& image, Expansion& expansion) {
  for (Polynomial& f : value.elements) {
    for (const auto& [power, factor] :
         CoefficientsIn(std::exchange(f, Polynomial(image.ring())), variable))
      f = expansion.Add(f, expansion.Multiply(expansion.Power(image, power), factor));
  }
  return value;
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
