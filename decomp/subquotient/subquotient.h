// Primary decomposition by a recursion on subquotients: the default method. It makes no redundant
// component and never intersects more than the components of one cell. docs/algorithms.md proves
// it.
#pragma once

#include <functional>
#include <vector>

#include "decomp/component.h"

namespace lasker {

// The order must be dp. Without `primaries`, each component carries its prime twice. `found` sees
// the components as they come.
std::vector<PrimaryComponent> DecomposeBySubquotients(
    const Generators& generators, bool primaries,
    const std::function<void(const PrimaryComponent&)>& found, Context& context);

}  // namespace lasker
