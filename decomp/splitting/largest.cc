#include "decomp/splitting/largest.h"

#include "decomp/zerodim/maximal_ideals.h"
#include "groebner/shape.h"
#include "modular/lift.h"

namespace lasker {
namespace {

// From this size of coefficients on, the smaller components are likely to be what inflates them.
constexpr size_t kLargeBits = 48;

// Over Q, the fibre over K(Y) drags the coefficients of the smaller components along. So the part
// that survives is guessed modulo primes. The guess needs no proof: a prime of the full dimension
// that contains the ideal is minimal over it, wherever it came from.
Primes FromModularGuess(const Ideal& ideal, const std::vector<int>& parameters, Context& context) {
  Lifting lifting = {.kind = "largest part", .ring = ideal.ring(), .inputs = ideal.basis()};
  lifting.image = [&](const Ring& ring, Context& inner) {
    return Fibre(Ideal::FromBasis(ring, In(ideal.basis(), ring)), parameters, inner)
        .Contract(inner)
        .basis();
  };
  const std::optional<Polynomials> guess = TryLiftFromPrimes(lifting, context);
  if (!guess) return {};
  const Ideal part({ideal.ring(), *guess}, context);
  if (part.dimension() != ideal.dimension() || !part.Contains(ideal, context)) return {};
  return PrimesOfFibre(Fibre(part, parameters, context), context);
}

}  // namespace

Primes SomeLargestPrimes(const Ideal& ideal, Context& context) {
  if (ideal.dimension() == 0 && AreHomogeneous(ideal.basis())) {
    Polynomials origin;
    for (int v = ideal.ring().variable_count(); v-- > 0;)
      origin.push_back(Polynomial::Variable(ideal.ring(), v));
    return {Ideal::FromBasis(ideal.ring(), std::move(origin))};
  }
  const std::vector<int> parameters = ChooseParameters(ideal, context);
  Primes primes;
  if (ideal.ring().characteristic() == 0 && !parameters.empty() &&
      CoefficientBits(ideal.basis()) >= kLargeBits &&
      std::ssize(ideal.basis()) > 2 * (ideal.ring().variable_count() - ideal.dimension())) {
    primes = FromModularGuess(ideal, parameters, context);
  }
  return primes.empty() ? PrimesOfFibre(Fibre(ideal, parameters, context), context) : primes;
}

}  // namespace lasker
