#include "cli/command.h"

namespace lasker::cli {

std::string Command::AlgorithmNames() const {
  std::string names = "auto";
  for (const Algorithm& algorithm : algorithms) names.append(", ").append(algorithm.name);
  return names;
}

int Command::AlgorithmNumber(const std::string& algorithm) const {
  if (algorithm == "auto") return 0;
  for (const Algorithm& candidate : algorithms) {
    if (candidate.name == algorithm) return candidate.number;
  }
  throw InputError(std::string(name) + " has no algorithm '" + algorithm + "'; it has " +
                   AlgorithmNames());
}

const std::vector<Command>& AllCommands() {
  static const std::vector<Command> kCommands = [] {
    std::vector<Command> commands;
    for (const auto group :
         {DecompositionCommands, VerifyCommands, OperationCommands, FileCommands}) {
      for (Command& command : group()) commands.push_back(std::move(command));
    }
    return commands;
  }();
  return kCommands;
}

const Command& FindCommand(const std::string& name) {
  std::string names;
  for (const Command& command : AllCommands()) {
    if (command.name == name) return command;
    names.append(names.empty() ? "" : ", ").append(command.name);
  }
  throw InputError("there is no command '" + name + "'; the commands are " + names);
}

}  // namespace lasker::cli
