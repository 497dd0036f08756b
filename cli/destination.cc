#include "cli/destination.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <climits>
#include <thread>

#include "cli/resources.h"
#include "io/files.h"

namespace lasker::cli {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::chrono::milliseconds kTick(20);

// A blocking open would wait for a pipe's reader, deaf to limits.
int OpenWhenRead(const Place& place, const std::string& name,
                 const Destination::Patience& patience) {
  for (const Clock::time_point start = Clock::now();; std::this_thread::sleep_for(kTick)) {
    const int descriptor =
        open(place.path.c_str(), O_WRONLY | O_APPEND | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    if (descriptor >= 0) return descriptor;
    if (errno != ENXIO || place.kind != Place::Kind::kPipe) FailFile("write", name);
    patience(Clock::now() - start);
  }
}

// The descriptor may be shared with other processes, so it cannot be made non-blocking. But a pipe
// that is ready takes PIPE_BUF bytes at once.
void Stream(int descriptor, std::string_view text, const std::string& name,
            const Destination::Patience& patience) {
  struct stat status {};
  const bool is_file = fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode);
  for (Clock::time_point moved = Clock::now(); !text.empty();) {
    pollfd wanted = {.fd = descriptor, .events = POLLOUT};
    if (poll(&wanted, 1, kTick.count()) > 0) {
      const ssize_t count = write(descriptor, text.data(),
                                  is_file ? text.size() : std::min<size_t>(text.size(), PIPE_BUF));
      if (count < 0 && errno != EINTR && errno != EAGAIN) FailFile("write", name);
      if (count > 0) {
        text.remove_prefix(count);
        moved = Clock::now();
      }
    }
    if (!is_file && !text.empty()) patience(Clock::now() - moved);
  }
}

}  // namespace

Destination::Destination(const std::optional<std::string>& path)
    : name_(path.value_or("standard output")),
      place_(path ? Locate(*path) : Place{Place::Kind::kDescriptor, "", STDOUT_FILENO}) {
  if (path) {
    CheckReplaceable(*path);
  } else {
    CheckOpenForWriting(place_.descriptor, name_);
  }
}

std::optional<size_t> Destination::width() const {
  return kind() == Place::Kind::kDescriptor ? TerminalWidth(place_.descriptor) : std::nullopt;
}

void Destination::Write(std::string_view text, const Patience& patience) const {
  if (kind() == Place::Kind::kFile) return ReplaceFile(name_, text);
  if (kind() == Place::Kind::kDescriptor) return Stream(place_.descriptor, text, name_, patience);
  const int descriptor = OpenWhenRead(place_, name_, patience);
  try {
    Stream(descriptor, text, name_, patience);
  } catch (const std::exception&) {
    close(descriptor);
    throw;
  }
  close(descriptor);
}

}  // namespace lasker::cli
