#include "decomp/fibres/specialization.h"

#include "decomp/fibres/maximal_ideals.h"
#include "decomp/fibres/univariate.h"
#include "decomp/problem/tuning.h"
#include "groebner/core/normal_form.h"
#include "poly/transform.h"

namespace lasker {
namespace {

constexpr int kPrimeBits = 30;
constexpr int64_t kLargestRationalValue = 40;

Ring RingOfVariables(const Fibre& fibre) {
  return fibre.space().ring().Subring(fibre.space().variables());
}

std::vector<Integer> RandomPoint(const Fibre& fibre, int64_t low, int64_t high, Random& random) {
  std::vector<Integer> point;
  for (size_t i = 0; i < fibre.space().parameters().size(); ++i)
    point.emplace_back(random.Between(low, high));
  return point;
}

// The minimal polynomial of a random form in a random specialization over a prime field; zero if
// the point is not permissible.
Polynomial RandomImage(const Fibre& fibre, Random& random, Context& context) {
  Ring ring = RingOfVariables(fibre);
  if (ring.characteristic() == 0) ring = ring.WithCharacteristic(RandomPrime(kPrimeBits, random));
  const auto largest = static_cast<int64_t>(ring.characteristic() - 1);
  const std::optional<Ideal> image =
      Specialize(fibre, RandomPoint(fibre, 0, largest, random), ring, context);
  if (!image) return Polynomial(Line(ring.characteristic()));
  return ByPowers(ReducedForm(*image, RandomForm(ring, INT32_MAX, random), ring.characteristic()),
                  context);
}

}  // namespace

std::optional<Ideal> Specialize(const Fibre& fibre, const std::vector<Integer>& point,
                                const Ring& ring, Context& context) {
  const ParametricRing& space = fibre.space();
  const Ring whole = space.ring().WithCharacteristic(ring.characteristic());
  const std::vector<int> images = SubringImages(space.variables(), whole.variable_count());
  Polynomials basis;
  for (const Polynomial& g : fibre.basis()) {
    context.Spend(30 * g.size());
    Polynomial image =
        RenameVariables(Evaluate(g.Primitive().In(whole), space.parameters(), point), ring, images);
    if (image.is_zero() ||
        image.LeadingMonomial() != RenameVariables(space.LeadingMonomial(g), ring, images))
      return std::nullopt;
    basis.push_back(std::move(image));
  }
  return Ideal::FromBasis(ring, ReduceBasis(std::move(basis), context));
}

bool IsMaximalBySpecialization(const Fibre& fibre, Context& context) {
  const Context::Stage stage(context, "specializations");
  const Integer length = fibre.Length(context);
  Random random = context.MakeRandom(Hash(fibre.basis()));
  if (length.bits() > 24) return false;
  const auto next_image = [&] { return RandomImage(fibre, random, context); };
  if (DegreesShowField(static_cast<int>(length.small()), next_image, tuning::kFewTrials, context))
    return true;
  // With a small Galois group no prime will do, but by Hilbert's theorem most rational points do.
  const Ring ring = RingOfVariables(fibre);
  if (ring.characteristic() != 0) return false;
  const std::optional<Ideal> image =
      Specialize(fibre, RandomPoint(fibre, 2, kLargestRationalValue, random), ring, context);
  return image &&
         MaximalIdeals(Fibre(*image, {}, context), context).front().Length(context) == length;
}

}  // namespace lasker
