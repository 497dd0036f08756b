#include "cli/help.h"

#include <algorithm>

#include "cli/exit_status.h"
#include "cli/resources.h"
#include "io/strings.h"
#include "io/text.h"

namespace lasker::cli {
namespace {

constexpr size_t kWidestHelp = 100;
constexpr size_t kLabelWidth = 23;

class HelpWriter {
 public:
  HelpWriter(const std::vector<FlagHelp>& flags, size_t width) : flags_(flags), width_(width) {}

  std::string ForProgram() {
    Line(kPurpose);
    out_ += "\nUsage: lasker COMMAND FILE [OPTIONS]\n       lasker COMMAND -e TEXT [OPTIONS]\n\n";
    Prose(kDescription);
    out_ += "Commands:\n";
    for (const Command& command : AllCommands())
      Row(command.name, Paragraphs(command.summary).front());
    Flags(nullptr);
    out_ += "\nExamples:\n";
    for (const std::string_view example : kExamples) Line("  " + std::string(example), 4);
    std::vector<std::string> statuses;
    for (const auto& [status, meaning] : kExitMeanings)
      statuses.push_back(std::to_string(status).append(" ").append(meaning));
    out_ += '\n';
    Line("Exit status: " + Join(statuses, "; ") + ".");
    Line("'lasker COMMAND --help' describes one command.");
    return std::move(out_);
  }

  std::string ForCommand(const Command& command) {
    const std::string call = "lasker " + std::string(command.name) + " ";
    Prose(command.summary);
    Line("Usage: " + call + std::string(Operands(command)) + " [OPTIONS]", 2);
    Line("Example: " + call + std::string(command.example), 2);
    if (!command.algorithms.empty()) Line("Algorithms: " + command.AlgorithmNames(), 2);
    Flags(&command);
    return std::move(out_);
  }

 private:
  void Line(std::string_view text, size_t indent = 0) {
    out_ += Wrapped(text, width_, indent, Breaks::kAtSpaces) + "\n";
  }

  void Prose(std::string_view text) {
    for (const std::string& paragraph : Paragraphs(text)) {
      Line(paragraph);
      out_ += '\n';
    }
  }

  void Row(std::string_view label, std::string_view meaning) {
    std::string row = "  " + std::string(label);
    row.resize(std::max(row.size() + 1, kLabelWidth), ' ');
    Line(row.append(meaning), kLabelWidth);
  }

  void Flags(const Command* command) {
    out_ += "\nOptions:\n";
    for (const FlagHelp& flag : flags_) {
      if (command != nullptr && !command->Has(flag.needs)) continue;
      Row(std::string(flag.names).append(" ").append(flag.value), flag.meaning);
    }
  }

  const std::vector<FlagHelp>& flags_;
  size_t width_;
  std::string out_;
};

}  // namespace

std::vector<std::string> Paragraphs(std::string_view text) {
  std::vector<std::string> paragraphs;
  for (size_t at = 0; at < text.size();) {
    const size_t end = std::min(text.find("\n\n", at), text.size());
    std::ranges::replace(paragraphs.emplace_back(text.substr(at, end - at)), '\n', ' ');
    at = end + 2;
  }
  return paragraphs;
}

std::string_view Operands(const Command& command) {
  if (!command.Has(kReadsInput)) return "FAMILY SIZE...";
  return command.Has(kReadsClaim) ? "FILE RESULT" : "FILE";
}

std::string Help(const Command* command, const std::vector<FlagHelp>& flags, int descriptor) {
  HelpWriter writer(flags, std::min(TerminalWidth(descriptor).value_or(kWidestHelp), kWidestHelp));
  return command == nullptr ? writer.ForProgram() : writer.ForCommand(*command);
}

std::string Version() { return "lasker " LASKER_VERSION "\n"; }

}  // namespace lasker::cli
