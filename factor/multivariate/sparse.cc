#include "factor/multivariate/sparse.h"

#include <string>

namespace lasker::factoring {

void CheckDenseDegree(Exponent degree) {
  constexpr Exponent kLargestDenseDegree = Exponent{1} << 26;
  if (degree <= kLargestDenseDegree) return;
  throw LimitError("the degree " + std::to_string(degree) +
                   " is too high for a factorization or a gcd");
}

Sparse ToSparse(const FiniteField& field, const Polynomial& f, const std::vector<int>& variables) {
  Sparse sparse = {std::vector<Sparse::Column>(variables.size()), {}};
  for (size_t v = 0; v < variables.size(); ++v) {
    Sparse::Column& column = sparse.columns[v];
    column.exponents.resize(f.size());
    Exponent degree = 0;
    for (size_t i = 0; i < f.size(); ++i) {
      const Exponent exponent = f.exponent(i, variables[v]);
      column.exponents[i] = exponent;
      degree = std::max(degree, exponent);
    }
    if (degree > UINT32_MAX) CheckDenseDegree(degree);
    column.degree = degree;
  }
  sparse.coefficients.resize(f.size());
  for (size_t i = 0; i < f.size(); ++i) sparse.coefficients[i] = field.From(f.numerator(i));
  return sparse;
}

std::optional<Polynomial> ToPolynomial(const FiniteField& field, const Sparse& f, const Ring& ring,
                                       const std::vector<int>& variables) {
  PolynomialBuilder builder(ring);
  std::vector<Exponent> exponents(ring.variable_count());
  const uint64_t scale = field.degree() == 1 ? 1 : field.Inverse(f.coefficients[0]);
  for (size_t i = 0; i < f.coefficients.size(); ++i) {
    const auto residue = field.ToResidue(field.Multiply(f.coefficients[i], scale));
    if (!residue) return std::nullopt;
    for (size_t v = 0; v < f.columns.size(); ++v)
      exponents[variables[v]] = f.columns[v].exponents[i];
    builder.Add(static_cast<int64_t>(*residue), exponents);
  }
  return builder.Build();
}

Point RandomPoint(const FiniteField& field, size_t variable_count, Random& random) {
  Point point(variable_count, 1);
  for (size_t v = 1; v < variable_count; ++v) point[v] = field.RandomUnit(random);
  return point;
}

void MultiplyByPowers(const FiniteField& field, std::vector<uint64_t>& values,
                      const Sparse::Column& column, uint64_t base, Context& context) {
  constexpr size_t kProductsPerPower = 16;
  if (base == 1) return;
  context.Spend(1 + values.size() / 4);
  if (column.degree > kProductsPerPower * values.size()) {
    for (size_t i = 0; i < values.size(); ++i)
      values[i] = field.Multiply(values[i], field.Pow(base, column.exponents[i]));
    return;
  }
  const std::vector<uint64_t> powers = Powers(field, base, column.degree + size_t{1});
  for (size_t i = 0; i < values.size(); ++i)
    values[i] = field.Multiply(values[i], powers[column.exponents[i]]);
}

std::vector<uint64_t> TermValues(const FiniteField& field, const Sparse& f, const Point& point,
                                 Context& context) {
  std::vector<uint64_t> values = f.coefficients;
  for (size_t v = 0; v < point.size(); ++v)
    MultiplyByPowers(field, values, f.columns[v], point[v], context);
  return values;
}

Dense Collect(const FiniteField& field, const std::vector<uint64_t>& values,
              const Sparse::Column& x) {
  CheckDenseDegree(x.degree);
  Dense sum(x.degree + 1);
  for (size_t i = 0; i < values.size(); ++i)
    sum[x.exponents[i]] = field.Add(sum[x.exponents[i]], values[i]);
  Trim(sum);
  return sum;
}

Bivariate Collect(const FiniteField& field, const std::vector<uint64_t>& values,
                  const Sparse::Column& x, const Sparse::Column& y) {
  CheckDenseDegree(Exponent{x.degree + 1} * y.degree);
  Bivariate sum(x.degree + 1, Dense(y.degree + 1));
  for (size_t i = 0; i < values.size(); ++i) {
    uint64_t& coefficient = sum[x.exponents[i]][y.exponents[i]];
    coefficient = field.Add(coefficient, values[i]);
  }
  for (Dense& row : sum) Trim(row);
  Trim(sum);
  return sum;
}

}  // namespace lasker::factoring
