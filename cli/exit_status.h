// What the command's exit status means.
#pragma once

namespace lasker::cli {

constexpr int kExitDone = 0;
constexpr int kExitFault = 1;  // verify found one.
constexpr int kExitBadInput = 2;
constexpr int kExitLimit = 3;  // Of time, memory or disk.
constexpr int kExitInternalError = 70;
constexpr int kExitInterrupted = 130;

}  // namespace lasker::cli
