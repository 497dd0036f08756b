// Steps whose results go into checkpoints, and to other processes.
#pragma once

#include <functional>
#include <vector>

#include "ideal/submodule.h"

namespace lasker {

// The submodules that `count` tasks return, all in one list. `kind` and `key` must determine them.
std::vector<Submodule> StoredSubmodules(
    const char* kind, uint64_t key, const Ring& ring, size_t count,
    const std::function<std::vector<Submodule>(size_t, Context&)>& task, Context& context);

}  // namespace lasker
