#include "io/place.h"

#include <fcntl.h>
#include <linux/magic.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <climits>
#include <cstdlib>
#include <optional>

#include "base/error.h"
#include "io/files.h"

namespace lasker {
namespace {

constexpr int kMostLinks = 40;  // As in the kernel.

std::string Resolved(const std::string& path) {
  std::string resolved(PATH_MAX, '\0');
  return realpath(path.c_str(), resolved.data()) == nullptr ? path : resolved.c_str();
}

bool IsInProc(const std::string& folder) {
  struct statfs system {};
  return statfs(folder.c_str(), &system) == 0 && system.f_type == PROC_SUPER_MAGIC;
}

std::optional<int> OwnDescriptor(const std::string& folder, std::string_view name) {
  int number = 0;
  const auto [end, error] = std::from_chars(name.begin(), name.end(), number);
  if (error != std::errc() || end != name.end()) return std::nullopt;
  for (const char* own : {"/proc/self/fd", "/proc/thread-self/fd"}) {
    if (Resolved(folder) == Resolved(own)) return number;
  }
  return std::nullopt;
}

}  // namespace

Place Locate(const std::string& path) {
  if (path.empty()) throw InputError("cannot write a file with an empty name");
  std::string at = path;
  for (int links = 0; links <= kMostLinks; ++links) {
    const std::string folder = at.substr(0, at.rfind('/') + 1);
    const std::string_view name = std::string_view(at).substr(folder.size());
    // A link in /proc stands for an open file. The name in it may be another's by now, and
    // replacing that file would take it away from under its writer.
    const bool in_proc = IsInProc(folder + ".");
    if (const auto own = in_proc ? OwnDescriptor(folder + ".", name) : std::nullopt) {
      return {Place::Kind::kDescriptor, at, *own};
    }
    struct stat status {};
    if ((in_proc ? stat : lstat)(at.c_str(), &status) != 0) {
      if (errno != ENOENT || name.empty()) FailFile("write", path);
      return {Place::Kind::kFile, at};
    }
    if (S_ISDIR(status.st_mode)) throw InputError("cannot write " + path + ": it is a folder");
    if (S_ISSOCK(status.st_mode)) throw InputError("cannot write " + path + ": it is a socket");
    if (S_ISFIFO(status.st_mode)) return {Place::Kind::kPipe, at};
    if (S_ISREG(status.st_mode) && !in_proc) return {Place::Kind::kFile, at};
    if (!S_ISLNK(status.st_mode)) return {Place::Kind::kDevice, at};
    std::string target(PATH_MAX, '\0');
    const ssize_t size = readlink(at.c_str(), target.data(), target.size());
    if (size < 0) FailFile("write", path);
    target.resize(size);
    at = target.starts_with('/') ? target : folder + target;
  }
  errno = ELOOP;
  FailFile("write", path);
}

void CheckOpenForWriting(int descriptor, const std::string& name) {
  const int flags = fcntl(descriptor, F_GETFL);
  if (flags < 0 || (flags & O_ACCMODE) == O_RDONLY) {
    throw InputError("cannot write " + name + ": it is not open for writing");
  }
}

}  // namespace lasker
