#include "decomp/parts.h"

#include "decomp/methods/binomial/cellular.h"
#include "decomp/methods/diq/diq.h"
#include "decomp/methods/diq/intermediate.h"
#include "decomp/presentation.h"
#include "ideal/fibre.h"

namespace lasker {
namespace {

Presentation PresentIdeal(const Generators& ideal, Context& context) {
  if (ideal.rank != 1) throw InputError("this is for ideals, and the input is a submodule");
  return {{.submodule = ideal}, context};
}

}  // namespace

bool IsAssociated(const Generators& ideal, const Polynomials& radical, Context& context) {
  const Ideal second = PresentIdeal({ideal.ring, radical}, context).Relations(context);
  if (second.is_unit() || Radical({.submodule = second.generators()}, context) != second) {
    throw InputError("the second ideal must be prime, or at least proper and radical");
  }
  return AreAssociated(PresentIdeal(ideal, context).Relations(context), second, context);
}

Component ComponentOfPrime(const Generators& ideal, const Polynomials& prime, Context& context) {
  const Presentation presentation = PresentIdeal(ideal, context);
  const Ideal first = presentation.Relations(context);
  const Ideal second = PresentIdeal({ideal.ring, prime}, context).Relations(context);
  if (!IsPrime(second.generators(), context)) throw InputError("the second ideal is not prime");
  if (!AreAssociated(first, second, context))
    throw InputError("the prime is not associated to the ideal");
  const Ideal primary = LocalComponent(first, second, ChooseParameters(second, context), context);
  presentation.CheckAbove(primary, context);
  return presentation.Restore(Finding{second, primary}, context);
}

std::vector<IntermediatePart> IntermediateDecomposition(const Generators& ideal, Context& context) {
  const Presentation presentation = PresentIdeal(ideal, context);
  std::vector<IntermediatePart> parts;
  for (const auto& [parameters, radical, part] :
       DecomposeIntermediate(presentation.Relations(context), context)) {
    presentation.CheckAbove(part, context);
    parts.push_back({parameters, presentation.RestoreIdeal(part, context),
                     presentation.RestoreIdeal(radical, context)});
  }
  return parts;
}

std::vector<CellularPart> CellularParts(const Generators& ideal, Context& context) {
  const Presentation presentation = PresentIdeal(ideal, context);
  std::vector<CellularPart> parts;
  for (const Ideal& cell : CellularDecomposition(presentation.Relations(context), context)) {
    presentation.CheckAbove(cell, context);
    const std::vector<bool> regular = Cellularize(cell, context).regular;
    CellularPart& part =
        parts.emplace_back(CellularPart{{}, presentation.RestoreIdeal(cell, context)});
    for (size_t v = 0; v < regular.size(); ++v) {
      if (regular[v]) part.regular_variables.push_back(static_cast<int>(v));
    }
  }
  return parts;
}

}  // namespace lasker
