// A problem in the form that the methods take, and the way back.
#pragma once

#include <memory>
#include <optional>

#include "decomp/decompose.h"
#include "decomp/search/search.h"

namespace lasker {

// V / U as the quotient of a free module by relations, over the same ring under the order dp.
class Presentation {
 public:
  // Throws InputError if the order is not global, or U is not inside V.
  Presentation(const Problem& problem, Context& context);

  const Generators& relations() const { return relations_; }
  // Without the components that the problem's `nonzero` and `parameters` rule out.
  Submodule Relations(Context& context) const;

  // The symmetries of the relations, or of other generators with their primes, that fix whatever
  // the problem's conditions mention. Null if there are none.
  std::shared_ptr<const SymmetryGroup> GroupOf(const Generators& generators,
                                               Context& context) const;

  // What the default method is asked, for the problem that this was made from. It refers to both.
  Search SearchFor(const Problem& problem, Search::Goal goal, Context& context) const;

  // The submodule between U and V that corresponds to one above the relations.
  Submodule Restore(const Submodule& u, Context& context) const;
  Ideal RestoreIdeal(const Ideal& ideal, Context& context) const;
  // All but the level.
  Component Restore(const Finding& finding, Context& context) const;
  // With levels, and sorted.
  Components Restore(const std::vector<Finding>& findings, Context& context) const;

 private:
  Ring ring_;
  Generators relations_;
  Polynomials nonzero_;
  std::vector<int> parameters_;
  // With an ambient module: U, and the images of the unit vectors.
  std::optional<Submodule> submodule_;
  Generators images_;
};

}  // namespace lasker
