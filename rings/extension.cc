#include "rings/extension.h"

#include <algorithm>

#include "ideal/fibre.h"
#include "ideal/operations.h"
#include "ideal/race.h"
#include "poly/transform.h"
#include "rings/factor.h"
#include "rings/flat.h"
#include "rings/points.h"

namespace lasker::rings {
namespace {

// Each is far cheaper than a decomposition (bench/rings, AdjacentMinorsOverGaussians).
constexpr int kSlices = 2;
constexpr size_t kForms = 3;
constexpr uint64_t kFirstBudget = 1000000;

// The roots are free variables of the prime.
bool IsPoint(const Algebra& algebra, const Ideal& prime) {
  return algebra.parameters().empty() && prime.dimension() == std::ssize(algebra.roots());
}

// Fields of constants of coprime degrees are linearly disjoint. False says nothing.
bool StaysPrime(const Algebra& algebra, const Ideal& prime, Context& context) {
  const auto is_coprime = [&](const Integer& n) { return Gcd(n, algebra.degree()).is_one(); };
  if (is_coprime(prime.degree())) return true;
  if (IsPoint(algebra, prime)) return false;
  SmoothPoints points(prime, context);
  for (int i = 0; i < kSlices && !is_coprime(points.multiple()); ++i) points.Next();
  return is_coprime(points.multiple());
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
  for (size_t attempt = 0; attempt < others.size() + kForms; ++attempt) {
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
  std::vector<Ideal> primes;
  for (const lasker::Component& component :
       lasker::MinimalPrimes({.submodule = Flatten(cover, prime.generators())}, context))
    primes.push_back(component.prime);
  if (primes.size() == 1) primes.clear();
  return primes;
}

// The components of a birational image are those of the variety. On each, just one factor vanishes.
std::vector<Ideal> ByProjection(const Algebra& cover, const Ideal& prime, Context& context) {
  const std::optional<Polynomial> image = BirationalImage(prime, context);
  if (!image) return ByDecomposition(cover, prime, context);
  const auto factors = Factor(cover, Fraction(*image), context).factors;
  if (factors.size() <= 1) return {};
  return context.ParallelMap(factors.size(), [&](size_t i, Context& inner) {
    Generators cut = prime.generators();
    cut.elements.push_back(factors[i].factor);
    Ideal part(Flatten(cover, cut), inner);
    for (size_t j = 0; j < factors.size(); ++j) {
      if (j != i) part = Quotient(part, {factors[j].factor.In(part.ring())}, inner);
    }
    return part;
  });
}

// The field of a point is k[z]/(f), so its primes over K are the factors of f.
std::vector<Ideal> ByPrimitiveElement(const Algebra& cover, const Ideal& prime, Context& context) {
  Random random = context.MakeRandom(Hash(prime.basis()));
  const auto [element, minimal] = PrimitiveElement(
      Ideal::FromBasis(cover.base(), In(prime.basis(), cover.base())), random, context);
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

std::vector<Ideal> PrimesAbove(const Algebra& algebra, const Ideal& prime, Context& context) {
  const Context::Stage stage(context, "extensions");
  if (StaysPrime(algebra, prime, context)) return {};
  const Algebra cover = GradedCover(algebra);
  const auto by_factors = IsPoint(algebra, prime) ? ByPrimitiveElement : ByProjection;
  return Race<std::vector<Ideal>>(kFirstBudget,
                                  {[&] { return by_factors(cover, prime, context); },
                                   [&] { return ByDecomposition(cover, prime, context); }},
                                  context);
}

}  // namespace lasker::rings
