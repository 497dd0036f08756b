// Absolute primes, from the field of constants L of rings/points.h.
//
// Points bound the degree of L from above. A field of that degree is L if the prime has, over it,
// a component that maps birationally. So a field may be guessed in any way.
#include <algorithm>

#include "ideal/operations.h"
#include "poly/transform.h"
#include "rings/conway.h"
#include "rings/extension.h"
#include "rings/factor.h"
#include "rings/flat.h"
#include "rings/points.h"
#include "rings/tuning.h"

namespace lasker::rings {
namespace {

std::string FreshName(const Ring& ring) {
  for (int i = 0;; ++i) {
    std::string name = i == 0 ? "a" : i == 1 ? "w" : 'w' + std::to_string(i - 1);
    if (std::ranges::count(ring.variables(), name) == 0) return name;
  }
}

// A polynomial in one variable, written in the last one of `ring`.
Polynomial InLast(const Polynomial& f, const Ring& ring) {
  return RenameVariables(f, ring, {ring.variable_count() - 1});
}

// The field of `univariate` over the variables of `base`.
Algebra Extension(const Ring& base, const std::string& name, const Polynomial& univariate,
                  Context& context) {
  const Algebra wide(base, {name});
  return wide.WithRoot(base.variable_count(), InLast(univariate, wide.ring()), context);
}

class ConjugateSearch {
 public:
  ConjugateSearch(const Algebra& algebra, const Ideal& prime, Context& context)
      : algebra_(algebra),
        prime_(prime),
        wide_(algebra.WithParameter(FreshName(algebra.ring()))),
        root_(algebra.ring().variable_count()),
        random_(context.MakeRandom(Hash(prime.basis()))),
        context_(context) {}

  Conjugate Run() {
    if (prime_.degree() == algebra_.degree()) return Itself();
    const int unused = root_ - static_cast<int>(Support(prime_.ring(), prime_.basis()).size());
    return prime_.dimension() == unused ? OfPoint() : OfVariety();
  }

 private:
  Conjugate Itself() {
    const Algebra same = wide_.WithRoot(root_, Polynomial::Variable(wide_.ring(), root_), context_);
    return {same, In(Restore(algebra_, prime_, context_).elements, same.ring())};
  }

  // `graph` is the prime with the new root set to a constant of its function field. Nothing unless
  // that generates L over K, where `degree` is [L:k].
  std::optional<Conjugate> FromGraph(const Polynomials& graph, const Integer& degree) {
    std::vector<int> roots = algebra_.roots();
    roots.push_back(root_);
    const Ring ring = wide_.ring().WithOrder(FlatOrder(algebra_.base().order(), roots, {}));
    Polynomials basis = ComputeBasis({ring, In(graph, ring)}, context_);
    // The basis starts with the tower of minimal polynomials.
    const Polynomial minimal = basis[roots.size() - 1];
    if (Integer(minimal.Degree(root_)) * algebra_.degree() != degree) return std::nullopt;
    basis.erase(basis.begin(), basis.begin() + std::ssize(roots));
    const Algebra extended = wide_.WithRoot(root_, minimal, context_);
    return Conjugate{extended, Trim(extended, In(basis, extended.ring())).elements};
  }

  // L is the point's own field, and variables that do not occur add nothing to it.
  Conjugate OfPoint() {
    const Ring& ring = wide_.ring();
    const Polynomials variables = In(StandardVariables(prime_), ring);
    for (size_t attempt = 0;; ++attempt) {
      Polynomials graph = In(prime_.basis(), ring);
      graph.push_back(Polynomial::Variable(ring, root_) - Candidate(variables, attempt, random_));
      if (auto found = FromGraph(graph, prime_.degree())) return *found;
    }
  }

  Conjugate OfVariety() {
    const bool finite = prime_.ring().characteristic() != 0;
    SmoothPoints points(prime_, context_);
    Integer bound = prime_.degree();
    for (int round = 1;; ++round) {
      const std::optional<Ideal> point = points.Next();
      bound = std::min(bound, points.multiple());
      if (!finite && bound > algebra_.degree())
        bound = std::min(bound, BoundModuloPrime(prime_, random_, context_));
      if (bound == algebra_.degree()) return Itself();
      if (!point || (finite && round < tuning::kMoreTrials)) continue;
      const std::optional<Polynomial> field =
          finite ? FiniteFieldPolynomial(Ring(prime_.ring().characteristic(), {"z"}), 0,
                                         static_cast<int>(bound.small()), context_)
                 : GuessNumberField(*point, bound);
      if (!field) continue;
      if (auto found = Over(*field)) return *found;
    }
  }

  // Requires that the field's degree is at least that of L.
  std::optional<Conjugate> Over(const Polynomial& field) {
    const Algebra extended =
        Extension(prime_.ring(), wide_.ring().variables().back(), field, context_);
    const Ring ring = GradedRing(extended);
    for (const Ideal& part :
         PrimesAbove(extended, prime_.In(ring), context_, Wanted::kOneOfLeastDegree)) {
      if (part.degree() == prime_.degree()) return FromGraph(part.basis(), field.TotalDegree());
    }
    return std::nullopt;
  }

  // The field of the point, or what it shares with that of an earlier one.
  std::optional<Polynomial> GuessNumberField(const Ideal& point, const Integer& degree) {
    const Polynomial field = PrimitiveElement(point, random_, context_).second;
    if (point.degree() == degree) return field;
    const std::optional<Polynomial> earlier = std::exchange(last_field_, field);
    return earlier ? CommonSubfield(field, *earlier, degree) : std::nullopt;
  }

  // Two general points' fields are linearly disjoint over L. Then the least factor of one
  // polynomial over the other's field is a factor over L, and its coefficients generate L.
  std::optional<Polynomial> CommonSubfield(const Polynomial& f, const Polynomial& g,
                                           const Integer& degree) {
    const Algebra over_g = Extension(f.ring(), "y", g, context_);
    const Polynomial least =
        Factor(over_g, Fraction(f.In(over_g.ring())), context_).factors.front().factor;
    if (Integer(least.Degree(0)) * degree != f.TotalDegree()) return std::nullopt;
    Polynomials coefficients;
    for (const auto& [power, coefficient] : CoefficientsIn(least, 0)) {
      if (!coefficient.is_constant())
        coefficients.push_back(RenameVariables(coefficient, g.ring(), {-1, 0}));
    }
    const Ideal field = Ideal::FromBasis(g.ring(), {g});
    for (size_t attempt = 0; attempt < coefficients.size() + tuning::kTrials; ++attempt) {
      Polynomial minimal =
          MinimalPolynomial(field, Candidate(coefficients, attempt, random_), context_);
      if (degree == minimal.TotalDegree()) return minimal;
    }
    return std::nullopt;
  }

  const Algebra& algebra_;
  const Ideal& prime_;
  Algebra wide_;  // With the new root, still as a parameter.
  int root_;
  std::optional<Polynomial> last_field_;
  Random random_;
  Context& context_;
};

}  // namespace

void RequireNoParameters(const Algebra& algebra) {
  if (algebra.parameters().empty()) return;
  throw InputError("absolute primes need a number field or a finite field, and " +
                   algebra.ring().variables()[algebra.parameters().front()] + " is a parameter");
}

Conjugate ConjugateAbove(const Algebra& algebra, const Ideal& prime, Context& context) {
  const Context::Stage stage(context, "absolute primes");
  return ConjugateSearch(algebra, prime, context).Run();
}

}  // namespace lasker::rings
