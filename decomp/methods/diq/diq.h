// Localization by double ideal quotients (Ishihara 2020), for ideals under the order dp.
#pragma once

#include <vector>

#include "decomp/primes/primes.h"
#include "decomp/problem/component.h"

namespace lasker {

// Whether every prime of the proper radical ideal J is associated to I: whether J contains
// I : (I : J) (Theorem 2.1.2). Over Q by Algorithms 2 and 3.
bool AreAssociated(const Ideal& ideal, const Ideal& radical, Context& context);

// The intersection of components of I for the primes of J, found without any other component. J
// must be an intersection of associated primes that share the maximal independent set `parameters`.
// Isolated primes follow Theorems 2.1.8 and 2.1.9, embedded ones 2.1.4 to 2.1.7.
Ideal LocalComponent(const Ideal& ideal, const Ideal& radical, const std::vector<int>& parameters,
                     Context& context);

// A minimal primary decomposition, with each component from LocalComponent.
std::vector<PrimaryComponent> DecomposeDiq(const Ideal& ideal, Context& context);

}  // namespace lasker
