#include "decomp/zerodim/specialization.h"

#include <algorithm>

#include "decomp/zerodim/maximal_ideals.h"
#include "decomp/zerodim_modular/univariate.h"
#include "factor/factor.h"
#include "groebner/normal_form.h"
#include "poly/transform.h"

namespace lasker {
namespace {

constexpr int kPrimeBits = 30;
// For the symmetric group a trial rules out a given sum more often than not.
constexpr int kMostFruitlessTrials = 4;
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

// The degrees of the maximal ideals of a random specialization over a prime field; empty if it is
// not seen to be reduced.
std::vector<Exponent> RandomDegrees(const Fibre& fibre, Exponent length, Random& random,
                                    Context& context) {
  Ring ring = RingOfVariables(fibre);
  if (ring.characteristic() == 0) ring = ring.WithCharacteristic(RandomPrime(kPrimeBits, random));
  const auto largest = static_cast<int64_t>(ring.characteristic() - 1);
  const std::optional<Ideal> image =
      Specialize(fibre, RandomPoint(fibre, 0, largest, random), ring, context);
  if (!image) return {};
  const Polynomial minimal = ByPowers(
      ReducedForm(*image, RandomForm(ring, INT32_MAX, random), ring.characteristic()), context);
  if (SquareFreePart(minimal, context).TotalDegree() != length) return {};
  return FactorDegrees(minimal, context);
}

bool DegreesRuleOutProducts(const Fibre& fibre, Exponent length, Random& random, Context& context) {
  std::vector<bool> possible(length + 1, true);
  for (int fruitless = 0; fruitless < kMostFruitlessTrials; ++fruitless) {
    const std::vector<Exponent> degrees = RandomDegrees(fibre, length, random, context);
    if (degrees.empty()) {
      ++fruitless;
      continue;
    }
    std::vector<bool> sums(length + 1);
    sums[0] = true;
    for (const Exponent degree : degrees) {
      for (Exponent sum = length; sum >= degree; --sum) sums[sum] = sums[sum] || sums[sum - degree];
    }
    for (Exponent sum = 1; sum < length; ++sum) {
      if (possible[sum] && !sums[sum]) fruitless = -1;
      possible[sum] = possible[sum] && sums[sum];
    }
    if (std::count(possible.begin(), possible.end(), true) == 2) return true;
  }
  return false;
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
  if (DegreesRuleOutProducts(fibre, length.small(), random, context)) return true;
  // With a small Galois group no prime will do, but by Hilbert's theorem most rational points do.
  const Ring ring = RingOfVariables(fibre);
  if (ring.characteristic() != 0) return false;
  const std::optional<Ideal> image =
      Specialize(fibre, RandomPoint(fibre, 2, kLargestRationalValue, random), ring, context);
  return image &&
         MaximalIdeals(Fibre(*image, {}, context), context).front().Length(context) == length;
}

}  // namespace lasker
