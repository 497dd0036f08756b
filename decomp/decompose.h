// The entry points: decompositions of ideals, and of submodules U of a module V.
//
// The ring's order must be global. Results are reduced bases for that order. A named algorithm
// that does not apply throws InputError.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "base/route.h"
#include "decomp/component.h"

namespace lasker {

enum class PrimaryAlgorithm { kAuto, kSyci, kSyc, kNoro, kSy, kGtz, kEhv, kDiq };
enum class AssociatedAlgorithm { kAuto, kSyci, kEhv };
enum class MinimalAlgorithm {
  kAuto,
  kLaplagne,
  kCellular,
  kLattice,
  kInterpolation,
  kZeroDimGtz,
  kZeroDimEhv,
  kZeroDimMonico
};
enum class HullAlgorithm { kAuto, kEhv, kGtz };

// Told of each component once it is proven, possibly from several threads at once, so that a run
// that is cut short can show what it had. Its level is 0, since that is not known yet.
using ComponentObserver = std::function<void(const Component&)>;

struct Problem {
  Generators submodule;  // U.
  std::optional<Polynomials>
      ambient;  // Generators of V, which must contain U. Absent for the free module.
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
};

// A minimal primary decomposition of U in V.
Components Decompose(const Problem& problem, Context& context,
                     PrimaryAlgorithm algorithm = PrimaryAlgorithm::kAuto);
// The associated primes of V / U.
Components AssociatedPrimes(const Problem& problem, Context& context,
                            AssociatedAlgorithm algorithm = AssociatedAlgorithm::kAuto);
// The minimal ones among them.
Components MinimalPrimes(const Problem& problem, Context& context,
                         MinimalAlgorithm algorithm = MinimalAlgorithm::kAuto);
// The radical of the annihilator of V / U.
Ideal Radical(const Problem& problem, Context& context);
// The intersection of the primary components of the largest dimension; V if there are none.
Submodule Hull(const Problem& problem, Context& context,
               HullAlgorithm algorithm = HullAlgorithm::kAuto);

// For each dimension that occurs, from the largest down, the intersection of the components of
// that dimension in a minimal primary decomposition.
struct EquidimensionalPart {
  int dimension;
  Submodule part;
};
std::vector<EquidimensionalPart> EquidimensionalDecomposition(const Problem& problem,
                                                              Context& context);

// The steps of the default search that Options::without can name.
std::vector<Route> OptionalSteps();

bool IsPrime(const Generators& ideal, Context& context);
bool IsPrimary(const Problem& problem, Context& context);

}  // namespace lasker
