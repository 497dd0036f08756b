// Groebner bases over Q in a chart, proven by the other charts of a projective toric variety.
//
// A basis G that contains the ideal and reduces into it modulo p equals it near every zero whose
// coordinates are p-integral, by Nakayama's lemma. Other zeros escape to infinity modulo p, and the
// witnesses that rule them out can have coefficients of tens of thousands of bits. But where the
// chart came from scalings, every zero can be scaled to a p-integral one in some neighbouring
// chart. So it is enough to lift a basis in each of these, and to see G in all of them.
#pragma once

#include <optional>

#include "decomp/charts/chart.h"
#include "ideal/submodule.h"

namespace lasker {

class Cover {
 public:
  // Nothing, unless the chart's scalings compactify it, with few other charts. The generators are
  // in the chart's ring, which is over Q.
  static std::optional<Cover> Of(const Chart& chart, const Polynomials& generators,
                                 Context& context);

  size_t size() const { return charts_.size(); }
  // The ideal of the generators. Nothing, if some prime was unlucky.
  std::optional<Ideal> Basis(Context& context) const;

 private:
  Cover(Chart chart, Polynomials generators)
      : chart_(std::move(chart)), generators_(std::move(generators)) {}

  Polynomials Homogenized(Polynomials polynomials) const;

  Chart chart_;
  Polynomials generators_;
  // By the variables of the root that are 1 in them. The first is the chart itself.
  std::vector<std::vector<int>> charts_;
};

}  // namespace lasker
