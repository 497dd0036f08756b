#include "factor/univariate/distinct_degree.h"

#include <bit>
#include <cmath>
#include <memory>

#include "factor/dense/euclid.h"
#include "factor/dense/quotient_ring.h"
#include "factor/tuning.h"

namespace lasker::factoring {
namespace {

// Write h(i) for x^(q^i) modulo f. An irreducible factor divides h(i) - h(j) just if its degree
// divides i - j. With baby steps h(0), ..., h(stride - 1) and giant steps h(stride), h(2 stride),
// ..., each giant step therefore collects the factors whose degrees lie in one interval.
class DegreeSearch {
 public:
  DegreeSearch(const FiniteField& field, Dense f, Context& context)
      : field_(field), context_(context), rest_(std::move(f)) {}

  std::vector<DegreeClass> Run() && {
    if (Degree(rest_) >= 2) TakeBabySteps();
    while (MaySplit(searched_)) SearchIntervals();
    if (const int degree = Degree(rest_); degree > 0) classes_.push_back({rest_, degree});
    return std::move(classes_);
  }

 private:
  struct Interval {
    int end;  // The highest degree.
    Dense giant;
    Dense product;  // Of giant - baby over the baby steps.
  };

  int stride() const { return static_cast<int>(babies_.size()); }
  bool MaySplit(int searched) const { return 2 * (searched + 1) <= Degree(rest_); }

  void TakeBabySteps() {
    ring_.emplace(field_, rest_, context_.options());
    const uint64_t q = field_.order();
    const auto count = static_cast<int>(std::ceil(std::sqrt(Degree(rest_) / 2)));
    babies_ = {{0, 1}};
    stride_power_ = ring_->Power(babies_[0], q, context_);
    // In products modulo f for each step.
    const int power_cost = static_cast<int>(std::bit_width(q)) + std::popcount(q) - 2;
    const int substitution_cost = 2 * static_cast<int>(std::sqrt(2 * count));
    std::optional<Substitution> frobenius;
    if (count > 1 && substitution_cost < power_cost)
      frobenius.emplace(*ring_, stride_power_, count, context_);
    // Once the steps return to x, every degree divides their number.
    while (stride() < count && stride_power_ != babies_[0]) {
      babies_.push_back(stride_power_);
      stride_power_ =
          frobenius ? frobenius->Into(stride_power_) : ring_->Power(stride_power_, q, context_);
    }
    giant_ = stride_power_;
  }

  Interval NextInterval() {
    if (searched_ > 0) {
      if (!giant_step_)
        giant_step_.emplace(*ring_, stride_power_, 1 + (Degree(rest_) / 2 - searched_) / stride(),
                            context_);
      giant_ = giant_step_->Into(giant_);
    }
    searched_ += stride();
    Dense product = Subtract(field_, giant_, babies_[0]);
    for (int i = 1; i < stride() && !product.empty(); ++i)
      product = ring_->Times(product, Subtract(field_, giant_, babies_[i]), context_);
    return {searched_, giant_, std::move(product)};
  }

  void SearchIntervals() {
    const int count =
        searched_ > 0 && Degree(rest_) >= tuning::kSharedGcdFrom ? tuning::kIntervalsPerGcd : 1;
    std::vector<Interval> intervals = {NextInterval()};
    Dense product = intervals[0].product;
    while (std::ssize(intervals) < count && MaySplit(searched_)) {
      intervals.push_back(NextInterval());
      product = ring_->Times(product, intervals.back().product, context_);
    }
    Dense found = TakeCommonFactor(rest_, product);
    for (const Interval& interval : intervals)
      SplitInterval(interval, count == 1 ? found : TakeCommonFactor(found, interval.product));
    if (MaySplit(searched_) && 4 * rest_.size() <= 3 * ring_->degree()) ShrinkRing();
  }

  void SplitInterval(const Interval& interval, Dense found) {
    for (int degree = interval.end - stride() + 1; Degree(found) >= 2 * degree; ++degree) {
      Dense product =
          TakeCommonFactor(found, Subtract(field_, interval.giant, babies_[interval.end - degree]));
      if (Degree(product) > 0) classes_.push_back({std::move(product), degree});
    }
    if (const int degree = Degree(found); degree > 0) classes_.push_back({found, degree});
  }

  Dense TakeCommonFactor(Dense& f, const Dense& other) const {
    Dense gcd = Gcd(field_, f, other, context_);
    if (Degree(gcd) > 0) f = Quotient(field_, f, gcd);
    return gcd;
  }

  void ShrinkRing() {
    const Divisor<FiniteField> divisor(field_, rest_, ring_->degree());
    for (Dense& baby : babies_) baby = divisor.Remainder(baby);
    stride_power_ = divisor.Remainder(stride_power_);
    giant_ = divisor.Remainder(giant_);
    giant_step_.reset();
    ring_.emplace(field_, rest_, context_.options());
  }

  const FiniteField& field_;
  Context& context_;
  Dense rest_;  // Has no factor of degree up to searched_.
  int searched_ = 0;
  std::optional<QuotientRing> ring_;  // Modulo a multiple of rest_.
  std::vector<Dense> babies_;
  Dense stride_power_;  // h(stride).
  Dense giant_;
  std::optional<Substitution> giant_step_;
  std::vector<DegreeClass> classes_;
};

}  // namespace

std::vector<DegreeClass> SplitByDegree(const FiniteField& field, const Dense& f, Context& context) {
  return DegreeSearch(field, Monic(field, f), context).Run();
}

std::vector<int> FactorDegrees(const std::vector<DegreeClass>& classes) {
  std::vector<int> degrees;
  for (const auto& [product, degree] : classes)
    degrees.insert(degrees.end(), Degree(product) / degree, degree);
  return degrees;
}

}  // namespace lasker::factoring
