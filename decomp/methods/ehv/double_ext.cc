#include "decomp/methods/ehv/double_ext.h"

#include <algorithm>

#include "decomp/primes/primes.h"
#include "groebner/operations.h"
#include "ideal/operations.h"
#include "ideal/resolution.h"

namespace lasker {
namespace {

// Elements of an ideal, as many as its codimension, that have that codimension together.
Ideal RegularSequenceIn(const Ideal& ideal, Context& context) {
  const Ring& ring = ideal.ring();
  Random random = context.MakeRandom(Hash(ideal.basis()));
  Polynomials generators = ideal.basis();
  SortBySimplicity(generators);
  Ideal sequence = Ideal::Zero(ring);
  const auto extends = [&](const Polynomial& f) {
    Ideal longer = Sum(sequence, {f}, context);
    if (longer.dimension() == sequence.dimension()) return false;
    sequence = std::move(longer);
    return true;
  };
  while (sequence.dimension() > ideal.dimension()) {
    if (std::any_of(generators.begin(), generators.end(), extends)) continue;
    // By prime avoidance some combination serves. A small field may need coefficients of any
    // degree.
    for (size_t round = 0;; ++round) {
      Polynomial f(ring);
      for (size_t k = 0; k < 2 + round / 3; ++k) {
        Polynomial term = Rational(random.Between(1, 3)) *
                          generators[random.Below(std::min(generators.size(), 4 + 2 * round))];
        for (uint64_t degree = random.Below(1 + round / 40); degree > 0; --degree)
          term = Polynomial::Variable(ring, static_cast<int>(random.Below(ring.variable_count()))) *
                 term;
        f = f + term;
      }
      if (extends(f)) break;
    }
  }
  return sequence;
}

}  // namespace

Submodule KernelByDuality(const Submodule& u, Context& context) {
  const Ideal sequence = RegularSequenceIn(SupportIdeal(u, context), context);
  const Context::Stage stage(context, "Ext");
  if (u.rank() == 1) return DoubleQuotient(sequence, FewGenerators(u, sequence, context), context);
  const auto multiples = [&](int rank) {
    return AddMultiples(Submodule::Zero(u.ring(), rank), sequence.basis(),
                        Submodule::Unit(u.ring(), rank), context);
  };
  const Submodule base = multiples(u.rank());
  const auto orthogonal = [&](const Submodule& v) {
    const Generators pairing = Transpose({u.ring(), FewGenerators(v, base, context), u.rank()});
    return KernelOf(pairing, base, multiples(pairing.rank), context);
  };
  return orthogonal(orthogonal(u));
}

Submodule KernelByResolutions(const Submodule& u, Context& context) {
  const Ring& ring = u.ring();
  const int codimension = Codimension(u);
  const Resolution resolution(u, codimension + 1, context);
  // A resolution as short as the codimension shows a Cohen-Macaulay module, which is unmixed.
  if (resolution.Differential(codimension + 1).elements.empty()) return u;
  const Resolution::Ext ext = resolution.ExtModule(codimension, context);

  // Resolve Ext by G. The dual of F, up to F_c, is exact, so the inclusion of the cycles lifts to
  // a map of complexes that ends in G_c -> F_0*. Its transpose is the natural map.
  Generators comparison = {ring, ext.cycles, ext.boundaries.rank()};
  const Resolution dual(
      KernelOf(comparison, Submodule::Zero(ring, static_cast<int>(ext.cycles.size())),
               ext.boundaries, context),
      codimension, context);
  for (int i = 1; i <= codimension; ++i) {
    Polynomials images;
    for (const Polynomial& column : dual.Differential(i).elements)
      images.push_back(Apply(comparison, column, context));
    const Generators coboundary = Transpose(resolution.Differential(codimension - i + 1));
    const Context::Stage stage(context, "Ext");
    comparison = {ring, Lift(ring, coboundary.elements, coboundary.rank, images, context).value(),
                  static_cast<int>(coboundary.elements.size())};
  }
  const Generators natural = Transpose(comparison);
  const Submodule boundaries = codimension == 0
                                   ? Submodule::Zero(ring, natural.rank)
                                   : Submodule(Transpose(dual.Differential(codimension)), context);
  return KernelOf(natural, u, boundaries, context);
}

}  // namespace lasker
