#include "cli/help.h"

#include <algorithm>

namespace lasker::cli {
namespace {

constexpr const char* kUsage =
    R"(Lasker computes primary decompositions of ideals and modules over Q and F_p.

Usage: lasker COMMAND FILE [OPTIONS]
       lasker COMMAND -e TEXT [OPTIONS]

FILE is a Singular or Macaulay2 script, an msolve, SymbolicData or JSON file, or a plain list of
polynomials. "-" is standard input.

Commands:
)";

constexpr std::string_view kExamples = R"(
Examples:
  lasker decompose -e 'x^2, x*y'
  lasker minprimes system.m2 --char 32003 --output m2
  lasker generate adjacent 3 4 | lasker assprimes - --output dot
  lasker decompose hard.sing --checkpoint saved --time-limit 8h --json -o result.json

Exit status: 0 done, 1 verify found a fault, 2 bad usage or input, 3 out of time, memory or disk,
130 interrupted. 'lasker COMMAND --help' describes one command.
)";

std::string Row(std::string label, std::string_view meaning) {
  constexpr size_t kLabelWidth = 21;
  label.resize(std::max(label.size() + 1, kLabelWidth), ' ');
  return label.insert(0, "  ").append(meaning).append("\n");
}

std::string FlagRows(const Command* command, const std::vector<FlagHelp>& flags) {
  std::string rows = "\nOptions:\n";
  for (const FlagHelp& flag : flags) {
    if (command != nullptr && !command->Has(flag.needs)) continue;
    rows += Row(std::string(flag.names).append(" ").append(flag.value), flag.meaning);
  }
  return rows;
}

}  // namespace

std::string Help(const Command* command, const std::vector<FlagHelp>& flags) {
  if (command == nullptr) {
    std::string help = kUsage;
    for (const Command& each : AllCommands()) {
      help += Row(std::string(each.name), each.summary.substr(0, each.summary.find('\n')));
    }
    return help.append(FlagRows(nullptr, flags)).append(kExamples);
  }
  const std::string call = "lasker " + std::string(command->name);
  std::string help = std::string(command->summary) + "\n\nUsage: " + call;
  help += !command->Has(kReadsInput)  ? " FAMILY SIZE..."
          : command->Has(kReadsClaim) ? " FILE RESULT"
                                      : " FILE";
  help += " [OPTIONS]\nExample: " + call + " " + std::string(command->example) + "\n";
  if (!command->algorithms.empty()) help += "Algorithms: " + command->AlgorithmNames() + "\n";
  return help + FlagRows(command, flags);
}

std::string Version() { return "lasker " LASKER_VERSION "\n"; }

}  // namespace lasker::cli
