#include "factor/multivariate/series_lift.h"

#include "factor/dense/euclid.h"
#include "factor/dense/lagrange.h"

namespace lasker::factoring {
namespace {

// Sets the coefficient of y^power, which is past the end. Series stay trimmed, so that those that
// turn out to be short polynomials are cheap.
void Append(Dense& series, size_t power, uint64_t coefficient) {
  if (coefficient == 0) return;
  series.resize(power);
  series.push_back(coefficient);
}

uint64_t CoefficientOf(const Dense& series, size_t power) {
  return power < series.size() ? series[power] : 0;
}

}  // namespace

class SeriesLifter::Run {
 public:
  Run(const SeriesLifter& lifter, Context& context)
      : lifter_(lifter),
        field_(lifter.field_),
        context_(context),
        degree_(lifter.powers_.size()),
        values_(degree_),
        error_(degree_) {}

  bool Start(const Dense& whole, const std::vector<Dense>& images, size_t precision) {
    std::vector<Dense> monic;
    for (const Dense& image : images) {
      if (Degree(image) < 1) return false;
      monic.push_back(Monic(field_, image));
    }
    if (Product(field_, monic, context_) != whole) return false;
    constexpr size_t kMostReserved = 32;
    const size_t room = std::min(precision, kMostReserved);
    for (const Dense& image : monic) {
      auto inverse = InverseModulo(field_, Quotient(field_, whole, image), image, context_);
      if (!inverse) return false;
      Factor& g = factors_.emplace_back();
      g.corrections = Corrections(image, std::move(*inverse));
      g.series.resize(image.size());
      g.at_nodes.resize(degree_);
      for (size_t a = 0; a < image.size(); ++a) {
        g.series[a].reserve(room);
        Append(g.series[a], 0, image[a]);
      }
      for (AtNode& at : g.at_nodes) {
        at.factor.reserve(room);
        at.product.reserve(room);
      }
      g.change = image;
    }
    Record(0);
    return true;
  }

  // Extends the factors to agree with the monic `target` at y^power.
  void Step(const Bivariate& target, size_t power) {
    for (size_t node = 0; node < degree_; ++node) {
      uint64_t next = 0;  // Of the product so far, while the new coefficients are zero.
      for (size_t i = 1; i < factors_.size(); ++i) {
        AtNode& at = factors_[i].at_nodes[node];
        at.inner =
            ProductCoefficient(field_, factors_[i - 1].at_nodes[node].product, at.factor, power);
        next = field_.Add(at.inner, field_.Multiply(next, CoefficientOf(at.factor, 0)));
      }
      values_[node] = next;
    }
    for (size_t a = 0; a < degree_; ++a) {
      error_[a] =
          field_.Subtract(CoefficientOf(target[a], power),
                          field_.Dot(lifter_.interpolation_[a].data(), values_.data(), degree_));
    }
    for (Factor& g : factors_) {
      g.change.resize(g.series.size() - 1);
      for (size_t a = 0; a < g.change.size(); ++a) {
        g.change[a] = field_.Dot(&g.corrections[a * degree_], error_.data(), degree_);
        Append(g.series[a], power, g.change[a]);
      }
    }
    Record(power);
    context_.Spend(degree_ * (3 * degree_ + factors_.size() * (32 + power)) / 16);
  }

  std::vector<Bivariate> TakeFactors() {
    std::vector<Bivariate> series;
    series.reserve(factors_.size());
    for (Factor& g : factors_) series.push_back(std::move(g.series));
    return series;
  }

 private:
  struct AtNode {
    Dense factor;
    Dense product;       // Of the factors up to this one.
    uint64_t inner = 0;  // The part of its next coefficient that needs no new coefficient.
  };
  struct Factor {
    Bivariate series;
    std::vector<AtNode> at_nodes;
    // The matrix that takes an error to this factor's share in its partial fractions.
    std::vector<uint64_t> corrections;
    Dense change;  // The newest coefficient of the series.
  };

