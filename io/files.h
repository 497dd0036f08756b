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
  // An empty one, with no name, to write and read.
  static File InMemory();
  ~File();
  File(const File&) = delete;
  File& operator=(const File&) = delete;

  int descriptor() const { return descriptor_; }
  // The rest of the file, which must not be longer than `limit` bytes.
  std::string Read(uint64_t limit) const;
  void Write(std::string_view bytes) const;
  void Rewind() const;
  // Waits until what was written is on the disk.
  void Sync() const;

 private:
  File(int descriptor, std::string path, bool owned = false)
      : path_(std::move(path)), descriptor_(descriptor), owned_(owned) {}

  std::string path_;
  int descriptor_;
  bool owned_;
};

// Throws for the error in errno, saying that `action`, such as "read", failed on `path`.
[[noreturn]] void FailFile(std::string_view action, const std::string& path);

// Throws if ReplaceFile plainly could not write `path`.
void CheckReplaceable(const std::string& path);
// Afterwards `path` holds either all of `bytes`, or what it held before. Symbolic links are
// followed. A pipe, a device or a descriptor such as /dev/stdout cannot be replaced, and is added
// to. The file keeps its group and its permissions, but for those that the file `model` lacks. A
// new one has the model's, if there is one.
void ReplaceFile(const std::string& path, std::string_view bytes, const std::string& model = "");

}  // namespace lasker
