#include "cli/side_files.h"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <climits>
#include <cstdio>
#include <filesystem>
#include <map>

#include "cli/digests.h"
#include "cli/say.h"
#include "io/files.h"
#include "io/strings.h"

namespace lasker::cli {
namespace {

bool Exists(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0;
}

bool IsRegular(const std::string& path) {
  std::error_code ignored;
  return std::filesystem::is_regular_file(path, ignored);
}

// A name that is too long to take the suffix is cut.
std::string Beside(const Destination& destination, std::string_view suffix) {
  const std::string& name = destination.name();
  return name.substr(0, name.rfind('/') + 1 + NAME_MAX - suffix.size()).append(suffix);
}

// Leaves room for the number likewise.
std::string NumberedStem(const std::string& path) {
  constexpr size_t kRoom = 8;
  return path.substr(0, path.rfind('/') + 1 + NAME_MAX - kRoom) + '.';
}

std::string FreeName(const std::string& path) {
  for (int number = 1;; ++number) {
    std::string name = NumberedStem(path) + std::to_string(number);
    if (struct stat status{}; lstat(name.c_str(), &status) != 0) return name;
  }
}

// Returns a name that can be written without loss: `path` itself, unless that is no plain file.
std::string MakeWay(const std::string& path) {
  if (!Exists(path)) return path;
  std::string free = FreeName(path);
  if (!IsRegular(path) || std::rename(path.c_str(), free.c_str()) != 0) return free;
  Say("the earlier " + path + " is now " + free);
  return path;
}

// What is in `path` and in its numbered files.
std::map<std::string, Digests> Survey(const std::string& path) {
  std::map<std::string, Digests> files;
  if (!Exists(path)) return files;
  if (IsRegular(path)) files[path] = Digests::OfFile(path);
  const std::string stem = NumberedStem(path);
  const std::string folder = path.substr(0, path.rfind('/') + 1);
  std::error_code error;
  for (std::filesystem::directory_iterator entry(folder + ".", error), end; entry != end;
       entry.increment(error)) {
    const std::string name = folder + entry->path().filename().string();
    if (name.starts_with(stem) && std::ranges::all_of(name.substr(stem.size()), IsDigit) &&
        IsRegular(name)) {
      files[name] = Digests::OfFile(name);
    }
  }
  return files;
}

}  // namespace

bool HasSideFiles(const Destination& destination) {
  return destination.kind() == Place::Kind::kFile || destination.kind() == Place::Kind::kPipe;
}

std::string FindingsFile(const Destination& destination) {
  return Beside(destination, ".incomplete");
}

std::string UnsentFile(const Destination& destination) { return Beside(destination, ".unsent"); }

void KeepUnsent(std::string_view text, const Destination& destination) {
  const std::string path = MakeWay(UnsentFile(destination));
  ReplaceFile(path, text, destination.name());
  Say("the pipe was not read to the end; the result is in " + path);
}

void KeepFindings(std::string_view text, const Destination& destination) {
  const std::string plain = FindingsFile(destination);
  const Digests found = Digests::OfText(text);
  const std::map<std::string, Digests> earlier = Survey(plain);
  const Digests last = earlier.contains(plain) ? earlier.at(plain) : Digests();
  std::string path = plain;
  if (last.IsLike(found) && last.findings() > found.findings()) {
    Say("an earlier run found more, so " + plain + " is as it was");
    const auto covers = [&](const auto& file) { return file.second.Covers(found); };
    if (std::ranges::any_of(earlier, covers)) return;
    path = FreeName(plain);
  } else if (!found.Covers(last)) {
    path = MakeWay(plain);
  }
  ReplaceFile(path, text, destination.name());
  Say("what was found is in " + path);
  for (const auto& [name, digests] : earlier) {
    if (name != plain && found.Covers(digests)) unlink(name.c_str());
  }
}

void DropFindings(uint64_t problem, const Destination& destination) {
  const std::string plain = FindingsFile(destination);
  for (const auto& [name, digests] : Survey(plain)) {
    if (digests.IsSettledBy(problem)) {
      unlink(name.c_str());
    } else if (name == plain) {
      Say("note: " + plain + " is not known to be of this problem, and stays");
    }
  }
}

}  // namespace lasker::cli
