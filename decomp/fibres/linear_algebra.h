// The fastest way to decompose a zero-dimensional ideal over Q: linear algebra modulo primes.
//
// The minimal polynomial of a linear form is lifted and factored over Q. Each primary factor has a
// part of the ideal, the annihilator of its cofactor, whose basis is lifted directly. Parts are
// split further by other forms until they are shown to be primary. Any global order will do, and dp
// is the fastest.
#pragma once

#include <vector>

#include "decomp/problem/component.h"

namespace lasker {

// Throws InputError for a submodule, or a positive dimension or characteristic.
void RequireZeroDimensionalOverQ(const Ideal& ideal);

std::vector<Ideal> ZeroDimensionalPrimesOverQ(const Ideal& ideal, Context& context);
std::vector<PrimaryComponent> ZeroDimensionalComponentsOverQ(const Ideal& ideal, Context& context);

// The step that they lift. Over F_p, given the primary factors, in Line(p), of the minimal
// polynomial of a linear form: the ideal plus each of them at the form.
std::vector<Ideal> PartsOverPrimeField(const Ideal& ideal, const Polynomial& form,
                                       const Polynomials& powers, Context& context);

}  // namespace lasker
