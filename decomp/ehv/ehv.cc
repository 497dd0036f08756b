#include "decomp/ehv/ehv.h"

#include <algorithm>

#include "decomp/splitting/splitting.h"
#include "groebner/operations.h"
#include "ideal/operations.h"
#include "ideal/resolution.h"

namespace lasker {
namespace {

int Codimension(const Submodule& u) { return u.ring().variable_count() - u.dimension(); }

}  // namespace

Submodule HullEhv(const Submodule& u, Context& context) {
  if (u.dimension() <= 0) return u;
  const Ring& ring = u.ring();
  const int codimension = Codimension(u);
  Resolution resolution(u, context);
  const Resolution::Ext ext = resolution.ExtModule(codimension, context);

  // Resolve Ext by G. The dual of F, up to F_c, is exact, so the inclusion of the cycles lifts to
  // a map of complexes that ends in G_c -> F_0*. Its transpose is the natural map.
  Generators comparison = {ring, ext.cycles, ext.boundaries.rank()};
  Resolution dual(KernelOf(comparison, Submodule::Zero(ring, static_cast<int>(ext.cycles.size())),
                           ext.boundaries, context),
                  context);
  for (int i = 1; i <= codimension; ++i) {
    Polynomials images;
    for (const Polynomial& column : dual.Differential(i, context).elements)
      images.push_back(Apply(comparison, column, context));
    const Generators coboundary = Transpose(resolution.Differential(codimension - i + 1, context));
    const Context::Stage stage(context, "Ext");
    comparison = {ring, Lift(ring, coboundary.elements, coboundary.rank, images, context).value(),
                  static_cast<int>(coboundary.elements.size())};
  }
  const Generators natural = Transpose(comparison);
  const Submodule boundaries =
      codimension == 0 ? Submodule::Zero(ring, natural.rank)
                       : Submodule(Transpose(dual.Differential(codimension, context)), context);
  return KernelOf(natural, u, boundaries, context);
}

Submodule RemoveComponents(const Submodule& u, int least_dimension, Context& context) {
  const int count = u.ring().variable_count();
  Resolution resolution(u, context);
  Submodule result = u;
  for (int codimension = count; codimension > count - least_dimension && codimension >= 0;
       --codimension) {
    const Ideal annihilator = resolution.ExtAnnihilator(codimension, context);
    if (Codimension(annihilator) == codimension)
      result = Saturate(result, annihilator.basis(), context);
  }
  return result;
}

Primes AssociatedPrimesEhv(const Submodule& u, Context& context) {
  // The first Ext that is not zero has the largest components as its support.
  Primes associated = MinimalPrimesOf(u, context, u.dimension());
  if (u.dimension() <= 0) return associated;
  const int count = u.ring().variable_count();
  Resolution resolution(u, context);
  for (int codimension = Codimension(u) + 1;
       codimension <= count && !resolution.Differential(codimension, context).elements.empty();
       ++codimension) {
    const Ideal annihilator = resolution.ExtAnnihilator(codimension, context);
    if (Codimension(annihilator) != codimension) continue;
    const Primes primes = MinimalPrimesOf(annihilator, context, count - codimension);
    associated.insert(associated.end(), primes.begin(), primes.end());
  }
  return associated;
}

Submodule LocalizeEhv(const Submodule& u, const Ideal& prime, const Primes& associated,
                      Context& context) {
  const Context::Stage stage(context, "localizations");
  return SaturateByProduct(u, Separator(prime, associated, context), context);
}

Submodule PrimaryComponentEhv(const Submodule& u, const Ideal& prime, const Primes& associated,
                              Context& context) {
  Submodule local = LocalizeEhv(u, prime, associated, context);
  const Submodule below = Saturate(local, prime.basis(), context);
  if (below.is_unit()) return local;
  // Theorem 1.3.5: the hull of U + P^m F is a component once m is large. Theorem 1.3.6 tells when.
  for (Submodule thick = Submodule::Unit(u.ring(), u.rank());;) {
    thick = AddMultiples(local, prime.basis(), thick, context);
    Submodule candidate = HullEhv(thick, context);
    if (IntersectAbove(local, below, candidate, context) == local) return candidate;
  }
}

std::vector<PrimaryComponent> DecomposeEhv(const Submodule& u, Context& context) {
  const Primes primes = AssociatedPrimesEhv(u, context);
  return context.ParallelMap(primes.size(), [&](size_t i, Context& inner) {
    return PrimaryComponent{PrimaryComponentEhv(u, primes[i], primes, inner), primes[i]};
  });
}

}  // namespace lasker
