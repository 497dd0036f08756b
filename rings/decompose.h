// The entry points of decomp/ over an Algebra. Results are bases as in rings/operations.h, and
// dimensions and degrees are those over K. Over a plain algebra each function is its namesake.
//
// A named algorithm runs in the flat ring, on the input with the minimal polynomials and the
// relations added. It throws InputError if it does not apply to that.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "decomp/verify.h"
#include "rings/absolute.h"

namespace lasker::rings {

struct Component {
  std::optional<Generators> primary;  // Absent if only primes were asked for.
  Generators prime;
  int dimension = 0;
  Integer degree;
  int level = 1;
  std::optional<Conjugate> absolute;  // If that was asked for.
  Integer multiplicity = 0;
};

// Sorted by level, then falling dimension, then the text of the prime.
using Components = std::vector<Component>;

// The members that lasker::Problem has too mean what they do there.
struct Problem {
  Algebra algebra;
  Generators submodule;
  std::optional<Polynomials> ambient;
  std::function<void(const Component&)> observer;
  LocalizationOrder localization = LocalizationOrder::kRace;
  // Asks for Component::absolute. With parameters that throws InputError.
  bool absolute = false;
  Polynomials nonzero;
  int min_dimension = 0;
  bool use_symmetry = true;
  // In place of `observer` where that is cheaper, for one who seldom looks: it is given a way to
  // make the component.
  std::function<void(std::function<Component()>)> lazy_observer;
};

Components Decompose(const Problem& problem, Context& context,
                     PrimaryAlgorithm algorithm = PrimaryAlgorithm::kAuto);
Components AssociatedPrimes(const Problem& problem, Context& context,
                            AssociatedAlgorithm algorithm = AssociatedAlgorithm::kAuto);
Components MinimalPrimes(const Problem& problem, Context& context,
                         MinimalAlgorithm algorithm = MinimalAlgorithm::kAuto);
Generators Radical(const Problem& problem, Context& context);
Generators Hull(const Problem& problem, Context& context,
                HullAlgorithm algorithm = HullAlgorithm::kAuto);

struct EquidimensionalPart {
  int dimension;
  Generators part;
};
std::vector<EquidimensionalPart> EquidimensionalDecomposition(const Problem& problem,
                                                              Context& context);

bool IsPrime(const Algebra& algebra, const Generators& ideal, Context& context);
// Whether it is prime over the algebraic closure. Throws InputError if there are parameters.
bool IsAbsolutelyPrime(const Algebra& algebra, const Generators& ideal, Context& context);
bool IsPrimary(const Problem& problem, Context& context);

// Symmetries are for plain algebras only.
std::vector<Fault> Verify(const Problem& problem, const std::vector<ClaimedComponent>& claim,
                          Context& context, const ClaimForm& form = {});
std::vector<Fault> VerifyRadical(const Problem& problem, const Polynomials& claim,
                                 Context& context);
// Why the claim is not one of the primes above a prime over the closure, with as many conjugates as
// its root has; nothing if it is. Its algebra must be `algebra` with one more root.
std::optional<std::string> WhyNotConjugate(const Algebra& algebra, const Polynomials& prime,
                                           const Conjugate& claim, Context& context);

}  // namespace lasker::rings
