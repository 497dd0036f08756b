// How long a recorded run would take on more cores.
#pragma once

#include "io/times/record.h"

namespace lasker {

enum class Cores {
  kThreads,  // Of one process. They share every group, and send no messages.
  kRanks,    // Of one thread each. Only shared groups are spread, and their tasks are sent.
};

// The longest chain of work in which each part must wait for the one before.
double Span(const TimedTask& run, Cores kind);

// Each core that falls idle takes the task that a real run would take. Cores do not slow each
// other.
double SimulatedSeconds(const TimedTask& run, Cores kind, int cores);

}  // namespace lasker
