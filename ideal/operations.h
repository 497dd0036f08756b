// Operations on ideals and submodules. Operands share one ring, and so does the result.
#pragma once

#include <vector>

#include "ideal/submodule.h"

namespace lasker {

// How to compute over Q. kAuto starts directly and goes modular once coefficients swell.
// kModular throws InputError over F_p.
enum class Method { kAuto, kDirect, kModular };

// The same submodule in a ring with another order.
Submodule ChangeOrder(const Submodule& u, const Ring& ring, Context& context);

Submodule Sum(const Submodule& u, const Polynomials& more, Context& context);
// U + (scalars) V.
Submodule AddMultiples(const Submodule& u, const Polynomials& scalars, const Submodule& v,
                       Context& context);
// Each of `scalars` times each of `vectors`, without repeats.
Polynomials Products(const Polynomials& scalars, const Polynomials& vectors, Context& context);

Submodule Intersect(const Submodule& u, const Submodule& v, Context& context,
                    Method method = Method::kAuto);
// Of a list that is not empty.
Submodule Intersect(const std::vector<Submodule>& modules, Context& context);

// The intersection of two submodules that both contain `base`. Knowing so saves most of the work.
Submodule IntersectAbove(const Submodule& base, const Submodule& u, const Submodule& v,
                         Context& context);

// `base` plus the combinations of `sources` whose like combination of `images` lies in `target`.
Submodule Kernel(const Polynomials& sources, const Submodule& base, const Polynomials& images,
                 const Submodule& target, Context& context);

// U : J, the vectors that every element of J multiplies into U.
Submodule Quotient(const Submodule& u, const Polynomials& by, Context& context,
                   Method method = Method::kAuto);
// The ideal U : V of the scalars that multiply all of `vectors` into U. For ideals this is
// Quotient.
Ideal Annihilator(const Submodule& u, const Polynomials& vectors, Context& context);
// U : J^infinity.
Submodule Saturate(const Submodule& u, const Polynomials& by, Context& context,
                   Method method = Method::kAuto);
// The saturation by the product of `factors`.
Submodule SaturateByProduct(const Submodule& u, const Polynomials& factors, Context& context);
// I : (I : J) and I : (I : J^infinity)^infinity (Ishihara 2020).
Ideal DoubleQuotient(const Ideal& ideal, const Polynomials& by, Context& context,
                     Method method = Method::kAuto);
Ideal DoubleSaturation(const Ideal& ideal, const Polynomials& by, Context& context,
                       Method method = Method::kAuto);

// The elements in which none of `variables` occurs.
Submodule Eliminate(const Generators& generators, const std::vector<int>& variables,
                    Context& context, Method method = Method::kAuto);

bool InRadical(const Polynomial& f, const Ideal& ideal, Context& context);

}  // namespace lasker
