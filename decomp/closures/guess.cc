#include "decomp/closures/guess.h"

#include <algorithm>

#include "decomp/problem/tuning.h"

namespace lasker {
namespace {

// The matrix of a larger class would take gigabytes.
constexpr size_t kLargestClass = 8000;

Grading GradingOf(const Ring& ring, const Polynomials& polynomials) {
  Grading grading(ring.variable_count());
  grading.Restrict(polynomials);
  return grading;
}

// The values of monomials at the first points, each as at least `count` residues.
class Evaluator {
 public:
  Evaluator(const std::vector<Point>& points, size_t count) : points_(points), count_(count) {}

  std::vector<uint64_t> ValuesOf(const Exponents& m, Context& context) {
    std::vector<size_t> factors;
    for (size_t v = m.size(); v-- > 0;) factors.insert(factors.end(), m[v], v);
    const size_t shared = std::ranges::mismatch(factors, factors_).in1 - factors.begin();
    factors_ = std::move(factors);
    std::vector<uint64_t> values;
    for (size_t i = 0; values.size() < count_; ++i) {
      const QuotientRing& field = points_[i].field;
      if (field.degree() == 1) {
        values.push_back(InPrimeField(points_[i]));
        continue;
      }
      if (products_.size() <= i) products_.resize(i + 1, {Point::Element{1}});
      std::vector<Point::Element>& products = products_[i];
      products.resize(shared + 1);
      for (const size_t v : std::span(factors_).subspan(shared))
        products.push_back(field.Multiply(products.back(), points_[i].coordinates[v]));
      context.Spend(10 * (factors_.size() - shared));
      values.insert(values.end(), products.back().begin(), products.back().end());
      values.resize(values.size() + field.degree() - products.back().size());
    }
    context.Spend(count_ * factors_.size() / 2);
    return values;
  }

 private:
  uint64_t InPrimeField(const Point& point) const {
    uint64_t value = 1;
    for (const size_t v : factors_) {
      const Point::Element& x = point.coordinates[v];
      value = x.empty() ? 0 : point.field.base().prime_field().Multiply(value, x[0]);
    }
    return value;
  }

  const std::vector<Point>& points_;
  size_t count_;
  // Of the last monomial, from the last variable on. Under dp the next one mostly begins alike.
  std::vector<size_t> factors_;
  // For each point in an extension field, the products of the first of them.
  std::vector<std::vector<Point::Element>> products_;
};

}  // namespace

Guess::Guess(const Ring& ring, const Polynomials& shapes, Sampler sample, Context& context)
    : ring_(ring),
      sample_(std::move(sample)),
      random_(context.MakeRandom(Hash(shapes))),
      monomials_(ring, GradingOf(ring, shapes)) {}

uint64_t Guess::NextWork(Context& context, uint64_t most) {
  if (!is_prepared_) {
    if (const uint64_t listing = monomials_.next_work(); listing > most) return listing;
    Prepare(context);
  }
  return next_work_;
}

void Guess::Prepare(Context& context) {
  classes_ = monomials_.Grow(context);
  is_prepared_ = true;
  next_work_ = 0;
  for (const std::vector<Exponents>* members : classes_) {
    const size_t size = std::min(members->size(), kLargestClass);
    needed_ = std::max(needed_, size + kSpareConditions);
    next_work_ += size * (400 + size * (4 + size / 16));
  }
  if (conditions_ > 0 && needed_ > conditions_)
    next_work_ += (needed_ - conditions_) * (work_for_points_ / conditions_);
  if (classes_.empty() || needed_ >= kLargestClass || degree_ == tuning::kLargestGuessedDegree)
    next_work_ = Context::kUnlimited;
}

void Guess::Grow(Context& context) {
  const Context::Stage stage(context, "interpolation");
  if (!is_prepared_) Prepare(context);
  const uint64_t start = context.spent();
  for (; conditions_ < needed_; conditions_ += points_.back().field.degree()) {
    std::optional<Point> point = sample_(ring_.characteristic(), random_, context);
    if (!point) {
      next_work_ = Context::kUnlimited;
      return;
    }
    points_.push_back(std::move(*point));
  }
  work_for_points_ += context.spent() - start;
  const auto forms_of = [&](size_t i, Context& inner) {
    Evaluator evaluator(points_, classes_[i]->size() + kSpareConditions);
    const auto values = [&](const Exponents& m) { return evaluator.ValuesOf(m, inner); };
    return VanishingCombinations(ring_, *classes_[i], values, inner);
  };
  for (const Polynomials& found : context.ParallelMap(classes_.size(), forms_of)) {
    monomials_.Exclude(found);
    forms_.insert(forms_.end(), found.begin(), found.end());
  }
  ++degree_;
  is_prepared_ = false;
}

}  // namespace lasker
