// Where a result goes: to standard output, or to the file, pipe or device that -o names.
#pragma once

#include <chrono>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "io/place.h"

namespace lasker::cli {

class Destination {
 public:
  // Standard output if there is no `path`. Throws if it cannot be written, so make it before the
  // work. A pipe needs no reader yet.
  explicit Destination(const std::optional<std::string>& path);

  const std::string& name() const { return name_; }
  Place::Kind kind() const { return place_.kind; }
  // Nothing unless it is a terminal.
  std::optional<size_t> width() const;

  // Called several times a second with how long no byte has been taken. It throws to give up.
  using Patience = std::function<void(std::chrono::steady_clock::duration stalled)>;
  // A file is replaced, whole or not at all. Anything else is written as its reader allows.
  void Write(std::string_view text, const Patience& patience) const;

 private:
  std::string name_;
  Place place_;
};

}  // namespace lasker::cli