  // Column m is x^m * inverse modulo the image.
  std::vector<uint64_t> Corrections(const Dense& image, Dense inverse) const {
    const size_t rows = image.size() - 1;
    std::vector<uint64_t> matrix(rows * degree_);
    inverse.resize(rows);
    for (size_t m = 0; m < degree_; ++m) {
      for (size_t a = 0; a < rows; ++a) matrix[a * degree_ + m] = inverse[a];
      const uint64_t top = inverse.back();
      inverse.pop_back();
      inverse.insert(inverse.begin(), 0);
      field_.AddMultiple(inverse.data(), field_.Negate(top), image.data(), rows);
    }
    context_.Spend(matrix.size() / 4);
    return matrix;
  }

  // Brings the values at the nodes up to date with the newest coefficients.
  void Record(size_t power) {
    for (size_t node = 0; node < degree_; ++node) {
      uint64_t product = 0;
      for (size_t i = 0; i < factors_.size(); ++i) {
        const Dense& change = factors_[i].change;
        AtNode& at = factors_[i].at_nodes[node];
        const uint64_t value =
            field_.Dot(change.data(), lifter_.powers_[node].data(), change.size());
        if (i == 0) {
          product = value;
        } else if (i + 1 < factors_.size()) {
          const uint64_t first = CoefficientOf(factors_[i - 1].at_nodes[node].product, 0);
          product = field_.Add(field_.Add(at.inner, field_.Multiply(first, value)),
                               field_.Multiply(product, CoefficientOf(at.factor, 0)));
        }
        Append(at.factor, power, value);
        if (i + 1 < factors_.size()) Append(at.product, power, product);
      }
    }
  }

  const SeriesLifter& lifter_;
  const FiniteField& field_;
  Context& context_;
  size_t degree_;
  std::vector<Factor> factors_;
  Dense values_, error_;
};

SeriesLifter::SeriesLifter(const FiniteField& field, size_t degree, Context& context)
    : field_(field) {
  CheckDenseSize(degree * degree);
  std::vector<uint64_t> nodes(degree);
  for (size_t i = 0; i < degree; ++i) nodes[i] = field.Nth(i);
  const LagrangeBasis basis(field, nodes, context);
  interpolation_.assign(degree, Dense(degree));
  for (size_t i = 0; i < degree; ++i) {
    powers_.push_back(Powers(field, nodes[i], degree));
    const Dense column = basis.At(nodes[i]);
    for (size_t a = 0; a < degree; ++a) interpolation_[a][i] = column[a];
    context.Spend(2 * degree);
  }
}

std::optional<std::vector<Bivariate>> SeriesLifter::Lift(const Bivariate& f,
                                                         const std::vector<Dense>& images,
                                                         size_t precision, Context& context) const {
  LASKER_ASSERT(images.size() > 1);
  if (f.size() != powers_.size() + 1 || f.back()[0] == 0) return std::nullopt;
  const Dense inverse = InverseSeries(field_, f.back(), f.back().size() == 1 ? 1 : precision);
  const Bivariate target = MultiplyByY(field_, f, inverse, context, precision);
  Run run(*this, context);
  if (!run.Start(EvaluateY(field_, target, 0), images, precision)) return std::nullopt;
  for (size_t power = 1; power < precision; ++power) run.Step(target, power);
  return run.TakeFactors();
}

std::optional<std::vector<Bivariate>> SeriesToFactors(const FiniteField& field, const Bivariate& f,
                                                      std::vector<Bivariate> series,
                                                      size_t precision, Context& context) {
  Dense unshared = f.back();
  int degree = 0;
  for (Bivariate& factor : series) {
    if (Degree(unshared) > 0) {
      factor = PrimitivePart(
          field, MultiplyByY(field, std::move(factor), unshared, context, precision), context);
      if (!Remainder(field, unshared, factor.back()).empty()) return std::nullopt;
      unshared = Quotient(field, unshared, factor.back());
    }
    degree += DegreeInY(factor);
  }
  if (Degree(unshared) != 0 || degree != DegreeInY(f)) return std::nullopt;
  return series;
}

}  // namespace lasker::factoring
