// Few generators in place of a basis.
#pragma once

#include "ideal/submodule.h"
#include "rings/algebra.h"

namespace lasker::rings {

// Generators of the same submodule, of which none can be left out. If some positive weights make it
// homogeneous, no generating set is smaller. They are elements of its basis under dp, scaled and
// sorted like a basis for the algebra's own order, which must be global.
Generators MinimalGenerators(const Algebra& algebra, const Generators& u, Context& context);

}  // namespace lasker::rings
