// Gathers the components of the methods that make redundant ones.
#pragma once

#include <vector>

#include "decomp/problem/component.h"

namespace lasker {

class Collector {
 public:
  explicit Collector(Submodule input);

  // Whether `u` contains the intersection so far, and so has nothing to add to it (Idrees 2010,
  // Propositions 3.3.2 and 3.3.3).
  bool IsRedundant(const Submodule& u, Context& context) const {
    return u.Contains(intersection_, context);
  }
  void Add(PrimaryComponent component, Context& context);
  bool is_complete() const { return intersection_ == input_; }

  // A minimal decomposition. Requires is_complete().
  std::vector<PrimaryComponent> Finish(Context& context) const;

 private:
  Submodule input_;
  Submodule intersection_;
  std::vector<PrimaryComponent> components_;
};

// Whether the component of that index is needed: whether it misses the intersection of those whose
// primes lie strictly inside its own (Idrees 2010, Corollary 3.3.5). The primes must be distinct.
bool IsNeeded(const std::vector<PrimaryComponent>& components, size_t index,
              const Submodule& ambient, Context& context);

// Removes and returns the submodule of the largest dimension. Taking remainders in this order
// finds the components that make others redundant first.
Submodule TakeLargest(std::vector<Submodule>& submodules);

// The least power of f that multiplies `saturation` into `u`. Then U = saturation ^ (U + power V).
Polynomial SplittingPower(const Submodule& u, const Submodule& saturation, const Polynomial& f,
                          Context& context);

}  // namespace lasker
