#include "factor/multivariate/recombine.h"

#include "arith/linalg/null_space.h"
#include "factor/tuning.h"

namespace lasker::factoring {
namespace {

using Matrix = std::vector<std::vector<uint64_t>>;

// If the rows have only the entries 0 and 1, and each column has one 1: where each row has them.
std::optional<std::vector<std::vector<size_t>>> AsPartition(const Matrix& rows) {
  std::vector<std::vector<size_t>> parts(rows.size());
  for (size_t i = 0; !rows.empty() && i < rows.front().size(); ++i) {
    const auto has = [i](const std::vector<uint64_t>& row) { return row[i] != 0; };
    const auto row = std::ranges::find_if(rows, has);
    if (std::ranges::count_if(rows, has) != 1 || (*row)[i] != 1) return std::nullopt;
    parts[row - rows.begin()].push_back(i);
  }
  return parts.empty() ? std::nullopt : std::optional(parts);
}

Bivariate DerivativeInX(const FiniteField& field, const Bivariate& f) {
  Bivariate derivative;
  for (int i = 1; i <= Degree(f); ++i) derivative.push_back(Scale(field, f[i], field.From(i)));
  return derivative;
}

// For a polynomial factor g, the degree in y of f g' / g is at most that of f. As f g' / g adds up
// over the series that divide g, each higher coefficient gives an equation for which series do.
Matrix PossibleFactors(const FiniteField& field, const Bivariate& f,
                       const std::vector<Bivariate>& series, size_t precision, Random& random,
                       Context& context) {
  Matrix solutions = IdentityMatrix(series.size());
  for (int idle = 0; idle < tuning::kFewTrials && solutions.size() > 1; ++idle) {
    const uint64_t x = field.RandomElement(random);
    const Dense whole = EvaluateX(field, f, x);
    if (whole.empty() || whole[0] == 0) continue;
    std::vector<Dense> terms;
    for (const Bivariate& g : series) {
      const Dense ratio =
          Multiply(field, EvaluateX(field, DerivativeInX(field, g), x),
                   InverseSeries(field, EvaluateX(field, g, x), precision), precision);
      terms.push_back(ratio);
      context.Spend(4 * ProductWork(field, precision) + g.size() * precision / 2);
    }
    const size_t nullity = solutions.size();
    for (size_t power = DegreeInY(f) + 1; power < precision; ++power) {
      std::vector<uint64_t> row;
      row.reserve(terms.size());
      for (const Dense& ratio : terms)
        row.push_back(ProductCoefficient(field, whole, ratio, power));
      std::vector<uint64_t> values;
      for (const auto& solution : solutions)
        values.push_back(field.Dot(row.data(), solution.data(), row.size()));
      KeepSolutions(field, solutions, values);
      context.Spend(terms.size() * (terms.size() + precision) / 8);
    }
    if (solutions.size() < nullity) idle = -1;
  }
  return solutions;
}

bool AreFactors(const FiniteField& field, const Bivariate& f, std::vector<Bivariate> series,
                Context& context) {
  const size_t precision = DegreeInY(f) + 1;
  for (Bivariate& g : series) {
    for (Dense& row : g) row = Slice(row, 0, precision);
  }
  return SeriesToFactors(field, f, std::move(series), precision, context).has_value();
}

}  // namespace

std::optional<std::vector<Dense>> Recombine(const SeriesLifter& lifter, const Bivariate& f,
                                            const std::vector<Dense>& images, Random& random,
                                            Context& context) {
  const FiniteField& field = lifter.field();
  if (Degree(ContentInY(field, f, {}, context)) != 0) return std::nullopt;
  const size_t needed = DegreeInY(f) + 1;
  // With this much precision the equations leave only true factors. A few terms nearly always do.
  const size_t sufficient = 2 * f.size() * needed;
  for (size_t extra = 2; extra <= 4 * sufficient; extra *= 4) {
    auto series = lifter.Lift(f, images, needed + extra, context);
    if (!series) return std::nullopt;
    const auto parts =
        AsPartition(PossibleFactors(field, f, *series, needed + extra, random, context));
    if (!parts) continue;
    std::vector<Dense> products;
    for (const std::vector<size_t>& part : *parts) {
      products.push_back({1});
      for (const size_t i : part) products.back() = Multiply(field, products.back(), images[i]);
    }
    if (products.size() == 1) return products;
    if (products.size() < images.size()) series = lifter.Lift(f, products, needed, context);
    if (series && AreFactors(field, f, std::move(*series), context)) return products;
  }
  return std::nullopt;
}

}  // namespace lasker::factoring
