#include "io/files.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <system_error>

#include "base/error.h"

namespace lasker {
namespace {

// Follows symbolic links, so that the file is replaced and not a link to it.
std::string Resolved(const std::string& path) {
  std::string resolved(PATH_MAX, '\0');
  return realpath(path.c_str(), resolved.data()) == nullptr ? path : resolved.c_str();
}

}  // namespace

void FailFile(std::string_view action, const std::string& path) {
  const int error = errno;
  const std::string message =
      "cannot " + std::string(action) + " " + path + ": " + std::generic_category().message(error);
  if (error == ENOSPC || error == EDQUOT || error == EFBIG || error == ENOMEM) {
    throw LimitError(message);
  }
  throw InputError(message);
}

File::File(std::string path, int flags)
    : path_(std::move(path)),
      descriptor_(open(path_.c_str(), flags | O_CLOEXEC, 0666)),
      owned_(true) {
  if (descriptor_ < 0) FailFile("open", path_);
}

File::~File() {
  if (owned_) close(descriptor_);
}

std::string File::Read(uint64_t limit) const {
  const auto check = [&](uint64_t size) {
    if (size > limit) {
      throw InputError(path_ + " exceeds the limit of " + std::to_string(limit) + " bytes");
    }
  };
  struct stat status {};
  if (fstat(descriptor_, &status) != 0) FailFile("read", path_);
  check(status.st_size);
  constexpr size_t kChunk = 1 << 16;
  std::string bytes(status.st_size + 1, '\0');
  for (size_t size = 0;;) {
    if (size == bytes.size()) bytes.resize(size + kChunk);
    const ssize_t count = read(descriptor_, &bytes[size], bytes.size() - size);
    if (count < 0 && errno != EINTR) FailFile("read", path_);
    if (count == 0) {
      bytes.resize(size);
      return bytes;
    }
    check(size += std::max<ssize_t>(count, 0));
  }
}

void File::Write(std::string_view bytes) const {
  while (!bytes.empty()) {
    const ssize_t count = write(descriptor_, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) FailFile("write", path_);
    bytes.remove_prefix(std::max<ssize_t>(count, 0));
  }
}

void File::Sync() const {
  if (fdatasync(descriptor_) != 0) FailFile("write", path_);
}

void CheckReplaceable(const std::string& path) {
  struct stat status {};
  const bool exists = stat(path.c_str(), &status) == 0;
  if (exists && S_ISDIR(status.st_mode))
    throw InputError("cannot write " + path + ": it is a folder");
  if (exists && access(path.c_str(), W_OK) != 0) FailFile("write", path);
  if (exists && !S_ISREG(status.st_mode)) return;
  const std::string target = Resolved(path);
  const std::string folder = target.substr(0, target.rfind('/') + 1) + ".";
  if (access(folder.c_str(), W_OK) != 0) FailFile("write", path);
}

void ReplaceFile(const std::string& path, std::string_view bytes) {
  struct stat status {};
  const bool exists = stat(path.c_str(), &status) == 0;
  // A device or a pipe cannot be replaced.
  if (exists && !S_ISREG(status.st_mode)) return File(path, O_WRONLY).Write(bytes);
  static std::atomic<uint64_t> calls = 0;
  const std::string target = Resolved(path);
  const std::string draft =
      target + "." + std::to_string(getpid()) + "-" + std::to_string(++calls) + ".tmp";
  const File file(draft, O_WRONLY | O_CREAT | O_EXCL);
  try {
    if (exists) fchmod(file.descriptor(), status.st_mode);
    file.Write(bytes);
    file.Sync();
    if (rename(draft.c_str(), target.c_str()) != 0) FailFile("replace", path);
  } catch (const Error&) {
    unlink(draft.c_str());
    throw;
  }
}

}  // namespace lasker
