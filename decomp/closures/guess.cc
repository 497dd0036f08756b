#include "decomp/closures/guess.h"

#include <algorithm>

namespace lasker {
namespace {

// The matrix of a larger class would take gigabytes.
constexpr size_t kLargestClass = 8000;
// The work of a curve does not grow with the degree, and later forms spare a basis little.
constexpr int kLargestDegree = 12;

Grading GradingOf(const Ring& ring, const Polynomials& polynomials) {
  Grading grading(ring.variable_count());
  grading.Restrict(polynomials);
  return grading;
}

// The values of a monomial at the first points, as at least `count` residues.
std::vector<uint64_t> ValuesAt(const std::vector<Point>& points, const Exponents& m, size_t count,
                               Context& context) {
  std::vector<size_t> factors;
  for (size_t v = 0; v < m.size(); ++v) factors.insert(factors.end(), m[v], v);
  std::vector<uint64_t> values;
  for (auto point = points.begin(); values.size() < count; ++point) {
    const ResidueField& field = point->field;
    if (field.degree() == 1) {
      uint64_t& value = values.emplace_back(1);
      for (const size_t v : factors) {
        const Point::Element& x = point->coordinates[v];
        value = x.empty() ? 0 : field.base().prime_field().Multiply(value, x[0]);
      }
      continue;
    }
    context.Spend(10 * factors.size());
    Point::Element value = {1};
    for (const size_t v : factors) value = field.Multiply(value, point->coordinates[v]);
    value.resize(field.degree());
    values.insert(values.end(), value.begin(), value.end());
  }
  context.Spend(count * factors.size() / 2);
  return values;
}

}  // namespace

Guess::Guess(const Ring& ring, const Polynomials& shapes, Sampler sample, Context& context)
    : ring_(ring),
      sample_(std::move(sample)),
      random_(context.MakeRandom(Hash(shapes))),
      monomials_(ring, GradingOf(ring, shapes)) {
  Prepare(context);
}

void Guess::Prepare(Context& context) {
  classes_ = monomials_.Grow(context);
  next_work_ = 0;
  for (const std::vector<Exponents>* members : classes_) {
    const size_t size = std::min(members->size(), kLargestClass);
    needed_ = std::max(needed_, size + kSpareConditions);
    next_work_ += size * (400 + size * (4 + size / 16));
  }
  if (conditions_ > 0 && needed_ > conditions_)
    next_work_ += (needed_ - conditions_) * (work_for_points_ / conditions_);
  if (classes_.empty() || needed_ >= kLargestClass || degree_ == kLargestDegree)
    next_work_ = Context::kUnlimited;
}

void Guess::Grow(Context& context) {
  const Context::Stage stage(context, "interpolation");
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
    const auto values = [&](const Exponents& m) {
      return ValuesAt(points_, m, classes_[i]->size() + kSpareConditions, inner);
    };
    return VanishingCombinations(ring_, *classes_[i], values, inner);
  };
  for (const Polynomials& found : context.ParallelMap(classes_.size(), forms_of)) {
    monomials_.Exclude(found);
    forms_.insert(forms_.end(), found.begin(), found.end());
  }
  ++degree_;
  Prepare(context);
}

}  // namespace lasker
