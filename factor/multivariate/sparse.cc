#include "factor/multivariate/sparse.h"

#include "factor/tuning.h"

namespace lasker::factoring {

std::vector<Sparse::Column> ColumnsOf(const Polynomial& f, const std::vector<int>& variables) {
  std::vector<Sparse::Column> columns(variables.size());
  for (size_t v = 0; v < variables.size(); ++v) {
    Sparse::Column& column = columns[v];
    column.exponents.resize(f.size());
    Exponent degree = 0;
    for (size_t i = 0; i < f.size(); ++i) {
      const Exponent exponent = f.exponent(i, variables[v]);
      column.exponents[i] = exponent;
      degree = std::max(degree, exponent);
    }
    if (degree > UINT32_MAX) CheckDenseSize(degree);
    column.degree = degree;
  }
  return columns;
}

Point RandomPoint(const FiniteField& field, size_t variable_count, Random& random) {
  Point point(variable_count, 1);
  for (size_t v = 1; v < variable_count; ++v) point[v] = field.RandomUnit(random);
  return point;
}

void MultiplyByPowers(const FiniteField& field, std::vector<uint64_t>& values,
                      const Sparse::Column& column, uint64_t base, Context& context) {
  if (base == 1) return;
  context.Spend(1 + values.size() / 4);
  if (column.degree > tuning::kProductsPerPower * values.size()) {
    for (size_t i = 0; i < values.size(); ++i)
      values[i] = field.Multiply(values[i], field.Pow(base, column.exponents[i]));
    return;
  }
  const std::vector<uint64_t> powers = Powers(field, base, column.degree + size_t{1});
  std::vector<uint64_t> factors(values.size());
  for (size_t i = 0; i < values.size(); ++i) factors[i] = powers[column.exponents[i]];
  field.MultiplyEach(values.data(), factors.data(), values.size());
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
  CheckDenseSize(x.degree);
  Dense sum(x.degree + 1);
  field.AddAt(sum.data(), x.exponents.data(), values.data(), values.size());
  Trim(sum);
  return sum;
}

Plane::Plane(const Sparse::Column& x, const Sparse::Column& y) : width_(y.degree + size_t{1}) {
  CheckDenseSize((x.degree + size_t{1}) * y.degree);
  places_.degree = x.degree * width_ + y.degree;
  places_.exponents.resize(x.exponents.size());
  for (size_t i = 0; i < x.exponents.size(); ++i)
    places_.exponents[i] = x.exponents[i] * width_ + y.exponents[i];
}

Bivariate Plane::Collect(const FiniteField& field, const std::vector<uint64_t>& values) const {
  const Dense flat = factoring::Collect(field, values, places_);
  Bivariate rows;
  rows.reserve(flat.size() / width_ + 1);
  for (size_t i = 0; i < flat.size(); i += width_) rows.push_back(Slice(flat, i, i + width_));
  return rows;
}

}  // namespace lasker::factoring
