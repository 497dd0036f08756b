// Steps whose results go into checkpoints, and to other processes.
//
// Each function returns what its task does. That must be determined by `kind`, and by the level's
// U, `known` and `primes`.
#pragma once

#include <functional>
#include <vector>

#include "decomp/methods/syci/level.h"

namespace lasker {

Submodule Stored(const char* kind, const Level& level,
                 const std::function<Submodule(Context&)>& task, Context& context);

std::vector<Submodule> StoredList(const char* kind, const Level& level,
                                  const std::function<std::vector<Submodule>(Context&)>& task,
                                  Context& context);

// One task for the index of each prime, in parallel.
std::vector<Submodule> StoredForEachPrime(const char* kind, const Level& level,
                                          const std::function<Submodule(size_t, Context&)>& task,
                                          Context& context);

}  // namespace lasker
