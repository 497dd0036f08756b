// Runs the built commands as a user would.
#pragma once

#include <string>

namespace lasker {

std::string FileText(const std::string& path);

// A scratch folder with a link to examples/, and the commands on the PATH.
class Shell {
 public:
  struct Outcome {
    int status;
    std::string out;
    std::string err;
  };

  Shell();

  const std::string& folder() const { return folder_; }
  Outcome Run(const std::string& script) const;
  // The standard output if the script succeeds, and else a report of how it failed.
  std::string Output(const std::string& script) const;
  bool Has(const std::string& program) const { return Run("command -v " + program).status == 0; }

 private:
  std::string folder_;
};

}  // namespace lasker
