#include "decomp/localize/localize.h"

#include <algorithm>

#include "base/race.h"
#include "decomp/problem/routes.h"
#include "decomp/problem/tuning.h"
#include "groebner/core/shape.h"
#include "groebner/f4/exact.h"
#include "ideal/fibre.h"
#include "ideal/operations.h"
#include "ideal/two_ways.h"
#include "modular/lift.h"

namespace lasker {
namespace {

// The isolated component over Q, lifted from primes. A basis whose image has no torsion over K[Y]
// has none itself. If it contains the submodule and has its dimension and degree, it is the hull.
std::optional<Submodule> LiftIsolatedComponent(const Submodule& u,
                                               const std::vector<int>& parameters,
                                               Context& context) {
  Lifting lifting = {.kind = "isolated component", .ring = u.ring(), .inputs = u.basis()};
  lifting.image = [&](const Ring& ring, Context& inner) {
    return ContractFrom(u.In(ring), parameters, inner).basis();
  };
  lifting.prove = [&](const Polynomials& candidate, const Ring&, Context& inner) {
    return Submodule::FromBasis(u.ring(), candidate, u.rank()).hilbert_series().size() ==
               u.hilbert_series().size() &&
           IsBasisContaining(u.ring(), candidate, u.basis(), inner);
  };
  std::optional<Polynomials> basis = TryLiftFromPrimes(lifting, context);
  if (!basis) return std::nullopt;
  return Submodule::FromBasis(u.ring(), std::move(*basis), u.rank());
}

// For a submodule with one component of the largest dimension, and that component's parameters.
Submodule Hull(const Submodule& u, const std::vector<int>& parameters, Context& context) {
  // Binomials do not swell, and stay binomials in a block order.
  if (AreBinomials(u.basis()) && Shape(u.basis()).is_long())
    return ContractFrom(u, parameters, context, Fibre::Route::kConversion);
  const auto direct = [&](size_t /*max_bits*/) { return ContractFrom(u, parameters, context); };
  // The fibre over Q(Y) can be far larger than the component, and costly to prove.
  const auto modular = [&] {
    const std::optional<Submodule> component = LiftIsolatedComponent(u, parameters, context);
    return component ? *component : direct(0);
  };
  return TwoWays<Submodule>{
      .a = {}, .b = {}, .direct = direct, .modular = modular, .only_turn = tuning::kDetour}
      .Choose(u.ring(), context);
}

}  // namespace

Submodule ContractFrom(const Submodule& u, const std::vector<int>& parameters, Context& context,
                       Fibre::Route route) {
  // If the leading terms are free of Y, the quotient is a free K[Y]-module and has no torsion.
  const auto lead_is_free = [&](const Polynomial& g) {
    return std::all_of(parameters.begin(), parameters.end(),
                       [&](int v) { return g.exponent(0, v) == 0; });
  };
  if (std::all_of(u.basis().begin(), u.basis().end(), lead_is_free)) return u;
  const Fibre fibre(u, parameters, context, route);
  if (route == Fibre::Route::kRace) return fibre.Contract(context);
  const Context::Stage stage(context, "contractions");
  return SaturateByProduct(u, fibre.Denominators(context), context);
}

Submodule HullOfIrreducible(const Submodule& u, Context& context) {
  return Hull(u, ChooseParameters(u, context), context);
}

Submodule ContractAlong(const Submodule& u, const Ideal& prime, Context& context) {
  return ContractFrom(u, ChooseParameters(prime, context), context);
}

Submodule ExtractPrimary(const Submodule& pseudo_primary, const Ideal& prime, Context& context) {
  if (prime.dimension() == 0) return pseudo_primary;
  if (pseudo_primary.rank() == 1 && pseudo_primary.degree() == prime.degree()) return prime;
  return Hull(pseudo_primary, ChooseParameters(prime, context), context);
}

Submodule LocalizeAt(const Submodule& u, const Ideal& prime, const Primes& others,
                     LocalizationOrder order, Context& context) {
  const Context::Stage stage(context, "localizations");
  const Polynomials separator = Separator(prime, others, context);
  const auto saturate_first = [&] {
    return ContractAlong(SaturateByProduct(u, separator, context), prime, context);
  };
  const auto contract_first = [&] {
    return SaturateByProduct(ContractAlong(u, prime, context), separator, context);
  };
  if (order == LocalizationOrder::kSaturateFirst) return saturate_first();
  if (order == LocalizationOrder::kContractFirst) return contract_first();
  return FasterOf(routes::kSaturateFirst, saturate_first, routes::kContractFirst, contract_first,
                  tuning::kLongTurn, context);
}

bool IsReducedAtTop(const Submodule& u, const Primes& primes) {
  Integer total;
  for (const Ideal& prime : primes) {
    if (prime.dimension() == u.dimension()) total += prime.degree();
  }
  return u.rank() == 1 && total == u.degree();
}

std::vector<Submodule> UnmixedComponents(const Submodule& u, const Primes& primes,
                                         Context& context) {
  if (IsReducedAtTop(u, primes)) return primes;
  return context.ParallelMap(primes.size(), [&](size_t i, Context& inner) {
    return SaturateByProduct(u, Separator(primes[i], primes, inner), inner);
  });
}

std::vector<Submodule> IsolatedComponents(const Submodule& u, const Primes& primes,
                                          LocalizationOrder order, Context& context) {
  const bool reduced = IsReducedAtTop(u, primes);
  return context.ParallelMap(primes.size(), [&](size_t i, Context& inner) {
    return reduced && primes[i].dimension() == u.dimension()
               ? primes[i]
               : LocalizeAt(u, primes[i], primes, order, inner);
  });
}

}  // namespace lasker
