#include "ideal/operations.h"

#include <algorithm>

#include "groebner/normal_form.h"
#include "groebner/operations.h"
#include "ideal/basis.h"

namespace lasker {
namespace {

BasisView View(const Submodule& u) { return {u.ring(), u.basis(), u.rank()}; }

Submodule Like(const Submodule& u, Polynomials basis) {
  return Submodule::FromBasis(u.ring(), std::move(basis), u.rank());
}

}  // namespace

Submodule ChangeOrder(const Submodule& u, const Ring& ring, Context& context) {
  if (ring == u.ring()) return u;
  BasisRequest request = {.ring = ring, .generators = In(u.basis(), ring)};
  if (std::all_of(u.basis().begin(), u.basis().end(),
                  [](const Polynomial& g) { return g.IsHomogeneous(); })) {
    request.hilbert_series = u.hilbert_series();
  }
  return Submodule::FromBasis(ring, ComputeBasis(std::move(request), context), u.rank());
}

Submodule Sum(const Submodule& u, const Polynomials& more, Context& context) {
  if (more.empty()) return u;
  return Like(u, ComputeBasis({.ring = u.ring(), .generators = more, .known = u.basis()}, context));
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
  std::sort(products.begin(), products.end(), CanonicalLess);
  products.erase(std::unique(products.begin(), products.end()), products.end());
  return products;
}

Submodule Intersect(const Submodule& u, const Submodule& v, Context& context, Method /*method*/) {
  return Like(u, IntersectBases(View(u), v.basis(), context));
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
  return v.Contains(generators, context) ? u : Kernel(generators, base, generators, v, context);
}

Submodule Kernel(const Polynomials& sources, const Submodule& base, const Polynomials& images,
                 const Submodule& target, Context& context) {
  return Like(base, Kernel(sources, View(base), images, View(target), context));
}

Submodule Quotient(const Submodule& u, const Polynomials& by, Context& context, Method /*method*/) {
  return Like(u, QuotientBasis(View(u), by, context));
}

Ideal Annihilator(const Submodule& u, const Polynomials& vectors, Context& context) {
  if (u.rank() == 1) return Quotient(u, vectors, context);
  return Ideal::FromBasis(u.ring(), AnnihilatorBasis(View(u), vectors, context));
}

Submodule Saturate(const Submodule& u, const Polynomials& by, Context& context, Method /*method*/) {
  return Like(u, SaturationBasis(View(u), by, context));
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
                    Context& context, Method /*method*/) {
  return Submodule::FromBasis(
      generators.ring, EliminationBasis(generators.ring, generators.elements, variables, context),
      generators.rank);
}

bool InRadical(const Polynomial& f, const Ideal& ideal, Context& context) {
  return ideal.Contains(f, context) || Saturate(ideal, {f}, context).is_unit();
}

}  // namespace lasker
