// The radical, associated primes and primary components of a zero-dimensional ideal over Q, by the
// modular algorithms of Idrees, Pfister and Steidel (2011), section 3.
//
// Any global order will do, and dp is the fastest. Each function throws InputError for an ideal of
// positive dimension, or in positive characteristic.
#pragma once

#include <vector>

#include "ideal/submodule.h"

namespace lasker {

// How the polynomial of the linear form is found modulo each prime (Lemma 3.6).
enum class ZeroDimVariant { kEhv, kGtz, kMonico };

// pTestRad: whether, modulo a random prime, the minimal polynomial of the linear form is as long as
// the quotient. If it is, it is over Q too. If not, the ideal is probably not radical.
bool PTestRad(const Ideal& ideal, const Polynomial& form, Context& context);

// Algorithm 2.
Ideal ModularZeroDimensionalRadical(const Ideal& ideal, Context& context);

// Algorithm 3.
std::vector<Ideal> ModularZeroDimensionalPrimes(const Ideal& ideal, ZeroDimVariant variant,
                                                Context& context);

// Remark 3.11: the component at each of `primes`, which must be all the associated ones.
std::vector<Ideal> ComponentsBySeparators(const Ideal& ideal, const std::vector<Ideal>& primes,
                                          Context& context);

}  // namespace lasker
