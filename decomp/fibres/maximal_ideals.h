// The maximal ideals above a zero-dimensional ideal over K(Y), in any characteristic.
//
// This is the zero-dimensional step of Gianni, Trager and Zacharias (Aoyama 2018, Algorithms 3
// and 4; Idrees 2010, Algorithms 1.2.5 and 1.2.6). The ideal is split by the factors of the minimal
// polynomial of an element. It is maximal, and in general position with respect to that element,
// when the minimal polynomial is irreducible and as long as the quotient.
#pragma once

#include <vector>

#include "ideal/fibre.h"

namespace lasker {

std::vector<Fibre> MaximalIdeals(const Fibre& fibre, Context& context);

// Their contractions: the minimal primes modulo which the fibre's parameters are independent.
std::vector<Ideal> PrimesOfFibre(const Fibre& fibre, Context& context);

}  // namespace lasker
