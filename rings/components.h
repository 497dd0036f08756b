// Primes and components over an algebra, from those of a plain problem.
#pragma once

#include <functional>

#include "rings/problem.h"

namespace lasker::rings {

struct PlainMethod {
  std::function<Components(const lasker::Problem&)> run;
  bool is_default;
  bool finds_components;  // And not only primes.
  bool finds_embedded;
};

// A named method runs in the flat ring, on the input with the minimal polynomials and the relations
// added. It throws InputError if it does not apply to that.
Components ComponentsOverAlgebra(const lasker::Problem& problem, const PlainMethod& method,
                                 Context& context);

}  // namespace lasker::rings
