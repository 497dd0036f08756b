// What the command's exit status means.
#pragma once

#include <csignal>
#include <string_view>
#include <utility>

namespace lasker::cli {

constexpr int kExitDone = 0;
constexpr int kExitFault = 1;
constexpr int kExitBadInput = 2;
constexpr int kExitLimit = 3;
constexpr int kExitInternalError = 70;

// What a shell reports for a process that the signal has killed.
constexpr int ExitStatusOfSignal(int signal) { return 128 + signal; }

inline constexpr std::pair<int, std::string_view> kExitMeanings[] = {
    {kExitDone, "done"},
    {kExitFault, "verify found a fault"},
    {kExitBadInput, "bad usage or input"},
    {kExitLimit, "out of time, memory or disk"},
    {kExitInternalError, "an internal error"},
    {ExitStatusOfSignal(SIGHUP), "stopped by SIGHUP"},
    {ExitStatusOfSignal(SIGINT), "interrupted"},
    {ExitStatusOfSignal(SIGTERM), "stopped by SIGTERM"},
    {ExitStatusOfSignal(SIGXCPU), "stopped by SIGXCPU"}};

// One of the statuses above. Safe in a signal handler.
constexpr std::string_view ExitMeaning(int status) {
  for (const auto& [known, meaning] : kExitMeanings) {
    if (known == status) return meaning;
  }
  return "";
}

}  // namespace lasker::cli
