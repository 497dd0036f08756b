#include "modular/basis.h"

#include <algorithm>

#include "groebner/core/normal_form.h"
#include "groebner/core/shape.h"
#include "groebner/f4/exact.h"
#include "groebner/f4/f4.h"
#include "groebner/finite/fglm.h"
#include "groebner/local/mora.h"
#include "modular/known_series.h"
#include "modular/lift.h"
#include "modular/primes.h"
#include "modular/witnesses.h"

namespace lasker {
namespace {

// pTestSB. A replay cannot show that the first prime was unlucky, so this is a run in full.
bool IsBasisModulo(const Polynomials& candidate, BasisRequest request, const Ring& ring,
                   Exponent corner, Context& context) {
  request.ring = ring;
  request.generators = In(request.generators, ring);
  request.known = In(request.known, ring);
  return F4(request, context, corner) == In(candidate, ring);
}

Polynomials LiftAlongTrace(const BasisRequest& request, Exponent corner, bool needs_witnesses,
                           const std::vector<uint32_t>& first_primes, Context& context) {
  std::optional<f4::Trace> trace;
  Lifting lifting = {.kind = "basis",
                     .ring = request.ring,
                     .inputs = AllInputs(request),
                     .key = HashCombine(2 * request.known.size() + (request.keep ? 1 : 0), corner) +
                            (needs_witnesses || corner != f4::kNoCorner ? 0 : 1),
                     .first_primes = first_primes};
  lifting.image = [&](const Ring& ring, Context& inner) {
    return trace->Replay(request, ring, trace->basis, inner);
  };
  lifting.first_image = [&](const Ring& ring, Context& inner) {
    trace.reset();
    trace = LearnTrace(request, static_cast<uint32_t>(ring.characteristic()), inner, corner);
    return lifting.image(ring, inner);
  };
  lifting.prove = [&](const Polynomials& candidate, const Ring& ring, Context& inner) {
    if (corner == f4::kNoCorner) {
      if (const auto verdict =
              IsBasisBySeries(candidate, request, *trace, ring.characteristic(), inner))
        return *verdict;
    }
    return IsBasisContaining(request.ring, candidate, lifting.inputs, inner, corner) &&
           (!needs_witnesses ||
            LiesInInput(candidate, request, *trace, ring.characteristic(), inner));
  };
  lifting.cheap_test = [&](const Polynomials& candidate, const Ring& ring, Context& inner) {
    return IsBasisModulo(candidate, request, ring, corner, inner);
  };
  return LiftFromPrimes(lifting, context);
}

}  // namespace

Polynomials ModularBasis(const BasisRequest& request, Context& context,
                         const std::vector<uint32_t>& first_primes) {
  LASKER_ASSERT(request.ring.characteristic() == 0 && request.ring.order().is_global());
  context.Count("modular bases");
  BasisRequest plain = request;
  plain.stop = nullptr;
  plain.invertible.clear();
  // The proof needs the whole basis.
  if (context.options().verify || request.stop) plain.keep = nullptr;
  Polynomials basis = LiftAlongTrace(plain, f4::kNoCorner, true, first_primes, context);
  if (request.stop) {
    for (const Polynomial& g : NewElements(basis, ReduceBasis(request.known, context))) {
      if (request.stop(g)) return {g};
    }
  }
  if (request.keep) std::erase_if(basis, std::not_fn(request.keep));
  return basis;
}

Polynomials ModularBasisContaining(const BasisRequest& request, Context& context) {
  return LiftAlongTrace(request, f4::kNoCorner, false, {}, context);
}

// The candidate has as many standard monomials as U, so it is enough that it contains U.
Polynomials ModularFglm(const BasisView& u, const Polynomials& generators, const Ring& target,
                        Context& context) {
  const auto image = [&](const Ring& ring, Context& inner) {
    const Ring source = ring.WithOrder(u.ring.order());
    return Fglm(source, In(u.basis, source), u.rank, ring, inner);
  };
  const auto prove = [&](const Polynomials& candidate, const Ring&, Context& inner) {
    return IsBasisContaining(target, candidate, generators, inner);
  };
  return LiftFromPrimes(
      {.kind = "fglm", .ring = target, .inputs = u.basis, .image = image, .prove = prove}, context);
}

// Modulo each power of the maximal ideal the quotient is finite, so it is no larger over Q than
// modulo p (Pfister 2007).
Polynomials ModularStandardBasis(const Ring& ring, const Polynomials& generators,
                                 Context& context) {
  LASKER_ASSERT(IsLocalDegreeOrder(ring.order()));
  const int rank = RankOf(generators);
  const Ring trial = ModuloRandomPrime(ring, generators, context);
  if (const auto corner =
          Corner(trial, StandardBasis(trial, In(generators, trial), context), rank, context)) {
    // With a corner the quotient is finite from the start, so no witnesses are needed.
    Polynomials basis = LiftAlongTrace({ring, generators}, *corner + 1, false, {}, context);
    if (Corner(ring, basis, rank, context) == corner) return basis;
  }
  const auto image = [&](const Ring& reduced, Context& inner) {
    return StandardBasis(reduced, In(generators, reduced), inner);
  };
  const auto prove = [&](const Polynomials& candidate, const Ring&, Context& inner) {
    return IsStandardBasisContaining(ring, candidate, generators, inner);
  };
  return LiftFromPrimes(
      {.kind = "standard", .ring = ring, .inputs = generators, .image = image, .prove = prove},
      context);
}

}  // namespace lasker
