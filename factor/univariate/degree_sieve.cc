#include "factor/univariate/degree_sieve.h"

#include "factor/dense/euclid.h"

namespace lasker::factoring {

bool DegreeSieve::Add(const FiniteField& field, const Dense& image, Context& context) {
  if (image.size() != possible_.size() || !IsSquareFree(field, image, context)) {
    ++unusable_images_;
    return false;
  }
  std::vector<DegreeClass> classes = SplitByDegree(field, image, context);
  const std::vector<int> degrees = FactorDegrees(classes);
  std::vector<char> sums = {1};
  sums.reserve(possible_.size());
  for (const int degree : degrees) {
    sums.resize(sums.size() + degree);
    for (int i = Degree(sums); i >= degree; --i) {
      if (sums[i - degree] != 0) sums[i] = 1;
    }
  }
  ++idle_images_;
  for (size_t i = 0; i < sums.size(); ++i) {
    if (possible_[i] == 0 || sums[i] != 0) continue;
    possible_[i] = 0;
    --possible_count_;
    idle_images_ = 0;
  }
  if (degrees.size() >= fewest_factors_) return false;
  fewest_factors_ = degrees.size();
  best_ = std::move(classes);
  return true;
}

}  // namespace lasker::factoring
