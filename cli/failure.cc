#include "cli/failure.h"

#include <system_error>

#include "base/error.h"
#include "cli/watchdog.h"

namespace lasker::cli {
namespace {

bool IsShortage(const std::exception& error) {
  if (const auto* system = dynamic_cast<const std::system_error*>(&error)) {
    return system->code() == std::errc::resource_unavailable_try_again ||
           system->code() == std::errc::not_enough_memory;
  }
  // oneTBB has no type for a thread that cannot start.
  return std::string_view(error.what()).starts_with("pthread_create");
}

}  // namespace

Failure Classify(const std::exception_ptr& exception) {
  try {
    std::rethrow_exception(exception);
  } catch (const InputError& error) {
    return {kExitBadInput, error.what()};
  } catch (const LimitError& error) {
    return {kExitLimit, error.what()};
  } catch (const Interrupted&) {
    const int status = ExitStatusOfSignal(Watchdog::signal());
    return {status, std::string(ExitMeaning(status))};
  } catch (const std::bad_alloc&) {
    return {kExitLimit, "out of memory"};
  } catch (const std::exception& error) {
    if (IsShortage(error))
      return {kExitLimit, std::string("out of memory or threads: ") + error.what()};
    return {kExitInternalError, std::string("internal error: ") + error.what()};
  } catch (...) {
    return {kExitInternalError, "internal error: an exception of an unknown type"};
  }
}

}  // namespace lasker::cli
