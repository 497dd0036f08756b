#include "factor/multivariate/recombine.h"

#include <map>

namespace lasker::factoring {
namespace {

// Sampling ends after so many random values of x in a row have given no new equation.
constexpr int kIdleSamples = 2;

// Homogeneous linear equations, in reduced echelon form.
class Equations {
 public:
  Equations(const FiniteField& field, size_t unknowns) : field_(field), unknowns_(unknowns) {}

  size_t nullity() const { return unknowns_ - rows_.size(); }

  void Add(std::vector<uint64_t> row) {
    for (const auto& [pivot, known] : rows_) Eliminate(row, pivot, known);
    const size_t pivot = std::ranges::find_if(row, [](uint64_t a) { return a != 0; }) - row.begin();
    if (pivot == unknowns_) return;
    row = Scale(field_, row, field_.Inverse(row[pivot]));
    row.resize(unknowns_);
    for (auto& entry : rows_) Eliminate(entry.second, pivot, row);
    rows_.emplace(pivot, std::move(row));
  }

  // If the equations only say that some unknowns are equal, the sets of equal unknowns.
  std::optional<std::map<size_t, std::vector<size_t>>> Partition() const {
    std::map<size_t, std::vector<size_t>> parts;
    for (size_t i = 0; i < unknowns_; ++i) {
      size_t free = i;
      if (const auto entry = rows_.find(i); entry != rows_.end()) {
        const std::vector<uint64_t>& row = entry->second;
        free = Slice(row, 0).size() - 1;
        if (std::ranges::count(row, 0) + 2 != std::ssize(row) || row[free] != field_.Negate(1))
          return std::nullopt;
      }
      parts[free].push_back(i);
    }
    return parts;
  }

 private:
  void Eliminate(std::vector<uint64_t>& row, size_t pivot, const std::vector<uint64_t>& by) const {
    field_.AddMultiple(row.data(), field_.Negate(row[pivot]), by.data(), unknowns_);
  }

  const FiniteField& field_;
  size_t unknowns_;
  std::map<size_t, std::vector<uint64_t>> rows_;  // By pivot.
};

Bivariate DerivativeInX(const FiniteField& field, const Bivariate& f) {
  Bivariate derivative;
  for (int i = 1; i <= Degree(f); ++i) derivative.push_back(Scale(field, f[i], field.From(i)));
  return derivative;
}

// For a polynomial factor g, the degree in y of f g' / g is at most that of f. As f g' / g adds up
// over the series that divide g, each higher coefficient gives an equation for which series do.
Equations MembershipEquations(const FiniteField& field, const Bivariate& f,
                              const std::vector<Bivariate>& series, size_t precision,
                              Random& random, Context& context) {
  Equations equations(field, series.size());
  for (int idle = 0; idle < kIdleSamples && equations.nullity() > 1; ++idle) {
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
    const size_t nullity = equations.nullity();
    for (size_t power = DegreeInY(f) + 1; power < precision; ++power) {
      std::vector<uint64_t> row;
      row.reserve(terms.size());
      for (const Dense& ratio : terms)
        row.push_back(ProductCoefficient(field, whole, ratio, power));
      equations.Add(std::move(row));
      context.Spend(terms.size() * (terms.size() + precision) / 8);
    }
    if (equations.nullity() < nullity) idle = -1;
  }
  return equations;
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
        MembershipEquations(field, f, *series, needed + extra, random, context).Partition();
    if (!parts) continue;
    std::vector<Dense> products;
    for (const auto& entry : *parts) {
      products.push_back({1});
      for (const size_t i : entry.second)
        products.back() = Multiply(field, products.back(), images[i]);
    }
    if (products.size() == 1) return products;
    if (products.size() < images.size()) series = lifter.Lift(f, products, needed, context);
    if (series && AreFactors(field, f, std::move(*series), context)) return products;
  }
  return std::nullopt;
}

}  // namespace lasker::factoring
