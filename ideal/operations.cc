#include "ideal/operations.h"

#include <algorithm>
#include <optional>

#include "base/race.h"
#include "base/sorting.h"
#include "groebner/core/normal_form.h"
#include "groebner/operations.h"
#include "ideal/basis.h"
#include "ideal/resultant.h"
#include "ideal/routes.h"
#include "ideal/tuning.h"
#include "ideal/two_ways.h"
#include "modular/operations.h"

namespace lasker {
namespace {

BasisView View(const Submodule& u) { return {u.ring(), u.plain_basis(), u.rank()}; }

Submodule Like(const Submodule& u, Polynomials basis) {
  return Submodule::FromBasis(u.ring(), std::move(basis), u.rank());
}

using DirectOperation = Polynomials (*)(const BasisView&, const Polynomials&, Context&, size_t);
using ModularOperation = Polynomials (*)(const BasisView&, const Polynomials&, Context&);

Polynomials Apply(DirectOperation direct, ModularOperation modular, const Submodule& u,
                  const Polynomials& operand, Method method, Context& context) {
  return TwoWays<Polynomials>{
      u.basis(), operand,
      [&](size_t max_bits) { return direct(View(u), operand, context, max_bits); },
      [&] { return modular(View(u), operand, context); }}
      .Choose(u.ring(), context, method);
}

}  // namespace

Submodule ChangeOrder(const Submodule& u, const Ring& ring, Context& context) {
  if (ring == u.ring()) return u;
  BasisRequest request = {.ring = ring, .generators = In(u.plain_basis(), ring)};
  // Engines see only the components that occur.
  if (AreHomogeneous(u.basis()) && RankOf(u.basis()) == u.rank()) {
    request.hilbert_series = u.hilbert_series();
  }
  return Submodule::FromBasis(ring, ComputeBasis(std::move(request), context), u.rank());
}

Submodule Sum(const Submodule& u, const Polynomials& more, Context& context) {
  if (more.empty()) return u;
  return Like(u, ComputeBasis({.ring = u.ring(),
                               .generators = more,
                               .known = CopyInChunks(u.plain_basis(), context)},
                              context));
}

Submodule AddMultiples(const Submodule& u, const Polynomials& scalars, const Submodule& v,
                       Context& context) {
  return Sum(u, Products(scalars, v.basis(), context), context);
}

Polynomials Products(const Polynomials& scalars, const Polynomials& vectors, Context& context) {
  Polynomials products;
  for (const Polynomial& scalar : scalars) {
    for (const Polynomial& vector : vectors) products.push_back(Multiply(scalar, vector, context));
  }
  SortInChunks(products, tuning::kItemsPerChunk, context, CanonicalLess);
  products.erase(std::unique(products.begin(), products.end()), products.end());
  return products;
}

Submodule Intersect(const Submodule& u, const Submodule& v, Context& context, Method method) {
  return Like(u, Apply(IntersectBases, ModularIntersection, u, v.plain_basis(), method, context));
}

Submodule Intersect(const std::vector<Submodule>& modules, Context& context) {
  if (modules.size() == 1) return modules.front();
  // Neighbours first: intersections of few components have small bases.
  return Intersect(context.ParallelMap((modules.size() + 1) / 2,
                                       [&](size_t i, Context& inner) {
                                         return 2 * i + 1 == modules.size()
                                                    ? modules[2 * i]
                                                    : Intersect(modules[2 * i], modules[2 * i + 1],
                                                                inner);
                                       }),
                   context);
}

Submodule IntersectAbove(const Submodule& base, const Submodule& u, const Submodule& v,
                         Context& context) {
  if (u.is_unit()) return v;
  const Polynomials generators = NewElements(u.basis(), base.basis());
  if (v.Contains(generators, context)) return u;
  const auto direct = [&](size_t max_bits) {
    return KernelOfMap(generators, View(base), generators, View(v), context, max_bits);
  };
  const auto modular = [&] { return ModularIntersection(View(u), v.basis(), context); };
  return Like(
      base, TwoWays<Polynomials>{u.basis(), v.basis(), direct, modular}.Choose(u.ring(), context));
}

Submodule Kernel(const Polynomials& sources, const Submodule& base, const Polynomials& images,
                 const Submodule& target, Context& context) {
  const auto direct = [&](size_t max_bits) {
    return Kernel(sources, View(base), images, View(target), context, max_bits);
  };
  const auto modular = [&] {
    return ModularKernel(sources, View(base), images, View(target), context);
  };
  return Like(base, TwoWays<Polynomials>{images, target.basis(), direct, modular}.Choose(
                        base.ring(), context));
}

Submodule Quotient(const Submodule& u, const Polynomials& by, Context& context, Method method) {
  return Like(u, Apply(QuotientBasis, ModularQuotient, u, by, method, context));
}

Ideal Annihilator(const Submodule& u, const Polynomials& vectors, Context& context) {
  if (u.rank() == 1) return Quotient(u, vectors, context);
  return Ideal::FromBasis(
      u.ring(), Apply(AnnihilatorBasis, ModularAnnihilator, u, vectors, Method::kAuto, context));
}

Submodule Saturate(const Submodule& u, const Polynomials& by, Context& context, Method method) {
  return Like(u, Apply(SaturationBasis, ModularSaturation, u, by, method, context));
}

Submodule SaturateByProduct(const Submodule& u, const Polynomials& factors, Context& context) {
  Submodule result = u;
  for (const Polynomial& f : factors) {
    if (!result.is_unit()) result = Saturate(result, {f}, context);
  }
  return result;
}

Ideal DoubleQuotient(const Ideal& ideal, const Polynomials& by, Context& context, Method method) {
  return Quotient(ideal, Quotient(ideal, by, context, method).basis(), context, method);
}

Ideal DoubleSaturation(const Ideal& ideal, const Polynomials& by, Context& context, Method method) {
  return Saturate(ideal, Saturate(ideal, by, context, method).basis(), context, method);
}

Submodule Eliminate(const Generators& generators, const std::vector<int>& variables,
                    Context& context, Method method) {
  const Ring& ring = generators.ring;
  const auto direct = [&](size_t max_bits) {
    return EliminationBasis(ring, generators.elements, variables, context, max_bits);
  };
  // The final test needs some proven basis, and that under dp is the cheapest.
  const auto modular = [&] {
    const Ring graded = ring.WithOrder(Order::DegRevLex(ring.variable_count()));
    const Submodule u({graded, In(generators.elements, graded), generators.rank}, context);
    return ModularElimination(View(u), variables, ring, context);
  };
  const Polynomials& elements = generators.elements;
  const auto by_basis = [&] {
    return TwoWays<Polynomials>{elements, {}, direct, modular}.Choose(ring, context, method);
  };
  const auto by_resultant = [&]() -> Turnout<Polynomials> {
    const auto resultant = EliminateByResultant(elements[0], elements[1], variables[0], context);
    if (!resultant) return Miss::kWithdraws;
    return Polynomials{*resultant};
  };
  Race<Polynomials> race(context);
  race.Enter(routes::kEliminationOrder, by_basis);
  if (method == Method::kAuto && generators.rank == 1 && elements.size() == 2 &&
      variables.size() == 1 && ring.order().is_global())
    race.Enter(routes::kResultant, by_resultant, Times(4));
  return Submodule::FromBasis(ring, race.Run(tuning::kShortTurn), generators.rank);
}

bool InRadical(const Polynomial& f, const Ideal& ideal, Context& context) {
  return ideal.Contains(f, context) || Saturate(ideal, {f}, context).is_unit();
}

}  // namespace lasker
