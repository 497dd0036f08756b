// The command line, parsed.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/context.h"
#include "io/read.h"
#include "io/write.h"

namespace lasker::cli {

struct Command;

struct Arguments {
  // Set if the command line asks only for this text: the help, the manual page or the version.
  std::optional<std::string> message;
  bool serve = false;  // Likewise; see cli/server.h.

  const Command* command = nullptr;
  std::vector<std::string> operands;      // The words after the command.
  std::optional<std::string> expression;  // The input itself, in place of a file.
  ReadOptions read;
  std::optional<std::string> ideal;
  std::optional<std::string> by;
  std::optional<std::string> ambient;
  std::optional<std::string> nonzero;
  int min_dimension = 0;
  std::optional<std::string> claimed_command;  // For verify.
  bool use_symmetry = true;
  bool orbits = false;
  bool minimal_generators = false;

  std::string algorithm = "auto";
  std::string localization = "race";
  bool absolute = false;
  bool specialization = false;
  Options options;  // Its threads are 0 if the command line does not say.
  std::optional<std::string> checkpoint;
  std::optional<std::string> task_times;

  std::optional<OutputFormat> format;
  std::optional<std::string> output_file;
  bool quiet = false;
};

// Whether --output takes this word.
bool IsOutputFormat(std::string_view word);

// `words` leaves out the program's name. Throws InputError for bad usage, which includes a flag
// that the command would ignore.
Arguments ParseArguments(std::vector<std::string> words);

}  // namespace lasker::cli
