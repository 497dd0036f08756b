// Free resolutions and Ext.
#pragma once

#include <vector>

#include "ideal/submodule.h"

namespace lasker {

// A map of free modules is given by its columns, as Generators: `rank` is that of the target.
Generators Transpose(const Generators& map);
// The image of a vector of the source.
Polynomial Apply(const Generators& map, const Polynomial& vector, Context& context);

// `base` plus the vectors of the source that the map sends into `target`.
Submodule KernelOf(const Generators& map, const Submodule& base, const Submodule& target,
                   Context& context);

// Elements of `u` that generate it together with `base`; for graded modules, as few as can be.
Polynomials FewGenerators(const Submodule& u, const Submodule& base, Context& context);

// F_0 <- F_1 <- F_2 ..., resolving the quotient of the free module F_0 by a submodule. The order
// must be dp.
class Resolution {
 public:
  // Good for Ext^i with i below `length`.
  Resolution(const Submodule& u, int length, Context& context);

  // The map from F_i to F_(i-1), for i from 1 to the length. Past the end it has no columns.
  const Generators& Differential(int i) const { return maps_.at(i - 1); }

  // Ext^i(F_0 / U, ring) as cycles modulo boundaries, in the dual of F_i.
  struct Ext {
    Polynomials cycles;  // Generators modulo the boundaries.
    Submodule boundaries;
  };
  Ext ExtModule(int i, Context& context) const;
  Ideal ExtAnnihilator(int i, Context& context) const;

 private:
  std::vector<Generators> maps_;
};

}  // namespace lasker
