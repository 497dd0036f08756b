#include "factor/multivariate/gcd_brown.h"

#include "factor/dense/euclid.h"
#include "factor/tuning.h"

namespace lasker::factoring {

std::optional<Bivariate> BrownGcd(const FiniteField& field, const Bivariate& a, const Bivariate& b,
                                  int x_degree, int y_degree, Random& random, Context& context) {
  if (a.empty() || b.empty()) return std::nullopt;
  if (x_degree > 0 && y_degree / tuning::kLopsided > x_degree) {
    const auto gcd =
        BrownGcd(field, Transposed(a), Transposed(b), y_degree, x_degree, random, context);
    return gcd ? std::optional(Transposed(*gcd)) : std::nullopt;
  }
  const Dense content = ContentInY(field, a, ContentInY(field, b, {}, context), context);
  if (x_degree == 0) return Bivariate{content};
  // The images are monic. Scaled by this multiple of the gcd's leading coefficient, they are the
  // values of one polynomial.
  const Dense leading = Gcd(field, a.back(), b.back(), context);
  Bivariate gcd(x_degree + 1);
  Dense vanishing = {1};  // At the points used so far.
  for (int bad_points = 0; Degree(vanishing) <= y_degree + Degree(leading);) {
    if (++bad_points > tuning::kManyTrials) return std::nullopt;
    const uint64_t y = field.RandomElement(random);
    const uint64_t scale = Evaluate(field, leading, y);
    const uint64_t distance = Evaluate(field, vanishing, y);
    if (scale == 0 || distance == 0) continue;
    context.Spend((a.size() + b.size()) * vanishing.size() / 4);
    Dense image = Gcd(field, EvaluateY(field, a, y), EvaluateY(field, b, y), context);
    if (Degree(image) != x_degree) continue;
    bad_points = 0;
    // A step of Newton's interpolation.
    const Dense error =
        Scale(field, Subtract(field, Scale(field, image, scale), EvaluateY(field, gcd, y)),
              field.Inverse(distance));
    if (error.empty() && Degree(vanishing) > y_degree) break;
    for (size_t i = 0; i < error.size(); ++i) {
      if (error[i] == 0) continue;
      gcd[i].resize(vanishing.size());
      field.AddMultiple(gcd[i].data(), error[i], vanishing.data(), vanishing.size());
    }
    vanishing = Multiply(field, vanishing, {field.Negate(y), 1});
  }
  return MultiplyByY(field, PrimitivePart(field, std::move(gcd), context), content, context);
}

}  // namespace lasker::factoring
