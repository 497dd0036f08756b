// Files, with every failure reported. A full disk throws LimitError, and other faults InputError.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace lasker {

// An open file descriptor.
class File {
 public:
  // `flags` are those of open(2).
  File(std::string path, int flags);
  static File StandardInput() { return {0, "standard input"}; }
  static File StandardOutput() { return {1, "standard output"}; }
  ~File();
  File(const File&) = delete;
  File& operator=(const File&) = delete;

  int descriptor() const { return descriptor_; }
  // The rest of the file, which must not be longer than `limit` bytes.
  std::string Read(uint64_t limit) const;
  void Write(std::string_view bytes) const;
  // Waits until what was written is on the disk.
  void Sync() const;

 private:
  File(int descriptor, std::string path) : path_(std::move(path)), descriptor_(descriptor) {}

  std::string path_;
  int descriptor_;
  bool owned_ = false;
};

// Throws for the error in errno, saying that `action`, such as "read", failed on `path`.
[[noreturn]] void FailFile(std::string_view action, const std::string& path);

// Throws if ReplaceFile plainly could not write `path`.
void CheckReplaceable(const std::string& path);
// Afterwards `path` holds either all of `bytes`, or what it held before. Symbolic links are
// followed. A pipe, a device or a descriptor such as /dev/stdout cannot be replaced, and is added
// to.
void ReplaceFile(const std::string& path, std::string_view bytes);

}  // namespace lasker
