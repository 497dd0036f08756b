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
// Likewise the least quota of processor time, in cores, rounded up.
std::optional<uint64_t> ControlGroupCores(const std::string& root = "");
// The cores that this process may run on. No more threads than that are ever used.
int AllowedCores();
// Those, or the quota if it is less.
int AvailableCores();
// Lowers `threads` to the allowed cores, and then returns a sentence that says so.
std::optional<std::string> CapThreads(int& threads);
// In columns. Nothing if the descriptor is not a terminal, or that does not know its size.
std::optional<size_t> TerminalWidth(int descriptor);

// Has the heap grow in large steps, and keep what is freed for reuse, to spare page faults.
void TuneAllocator();

}  // namespace lasker::cli
