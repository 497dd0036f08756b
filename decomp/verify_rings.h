// What decomp/verify.h does over an algebra.
#pragma once

#include "decomp/verify.h"

namespace lasker {

std::vector<Fault> VerifyOverAlgebra(const Problem& problem,
                                     const std::vector<ClaimedComponent>& claim, Context& context,
                                     const ClaimForm& form);
std::vector<Fault> VerifyRadicalOverAlgebra(const Problem& problem, const Polynomials& claim,
                                            Context& context);

}  // namespace lasker
