// What an exception means to the user.
#pragma once

#include <exception>
#include <string>

#include "cli/exit_status.h"

namespace lasker::cli {

struct Failure {
  // By a limit or a signal, so that what was found until then is sound.
  bool is_stop() const { return status == kExitLimit || status > ExitStatusOfSignal(0); }

  int status;
  std::string message;
};

// Whatever is not bad input, a limit, a signal or a lack of resources is an internal error.
Failure Classify(const std::exception_ptr& exception);

}  // namespace lasker::cli
