#include "ideal/bounded_quotient.h"

#include "base/chunks.h"
#include "groebner/core/normal_form.h"
#include "groebner/f4/exact.h"
#include "ideal/two_ways.h"
#include "modular/operations.h"
#include "modular/small_lift.h"
#include "poly/transform.h"

namespace lasker {
namespace {

Polynomials Multiples(const Polynomial& f, const Polynomials& elements, Context& context) {
  return MapInChunks(elements, context,
                     [&](const Polynomial& g, Context& inner) { return Multiply(f, g, inner); });
}

// What f^k kills is all of it if f^(k-1) kills that too.
Polynomials DirectTorsion(const BasisView& base, const Polynomials& upper, const Polynomial& f,
                          Exponent first, size_t max_bits, Context& context) {
  std::optional<Polynomials> last;
  for (Exponent k = first, round = 0;; k = first << (++round / 2)) {
    const Polynomials& killed = last ? *last : base.basis;
    const Polynomial power = Pow(f, k - 1, context);
    const BasisView lower = {base.ring, killed, base.rank};
    Polynomials more = QuotientBetween(lower, {power * f}, lower, upper, context, max_bits);
    if (more == upper ||
        AllReduceToZero(Multiples(power, NewElements(more, killed, context), context), killed,
                        context))
      return more;
    last = std::move(more);
  }
}

// As for a saturation (Ishihara 2020, Lemma 2.2.11), it is enough that the lift lies in the result.
Polynomials ModularTorsion(const Submodule& base, const Submodule& upper, const Polynomial& f,
                           Exponent first, Context& context) {
  Lifting lifting = {.kind = "torsion",
                     .ring = base.ring(),
                     .inputs = Joined({base.basis(), upper.basis(), {&f, 1}}),
                     .key = base.basis().size()};
  lifting.image = [&](const Ring& ring, Context& inner) {
    return DirectTorsion({ring, In(base.basis(), ring), base.rank()}, In(upper.basis(), ring),
                         f.In(ring), first, 0, inner);
  };
  lifting.prove = [&](const Polynomials& candidate, const Ring& ring, Context& inner) {
    Polynomials gained = candidate;
    std::erase_if(gained, [&](const Polynomial& g) {
      return std::ranges::binary_search(base.basis(), g, CanonicalLess);
    });
    return AreMembers(base.ring(), upper.basis(), gained, inner) &&
           SomePowerMultipliesInto(f, gained, {base.ring(), base.basis(), base.rank()}, ring,
                                   inner);
  };
  context.Count("torsions lifted");
  return LiftSmallBasis(std::move(lifting), context);
}

}  // namespace

Submodule TorsionBetween(const Submodule& base, const Submodule& upper, const Polynomial& f,
                         Context& context, Exponent first) {
  const auto direct = [&](size_t max_bits) {
    return DirectTorsion({base.ring(), base.basis(), base.rank()}, upper.basis(), f, first,
                         max_bits, context);
  };
  const auto modular = [&] { return ModularTorsion(base, upper, f, first, context); };
  return Submodule::FromBasis(
      base.ring(),
      TwoWays<Polynomials>{base.basis(), {f}, direct, modular}.Choose(base.ring(), context),
      base.rank());
}

Submodule QuotientBetween(const Submodule& u, const Polynomials& by, const Submodule& lower,
                          const Submodule& upper, Context& context) {
  const BasisView target = {u.ring(), u.basis(), u.rank()};
  const BasisView base = {lower.ring(), lower.basis(), lower.rank()};
  const auto direct = [&](size_t max_bits) {
    return QuotientBetween(target, by, base, upper.basis(), context, max_bits);
  };
  const auto modular = [&] {
    return ModularQuotientBetween(target, by, base, upper.basis(), context);
  };
  return Submodule::FromBasis(
      lower.ring(), TwoWays<Polynomials>{u.basis(), by, direct, modular}.Choose(u.ring(), context),
      lower.rank());
}

}  // namespace lasker
