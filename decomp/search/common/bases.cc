// The basis of a locus.
#include "decomp/search/common/steps.h"
#include "ideal/fibre.h"
#include "poly/transform.h"

namespace lasker::search {

Submodule Dominant(const Submodule& u, const Locus& locus, Context& context) {
  return locus.parameters.empty() ? u : Fibre(u, locus.parameters, context).Contract(context);
}

Ideal BasisOf(const Locus& locus, const Polynomials& more, Context& context) {
  const Context::Stage stage(context, "bases");
  Polynomials generators = Joined({locus.Generators(context), more});
  return Dominant(Ideal({locus.ring(), std::move(generators)}, context), locus, context);
}

bool IsBaseTooSmall(const Locus& locus) {
  return locus.base->is_unit() ||
         locus.chart.RootDimension(locus.base->dimension()) < locus.least_dimension;
}

}  // namespace lasker::search
