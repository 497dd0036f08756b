#include "io/files.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <cstdio>
#include <optional>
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
std::string MakeDraft(const std::string& target, const std::string& path, mode_t mode) {
  static std::atomic<uint64_t> calls = 0;
  while (true) {
    std::string draft = FolderOf(target) + "lasker-" + std::to_string(getpid()) + "-" +
                        std::to_string(++calls) + ".tmp";
    const int descriptor = open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    if (descriptor >= 0) {
      close(descriptor);
      return draft;
    }
    if (errno != EEXIST) FailFile("write", path);
  }
}

struct Rights {
  gid_t group;
  mode_t mode;
};

// Nothing if neither file exists.
std::optional<Rights> RightsFor(const std::string& target, const std::string& model) {
  std::optional<Rights> rights;
  struct stat status {};
  if (stat(model.c_str(), &status) == 0) rights = {status.st_gid, status.st_mode & 0666};
  if (stat(target.c_str(), &status) != 0) return rights;
  if (!rights) return Rights{status.st_gid, status.st_mode};
  rights->mode &= status.st_mode;
  return rights;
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

File File::InMemory() {
  constexpr const char* kName = "a file in memory";
  const int descriptor = memfd_create("lasker", MFD_CLOEXEC);
  if (descriptor < 0) FailFile("make", kName);
  return {descriptor, kName, true};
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

void File::Rewind() const {
  if (lseek(descriptor_, 0, SEEK_SET) != 0) FailFile("read", path_);
}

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
    unlink(MakeDraft(place.path, path, 0600).c_str());
  }
}

void ReplaceFile(const std::string& path, std::string_view bytes, const std::string& model) {
  const Place place = Locate(path);
  if (place.kind == Place::Kind::kDescriptor) return WriteAll(place.descriptor, bytes, path);
  if (place.kind != Place::Kind::kFile) return File(path, O_WRONLY | O_APPEND).Write(bytes);
  const std::optional<Rights> rights = RightsFor(place.path, model);
  // Whoever opened the draft before it had its permissions could go on reading it.
  const std::string draft = MakeDraft(place.path, path, rights ? 0600 : 0666);
  try {
    const File file(draft, O_WRONLY | O_NOFOLLOW);
    if (rights) {
      // Only a member may give a file to a group.
      [[maybe_unused]] const int refused = fchown(file.descriptor(), -1, rights->group);
      fchmod(file.descriptor(), rights->mode);
    }
    WriteAll(file.descriptor(), bytes, path);
    if (TEMP_FAILURE_RETRY(fdatasync(file.descriptor())) != 0) FailFile("write", path);
    if (rename(draft.c_str(), place.path.c_str()) != 0) FailFile("replace", path);
  } catch (const Error&) {
    unlink(draft.c_str());
    throw;
  }
}

}  // namespace lasker
