#include "modular/operations.h"

#include <algorithm>

#include "groebner/core/normal_form.h"
#include "groebner/core/stack.h"
#include "groebner/f4/exact.h"
#include "modular/basis.h"
#include "modular/small_lift.h"
#include "modular/tuning.h"
#include "poly/transform.h"

namespace lasker {
namespace {

using Operation = Polynomials (*)(const BasisView&, const Polynomials&, Context&, size_t);

Polynomials LiftOperation(const char* kind, Operation operation, const BasisView& u,
                          const Polynomials& operand, Lifting::Test prove, Context& context) {
  Lifting lifting = {.kind = kind,
                     .ring = u.ring,
                     .inputs = Joined({u.basis, operand}),
                     .key = HashCombine(u.basis.size(), u.rank),
                     .prove = std::move(prove)};
  lifting.image = [&](const Ring& ring, Context& inner) {
    return operation({ring, In(u.basis, ring), u.rank}, In(operand, ring), inner, 0);
  };
  return LiftSmallBasis(std::move(lifting), context);
}

// Those that are not literally elements of `basis`, which is sorted.
Polynomials NotAmong(Polynomials polynomials, const Polynomials& basis) {
  std::erase_if(polynomials, [&](const Polynomial& f) {
    return std::ranges::binary_search(basis, f, CanonicalLess);
  });
  return polynomials;
}

// Remark 2.2.6.
bool ProductsAreMembers(const Polynomials& left, const Polynomials& right, const BasisView& u,
                        Context& context) {
  return std::ranges::all_of(right, [&](const Polynomial& f) {
    Polynomials products;
    for (const Polynomial& h : left) products.push_back(Multiply(h, f, context));
    return AreMembers(u.ring, u.basis, products, context);
  });
}

}  // namespace

// Remainders commute with reduction, so the power that does it there is the one to try.
bool SomePowerMultipliesInto(const Polynomial& f, Polynomials elements, const BasisView& u,
                             const Ring& reduced, Context& context) {
  const Polynomials image = In(u.basis, reduced);
  const Polynomial factor = f.In(reduced);
  Polynomials rests = NormalForms(In(elements, reduced), image, context);
  for (int power = 1; !std::ranges::all_of(rests, &Polynomial::is_zero); ++power) {
    for (size_t i = 0; i < rests.size(); ++i) {
      if (rests[i].is_zero()) continue;
      if (power % tuning::kPowersAtOnce == 0)
        elements[i] = NormalForm(elements[i], u.basis, context);
      elements[i] = Multiply(f, elements[i], context);
      rests[i] = Multiply(factor, rests[i], context);
    }
    rests = NormalForms(rests, image, context);
  }
  return AreMembers(u.ring, u.basis, elements, context);
}

Polynomials ModularIntersection(const BasisView& u, const Polynomials& v, Context& context) {
  const auto prove = [&](const Polynomials& candidate, const Ring&, Context& inner) {
    return AreMembers(u.ring, u.basis, candidate, inner) && AreMembers(u.ring, v, candidate, inner);
  };
  return LiftOperation("intersection", IntersectBases, u, v, prove, context);
}

// Lemma 2.2.5.
Polynomials ModularQuotient(const BasisView& u, const Polynomials& by, Context& context) {
  const auto prove = [&](const Polynomials& candidate, const Ring&, Context& inner) {
    return ProductsAreMembers(NotAmong(candidate, u.basis), by, u, inner);
  };
  return LiftOperation("quotient", QuotientBasis, u, by, prove, context);
}

Polynomials ModularQuotientBetween(const BasisView& u, const Polynomials& by,
                                   const BasisView& lower, const Polynomials& upper,
                                   Context& context) {
  Lifting lifting = {.kind = "bounded quotient",
                     .ring = lower.ring,
                     .inputs = Joined({u.basis, by, lower.basis, upper}),
                     .key = HashCombine(HashCombine(u.basis.size(), by.size()), upper.size())};
  lifting.image = [&](const Ring& ring, Context& inner) {
    return QuotientBetween({ring, In(u.basis, ring), u.rank}, In(by, ring),
                           {ring, In(lower.basis, ring), lower.rank}, In(upper, ring), inner);
  };
  lifting.prove = [&](const Polynomials& candidate, const Ring&, Context& inner) {
    const Polynomials gained = NotAmong(candidate, lower.basis);
    return AreMembers(u.ring, upper, gained, inner) && ProductsAreMembers(gained, by, u, inner);
  };
  return LiftSmallBasis(std::move(lifting), context);
}

Polynomials ModularAnnihilator(const BasisView& u, const Polynomials& vectors, Context& context) {
  const auto prove = [&](const Polynomials& candidate, const Ring&, Context& inner) {
    return ProductsAreMembers(candidate, vectors, u, inner);
  };
  return LiftOperation("annihilator", AnnihilatorBasis, u, vectors, prove, context);
}

// Lemma 2.2.11.
Polynomials ModularSaturation(const BasisView& u, const Polynomials& by, Context& context) {
  const auto prove = [&](const Polynomials& candidate, const Ring& reduced, Context& inner) {
    const Polynomials gained = NotAmong(candidate, u.basis);
    return std::ranges::all_of(by, [&](const Polynomial& f) {
      return SomePowerMultipliesInto(f, gained, u, reduced, inner);
    });
  };
  return LiftOperation("saturation", SaturationBasis, u, by, prove, context);
}

Polynomials ModularKernel(const Polynomials& sources, const BasisView& base,
                          const Polynomials& images, const BasisView& target, Context& context) {
  const Stack stack(base.ring, target.rank, base.rank);
  BasisRequest graph = {.ring = stack.ring(),
                        .keep = [&](const Polynomial& f) { return stack.IsLower(f); }};
  std::ranges::transform(
      images, sources, std::back_inserter(graph.generators),
      [&](const auto& f, const auto& g) { return stack.Upper(f) + stack.Lower(g); });
  for (const Polynomial& g : target.basis) graph.known.push_back(stack.Upper(g));
  for (const Polynomial& g : base.basis) graph.known.push_back(stack.Lower(g));
  Polynomials kernel = ModularBasis(graph, context);
  for (Polynomial& g : kernel) g = stack.FromLower(g);
  return kernel;
}

Polynomials ModularElimination(const BasisView& u, const std::vector<int>& variables,
                               const Ring& target, Context& context) {
  Lifting lifting = {.kind = "elimination", .ring = target, .inputs = u.basis};
  for (const int variable : variables) lifting.key = HashCombine(lifting.key, variable);
  lifting.image = [&](const Ring& ring, Context& inner) {
    return EliminationBasis(ring, In(u.basis, ring), variables, inner);
  };
  lifting.prove = [&](const Polynomials& candidate, const Ring&, Context& inner) {
    return AreMembers(u.ring, u.basis, In(candidate, u.ring), inner);
  };
  return LiftFromPrimes(lifting, context);
}

}  // namespace lasker
