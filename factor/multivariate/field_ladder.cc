#include "factor/multivariate/field_ladder.h"

#include <cmath>

#include "factor/tuning.h"

namespace lasker::factoring {
namespace {

double LikelyOrder(const Polynomial& f) {
  const double degree =
      std::min(static_cast<double>(f.TotalDegree()), tuning::kHighestDegreeCounted);
  return 4 * degree +
         std::min(static_cast<double>(f.size()) / 2, 8 * tuning::kHighestDegreeCounted);
}

}  // namespace

FieldLadder::FieldLadder(const Polynomial& f) : field_(f.ring().characteristic()) {
  const double order = LikelyOrder(f);
  while (std::pow(static_cast<double>(field_.order()), degree_) < order)
    degree_ = DegreeAfter(degree_);
}

int FieldLadder::DegreeAfter(int degree) const {
  const auto next = static_cast<int>(NextPrime(degree));
  return FiniteField::Fits(field_.characteristic(), next) ? next : 1;
}

const FiniteField& FieldLadder::Next(Random& random) {
  if (attempts_ > 0 && attempts_ % tuning::kTrials == 0) degree_ = DegreeAfter(degree_);
  ++attempts_;
  if (degree_ != field_.degree()) {
    const uint64_t p = field_.characteristic();
    field_ = degree_ == 1 ? FiniteField(p) : FiniteField(p, degree_, random);
  }
  return field_;
}

}  // namespace lasker::factoring
