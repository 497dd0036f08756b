// Undoing the flow in the section's basis would give polynomials of high degree and with very many
// terms. But an ideal that the flow preserves is determined by its section, where the speed is not
// zero. So it is enough to collect members of the result until their section is the right one.
#include "decomp/closures/sweep.h"

#include <algorithm>
#include <numeric>

#include "decomp/problem/tuning.h"
#include "groebner/core/normal_form.h"
#include "groebner/core/shape.h"
#include "groebner/f4/exact.h"
#include "groebner/saturation/saturation.h"
#include "modular/small_lift.h"
#include "poly/transform.h"

namespace lasker {
namespace {

Polynomials AtStart(const Flows& flows, Polynomials polynomials) {
  for (Polynomial& g : polynomials) g = flows.Restrict(g);
  std::erase_if(polynomials, std::mem_fn(&Polynomial::is_zero));
  return polynomials;
}

Polynomials Derivatives(const Flows& flows, const Polynomials& polynomials, Context& context) {
  Polynomials derivatives;
  for (const Polynomial& derivation : flows.derivations) {
    context.Spend(30 * TermCount(polynomials));
    for (const Polynomial& g : polynomials) derivatives.push_back(Derive(derivation, g));
  }
  std::erase_if(derivatives, std::mem_fn(&Polynomial::is_zero));
  return derivatives;
}

// Polynomials whose gradings are those of the result.
Polynomials Shapes(const Sweep& sweep) {
  const Ring& ring = sweep.section.ring();
  Polynomials shapes = sweep.section.basis();
  for (const Polynomial& derivation : sweep.flows.derivations) {
    // A derivation shifts all weights alike.
    const Polynomials images = Entries(derivation, ring.variable_count());
    const int first = derivation.component(0);
    for (int v = 0; v < ring.variable_count(); ++v) {
      if (images[v].is_zero()) continue;
      shapes.push_back(Polynomial::Variable(ring, v) * images[first] +
                       Polynomial::Variable(ring, first) * images[v]);
    }
  }
  return shapes;
}

Ideal Saturated(const Sweep& sweep, Polynomials generators, bool is_nearly, Context& context) {
  SaturationRequest request = {.ring = sweep.section.ring(),
                               .generators = std::move(generators),
                               .is_nearly_saturated = is_nearly};
  if (const Polynomial speed = sweep.flows.Speed(); !speed.is_constant()) request.units = {speed};
  return Ideal::FromBasis(request.ring, SaturationBasis(request, context));
}

// Adds invariants until the section is the right one, and says whether it is.
bool Complete(const Sweep& sweep, Polynomials& generators, Context& context) {
  const Flows& flows = sweep.flows;
  Ideal reached = Saturated(sweep, AtStart(flows, generators), false, context);
  while (true) {
    Polynomials missing = NewElements(sweep.section.basis(), reached.basis());
    if (missing.empty()) return reached == sweep.section;
    const Exponent degree = missing.front().TotalDegree();
    std::erase_if(missing, [&](const Polynomial& g) { return g.TotalDegree() > degree; });
    for (const Polynomial& g : missing) generators.push_back(flows.Undo(g, context));
    missing.insert(missing.end(), reached.basis().begin(), reached.basis().end());
    reached = Saturated(sweep, std::move(missing), false, context);
  }
}

// Nothing, if the flow is not seen to preserve what the members generate.
std::optional<Ideal> FromMembers(const Sweep& sweep, const Polynomials& members,
                                 const Polynomials& generators, Context& context) {
  if (!std::ranges::all_of(members, HasTaylorSeries)) return std::nullopt;
  const Ideal prime = Saturated(sweep, generators, true, context);
  return prime.Contains(Derivatives(sweep.flows, members, context), context) ? std::optional(prime)
                                                                             : std::nullopt;
}

// Each degree of the guess is paid for by a try without it.
Ideal OverPrimeField(const Sweep& sweep, Context& context) {
  const Ring& ring = sweep.section.ring();
  Polynomials members = sweep.members;
  Polynomials generators;
  const auto complete = [&] { return Complete(sweep, generators = members, context); };
  std::optional<bool> is_right;
  for (std::optional<Guess> guess; !is_right;) {
    if (!guess) guess.emplace(ring, Shapes(sweep), sweep.sample, context);
    do {
      guess->Grow(context);
    } while (guess->NextWork(context) <
             tuning::kShortTurn + tuning::kWorkPerTerm * TermCount(sweep.section.basis()));
    members = sweep.members;
    members.insert(members.end(), guess->forms().begin(), guess->forms().end());
    is_right = context.WithBudget(guess->NextWork(context), complete);
  }
  if (*is_right) {
    if (std::optional<Ideal> prime = FromMembers(sweep, members, generators, context))
      return *prime;
  }
  Complete(sweep, generators = {}, context);
  return FromMembers(sweep, {}, generators, context).value();
}

}  // namespace

// Over Q, a lift that the flow preserves and whose section is right lies in the prime. Every
// p-integral element of the prime reduces into the image, so the lift is its basis.
Ideal SweptPrime(const Sweep& sweep, Context& context) {
  const Context::Stage stage(context, "closures");
  const Ring& ring = sweep.section.ring();
  const Flows& flows = sweep.flows;
  if (ring.characteristic() != 0) return OverPrimeField(sweep, context);
  Lifting lifting = {.kind = "sweep",
                     .ring = ring,
                     .inputs = sweep.section.basis(),
                     .key = std::accumulate(flows.variables.begin(), flows.variables.end(),
                                            uint64_t{0}, HashCombine)};
  lifting.inputs.insert(lifting.inputs.end(), sweep.members.begin(), sweep.members.end());
  lifting.inputs.insert(lifting.inputs.end(), flows.derivations.begin(), flows.derivations.end());
  lifting.image = [&](const Ring& image, Context& inner) {
    return OverPrimeField({{flows.variables, In(flows.derivations, image)},
                           sweep.section.In(image),
                           In(sweep.members, image),
                           sweep.sample},
                          inner)
        .basis();
  };
  lifting.prove = [&](const Polynomials& lift, const Ring&, Context& inner) {
    return AreMembers(ring, sweep.section.basis(), AtStart(flows, lift), inner) &&
           AreMembers(ring, lift, Derivatives(flows, lift, inner), inner);
  };
  return Ideal::FromBasis(ring, LiftSmallBasis(std::move(lifting), context));
}

}  // namespace lasker
