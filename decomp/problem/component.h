// The parts of a decomposition.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "ideal/submodule.h"

namespace lasker {
namespace rings {
class Algebra;
struct Conjugate;
}  // namespace rings

// What the methods produce: a primary submodule and its prime.
struct PrimaryComponent {
  Submodule primary;
  Ideal prime;
};

// A prime, and as much about it as was asked for.
struct Finding {
  Ideal prime;
  std::optional<Submodule> primary;
  Integer multiplicity = 0;  // Goes with `primary`; see Component.
};

// Kawazoe and Noro 2011, 4.3: which of the two localizations of an isolated component comes first.
enum class LocalizationOrder { kRace, kSaturateFirst, kContractFirst };

// What the entry points return.
struct Component {
  std::optional<Submodule> primary;  // Absent if only primes were asked for.
  Ideal prime;
  int dimension = 0;
  Integer degree;  // Of the prime, under dp.
  int level = 1;   // 1 if minimal; else one more than the highest associated prime inside.
  // The length, at the prime, of what its powers kill in the quotient. For a minimal prime it is
  // the usual multiplicity. 0 if only primes were asked for.
  Integer multiplicity = 0;
  std::shared_ptr<const rings::Conjugate> absolute;  // If that was asked for.
};

// Sorted by level, then falling dimension, then the text of the prime.
using Components = std::vector<Component>;

}  // namespace lasker
