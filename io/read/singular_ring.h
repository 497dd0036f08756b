// What Singular writes after "ring R =".
#pragma once

#include "io/read/ring_syntax.h"

namespace lasker::reading {

// Such as 0,(x,y),dp or QQ[x,y].
RingDeclaration ParseSingularRing(Lexer& lexer, const NamedIntegers& names);

}  // namespace lasker::reading
