// Localization of submodules: keeping some primary components and dropping the others.
#pragma once

#include "decomp/primes/primes.h"
#include "decomp/problem/component.h"
#include "ideal/fibre.h"

namespace lasker {

// The extension of `u` to K(Y), contracted again.
Submodule ContractFrom(const Submodule& u, const std::vector<int>& parameters, Context& context,
                       Fibre::Route route = Fibre::Route::kRace);
// The same, for Y a maximal independent set of `prime`.
Submodule ContractAlong(const Submodule& u, const Ideal& prime, Context& context);

// The component of the largest dimension, of a submodule that has only one.
Submodule HullOfIrreducible(const Submodule& u, Context& context);

// The isolated component of a submodule whose only minimal prime is `prime`.
Submodule ExtractPrimary(const Submodule& pseudo_primary, const Ideal& prime, Context& context);

// (U : f^infinity) K(Y)[X] intersected with K[X, Y], where f separates `prime` from `others` and Y
// is a maximal independent set of `prime`. If these are the minimal primes of `u`, it is the
// isolated component of `prime` (Kawazoe and Noro, Theorem 11).
Submodule LocalizeAt(const Submodule& u, const Ideal& prime, const Primes& others,
                     LocalizationOrder order, Context& context);

// Whether `u` is an ideal whose degree is the sum of those of its largest primes, all of which must
// be among `primes`. Then they are their own components.
bool IsReducedAtTop(const Submodule& u, const Primes& primes);

// The components of a submodule whose associated primes are `primes`, all of one dimension, by
// saturating with separators (Idrees, Pfister and Steidel 2011, Remark 3.11).
std::vector<Submodule> UnmixedComponents(const Submodule& u, const Primes& primes,
                                         Context& context);

// The isolated components of `u`, given all its minimal primes (Kawazoe and Noro, Algorithm 4), in
// parallel (their 6.4).
std::vector<Submodule> IsolatedComponents(const Submodule& u, const Primes& primes,
                                          LocalizationOrder order, Context& context);

}  // namespace lasker
