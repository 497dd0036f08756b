// A problem over an algebra as one in the flat ring, and the way back.
#pragma once

#include "rings/problem.h"
#include "rings/substitution.h"

namespace lasker::rings {

class Reduction {
 public:
  enum class Aim {
    // For the default search, which prunes by the parameters itself. Variables are solved for. An
    // input without roots is decomposed without them, and its components are split afterwards.
    kSearch,
    // The flat problem has just the primes of the given one, so any method may take it.
    kExact
  };

  // Borrows the problem.
  Reduction(const lasker::Problem& problem, Aim aim, Context& context);

  const lasker::Problem& flat() const { return flat_; }
  // The dimension over K that a flat one stands for.
  int DimensionOf(int flat_dimension) const { return flat_dimension - extra_dimensions_; }

  Submodule Restore(const Submodule& u, Context& context) const;
  // The components over K that a flat one stands for, with its level.
  Components Restore(const Component& component, Context& context) const;

 private:
  Polynomials BasisOver(const Algebra& algebra, const Submodule& u, Context& context) const;
  Components Split(const Component& component, Context& context) const;
  Component RestorePart(const Component& part, Context& context) const;

  const lasker::Problem& problem_;
  Algebra algebra_;
  bool without_roots_ = false;
  Substitution substitution_;
  int extra_dimensions_ = 0;
  lasker::Problem flat_;
};

}  // namespace lasker::rings
