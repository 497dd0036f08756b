#include "rings/points.h"

#include <algorithm>

#include "decomp/problem/presentation.h"
#include "decomp/problem/problem.h"
#include "ideal/basis.h"
#include "ideal/fibre.h"
#include "ideal/operations.h"
#include "poly/transform.h"
#include "rings/flat.h"
#include "rings/tuning.h"

namespace lasker::rings {
namespace {

constexpr int kPrimeBits = 24;

}  // namespace

SmoothPoints::SmoothPoints(const Ideal& prime, Context& context)
    : prime_(prime),
      free_(ChooseParameters(prime, context)),
      multiple_(prime.degree()),
      random_(context.MakeRandom(Hash(prime.basis()))),
      context_(context) {}

// Giving values to independent variables keeps the equations sparse. In characteristic p that
// projection may be inseparable, and a small field may have no good values, so later slices bend.
Polynomials SmoothPoints::Slice() {
  const Ring& ring = prime_.ring();
  const uint64_t p = ring.characteristic();
  const auto number = [&] {
    return Polynomial(ring, p == 0 ? random_.Between(1, 2 + round_ * round_)
                                   : static_cast<int64_t>(random_.Below(p)));
  };
  Polynomials equations;
  for (const int v : free_) {
    const Polynomial value = round_ == 0 ? Polynomial(ring, 1) : number();
    equations.push_back(Polynomial::Variable(ring, v) - value);
  }
  if (p == 0 || round_ < tuning::kMoreTrials || equations.empty()) return equations;
  for (Polynomial& f : equations) {
    for (int v = 0; v < ring.variable_count(); ++v)
      f = f + number() * Polynomial::Variable(ring, v);
  }
  for (int i = 2 * tuning::kMoreTrials; i < round_; ++i) {
    Polynomial term = number();
    for (uint64_t k = 1 + random_.Below(round_ / tuning::kMoreTrials); k > 0; --k)
      term = term * Polynomial::Variable(ring, random_.Below(ring.variable_count()));
    Polynomial& f = equations[random_.Below(equations.size())];
    f = f + term;
  }
  return equations;
}

std::optional<Ideal> SmoothPoints::Next() {
  const Ideal slice = Sum(prime_, Slice(), context_);
  ++round_;
  std::optional<Ideal> least;
  if (slice.dimension() != 0) return least;
  for (const Component& point :
       FindByDefault({slice.generators()}, Search::Goal::kComponents, context_)) {
    if (point.primary != point.prime) continue;
    multiple_ = Gcd(multiple_, point.degree);
    if (!least || point.degree < least->degree()) least = point.prime;
  }
  return least;
}

// A monic basis defines a flat family. So each absolute component modulo p lies in the reduction
// of one in characteristic 0, which has at least its degree.
Integer BoundModuloPrime(const Ideal& prime, Random& random, Context& context) {
  const uint64_t p = RandomPrime(kPrimeBits, random);
  Integer bound = prime.degree();
  for (const Polynomial& g : prime.basis()) {
    if (g.denominator().Residue(p) == 0) return bound;
  }
  const Ring ring = prime.ring().WithCharacteristic(p);
  const Component part =
      FindByDefault({{ring, In(prime.basis(), ring)}}, Search::Goal::kMinimalPrimes, context)
          .front();
  LASKER_ASSERT(part.dimension == prime.dimension());
  SmoothPoints points(part.prime, context);
  for (int i = 0; i < tuning::kMoreTrials && !points.multiple().is_one(); ++i) points.Next();
  return FloorQuotient(bound * points.multiple(), part.degree);
}

Polynomial Candidate(const Polynomials& generators, size_t attempt, Random& random) {
  if (attempt < generators.size()) return generators[attempt];
  const auto round = static_cast<int64_t>(attempt - generators.size()) + 1;
  const Ring& ring = generators.front().ring();
  Polynomial element(ring);
  for (const Polynomial& g : generators)
    element = element + Rational(random.Between(-round * round, round * round)) * g;
  // Over a small field, no linear combination need be primitive.
  for (int64_t i = 2; ring.characteristic() != 0 && i < round; ++i) {
    Polynomial product(ring, 1);
    for (int64_t k = random.Between(2, i); k > 0; --k)
      product = product * generators[random.Below(generators.size())];
    element = element + product;
  }
  return element;
}

Polynomials StandardVariables(const Ideal& maximal) {
  Polynomials variables;
  for (int v = maximal.ring().variable_count(); v-- > 0;) {
    Polynomial x = Polynomial::Variable(maximal.ring(), v);
    const auto leads = [&](const Polynomial& g) { return CompareLeading(g, x) == 0; };
    if (Involves(maximal.basis(), {v}) && std::ranges::none_of(maximal.basis(), leads))
      variables.push_back(std::move(x));
  }
  return variables;
}

Polynomial MinimalPolynomial(const Ideal& maximal, const Polynomial& element, Context& context) {
  const int count = maximal.ring().variable_count();
  const Ring ring =
      maximal.ring().WithMoreVariables(1, Order::Eliminating(OtherVariables({}, count), count + 1));
  BasisRequest request = {.ring = ring, .generators = In(maximal.basis(), ring)};
  request.generators.push_back(Polynomial::Variable(ring, count) - element.In(ring));
  request.keep = [&](const Polynomial& g) { return g.exponent(0, count) == g.term_degree(0); };
  return RenameVariables(ComputeBasis(request, context).front(), Ring(ring.characteristic(), {"z"}),
                         SubringImages({count}, count + 1));
}

std::pair<Polynomial, Polynomial> PrimitiveElement(const Ideal& maximal, Random& random,
                                                   Context& context) {
  const Polynomials variables = StandardVariables(maximal);
  for (size_t attempt = 0;; ++attempt) {
    Polynomial element = Candidate(variables, attempt, random);
    Polynomial minimal = MinimalPolynomial(maximal, element, context);
    if (maximal.degree() == minimal.TotalDegree()) return {std::move(element), std::move(minimal)};
  }
}

}  // namespace lasker::rings
