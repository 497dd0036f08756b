// What the machine gives this process.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace lasker::cli {

// The least limit on memory of this process's control groups and those above them, in either
// version of cgroups. /proc and /sys are looked for under `root`.
std::optional<uint64_t> ControlGroupMemory(const std::string& root = "");
// That, or the machine's memory if it is less.
uint64_t AvailableMemory();
// The cores that this process may run on.
int AvailableCores();
// In columns. Nothing if the descriptor is not a terminal, or that does not know its size.
std::optional<size_t> TerminalWidth(int descriptor);

// Page faults are a third of the time of a run with thousands of small results. This has the heap
// grow in large steps, the first of them in huge pages, and keeps what is freed for reuse.
void TuneAllocator();

}  // namespace lasker::cli
