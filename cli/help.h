// The texts of --help and --version, and the parts of them that the manual page shares.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cli/command.h"

namespace lasker::cli {

inline constexpr std::string_view kPurpose =
    "Lasker computes primary decompositions of ideals and modules over Q and F_p.";

inline constexpr std::string_view kDescription =
    R"(FILE is a Singular or Macaulay2 script, an msolve, SymbolicData or JSON file, or a plain list of
polynomials. "-" is standard input.

Every result is proven, unless --no-verify is given. One input and one seed give the same bytes with
any number of threads. After a limit, Ctrl-C or SIGTERM, the components proven so far are written.)";

inline constexpr std::string_view kExamples[] = {
    "lasker decompose -e 'x^2, x*y'", "lasker minprimes system.m2 --char 32003 --output m2",
    "lasker generate adjacent 3 4 | lasker assprimes - --output dot",
    "lasker decompose hard.sing --checkpoint saved --time-limit 8h --json -o result.json"};

struct FlagHelp {
  std::string_view names;
  std::string_view value;
  std::string_view meaning;
  unsigned needs = 0;  // The traits of the commands that take it.
};

// Splits at empty lines, and joins the lines between them.
std::vector<std::string> Paragraphs(std::string_view text);
// Such as "FILE RESULT".
std::string_view Operands(const Command& command);

// For one command, or for the program if `command` is null. It fits the terminal, if the
// descriptor that it is meant for is one.
std::string Help(const Command* command, const std::vector<FlagHelp>& flags, int descriptor);
std::string Version();

}  // namespace lasker::cli
