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

FieldLadder::FieldLadder(const Polynomial& f, const Tower& tower)
    : tower_(tower), characteristic_(f.ring().characteristic()) {
  const double order = LikelyOrder(f);
  while (std::pow(static_cast<double>(characteristic_), degree_ * tower.degree()) < order)
    degree_ = DegreeAfter(degree_);
}

int FieldLadder::DegreeAfter(int degree) const {
  const auto next = static_cast<int>(NextPrime(degree));
  return FiniteField::Fits(characteristic_, next * tower_.degree()) ? next : 1;
}

const Embedding& FieldLadder::Next(Random& random, Context& context) {
  if (attempts_ > 0 && attempts_ % tuning::kTrials == 0) degree_ = DegreeAfter(degree_);
  ++attempts_;
  if (!embedding_ || embedding_->field().degree() != degree_ * tower_.degree())
    embedding_.emplace(tower_, characteristic_, degree_, random, context);
  return *embedding_;
}

}  // namespace lasker::factoring
