// The texts that tell how a run is going, and how it went.
#pragma once

#include <optional>
#include <string>

#include "base/context.h"

namespace lasker::cli {

// One line, such as "0:01:05  first basis: degree 12, 340 pairs  7 open cells  2 components so
// far". `components` is absent for a command that lists none.
std::string ProgressLine(const Context& context, double seconds, std::optional<size_t> components);

// For --stats, after a run of `seconds`. A stage is charged when it is left, so if the run was
// `cut_short`, the time that no stage has goes to the one in hand.
std::string StatisticsText(const Context& context, double seconds, bool cut_short);

}  // namespace lasker::cli
