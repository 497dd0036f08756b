// Kernels, intersections, quotients, saturations and eliminations, computed directly over the
// ring's own field. All results are reduced bases for the ring's order, which must be global.
#pragma once

#include <optional>
#include <vector>

#include "groebner/request.h"

namespace lasker {

// A submodule of ring^rank, seen through its reduced basis.
struct BasisView {
  const Ring& ring;
  const Polynomials& basis;
  int rank = 1;
};

// In each function below, a non-zero `max_bits` becomes BasisRequest::max_coefficient_bits.

// `base` plus the combinations of `sources` for which the same combination of `images` lies in
// `target`. Everything below but saturation is an instance of it.
Polynomials Kernel(const Polynomials& sources, const BasisView& base, const Polynomials& images,
                   const BasisView& target, Context& context, size_t max_bits = 0);

// The same, faster, where `sources` ascend and are with `base` a minimal basis of some A, and the
// images define a homomorphism from A / base to the quotient by `target`.
Polynomials KernelOfMap(const Polynomials& sources, const BasisView& base,
                        const Polynomials& images, const BasisView& target, Context& context,
                        size_t max_bits = 0);

Polynomials IntersectBases(const BasisView& u, const Polynomials& v, Context& context,
                           size_t max_bits = 0);
// U : J.
Polynomials QuotientBasis(const BasisView& u, const Polynomials& by, Context& context,
                          size_t max_bits = 0);
// The elements of `upper`, a basis, that each of `by` multiplies into U. They must include `lower`,
// and the closer that bound, the less there is to compute.
Polynomials QuotientBetween(const BasisView& u, const Polynomials& by, const BasisView& lower,
                            const Polynomials& upper, Context& context, size_t max_bits = 0);
// The ideal of scalars that multiply all of `vectors` into U.
Polynomials AnnihilatorBasis(const BasisView& u, const Polynomials& vectors, Context& context,
                             size_t max_bits = 0);
// U : f^infinity.
Polynomials SaturationBasis(const BasisView& u, const Polynomial& f, Context& context,
                            size_t max_bits = 0);
// U : J^infinity.
Polynomials SaturationBasis(const BasisView& u, const Polynomials& by, Context& context,
                            size_t max_bits = 0);
// The elements, of the submodule with these generators, in which none of `variables` occurs.
Polynomials EliminationBasis(const Ring& ring, const Polynomials& generators,
                             const std::vector<int>& variables, Context& context,
                             size_t max_bits = 0);

// The relations among `generators`, vectors of ring^rank, as vectors of ring^generators.size().
Polynomials Syzygies(const Ring& ring, const Polynomials& generators, int rank, Context& context);
// For each of `elements`, the vector of coefficients that combines `generators` into it. Absent
// if some element is not such a combination.
std::optional<Polynomials> Lift(const Ring& ring, const Polynomials& generators, int rank,
                                const Polynomials& elements, Context& context);

// The reduced basis of the whole of ring^rank.
Polynomials UnitVectors(const Ring& ring, int rank);

// LeadingHilbertSeries, for a cache: it uses the context's threads, but spends none of its work.
HilbertSeries UnchargedHilbertSeries(const BasisView& u, Context& context);

}  // namespace lasker
