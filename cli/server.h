// `lasker --serve`, which runs commands for Macaulay2 and Singular. docs/command.md has the
// protocol.
//
// Their languages cannot catch an interrupt, so they cannot end a child, and forking Macaulay2
// costs more than a small decomposition. So this process stays, forks for each request, and keeps
// asking whether anyone still waits. Silence ends the run, and a late answer starts it again. So a
// host that was only slow loses time, and never its reply.
#pragma once

namespace lasker::cli {

// Returns when standard input closes. Throws InputError for a malformed request. The process must
// have only one thread.
void Serve();

}  // namespace lasker::cli
