// A problem in the form that the methods take, and the way back.
#pragma once

#include <optional>

#include "decomp/decompose.h"

namespace lasker {

// V / U as the quotient of a free module by relations, over the same ring under the order dp.
class Presentation {
 public:
  // Throws InputError if the order is not global, or U is not inside V.
  Presentation(const Problem& problem, Context& context);

  const Generators& relations() const { return relations_; }
  Submodule Relations(Context& context) const { return {relations_, context}; }

  // The submodule between U and V that corresponds to one above the relations.
  Submodule Restore(const Submodule& u, Context& context) const;
  Ideal RestoreIdeal(const Ideal& ideal, Context& context) const;
  // All but the level.
  Component Restore(const PrimaryComponent& component, bool with_primary, Context& context) const;
  // With levels, and sorted.
  Components Restore(const std::vector<PrimaryComponent>& components, bool with_primaries,
                     Context& context) const;

 private:
  Ring ring_;
  Generators relations_;
  // With an ambient module: U, and the images of the unit vectors.
  std::optional<Submodule> submodule_;
  Generators images_;
};

}  // namespace lasker
