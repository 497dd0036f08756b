#include "tests/shell/shell.h"

#include <sys/wait.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "base/error.h"

namespace lasker {

std::string FileText(const std::string& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

Shell::Shell() {
  const char* const scratch = std::getenv("TEST_TMPDIR");
  folder_ = std::string(scratch != nullptr ? scratch : "/tmp") + "/shell-XXXXXX";
  LASKER_ASSERT(mkdtemp(folder_.data()) != nullptr);
  std::filesystem::create_directory_symlink(std::filesystem::absolute("examples"),
                                            folder_ + "/examples");
}

Shell::Outcome Shell::Run(const std::string& script) const {
  std::ofstream(folder_ + "/.script") << script << '\n';
  const std::string command = "PATH=\"$PWD/cli:$PATH\"; cd '" + folder_ +
                              "' && HOME=$PWD bash .script </dev/null >.out 2>.err";
  const int status = std::system(command.c_str());
  return {WEXITSTATUS(status), FileText(folder_ + "/.out"), FileText(folder_ + "/.err")};
}

std::string Shell::Output(const std::string& script) const {
  const Outcome outcome = Run(script);
  if (outcome.status == 0) return outcome.out;
  return script + " exits " + std::to_string(outcome.status) + ": " + outcome.out + outcome.err;
}

}  // namespace lasker
