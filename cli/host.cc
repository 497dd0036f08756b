#include "cli/host.h"

#include <fcntl.h>

#include "cli/resources.h"
#include "io/checkpoint.h"

namespace lasker::cli {

int Host::DefaultThreads() const { return AvailableCores(); }

std::string Host::ReadFile(const std::string& path, uint64_t limit) {
  return path == "-" ? File::StandardInput().Read(limit) : File(path, O_RDONLY).Read(limit);
}

TaskStore* Host::store() { return checkpoint_; }

std::vector<std::string> Host::Run(const TaskBatch& batch, Context& context) {
  return checkpoint_->Run(batch, context);
}

}  // namespace lasker::cli
