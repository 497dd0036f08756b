#include "io/files.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <cstdio>
#include <system_error>

#include "base/error.h"
#include "io/place.h"

namespace lasker {
namespace {

// With a standard stream closed, open(2) hands out its number, and what is meant for the stream
// would land in the file.
int OpenAboveStreams(const std::string& path, int flags) {
  const auto descriptor =
      static_cast<int>(TEMP_FAILURE_RETRY(open(path.c_str(), flags | O_CLOEXEC, 0666)));
  if (descriptor < 0 || descriptor > STDERR_FILENO) return descriptor;
  const int moved = fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  const int error = errno;
  close(descriptor);
  errno = error;
  return moved;
}

void WriteAll(int descriptor, std::string_view bytes, const std::string& path) {
  while (!bytes.empty()) {
    const ssize_t count = write(descriptor, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) FailFile("write", path);
    bytes.remove_prefix(std::max<ssize_t>(count, 0));
  }
}

std::string FolderOf(const std::string& path) { return path.substr(0, path.rfind('/') + 1); }

// Makes an empty file beside `target`, which `path` leads to. Its name is short, since that of the
// target may be as long as a name can be.
std::string MakeDraft(const std::string& target, const std::string& path) {
  static std::atomic<uint64_t> calls = 0;
  while (true) {
    std::string draft = FolderOf(target) + "lasker-" + std::to_string(getpid()) + "-" +
                        std::to_string(++calls) + ".tmp";
    const int descriptor = open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor >= 0) {
      close(descriptor);
      return draft;
    }
    if (errno != EEXIST) FailFile("write", path);
  }
}

// In a sticky folder, such as /tmp, only an owner may replace a file.
bool IsProtected(const std::string& target) {
  struct stat file {};
  struct stat folder {};
  const uid_t user = geteuid();
  return user != 0 && stat(target.c_str(), &file) == 0 &&
         stat((FolderOf(target) + ".").c_str(), &folder) == 0 && (folder.st_mode & S_ISVTX) != 0 &&
         file.st_uid != user && folder.st_uid != user;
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
    : path_(std::move(path)), descriptor_(OpenAboveStreams(path_, flags)), owned_(true) {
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

void File::Write(std::string_view bytes) const { WriteAll(descriptor_, bytes, path_); }

void File::Sync() const {
  if (TEMP_FAILURE_RETRY(fdatasync(descriptor_)) != 0) FailFile("write", path_);
}

void CheckReplaceable(const std::string& path) {
  const Place place = Locate(path);
  if (place.kind == Place::Kind::kDescriptor) return CheckOpenForWriting(place.descriptor, path);
  if (access(place.path.c_str(), W_OK) != 0 && errno != ENOENT) FailFile("write", path);
  if (place.kind == Place::Kind::kDevice) {
    const File trial(place.path, O_WRONLY | O_NONBLOCK | O_NOCTTY);
  } else if (place.kind == Place::Kind::kFile) {
    if (IsProtected(place.path))
      throw InputError("cannot write " + path + ": it is another user's");
    // Permissions do not tell whether a file system takes new files.
    unlink(MakeDraft(place.path, path).c_str());
  }
}

void ReplaceFile(const std::string& path, std::string_view bytes) {
  const Place place = Locate(path);
  if (place.kind == Place::Kind::kDescriptor) return WriteAll(place.descriptor, bytes, path);
  if (place.kind != Place::Kind::kFile) return File(path, O_WRONLY | O_APPEND).Write(bytes);
  const std::string draft = MakeDraft(place.path, path);
  try {
    const File file(draft, O_WRONLY | O_NOFOLLOW);
    if (struct stat old{}; stat(place.path.c_str(), &old) == 0)
      fchmod(file.descriptor(), old.st_mode);
    WriteAll(file.descriptor(), bytes, path);
    if (TEMP_FAILURE_RETRY(fdatasync(file.descriptor())) != 0) FailFile("write", path);
    if (rename(draft.c_str(), place.path.c_str()) != 0) FailFile("replace", path);
  } catch (const Error&) {
    unlink(draft.c_str());
    throw;
  }
}

}  // namespace lasker
