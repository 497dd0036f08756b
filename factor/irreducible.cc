#include "factor/irreducible.h"

#include <numeric>

#include "factor/content.h"
#include "factor/gcd.h"
#include "factor/multivariate/factor_hensel.h"
#include "factor/polytope.h"
#include "factor/structure.h"
#include "factor/tuning.h"
#include "factor/univariate/equal_degree.h"
#include "factor/univariate/over_integers.h"
#include "poly/transform.h"

namespace lasker::factoring {
namespace {

// A primitive polynomial that no variable divides, with what is known about it.
struct Piece {
  Polynomial f;
  bool square_free = false;
  bool deflated = false;  // Deflation would only lead back to it.

  Piece With(Polynomial g) const { return {std::move(g), square_free, deflated}; }
};

// A step gives the factors, or nothing if it does not apply.
using Outcome = std::optional<Factors>;

Factors Split(const Piece& piece, Context& context);

void Append(Factors& factors, Factors more, Exponent multiplicity = 1) {
  for (Factorization::Power& power : more)
    factors.push_back({std::move(power.factor), power.multiplicity * multiplicity});
}

Factors Irreducible(const Polynomial& f) {
  Factors factors;
  factors.push_back({f, 1});
  return factors;
}

Outcome ByShear(const Piece& piece, Context& context) {
  const std::optional<Shear> shear = Shear::Flattening(piece.f);
  if (!shear) return std::nullopt;
  Factors factors = Split(piece.With(shear->Apply(piece.f)), context);
  const Shear inverse = shear->Inverse();
  for (Factorization::Power& power : factors) power.factor = inverse.Apply(power.factor);
  return factors;
}

Outcome ByContent(const Piece& piece, int x, Context& context) {
  std::optional<ContentSplit> split = SplitContent(piece.f, x, context);
  if (!split) return std::nullopt;
  Factors factors = Split(piece.With(std::move(split->content)), context);
  Append(factors, Split(piece.With(std::move(split->rest)), context));
  return factors;
}

// For a x^n + b with coprime a and b. The Newton polygon at a factor of multiplicity m of a or b
// makes the degree of each factor a multiple of n / gcd(n, m); this is a case of Capelli's theorem.
bool IsIrreducibleBinomialIn(const Polynomial& f, int x, Exponent n, Context& context) {
  for (size_t i = 0; i < f.size(); ++i) {
    if (f.exponent(i, x) % n != 0) return false;
  }
  for (const auto& entry : CoefficientsIn(f, x)) {
    for (const auto& power : SquareFreeFactorization(entry.second, context).factors)
      n = std::gcd(n, power.multiplicity);
  }
  return n == 1;
}

// The factors of g(x^k) are found among the inflated factors of g, which are smaller.
Outcome ByDeflation(const Piece& piece, Context& context) {
  if (piece.deflated || piece.f.TotalDegree() <= tuning::kLowDegree) return std::nullopt;
  std::vector<Exponent> strides(piece.f.ring().variable_count());
  LowerStrides(piece.f, strides);
  if (!AnyStride(strides)) return std::nullopt;
  Factors factors;
  for (const auto& [g, multiplicity] : Split(piece.With(Deflate(piece.f, strides)), context))
    Append(factors, Split({Inflate(g, strides), piece.square_free, true}, context), multiplicity);
  return factors;
}

Factors SplitParts(const Piece& piece, Factors parts, Context& context) {
  Factors factors;
  for (auto& [part, multiplicity] : parts)
    Append(factors, Split({std::move(part), true, piece.deflated}, context), multiplicity);
  return factors;
}

// Lifting along x needs f to be coprime to its derivative. In characteristic p that fails not only
// for repeated factors, but also for polynomials in x^p; those have other variables to lift along.
Outcome ByDerivative(const Piece& piece, int x, Context& context) {
  const Polynomial& f = piece.f;
  if (piece.square_free && !ReachesCharacteristic(f, x)) return std::nullopt;
  const Polynomial common = Gcd(f, Derivative(f, x), context);
  if (common.is_constant()) return std::nullopt;
  return SplitParts(piece, SquareFreePartsFrom(f, x, common, context), context);
}

Factors SplitUnivariate(const Polynomial& f, int x, Context& context) {
  const Ring& ring = f.ring();
  Random random = context.MakeRandom(f.Hash());
  Factors factors;
  if (ring.characteristic() == 0) {
    for (const IntegerDense& g : FactorOverIntegers(ToDense(f, x), random, context))
      factors.push_back({FromDense(ring, g, x), 1});
  } else {
    const FiniteField field(ring.characteristic());
    const auto classes = SplitByDegree(field, Reduce(field, ToDense(f, x)), context);
    for (const Dense& g : SplitClasses(field, classes, random, context))
      factors.push_back({FromDense(ring, ToIntegers(g), x), 1});
  }
  return factors;
}

Factors Split(const Piece& piece, Context& context) {
  const Polynomial& f = piece.f;
  context.Spend(20 + 4 * f.size());
  if (HasIndecomposablePolytope(f)) return Irreducible(f);
  const std::optional<int> main = MainVariable(f);
  if (!main) return SplitParts(piece, SquareFreeParts(f, context), context);
  const int x = *main;
  const Exponent degree = f.Degree(x);
  if (degree > 1) {
    if (Outcome factors = ByShear(piece, context)) return std::move(*factors);
  }
  if (Outcome factors = ByContent(piece, x, context)) return std::move(*factors);
  if (degree == 1) return Irreducible(f);
  const bool univariate = f.Support().size() == 1;
  if (!univariate && degree > tuning::kLowDegree && IsIrreducibleBinomialIn(f, x, degree, context))
    return Irreducible(f);
  if (Outcome factors = ByDeflation(piece, context)) return std::move(*factors);
  if (Outcome factors = ByDerivative(piece, x, context)) return std::move(*factors);
  if (univariate) return SplitUnivariate(f, x, context);
  Factors factors;
  for (Polynomial& g : FactorByLifting(f, x, context)) factors.push_back({std::move(g), 1});
  return factors;
}

}  // namespace

Factors IrreducibleFactors(const Polynomial& f, Context& context) { return Split({f}, context); }

}  // namespace lasker::factoring
