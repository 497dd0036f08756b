// The ideal of what flows sweep out from a variety.
#pragma once

#include "decomp/charts/flow.h"
#include "decomp/closures/guess.h"

namespace lasker {

// Everything is in one ring, under dp.
struct Sweep {
  Flows flows;
  Ideal section;  // A prime that has neither the flows' variables nor their speed.

  // What is known of the result: some of its elements, and its points.
  Polynomials members;
  Sampler sample;
};

// The prime that is the section where the variables are 0. The derivations must preserve it.
Ideal SweptPrime(const Sweep& sweep, Context& context);

}  // namespace lasker
