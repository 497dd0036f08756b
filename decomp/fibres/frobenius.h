// Radicals over F_p as iterated preimages under the Frobenius map (Matsumoto 2001).
#pragma once

#include "ideal/submodule.h"

namespace lasker {

// Needs no separability, but eliminates from equations of degree p: for small p only.
Ideal RadicalByFrobenius(Ideal ideal, Context& context);

}  // namespace lasker
