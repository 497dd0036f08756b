// What a path that is to be written stands for.
#pragma once

#include <string>

namespace lasker {

struct Place {
  enum class Kind {
    kFile,        // A regular file, or nothing yet. Only this can be replaced.
    kPipe,        // A named pipe.
    kDevice,      // Or a file that another process has open, reached through /proc.
    kDescriptor,  // One of this process, as /dev/stdout is.
  };

  Kind kind;
  std::string path;  // With symbolic links followed, even to a file that does not exist.
  int descriptor = -1;
};

// Throws InputError for a folder, a socket, or a path that cannot be followed.
Place Locate(const std::string& path);

// Throws InputError unless the descriptor is open for writing. The message calls it `name`.
void CheckOpenForWriting(int descriptor, const std::string& name);

}  // namespace lasker
