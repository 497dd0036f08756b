// The way from a chart back to its root.
#pragma once

#include "decomp/charts/chart.h"
#include "decomp/problem/component.h"

namespace lasker {

// The submodule over the root that corresponds to `u`, for a chart that inverts nothing.
Submodule PullBack(const Chart& chart, const Submodule& u, Context& context);

// For any chart: the ideal of the closure, of a prime that avoids all that the chart inverts.
// `members` are elements of the result that are known already, such as the root's equations.
Ideal PullBackPrime(const Chart& chart, const Ideal& prime, const Polynomials& members,
                    Context& context);
// The same for a component, once its prime has been pulled back.
Submodule PullBackPrimary(const Chart& chart, const PrimaryComponent& local, const Ideal& prime,
                          const Polynomials& members, Context& context);

// Whether all of `polynomials`, of the root, lie in the pull-back of `prime`. It computes no basis.
// The chart's flows must preserve the ideal that they generate.
bool VanishOn(const Chart& chart, const Ideal& prime, const Polynomials& polynomials,
              Context& context);

}  // namespace lasker
