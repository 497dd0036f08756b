#include "cli/delivery.h"

#include "cli/say.h"
#include "cli/side_files.h"
#include "cli/watchdog.h"

namespace lasker::cli {
namespace {

// A reader that has taken nothing for so long is not waited for, once the run has to end.
constexpr std::chrono::milliseconds kLongestStall(500);

}  // namespace

void DeliverResult(std::string_view text, const Destination& destination, Context context) {
  const bool is_pipe = destination.kind() == Place::Kind::kPipe;
  try {
    destination.Write(text, [&](auto stalled) {
      if (Watchdog::signal_count() > 0) throw Interrupted("interrupted");
      if (is_pipe && stalled > kLongestStall) Watchdog::CheckLimits(context);
    });
  } catch (const Error&) {
    try {
      if (is_pipe) KeepUnsent(text, destination);
    } catch (const Error& error) {
      Say(error.what());
    }
    throw;
  }
}

void DeliverFindings(std::string_view text, const Destination& destination) {
  const bool is_pipe = destination.kind() == Place::Kind::kPipe;
  if (destination.kind() != Place::Kind::kFile) {
    // Standard output may be a pager, which is worth waiting for until another signal comes.
    const int signals = Watchdog::signal_count();
    try {
      return destination.Write(text, [&](auto stalled) {
        if (stalled > kLongestStall && (is_pipe || Watchdog::signal_count() > signals)) {
          throw Interrupted("nothing is reading " + destination.name());
        }
      });
    } catch (const Error& error) {
      Say(error.what());
      if (!is_pipe) return;
    }
  }
  KeepFindings(text, destination);
}

}  // namespace lasker::cli
