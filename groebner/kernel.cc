// Kernel, and the operations that are instances of it.
#include <algorithm>

#include "base/chunks.h"
#include "base/race.h"
#include "groebner/basis.h"
#include "groebner/core/normal_form.h"
#include "groebner/core/shape.h"
#include "groebner/core/stack.h"
#include "groebner/operations.h"
#include "groebner/routes.h"
#include "groebner/signatures/rounds.h"
#include "groebner/tuning.h"

namespace lasker {
namespace {

Polynomials ListedUnitVectors(const Ring& ring, size_t count) {
  Polynomials units;
  for (size_t i = 0; i < count; ++i)
    units.push_back(Polynomial::UnitVector(ring, static_cast<int>(i)));
  return units;
}

// The graph of the map that sends each source to its image.
BasisRequest Graph(const Stack& stack, const Polynomials& sources, const Polynomials& images) {
  BasisRequest request = {.ring = stack.ring()};
  for (size_t i = 0; i < sources.size(); ++i)
    request.generators.push_back(stack.Upper(images[i]) + stack.Lower(sources[i]));
  return request;
}

// The graph of a homomorphism has a basis for another order, so it reduces well modulo primes.
Polynomials KernelByGraph(const Polynomials& sources, const BasisView& base,
                          const Polynomials& images, const BasisView& target, bool is_homomorphism,
                          Context& context, size_t max_bits) {
  const Stack stack(base.ring, target.rank, base.rank);
  BasisRequest request = Graph(stack, sources, images);
  request.known.reserve(target.basis.size() + base.basis.size());
  for (const Polynomial& g : target.basis) request.known.push_back(stack.Upper(g));
  for (const Polynomial& g : base.basis) request.known.push_back(stack.Lower(g));
  request.known_is_scalar =
      base.rank == 1 && target.rank == 1 &&
      (base.basis == target.basis || AllReduceToZero(target.basis, base.basis, context));
  request.keep = [&](const Polynomial& f) { return stack.IsLower(f); };
  request.max_coefficient_bits = max_bits;
  request.reduces_into_image = is_homomorphism;
  Polynomials kernel = GroebnerBasis(request, context);
  for (Polynomial& g : kernel) g = stack.FromLower(g);
  return kernel;
}

// Narrows `upper`, a basis of something that contains `base`, to the elements that each of
// `factors` in turn multiplies into `target`.
Polynomials Narrow(const Polynomials& upper, const BasisView& base, Polynomials factors,
                   const BasisView& target, Context& context, size_t max_bits) {
  std::stable_sort(factors.begin(), factors.end(), [](const Polynomial& a, const Polynomial& b) {
    return std::pair(a.TotalDegree(), a.size()) < std::pair(b.TotalDegree(), b.size());
  });
  std::optional<Polynomials> current;
  std::optional<Polynomials> sources;
  for (const Polynomial& f : factors) {
    if (!sources) sources = NewElements(current ? *current : upper, base.basis, context);
    const auto times = [&](const Polynomial& g, Context& inner) { return Multiply(g, f, inner); };
    Polynomials products = MapInChunks(*sources, context, times);
    Polynomials images = NormalForms(products, target.basis, context);
    ClearInChunks(products, context);
    if (std::all_of(images.begin(), images.end(),
                    [](const Polynomial& image) { return image.is_zero(); }))
      continue;
    current = KernelOfMap(*sources, base, images, target, context, max_bits);
    ClearInChunks(images, context);
    ClearInChunks(*sources, context);
    sources.reset();
  }
  return current ? std::move(*current) : CopyInChunks(upper, context);
}

}  // namespace

Polynomials UnitVectors(const Ring& ring, int rank) {
  Polynomials units = ListedUnitVectors(ring, rank);
  std::sort(units.begin(), units.end(), CanonicalLess);
  return units;
}

Polynomials Kernel(const Polynomials& sources, const BasisView& base, const Polynomials& images,
                   const BasisView& target, Context& context, size_t max_bits) {
  return KernelByGraph(sources, base, images, target, false, context, max_bits);
}

Polynomials KernelOfMap(const Polynomials& sources, const BasisView& base,
                        const Polynomials& images, const BasisView& target, Context& context,
                        size_t max_bits) {
  const auto by_signatures = [&] {
    return KernelBySignatures(sources, base, images, target, context, max_bits);
  };
  const auto by_graph = [&] {
    return KernelByGraph(sources, base, images, target, true, context, max_bits);
  };
  if (!Shape(target.basis, images).is_short() &&
      (base.ring.characteristic() != 0 || max_bits != 0)) {
    std::optional<Polynomials> kernel =
        Try(routes::kSignatures, tuning::kTurn, context, by_signatures);
    return kernel ? std::move(*kernel) : by_graph();
  }
  const auto are_homogeneous = [&](const Polynomials& list) {
    return AllInChunks(list, context, std::mem_fn(&Polynomial::IsHomogeneous));
  };
  Race<Polynomials> race(context);
  race.Enter(routes::kSignatures, by_signatures);
  // Signatures must pass through every degree of the sources, where sugar may find a short cut.
  if (!IsOn(routes::kSignatures, context) || !are_homogeneous(target.basis) ||
      !are_homogeneous(images) || !are_homogeneous(sources))
    race.Enter(routes::kGraph, by_graph, Part(3));
  return race.Run(tuning::kWorkOfSignatures);
}

Polynomials IntersectBases(const BasisView& u, const Polynomials& v, Context& context,
                           size_t max_bits) {
  if (AllReduceToZero(v, u.basis, context)) return v;
  if (AllReduceToZero(u.basis, v, context)) return u.basis;
  const Polynomials none;
  const bool fewer_in_v = v.size() <= u.basis.size();
  const Polynomials& sources = fewer_in_v ? v : u.basis;
  return KernelOfMap(sources, {u.ring, none, u.rank}, sources,
                     {u.ring, fewer_in_v ? u.basis : v, u.rank}, context, max_bits);
}

Polynomials QuotientBasis(const BasisView& u, const Polynomials& by, Context& context,
                          size_t max_bits) {
  return Narrow(UnitVectors(u.ring, u.rank), u, by, u, context, max_bits);
}

Polynomials QuotientBetween(const BasisView& u, const Polynomials& by, const BasisView& lower,
                            const Polynomials& upper, Context& context, size_t max_bits) {
  return Narrow(upper, lower, by, u, context, max_bits);
}

Polynomials AnnihilatorBasis(const BasisView& u, const Polynomials& vectors, Context& context,
                             size_t max_bits) {
  if (u.rank == 1) return QuotientBasis(u, vectors, context, max_bits);
  const Polynomials none;
  return Narrow(UnitVectors(u.ring, 1), {u.ring, none}, vectors, u, context, max_bits);
}

Polynomials Syzygies(const Ring& ring, const Polynomials& generators, int rank, Context& context) {
  const Polynomials none;
  const int count = static_cast<int>(generators.size());
  return Kernel(ListedUnitVectors(ring, count), {ring, none, count}, generators, {ring, none, rank},
                context);
}

std::optional<Polynomials> Lift(const Ring& ring, const Polynomials& generators, int rank,
                                const Polynomials& elements, Context& context) {
  const Stack stack(ring, rank, static_cast<int>(generators.size()));
  const Polynomials graph =
      GroebnerBasis(Graph(stack, ListedUnitVectors(ring, generators.size()), generators), context);
  Polynomials lifts;
  for (const Polynomial& f : elements) lifts.push_back(stack.Upper(-f));
  lifts = NormalForms(lifts, graph, context);
  for (Polynomial& lift : lifts) {
    if (!lift.is_zero() && !stack.IsLower(lift)) return std::nullopt;
    lift = stack.FromLower(lift);
  }
  return lifts;
}

}  // namespace lasker
