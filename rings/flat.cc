#include "rings/flat.h"

#include <algorithm>

#include "base/race.h"
#include "decomp/problem/presentation.h"
#include "groebner/buchberger/parametric.h"
#include "groebner/core/normal_form.h"
#include "groebner/core/shape.h"
#include "ideal/fibre.h"
#include "ideal/operations.h"
#include "ideal/routes.h"
#include "poly/transform.h"
#include "rings/coefficients.h"
#include "rings/tuning.h"

namespace lasker::rings {
namespace {

using Kind = OrderBlock::Kind;

// The elements whose leading monomial in x no other's divides. Where several have the same one,
// that with the least leading coefficient.
Polynomials MinimalOverField(const Algebra& algebra, Polynomials basis) {
  const int count = algebra.variable_count();
  std::ranges::sort(basis, CanonicalLess);
  Polynomials minimal;
  for (size_t i = 0; i < basis.size(); ++i) {
    bool needed = true;
    for (size_t j = 0; j < basis.size() && needed; ++j) {
      needed = j == i || !LeadDivides(basis[j], basis[i], count) ||
               (j > i && LeadDivides(basis[i], basis[j], count));
    }
    if (needed) minimal.push_back(basis[i]);
  }
  return minimal;
}

// K is a field, so in a basis over the parameters' field only the minimal polynomials need a root
// in their leading term.
Polynomials WithoutMinimalPolynomials(const Algebra& algebra, Polynomials basis) {
  std::erase_if(basis, [&](const Polynomial& g) {
    return std::ranges::any_of(algebra.roots(), [&](int v) { return g.exponent(0, v) > 0; });
  });
  return basis;
}

// A basis for the flat order is one over the parameters' field (Gianni, Trager and Zacharias 1988).
Polynomials FromFlatBasis(const Algebra& algebra, Polynomials basis, Context& context) {
  if (algebra.parameters().empty()) return basis;
  const ParametricRing space = ParametricRing::WithOwnOrder(algebra.ring(), algebra.parameters());
  return space.Reduced(space.Minimal(std::move(basis), context), context);
}

Polynomials GlobalBasis(const Algebra& algebra, const Polynomials& generators,
                        BasisAlgorithm algorithm, Context& context) {
  const auto flat = [&] {
    return FromFlatBasis(algebra, ComputeBasis({algebra.ring(), generators}, context, algorithm),
                         context);
  };
  const auto with_fractions = [&] {
    return ParametricRing::WithOwnOrder(algebra.ring(), algebra.parameters())
        .Basis(generators, context);
  };
  if (algorithm == BasisAlgorithm::kF4 || algorithm == BasisAlgorithm::kModular ||
      algebra.parameters().empty())
    return flat();
  if (algorithm == BasisAlgorithm::kBuchberger) return with_fractions();
  return FasterOf(routes::kFractions, with_fractions, routes::kBlockOrder, flat, tuning::kShortTurn,
                  context);
}

Polynomials LocalBasis(const Algebra& algebra, const Polynomials& generators,
                       BasisAlgorithm algorithm, Context& context) {
  if (algorithm == BasisAlgorithm::kF4 || algorithm == BasisAlgorithm::kModular) {
    throw InputError("over this field, only buchberger takes the order " +
                     algebra.base().order().ToString() + ", which is not global");
  }
  Polynomials basis = MinimalOverField(
      algebra, WithoutMinimalPolynomials(
                   algebra, ComputeBasis({algebra.ring(), generators}, context, algorithm)));
  for (Polynomial& g : basis)
    g = algebra.Divide(g, algebra.LeadingCoefficient(g), context).numerator;
  return basis;
}

// Whether f is a minimal polynomial times a unit vector.
bool IsMinimalPolynomial(const Algebra& algebra, const Polynomial& f) {
  if (f.is_zero() || !algebra.IsScalar(f)) return false;
  const int component = f.component(0);
  const Polynomial entry = MoveComponents(f, component, component + 1, 0).Monic();
  return entry.size() == f.size() && std::ranges::count(algebra.minimal_polynomials(), entry) > 0;
}

}  // namespace

Order FlatOrder(Order base, const std::vector<int>& roots, const std::vector<int>& parameters) {
  const auto is_position = [](const OrderBlock& block) {
    return block.kind == Kind::kFirstComponentLargest || block.kind == Kind::kLastComponentLargest;
  };
  if (std::ranges::none_of(base.blocks, is_position))
    base.blocks.push_back({Kind::kLastComponentLargest, {}, {}});
  if (!roots.empty()) base.blocks.push_back({Kind::kLex, {roots.rbegin(), roots.rend()}, {}});
  if (!parameters.empty()) base.blocks.push_back({Kind::kDegRevLex, parameters, {}});
  return base;
}

Ring GradedRing(const Algebra& algebra) {
  return algebra.ring().WithOrder(Order::DegRevLex(algebra.ring().variable_count()));
}

Algebra GradedCover(const Algebra& algebra) {
  return algebra.WithVariables(
      algebra.base().WithOrder(Order::DegRevLex(algebra.variable_count())));
}

Polynomials Imported(const Polynomials& polynomials, const Ring& ring) {
  for (const Polynomial& f : polynomials) {
    if (f.ring() != ring && (f.ring().characteristic() != ring.characteristic() ||
                             f.ring().variables() != ring.variables()))
      throw InputError("the polynomial " + f.ToString() + " belongs to another ring");
  }
  return In(polynomials, ring);
}

void AddMultiples(Generators& u, const Polynomials& scalars) {
  for (const Polynomial& scalar : In(scalars, u.ring)) {
    for (int i = 0; i < u.rank; ++i) u.elements.push_back(MoveComponents(scalar, 0, 1, i));
  }
}

bool Involves(const Polynomials& polynomials, const std::vector<int>& variables) {
  return std::ranges::any_of(polynomials, [&](const Polynomial& f) {
    return std::ranges::any_of(variables, [&](int v) { return f.Degree(v) > 0; });
  });
}

Exponent DegreeInVariables(const Algebra& algebra, const Polynomial& f) {
  Exponent largest = -1;
  for (size_t i = 0; i < f.size(); ++i) {
    Exponent degree = 0;
    for (int v = 0; v < algebra.variable_count(); ++v) degree += f.exponent(i, v);
    largest = std::max(largest, degree);
  }
  return largest;
}

Generators Flatten(const Algebra& algebra, const Generators& u) {
  const Order& order = algebra.base().order();
  if (!order.is_global())
    throw InputError("this needs a global order, and " + order.ToString() + " is not one");
  const Ring ring = GradedRing(algebra);
  Generators flat = {ring, Imported(u.elements, ring), u.rank};
  AddMultiples(flat, algebra.relations());
  AddMultiples(flat, algebra.minimal_polynomials());
  return flat;
}

Submodule Contract(const Algebra& algebra, const Generators& u, Context& context) {
  Generators flat = Flatten(algebra, u);
  if (algebra.parameters().empty()) return {flat, context};
  const Algebra cover = GradedCover(algebra);
  Generators basis = {cover.ring(), CoverBasis(cover, flat, context), u.rank};
  AddMultiples(basis, algebra.minimal_polynomials());
  const ParametricRing space = ParametricRing::WithOwnOrder(cover.ring(), cover.parameters());
  Polynomials leading;
  for (const Polynomial& g : basis.elements) {
    leading.push_back(space.LeadingCoefficient(g).In(flat.ring));
    flat.elements.push_back(g.In(flat.ring));
  }
  return SaturateByProduct({flat, context}, DistinctFactors(leading, context), context);
}

lasker::Problem FlatProblem(const Algebra& algebra, Generators u,
                            const std::optional<Polynomials>& ambient, Context& context) {
  lasker::Problem problem = {.submodule = std::move(u)};
  if (!ambient) return problem;
  const auto& [ring, elements, rank] = problem.submodule;
  const Algebra cover = GradedCover(algebra);
  const Generators basis = {
      cover.ring(), CoverBasis(cover, Flatten(algebra, {ring, *ambient, rank}), context), rank};
  for (const Polynomial& f : In(elements, cover.ring())) {
    if (Remainders(cover, {Fraction(f)}, basis, context)[0].numerator.is_zero()) continue;
    throw InputError("the generator " +
                     ToString(Fraction(f), cover.variable_count(), rank, context) +
                     " is not in the ambient module");
  }
  problem.ambient = Imported(*ambient, ring);
  problem.ambient->insert(problem.ambient->end(), elements.begin(), elements.end());
  return problem;
}

std::vector<Ideal> FlatMinimalPrimes(const Generators& ideal, Context& context) {
  const std::vector<int> used = Support(ideal.ring, ideal.elements);
  const Ring small = ideal.ring.Subring(used);
  const Polynomials equations =
      RenameVariables(ideal.elements, small, SubringImages(used, ideal.ring.variable_count()));
  std::vector<Ideal> primes;
  for (const Component& found :
       FindByDefault({{small, equations}}, Search::Goal::kMinimalPrimes, context))
    primes.push_back(
        Ideal::FromBasis(ideal.ring, RenameVariables(found.prime.basis(), ideal.ring, used)));
  return primes;
}

Polynomials CoverBasis(const Algebra& algebra, const Generators& u, Context& context,
                       BasisAlgorithm algorithm) {
  Generators flat = {algebra.ring(), Imported(u.elements, algebra.ring()), u.rank};
  for (const Polynomial& f : flat.elements) {
    if (f.Rank() > u.rank)
      throw InputError("the generator " + f.ToString() + " is longer than the rank");
  }
  if (algebra.ring() == algebra.base())
    return ComputeBasis({flat.ring, std::move(flat.elements)}, context, algorithm);
  // A basis over a subfield stays one, so roots that do not occur are left out of the work.
  std::erase_if(flat.elements,
                [&](const Polynomial& f) { return IsMinimalPolynomial(algebra, f); });
  if (Involves(flat.elements, algebra.roots())) AddMultiples(flat, algebra.minimal_polynomials());
  if (!flat.ring.order().is_global()) return LocalBasis(algebra, flat.elements, algorithm, context);
  return WithoutMinimalPolynomials(algebra,
                                   GlobalBasis(algebra, flat.elements, algorithm, context));
}

Polynomials CoverBasis(const Algebra& algebra, const Submodule& u, Context& context) {
  Polynomials basis = In(u.basis(), algebra.ring());
  for (size_t i = 0; i < basis.size(); ++i) {
    if (basis[i].exponents(0) != u.basis()[i].exponents(0) ||
        basis[i].component(0) != u.basis()[i].component(0))
      return CoverBasis(algebra, u.generators(), context);
  }
  // With the same leading terms, it is a basis for the flat order too.
  std::ranges::sort(basis, CanonicalLess);
  return WithoutMinimalPolynomials(algebra, FromFlatBasis(algebra, std::move(basis), context));
}

Generators Trim(const Algebra& algebra, Polynomials basis, int rank) {
  Generators known = {algebra.ring(), {}, rank};
  AddMultiples(known, algebra.relations());
  std::erase_if(basis, [&](const Polynomial& g) {
    return std::ranges::any_of(known.elements, [&](const Polynomial& relation) {
      return LeadDivides(relation, g, algebra.variable_count());
    });
  });
  return {algebra.ring(), std::move(basis), rank};
}

Generators Restore(const Algebra& algebra, const Submodule& u, Context& context) {
  return Trim(algebra, CoverBasis(algebra, u, context), u.rank());
}

Submodule AsResult(const Algebra& algebra, Generators basis) {
  return algebra.is_plain()
             ? Submodule::FromBasis(basis.ring, std::move(basis.elements), basis.rank)
             : Submodule::OverAlgebra(std::move(basis));
}

Polynomials LeadingMonomials(const Algebra& algebra, const Polynomials& basis) {
  Polynomials leads;
  for (const Polynomial& g : basis) {
    std::vector<Exponent> exponents = g.exponents(0);
    exponents.resize(algebra.variable_count());
    leads.push_back(Polynomial::Monomial(algebra.base(), exponents, g.component(0)));
  }
  return leads;
}

std::vector<Fraction> Remainders(const Algebra& algebra, std::vector<Fraction> elements,
                                 Generators basis, Context& context) {
  AddMultiples(basis, algebra.minimal_polynomials());
  if (algebra.parameters().empty()) {
    Polynomials whole;
    for (const auto& [top, bottom] : elements)
      whole.push_back(Rational(1) / bottom.coefficient(0) * top);
    elements.clear();
    for (Polynomial& f : lasker::NormalForms(whole, basis.elements, context))
      elements.emplace_back(std::move(f));
    return elements;
  }
  const ParametricRing space = ParametricRing::WithOwnOrder(algebra.ring(), algebra.parameters());
  for (auto& [top, bottom] : elements) {
    std::tie(top, bottom) = space.Remainder(top, bottom, basis.elements, context);
    top = Rational(1) / bottom.coefficient(0) * top;
    bottom = bottom.Monic();
  }
  return elements;
}

bool BasisContains(const Algebra& algebra, const Generators& basis, const Polynomials& elements,
                   Context& context) {
  const Polynomials members = In(elements, algebra.ring());
  if (algebra.is_plain()) return AllReduceToZero(members, basis.elements, context);
  Generators whole = basis;
  AddMultiples(whole, algebra.relations());
  context.Spend(200 + 20 * (TermCount(whole.elements) + TermCount(members)));
  return std::ranges::all_of(
      Remainders(algebra, std::vector<Fraction>(members.begin(), members.end()), std::move(whole),
                 context),
      [](const Fraction& f) { return f.numerator.is_zero(); });
}

}  // namespace lasker::rings
