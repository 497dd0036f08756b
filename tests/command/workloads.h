// The workloads that the tables of cut-offs name, as command lines.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "tests/command/draw.h"

namespace lasker {

// Size 0 takes milliseconds, and size 2 some tenths of a second for each workload.
std::map<std::string, std::vector<Words>> Workloads(int size);

}  // namespace lasker
