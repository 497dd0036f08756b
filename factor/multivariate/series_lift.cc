#include "factor/multivariate/series_lift.h"

#include "factor/dense/euclid.h"

namespace lasker::factoring {
namespace {

// Lifts one power of y at a time (Bernardin 1998): the partial products of the factors are kept, so
// each step computes only their next coefficients. Those are dot products along y.
class LinearLift {
 public:
  LinearLift(const FiniteField& field, Context& context) : field_(field), context_(context) {}

  bool Start(const Dense& whole, const std::vector<Dense>& images) {
    for (const Dense& image : images) {
      if (Degree(image) < 1) return false;
      Level level = {.image = Monic(field_, image)};
      level.product_image = levels_.empty()
                                ? level.image
                                : Multiply(field_, levels_.back().product_image, level.image);
      SetCoefficient(level.factor, 0, level.image);
      SetCoefficient(level.product, 0, level.product_image);
      levels_.push_back(std::move(level));
    }
    if (levels_.back().product_image != whole) return false;
    for (Level& level : levels_) {
      auto inverse =
          InverseModulo(field_, Quotient(field_, whole, level.image), level.image, context_);
      if (!inverse) return false;
      TabulateCorrections(level, std::move(*inverse), whole.size() - 1);
    }
    return true;
  }

  // Extends the factors to agree with the monic `target` at y^power.
  void Step(const Bivariate& target, size_t power) {
    const size_t degree = target.size() - 1;
    // With the new coefficients of the factors still zero.
    for (size_t i = 1; i < levels_.size(); ++i) {
      Level& level = levels_[i];
      const Bivariate& earlier = levels_[i - 1].product;
      level.next.assign(level.product.size() - 1, 0);
      for (size_t a = 0; a < earlier.size(); ++a) {
        if (earlier[a].empty()) continue;
        for (size_t b = 0; b < level.factor.size() && a + b < level.next.size(); ++b) {
          level.next[a + b] = field_.Add(
              level.next[a + b], ProductCoefficient(field_, earlier[a], level.factor[b], power));
        }
        context_.Spend(1 + level.factor.size() * (8 + earlier[a].size()) / 16);
      }
      if (i + 1 < levels_.size()) SetCoefficient(level.product, power, level.next);
    }
    error_.resize(degree);
    for (size_t a = 0; a < degree; ++a)
      error_[a] =
          field_.Subtract(power < target[a].size() ? target[a][power] : 0, levels_.back().next[a]);
    for (size_t i = 0; i < levels_.size(); ++i) Correct(i, power);
  }

  std::vector<Bivariate> TakeFactors() {
    std::vector<Bivariate> factors;
    factors.reserve(levels_.size());
    for (Level& level : levels_) factors.push_back(std::move(level.factor));
    return factors;
  }

 private:
  struct Level {
    Dense image, product_image;  // At y = 0.
    Bivariate factor, product;   // The product of the factors up to this one.
    // The matrix that takes an error to this factor's share in its partial fractions.
    std::vector<uint64_t> corrections;
    Dense next;            // The coefficient of the product that is being computed.
    Dense product_change;  // What the corrections add to that.
  };

  static void SetCoefficient(Bivariate& f, size_t power, const Dense& coefficient) {
    if (f.size() < coefficient.size()) f.resize(coefficient.size());
    for (size_t a = 0; a < coefficient.size(); ++a) {
      if (f[a].size() > power) {
        f[a].resize(power);
        Trim(f[a]);
      }
      if (coefficient[a] == 0) continue;
      f[a].resize(power);
      f[a].push_back(coefficient[a]);
    }
  }

  // Column m is x^m * inverse modulo the image.
  void TabulateCorrections(Level& level, Dense inverse, size_t columns) const {
    const size_t rows = level.image.size() - 1;
    level.corrections.resize(rows * columns);
    inverse.resize(rows);
    for (size_t m = 0; m < columns; ++m) {
      for (size_t a = 0; a < rows; ++a) level.corrections[a * columns + m] = inverse[a];
      const uint64_t top = inverse.back();
      inverse.pop_back();
      inverse.insert(inverse.begin(), 0);
      field_.AddMultiple(inverse.data(), field_.Negate(top), level.image.data(), rows);
      context_.Spend(1 + rows / 4);
    }
  }

  void Correct(size_t i, size_t power) {
    Level& level = levels_[i];
    change_.resize(level.image.size() - 1);
    for (size_t a = 0; a < change_.size(); ++a)
      change_[a] = field_.Dot(&level.corrections[a * error_.size()], error_.data(), error_.size());
    SetCoefficient(level.factor, power, change_);
    context_.Spend(1 + change_.size() * error_.size() / 8);
    if (i + 1 == levels_.size()) return;
    if (i == 0) {
      level.next = level.product_change = change_;
    } else {
      const Level& earlier = levels_[i - 1];
      level.product_change.resize(level.next.size());
      for (size_t a = 0; a < level.next.size(); ++a) {
        level.product_change[a] =
            field_.Add(ProductCoefficient(field_, earlier.product_change, level.image, a),
                       ProductCoefficient(field_, earlier.product_image, change_, a));
        level.next[a] = field_.Add(level.next[a], level.product_change[a]);
      }
    }
    SetCoefficient(level.product, power, level.next);
  }

  const FiniteField& field_;
  Context& context_;
  std::vector<Level> levels_;
  Dense error_, change_;
};

}  // namespace

std::optional<std::vector<Bivariate>> LiftToSeries(const FiniteField& field, const Bivariate& f,
                                                   const std::vector<Dense>& images,
                                                   size_t precision, Context& context) {
  LASKER_ASSERT(images.size() > 1);
  if (f.empty() || f.back()[0] == 0) return std::nullopt;
  const Dense inverse = InverseSeries(field, f.back(), f.back().size() == 1 ? 1 : precision);
  const Bivariate target = MultiplyByY(field, f, inverse, context, precision);
  LinearLift lift(field, context);
  if (!lift.Start(EvaluateY(field, target, 0), images)) return std::nullopt;
  for (size_t power = 1; power < precision; ++power) lift.Step(target, power);
  return lift.TakeFactors();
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
