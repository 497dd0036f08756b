#include "cli/manual.h"

#include "cli/exit_status.h"
#include "io/strings.h"

namespace lasker::cli {
namespace {

constexpr std::string_view kHead = R"(.SH NAME
lasker \- primary decomposition of ideals and modules
.SH SYNOPSIS
.B lasker
.I COMMAND FILE
.RI [ OPTIONS ]
.br
.B lasker
.I COMMAND
.B \-e
.I TEXT
.RI [ OPTIONS ]
)";

constexpr std::string_view kTail = R"(.SH "SEE ALSO"
The manual in
.IR /usr/share/doc/lasker/docs .
)";

// So that what is copied from the page can be typed.
std::string Escaped(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    switch (c) {
      case '\\':
        escaped += "\\e";
        break;
      case '-':
        escaped += "\\-";
        break;
      case '\'':
        escaped += "\\(aq";
        break;
      case '^':
        escaped += "\\(ha";
        break;
      default:
        escaped += c;
    }
  }
  return escaped;
}

// A line that starts with a dot would be a request.
std::string Line(std::string_view text) {
  return (text.starts_with('.') ? "\\&" : "") + Escaped(text) + "\n";
}

std::string Item(std::string_view name, std::string_view operands, std::string_view meaning) {
  std::string item = ".TP\n\\fB" + Escaped(name) + "\\fR";
  if (!operands.empty()) item += " \\fI" + Escaped(operands) + "\\fR";
  return item + "\n" + Line(meaning);
}

std::string CommandItem(const Command& command) {
  const std::vector<std::string> paragraphs = Paragraphs(command.summary);
  std::string item = Item(command.name, Operands(command), paragraphs.front() + ".");
  for (size_t i = 1; i < paragraphs.size(); ++i) item += ".br\n" + Line(paragraphs[i]);
  if (!command.algorithms.empty())
    item += ".br\n" + Line("Algorithms: " + command.AlgorithmNames());
  return item;
}

// Names the commands that take the flag, or those that do not, whichever are fewer.
std::string FlagItem(const FlagHelp& flag) {
  std::vector<std::string> with;
  std::vector<std::string> without;
  for (const Command& command : AllCommands()) {
    (command.Has(flag.needs) ? with : without).emplace_back(command.name);
  }
  std::string meaning = std::string(flag.meaning) + ".";
  if (with.size() < without.size()) {
    meaning += " Only for " + Join(with, ", ") + ".";
  } else if (!without.empty()) {
    meaning += " Not for " + Join(without, ", ") + ".";
  }
  return Item(flag.names, flag.value, meaning);
}

}  // namespace

std::string ManualPage(const std::vector<FlagHelp>& flags) {
  std::string page =
      ".TH LASKER 1 \"\" \"Lasker " LASKER_VERSION "\" \"User Commands\"\n.nh\n.ad l\n";
  page.append(kHead).append(".SH DESCRIPTION\n").append(Line(kPurpose));
  for (const std::string& paragraph : Paragraphs(kDescription)) page += ".PP\n" + Line(paragraph);
  page += ".SH COMMANDS\n";
  for (const Command& command : AllCommands()) page += CommandItem(command);
  page += ".SH OPTIONS\n";
  for (const FlagHelp& flag : flags) page += FlagItem(flag);
  page += ".SH \"EXIT STATUS\"\n";
  for (const auto& [status, meaning] : kExitMeanings)
    page += Item(std::to_string(status), "", meaning);
  page += ".SH EXAMPLES\n.EX\n";
  for (const std::string_view example : kExamples) page += Line(example);
  return page.append(".EE\n").append(kTail);
}

}  // namespace lasker::cli
