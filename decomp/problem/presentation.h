// A problem in the form that the methods take, and the way back.
#pragma once

#include <memory>
#include <optional>

#include "decomp/problem/checks.h"
#include "decomp/problem/problem.h"
#include "decomp/search/search.h"

namespace lasker {

// V / U as the quotient of a free module by relations, over the same ring under the order dp.
class Presentation {
 public:
  // Throws InputError if the order is not global, or U is not inside V.
  Presentation(const Problem& problem, Context& context);

  const Generators& relations() const { return presented_.submodule; }
  // Without the components that the problem's `nonzero` and `parameters` rule out.
  Submodule Relations(Context& context) const;

  // The symmetries of the relations, or of other generators with their primes, that preserve
  // the problem's filters. Null if there are none.
  std::shared_ptr<const SymmetryGroup> GroupOf(const Generators& generators,
                                               Context& context) const;

  // What the default method is asked, for the problem that this was made from. It refers to both.
  Search SearchFor(const Problem& problem, Search::Goal goal, Context& context) const;

  // The submodule between U and V that corresponds to one above the relations.
  Submodule Restore(const Submodule& u, Context& context) const;
  Ideal RestoreIdeal(const Ideal& ideal, Context& context) const;
  // All but the level.
  Component Restore(const Finding& finding, Context& context) const;
  // Checked, with levels, and sorted.
  Components Restore(const std::vector<Finding>& findings, Context& context,
                     Checks::Listed listed = Checks::Listed::kAll) const;

  // These throw InternalError unless the findings, or a submodule above the relations, pass the
  // checks of decomp/problem/checks.h.
  void Check(const std::vector<Finding>& findings, const Context& context,
             Checks::Listed listed = Checks::Listed::kAll) const;
  void CheckAbove(const Submodule& u, const Context& context) const;

 private:
  Ring ring_;
  Checks checks_;
  Problem presented_;  // The relations, and the filters.
  // With an ambient module: U, and the images of the unit vectors.
  std::optional<Submodule> submodule_;
  Generators images_;
};

// What the default search finds, for a problem over Q or F_p.
Components FindByDefault(const Problem& problem, Search::Goal goal, Context& context);

}  // namespace lasker
