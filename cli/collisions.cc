#include "cli/collisions.h"

#include <sys/stat.h>
#include <unistd.h>

#include <filesystem>
#include <variant>

#include "cli/command.h"
#include "cli/side_files.h"
#include "io/checkpoint.h"

namespace lasker::cli {
namespace {

// The device and number of a file, or the plain path of one that is yet to be made.
using Identity = std::variant<std::pair<dev_t, ino_t>, std::filesystem::path>;

// Nothing for a pipe or a device, which holds nothing that could be lost.
std::optional<Identity> Identify(const struct stat& status) {
  if (!S_ISREG(status.st_mode)) return std::nullopt;
  return std::pair(status.st_dev, status.st_ino);
}

std::optional<Identity> Identify(int descriptor) {
  struct stat status {};
  return fstat(descriptor, &status) == 0 ? Identify(status) : std::nullopt;
}

std::optional<Identity> Identify(const std::string& name) {
  if (struct stat status{}; stat(name.c_str(), &status) == 0) return Identify(status);
  try {
    const std::string path = name.substr(0, name.find_last_not_of('/') + 1);
    return std::filesystem::weakly_canonical(std::filesystem::absolute(Locate(path).path));
  } catch (const InputError&) {
    return std::nullopt;  // Whoever opens it says what is wrong.
  } catch (const std::filesystem::filesystem_error&) {
    return std::nullopt;
  }
}

enum class Access {
  kReads,
  kAppends,
  kPrints,  // Standard output, which the user is free to append to the input.
  kOwns,    // Replaces the file, or needs it to itself.
};

bool GoTogether(Access a, Access b) {
  if (a == Access::kOwns || b == Access::kOwns) return false;
  return a == b || a == Access::kPrints || b == Access::kPrints;
}

class Roles {
 public:
  void Add(std::string title, std::optional<Identity> identity, Access access) {
    if (!identity) return;
    for (const Role& other : roles_) {
      if (other.identity == *identity && !GoTogether(other.access, access))
        throw InputError(title + " is the same file as " + other.title + "; choose another name");
    }
    roles_.push_back({std::move(title), std::move(*identity), access});
  }

  void AddFile(const std::string& role, const std::string& path, Access access) {
    Add(role + " " + path, Identify(path), access);
  }

  void AddOutput(const std::string& flag, const Destination& destination, bool has_findings) {
    const bool is_file = destination.kind() == Place::Kind::kFile;
    AddFile(flag, destination.name(), is_file ? Access::kOwns : Access::kAppends);
    if (has_findings && HasSideFiles(destination))
      AddFile("the file for findings", FindingsFile(destination), Access::kOwns);
    if (destination.kind() == Place::Kind::kPipe)
      AddFile("the file for an unsent result", UnsentFile(destination), Access::kOwns);
  }

 private:
  struct Role {
    std::string title;
    Identity identity;
    Access access;
  };

  std::vector<Role> roles_;
};

}  // namespace

void CheckCollisions(const Arguments& arguments, const Destination& result) {
  const Command& command = *arguments.command;
  Roles roles;
  for (size_t i = 0; command.Has(kReadsInput) && i < arguments.operands.size(); ++i) {
    const std::string& path = arguments.operands[i];
    const bool is_claim = command.Has(kReadsClaim) && i + 1 == arguments.operands.size();
    if (path == "-") {
      roles.Add("standard input", Identify(STDIN_FILENO), Access::kReads);
    } else {
      roles.AddFile(is_claim ? "the claim" : "the input", path, Access::kReads);
    }
  }
  if (arguments.checkpoint) {
    roles.AddFile("--checkpoint", *arguments.checkpoint, Access::kOwns);
    roles.AddFile("the checkpoint's log", Checkpoint::LogIn(*arguments.checkpoint), Access::kOwns);
    roles.AddFile("the checkpoint's lock", Checkpoint::LockIn(*arguments.checkpoint),
                  Access::kOwns);
  }
  if (arguments.output_file) {
    roles.AddOutput("-o", result, command.Has(kListsPrimes));
  } else {
    roles.Add(result.name(), Identify(STDOUT_FILENO), Access::kPrints);
  }
  if (arguments.task_times)
    roles.AddOutput("--task-times", Destination(arguments.task_times), false);
}

}  // namespace lasker::cli
