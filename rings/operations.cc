#include "rings/operations.h"

#include <algorithm>
#include <array>

#include "base/race.h"
#include "decomp/problem/checks.h"
#include "groebner/buchberger/parametric.h"
#include "groebner/local/mora.h"
#include "ideal/fibre.h"
#include "poly/transform.h"
#include "rings/coefficients.h"
#include "rings/flat.h"
#include "rings/routes.h"
#include "rings/tuning.h"

namespace lasker::rings {
namespace {

// The cover basis of the preimage of u, for the order of `cover`.
Polynomials PreimageBasis(const Algebra& algebra, const Algebra& cover, const Generators& u,
                          Context& context, BasisAlgorithm algorithm = BasisAlgorithm::kAuto) {
  const Context::Stage stage(context, "basis");
  Generators all = {cover.ring(), Imported(u.elements, cover.ring()), u.rank};
  AddMultiples(all, algebra.relations());
  return CoverBasis(cover, all, context, algorithm);
}

// Mora's normal form (1982), with arithmetic in K.
Fraction WeakNormalForm(const Algebra& algebra, Fraction f, Polynomials divisors,
                        Context& context) {
  const int count = algebra.variable_count();
  const auto ecart = [&](const Polynomial& g) {
    return DegreeInVariables(algebra, g) - DegreeInVariables(algebra, g.LeadingMonomial());
  };
  while (!f.numerator.is_zero()) {
    const Polynomial& top = f.numerator;
    std::optional<Polynomial> best;
    for (const Polynomial& g : divisors) {
      if (LeadDivides(g, top, count) && (!best || ecart(g) < ecart(*best))) best = g;
    }
    if (!best) break;
    if (ecart(*best) > ecart(top)) divisors.push_back(top);
    std::vector<Exponent> shift(algebra.ring().variable_count());
    for (int v = 0; v < count; ++v) shift[v] = top.exponent(0, v) - best->exponent(0, v);
    const Polynomial scale = algebra.LeadingCoefficient(*best);
    const Polynomial term =
        algebra.LeadingCoefficient(top) * Polynomial::Monomial(algebra.ring(), shift);
    f = algebra.Divide(Multiply(scale, top, context) - Multiply(term, *best, context),
                       scale * f.denominator, context);
  }
  return f;
}

// Runs `operation(lift)`, where `lift` makes a submodule of the ring that is computed in.
// Under dp a root can lead a term, which may ruin a basis that is small over K. So with roots, dp
// races the order that compares by x first.
template <typename Operation>
Generators InFlatRing(const Algebra& algebra, const Operation& operation, Context& context) {
  const auto run_in = [&](const Ring& ring) {
    return operation([&](const Generators& u) {
      const Context::Stage stage(context, "basis");
      return Submodule(
          algebra.is_plain() ? u : Generators{ring, In(Flatten(algebra, u).elements, ring), u.rank},
          context);
    });
  };
  if (algebra.is_plain()) return run_in(algebra.ring()).generators();
  const auto graded = [&] { return run_in(GradedRing(algebra)); };
  const auto roots_last = [&] { return run_in(GradedCover(algebra).ring()); };
  return Restore(algebra,
                 algebra.roots().empty()
                     ? graded()
                     : FasterOf(routes::kRootsLast, roots_last, routes::kRootsAsVariables, graded,
                                tuning::kTurn, context),
                 context);
}

// The result, once it is checked to contain u.
Generators Above(const Generators& u, Generators result, const Algebra& algebra,
                 const Checks& checks, const Context& context) {
  const auto holds = [&](size_t, Context& inner) {
    return BasisContains(algebra, result, u.elements, inner);
  };
  if (algebra.base().order().is_global())
    checks.RequireEach(1, holds, "it contains the input", context);
  return result;
}

using ByIdeal = Submodule (*)(const Submodule&, const Polynomials&, Context&, Method);

Generators Apply(ByIdeal operation, const Algebra& algebra, const Generators& u,
                 const Polynomials& by, Method method, Context& context) {
  const Checks checks(context);
  const auto run = [&](const auto& lift) {
    const Submodule flat = lift(u);
    return operation(flat, Imported(by, flat.ring()), context, method);
  };
  return Above(u, InFlatRing(algebra, run, context), algebra, checks, context);
}

}  // namespace

Generators Basis(const Algebra& algebra, const Generators& u, Context& context,
                 BasisAlgorithm algorithm) {
  const Checks checks(context);
  return Above(u, Trim(algebra, PreimageBasis(algebra, algebra, u, context, algorithm), u.rank),
               algebra, checks, context);
}

std::vector<Fraction> NormalForms(const Algebra& algebra, const Generators& u,
                                  const std::vector<Fraction>& elements, Context& context) {
  const Polynomials basis = PreimageBasis(algebra, algebra, u, context);
  std::vector<Fraction> forms;
  for (const auto& [top, bottom] : elements) {
    if (top.Rank() > u.rank)
      throw InputError("the element " + top.ToString() + " is longer than the rank");
    forms.push_back(algebra.Divide(top, bottom, context));
  }
  if (algebra.base().order().is_global())
    return Remainders(algebra, std::move(forms), {algebra.ring(), basis, u.rank}, context);
  for (Fraction& f : forms) {
    f = algebra.ring() == algebra.base() ? Fraction(MoraNormalForm(f.numerator, basis, context))
                                         : WeakNormalForm(algebra, f, basis, context);
  }
  return forms;
}

HilbertSeries LeadingSeries(const Algebra& algebra, const Generators& u, Context& context) {
  // A global order other than dp would give the same dimension more slowly, and another degree.
  const Algebra cover = algebra.base().order().is_global() ? GradedCover(algebra) : algebra;
  const Polynomials basis = PreimageBasis(algebra, cover, u, context);
  return LeadingHilbertSeries(cover.base(), LeadingMonomials(cover, basis), u.rank, context);
}

// Putting x^degree for each variable x is flat, so it keeps the resolution and hence the numerator.
std::map<Exponent, Integer> WeightedNumerator(const Algebra& algebra, const Generators& u,
                                              const std::vector<int64_t>& degrees,
                                              Context& context) {
  Order weighted = Order::DegRevLex(algebra.variable_count());
  weighted.blocks[0].weights = degrees;
  const Ring base = algebra.base().WithOrder(weighted);
  const Algebra cover = algebra.base().order().is_global() ? algebra.WithVariables(base) : algebra;
  const Ring graded = GradedCover(algebra).base();
  Polynomials leads = LeadingMonomials(cover, PreimageBasis(algebra, cover, u, context));
  for (Polynomial& lead : leads) {
    lead = MapTerms(lead, graded, [&](std::vector<Exponent>& exponents, int&) {
      for (size_t v = 0; v < degrees.size(); ++v) exponents[v] *= degrees[v];
      return true;
    });
  }
  return LeadingHilbertSeries(graded, leads, u.rank, context).numerator;
}

Polynomial SpecializationPolynomial(const Algebra& algebra, const Generators& u,
                                    const Polynomials& denominators, Context& context) {
  const Ring& ring = algebra.ring();
  Polynomial product(ring, 1);
  if (algebra.parameters().empty()) return product;
  const ParametricRing space = ParametricRing::WithOwnOrder(ring, algebra.parameters());
  Polynomials leading = Imported(denominators, ring);
  for (const Polynomial& g : algebra.minimal_polynomials())
    leading.push_back(space.LeadingCoefficient(g));
  // A basis over K will not do: that of (x+a*y, x+y) is (x, y), and hides what happens at a = 1.
  const auto note_basis = [&](const Generators& part) {
    Generators flat = Flatten(GradedCover(algebra), part);
    AddMultiples(flat, algebra.given_relations());
    const Polynomials basis = ComputeBasis({ring, In(flat.elements, ring)}, context);
    for (const Polynomial& g : space.Minimal(basis, context))
      leading.push_back(space.LeadingCoefficient(g));
  };
  note_basis(u);
  // The leading terms of the relations decide which elements are left out.
  if (!algebra.relations().empty()) note_basis({ring});
  for (const Polynomial& factor : DistinctFactors(leading, context))
    product = Multiply(product, factor, context);
  return product;
}

Generators Intersect(const Algebra& algebra, const Generators& u, const Generators& v,
                     Context& context, Method method) {
  const Checks checks(context);
  const auto run = [&](const auto& lift) {
    const std::array<Submodule, 2> sides = {lift(v), lift(u)};
    Submodule meet = lasker::Intersect(sides[1], sides[0], context, method);
    const auto holds = [&](size_t i, Context& inner) { return sides[i].Contains(meet, inner); };
    checks.RequireEach(sides.size(), holds, "it lies in both operands", context);
    return meet;
  };
  return InFlatRing(algebra, run, context);
}

Generators Quotient(const Algebra& algebra, const Generators& u, const Polynomials& by,
                    Context& context, Method method) {
  return Apply(lasker::Quotient, algebra, u, by, method, context);
}

Generators Saturate(const Algebra& algebra, const Generators& u, const Polynomials& by,
                    Context& context, Method method) {
  return Apply(lasker::Saturate, algebra, u, by, method, context);
}

Generators DoubleQuotient(const Algebra& algebra, const Generators& ideal, const Polynomials& by,
                          Context& context, Method method) {
  return Apply(lasker::DoubleQuotient, algebra, ideal, by, method, context);
}

Generators Eliminate(const Algebra& algebra, const Generators& u, const std::vector<int>& variables,
                     Context& context, Method method) {
  if (algebra.is_plain()) return lasker::Eliminate(u, variables, context, method).generators();
  for (const int v : variables) {
    if (v < algebra.variable_count()) continue;
    throw InputError(algebra.ring().variables()[v] +
                     " belongs to the field of coefficients, and cannot be eliminated");
  }
  Generators result = {
      algebra.ring(),
      CoverBasis(algebra, lasker::Eliminate(Flatten(algebra, u), variables, context, method),
                 context),
      u.rank};
  Generators zero = {algebra.ring(), {}, u.rank};
  AddMultiples(zero, algebra.relations());
  std::erase_if(result.elements, [&](const Polynomial& g) {
    return Remainders(algebra, {Fraction(g)}, zero, context)[0].numerator.is_zero();
  });
  return result;
}

}  // namespace lasker::rings
