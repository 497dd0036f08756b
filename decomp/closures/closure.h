// The ideal of the closure of a primary ideal, given as the end of some steps of a chart.
#pragma once

#include <optional>
#include <vector>

#include "decomp/charts/chart.h"
#include "decomp/closures/guess.h"
#include "ideal/submodule.h"

namespace lasker {

// Everything is in one ring, under dp.
struct Closure {
  Ring ring;
  Polynomials generators;
  std::vector<Chart::Step> steps;  // To be undone, in this order. None is a flow.
  Polynomials units;               // Irreducible; to saturate by after that.

  // What is known of the result: some of its elements, variables outside its prime, its dimension
  // and, unless it is prime, its degree.
  Polynomials members;
  std::vector<int> regular;
  int dimension = 0;
  std::optional<Integer> degree;
  Sampler sample;  // For a prime, if points can be had.
};

// The reduced basis. Over Q, `generators` must be a basis, for any order, or there must be no
// steps.
Polynomials BasisOfClosure(const Closure& closure, Context& context);

}  // namespace lasker
