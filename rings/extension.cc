#include "rings/extension.h"

#include <algorithm>

#include "base/race.h"
#include "ideal/fibre.h"
#include "ideal/operations.h"
#include "modular/primes.h"
#include "poly/transform.h"
#include "rings/factor.h"
#include "rings/flat.h"
#include "rings/points.h"
#include "rings/routes.h"
#include "rings/tuning.h"

namespace lasker::rings {
namespace {

constexpr int kPrimeBits = 24;

// The roots are free variables of the prime.
bool IsPoint(const Algebra& algebra, const Ideal& prime) {
  return algebra.parameters().empty() && prime.dimension() == std::ssize(algebra.roots());
}

// The reduction of the prime modulo a random p at which the minimal polynomials stay irreducible,
// if a few tries find one.
std::optional<Ideal> ModuloInertPrime(const Algebra& algebra, const Ideal& prime, Random& random,
                                      Context& context) {
  for (Exponent i = 0; i < 2 * algebra.degree(); ++i) {
    const uint64_t p = RandomPrime(kPrimeBits, random);
    if (!AreIntegralAt(algebra.minimal_polynomials(), p) || !AreIntegralAt(prime.basis(), p))
      continue;
    const Ring ring = prime.ring().WithCharacteristic(p);
    const std::vector<Ideal> fields =
        FlatMinimalPrimes({ring, In(algebra.minimal_polynomials(), ring)}, context);
    if (fields.front().degree() == algebra.degree()) return prime.In(ring);
  }
  return std::nullopt;
}

// Let K be of degree d, and a component over it of relative degree e. Then d divides e times the
// degree of the variety, or of any smooth point. That holds for the points modulo an inert prime
// too, which are far smaller. False says nothing.
bool StaysPrime(const Algebra& algebra, const Ideal& prime, Context& context) {
  Integer common = Gcd(prime.degree(), algebra.degree());
  const auto slice = [&](const Ideal& variety, int times) {
    SmoothPoints points(variety, context);
    for (int i = 0; i < times && !common.is_one(); ++i) {
      points.Next();
      common = Gcd(common, points.multiple());
    }
  };
  if (!common.is_one() && !IsPoint(algebra, prime)) slice(prime, tuning::kFewTrials);
  Random random = context.MakeRandom(Hash(prime.basis()));
  for (int i = 0; prime.ring().characteristic() == 0 && i < tuning::kTrials && !common.is_one();
       ++i) {
    const std::optional<Ideal> reduction = ModuloInertPrime(algebra, prime, random, context);
    if (!reduction) break;
    slice(*reduction, IsPoint(algebra, prime) ? 1 : tuning::kFewTrials);
  }
  return common.is_one();
}

// A polynomial in the prime whose hypersurface the variety maps to birationally. It has the
// independent variables and one linear form in the others. Nothing if no form that is tried serves.
std::optional<Polynomial> BirationalImage(const Ideal& prime, Context& context) {
  const Ring& ring = prime.ring();
  const Polynomials& basis = prime.basis();
  if (basis.size() == 1 || basis.end()[-2].TotalDegree() == 1) return basis.back();
  const Fibre fibre(prime, ChooseParameters(prime, context), context);
  const Integer length = fibre.Length(context);
  Polynomials others;
  for (const int v : fibre.space().variables()) others.push_back(Polynomial::Variable(ring, v));
  Random random = context.MakeRandom(Hash(basis));
  const int count = ring.variable_count();
  const Ring wide = ring.WithMoreVariables(1, Order::DegRevLex(count + 1));
  for (size_t attempt = 0; attempt < others.size() + tuning::kTrials; ++attempt) {
    const Polynomial form = Candidate(others, attempt, random).In(wide);
    if (form.TotalDegree() != 1) continue;
    Generators graph = {wide, In(basis, wide)};
    graph.elements.push_back(Polynomial::Variable(wide, count) - form);
    const Polynomial image = Eliminate(graph, fibre.space().variables(), context).basis().front();
    if (length == image.Degree(count)) return Substitute(image, count, form, context).In(ring);
  }
  return std::nullopt;
}

std::vector<Ideal> ByDecomposition(const Algebra& cover, const Ideal& prime, Context& context) {
  std::vector<Ideal> primes = FlatMinimalPrimes(Flatten(cover, prime.generators()), context);
  if (primes.size() == 1) primes.clear();
  return primes;
}

// The components of a birational image are those of the variety. On each, just one factor vanishes.
std::vector<Ideal> ByProjection(const Algebra& cover, const Ideal& prime, Wanted wanted,
                                Context& context) {
  const std::optional<Polynomial> image = BirationalImage(prime, context);
  if (!image) return ByDecomposition(cover, prime, context);
  const auto factors = Factor(cover, Fraction(*image), context).factors;
  if (factors.size() <= 1) return {};
  const size_t count = wanted == Wanted::kAll ? factors.size() : 1;
  return context.ParallelMap(count, [&](size_t i, Context& inner) {
    Generators cut = prime.generators();
    cut.elements.push_back(factors[i].factor);
    const Ideal part(Flatten(cover, cut), inner);
    Polynomial others(part.ring(), 1);
    for (size_t j = 0; j < factors.size(); ++j) {
      if (j != i)
        others = part.NormalForm(Multiply(others, factors[j].factor.In(part.ring()), inner), inner);
    }
    return Quotient(part, {others}, inner);
  });
}

// The field of a point is k[z]/(f), so its primes over K are the factors of f.
std::vector<Ideal> ByPrimitiveElement(const Algebra& cover, const Ideal& prime, Context& context) {
  Random random = context.MakeRandom(Hash(prime.basis()));
  const auto [element, minimal] = PrimitiveElement(prime.In(cover.base()), random, context);
  const Polynomial univariate = RenameVariables(minimal, cover.ring(), {0});
  const auto factors = Factor(cover, Fraction(univariate), context).factors;
  if (factors.size() == 1) return {};
  const Ideal whole(Flatten(cover, prime.generators()), context);
  const Polynomial z = element.In(whole.ring());
  return context.ParallelMap(factors.size(), [&](size_t i, Context& inner) {
    const Polynomial factor = factors[i].factor.In(whole.ring());
    Polynomial value(whole.ring());
    for (Exponent k = factor.Degree(0); k >= 0; --k)
      value = whole.NormalForm(value * z + CoefficientOf(factor, 0, k), inner);
    return Sum(whole, {value}, inner);
  });
}

}  // namespace

std::vector<Ideal> PrimesAbove(const Algebra& algebra, const Ideal& prime, Context& context,
                               Wanted wanted) {
  const Context::Stage stage(context, "extensions");
  if (StaysPrime(algebra, prime, context)) return {};
  const Algebra cover = GradedCover(algebra);
  const auto by_factors = [&] {
    return IsPoint(algebra, prime) ? ByPrimitiveElement(cover, prime, context)
                                   : ByProjection(cover, prime, wanted, context);
  };
  const auto by_decomposition = [&] { return ByDecomposition(cover, prime, context); };
  return FasterOf(routes::kFactorImage, by_factors, routes::kDecomposeAbove, by_decomposition,
                  tuning::kTurn, context);
}

}  // namespace lasker::rings
