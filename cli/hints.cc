#include "cli/hints.h"

#include <sys/stat.h>

#include "cli/command.h"

namespace lasker::cli {
namespace {

bool IsFile(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode);
}

bool LooksLikePolynomials(const std::string& word) {
  struct stat status {};
  if (word == "-" || stat(word.c_str(), &status) == 0) return false;
  // A minus sign is common in the names of files, but those mostly have a dot or a slash.
  return word.find_first_of("^*+,=;") != std::string::npos ||
         (word.find('-') != std::string::npos && word.find_first_of("./") == std::string::npos);
}

}  // namespace

std::vector<std::string> Doubts(const Arguments& arguments) {
  std::vector<std::string> doubts;
  if (arguments.expression && IsFile(*arguments.expression)) {
    doubts.push_back("-e takes the input itself; to read the file " + *arguments.expression +
                     ", leave out -e");
  }
  const std::string file = arguments.output_file.value_or("");
  if (!arguments.format && IsOutputFormat(file)) {
    doubts.push_back("-o " + file + " writes a file of that name; for the format, use --output " +
                     file);
  }
  if (file == "-")
    doubts.emplace_back("-o - writes a file of that name; for standard output, leave out -o");
  return doubts;
}

std::optional<std::string> InputHint(const Arguments& arguments) {
  if (arguments.output_file == "utput") return "--output has two dashes";
  for (const std::string& word : arguments.operands) {
    if (LooksLikePolynomials(word))
      return "to give polynomials in place of a file, put them in quotes after -e";
  }
  if (arguments.expression && !arguments.operands.empty() && !arguments.command->Has(kReadsClaim)) {
    return "-e takes the place of the input file; to name a file for the result, use -o";
  }
  const InputFormat read = arguments.read.format;
  if (!arguments.format && (read == InputFormat::kJson || read == InputFormat::kSingular ||
                            read == InputFormat::kMacaulay2)) {
    return "--format is the format of the input; --output chooses that of the result";
  }
  return std::nullopt;
}

}  // namespace lasker::cli
