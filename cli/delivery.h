// How long a result waits for its reader, and where it is kept if it cannot be handed over.
#pragma once

#include <string_view>

#include "base/context.h"
#include "cli/destination.h"

namespace lasker::cli {

// A signal ends the wait for a reader, and for a named pipe so does a limit of `context`. That
// throws, after saving the result beside the pipe.
void DeliverResult(std::string_view text, const Destination& destination, Context context);

// For a run that was cut short. An unfinished result never takes the place of a finished one, so it
// goes beside a file. It also goes beside a named pipe that nothing reads. For those, `text` needs
// digests.
void DeliverFindings(std::string_view text, const Destination& destination);

}  // namespace lasker::cli
