// What a decomposition is asked.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "decomp/problem/component.h"

namespace lasker {

// Told of each component once it is proven, possibly from several threads at once, so that a run
// that is cut short can show what it had. Its level is 0, since that is not known yet.
using ComponentObserver = std::function<void(const Component&)>;

struct Problem {
  Generators submodule;  // U.
  // Generators of V, which must contain U. Absent for the free module.
  std::optional<Polynomials> ambient;
  ComponentObserver observer;
  LocalizationOrder localization = LocalizationOrder::kRace;

  // Only the primes that contain none of `nonzero`, have at least this dimension, and modulo which
  // the variables `parameters` are algebraically independent; and only their components. The
  // default methods prune their search by these.
  Polynomials nonzero;
  int min_dimension = 0;
  std::vector<int> parameters;

  // Whether the default methods look for permutations of the variables that preserve the input, and
  // then search for only one prime of each orbit. The primes are the same either way.
  bool use_symmetry = true;
  // The ring, if it has parameters, roots or relations. The polynomials are then in its flat ring,
  // and dimensions and degrees are those over its field. rings::Problem sets it.
  std::shared_ptr<const rings::Algebra> algebra;
  // Asks for Component::absolute. With parameters that throws InputError.
  bool absolute = false;
};

}  // namespace lasker
