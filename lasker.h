// Lasker's public interface. The headers that this one includes, directly or not, are public and
// are installed; all others are internal. docs/library.md introduces them.
#pragma once

#include "decomp/all_routes.h"
#include "decomp/decompose.h"
#include "decomp/parts.h"
#include "decomp/verify.h"
#include "factor/factor.h"
#include "factor/gcd.h"
#include "ideal/basis.h"
#include "ideal/operations.h"
#include "io/checkpoint.h"
#include "io/families.h"
#include "io/read.h"
#include "io/write.h"
#include "poly/transform.h"
#include "rings/conway.h"
#include "rings/factor.h"
#include "rings/generators.h"
#include "rings/operations.h"
