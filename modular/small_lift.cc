#include "modular/small_lift.h"

#include "arith/rational_reconstruction.h"
#include "modular/primes.h"

namespace lasker {
namespace {

// The polynomials over Q with small coefficients that have this image, if there are any.
std::optional<Polynomials> WithSmallCoefficients(const Polynomials& image, const Ring& ring) {
  Polynomials lifted;
  for (const Polynomial& g : image) {
    const auto p = static_cast<int64_t>(g.ring().characteristic());
    std::vector<Rational> coefficients;
    Integer denominator = 1;
    for (const Integer& residue : g.numerators()) {
      const std::optional<Rational> value = ReconstructRational(Mod(residue * denominator, p), p);
      if (!value) return std::nullopt;
      coefficients.push_back(*value / denominator);
      denominator *= value->denominator();
    }
    std::vector<Integer> numerators;
    for (const Rational& c : coefficients) numerators.push_back((c * denominator).numerator());
    lifted.emplace_back(ring, g.packing(), g.MonomialsIn(g.packing()), std::move(numerators),
                        std::move(denominator));
  }
  return lifted;
}

}  // namespace

std::optional<Polynomials> TryLiftFromOnePrime(Lifting& lifting, Context& context) {
  const uint32_t p = PrimeSource(lifting.inputs, context.MakeRandom(Hash(lifting.inputs))).Next();
  const Ring first_ring = lifting.ring.WithCharacteristic(p);
  Polynomials first =
      (lifting.first_image ? lifting.first_image : lifting.image)(first_ring, context).value();
  lifting.first_image = nullptr;
  if (auto basis = WithSmallCoefficients(first, lifting.ring); basis && context.options().verify) {
    const Context::Stage stage(context, "proof");
    if (lifting.prove(*basis, first_ring, context)) return basis;
  }
  lifting.first_primes = {p};
  lifting.image = [p, first = std::move(first), other = lifting.image](const Ring& ring,
                                                                       Context& inner) {
    return ring.characteristic() == p ? first : other(ring, inner);
  };
  return std::nullopt;
}

Polynomials LiftSmallBasis(Lifting lifting, Context& context) {
  std::optional<Polynomials> basis = TryLiftFromOnePrime(lifting, context);
  return basis ? std::move(*basis) : LiftFromPrimes(lifting, context);
}

}  // namespace lasker
