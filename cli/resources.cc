#include "cli/resources.h"

#include <malloc.h>
#include <sched.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <thread>
#include <utility>
#include <vector>

#include "io/strings.h"

namespace lasker::cli {
namespace {

// The folders that may hold a limit on this process, each with a slash at its end. A container may
// see its own group as the top, so some may be missing.
std::vector<std::string> GroupFolders(const std::string& root, const std::string& controller) {
  std::vector<std::string> folders;
  const auto climb = [&](const std::string& mount, std::string group) {
    for (;; group.resize(group.rfind('/'))) {
      folders.push_back(Join({root, mount, group, "/"}, ""));
      if (group.find('/') == std::string::npos) return;
    }
  };
  // Each line is NUMBER:CONTROLLERS:GROUP, and that of version 2 names no controllers.
  std::string unified;
  const std::string wanted = "," + controller + ",";
  std::ifstream lines(root + "/proc/self/cgroup");
  for (std::string number, controllers, group; std::getline(lines, number, ':') &&
                                               std::getline(lines, controllers, ':') &&
                                               std::getline(lines, group);) {
    if (group == "/") group.clear();
    if (controllers.empty()) unified = group;
    if (("," + controllers + ",").find(wanted) != std::string::npos)
      climb("/sys/fs/cgroup/" + controller, group);
  }
  climb("/sys/fs/cgroup", unified);
  return folders;
}

void Lower(std::optional<uint64_t>& least, uint64_t value) {
  least = std::min(value, least.value_or(value));
}

}  // namespace

std::optional<uint64_t> ControlGroupMemory(const std::string& root) {
  std::optional<uint64_t> least;
  for (const std::string& folder : GroupFolders(root, "memory")) {
    // Without a limit, version 2 has the word "max".
    if (uint64_t bytes = 0; std::ifstream(folder + "memory.max") >> bytes ||
                            std::ifstream(folder + "memory.limit_in_bytes") >> bytes) {
      Lower(least, bytes);
    }
  }
  return least;
}

std::optional<uint64_t> ControlGroupCores(const std::string& root) {
  std::optional<uint64_t> least;
  for (const std::string& folder : GroupFolders(root, "cpu")) {
    // Without a quota, version 2 has the word "max", and version 1 has -1.
    int64_t quota = 0;
    int64_t period = 0;
    if (!(std::ifstream(folder + "cpu.max") >> quota >> period)) {
      std::ifstream(folder + "cpu.cfs_quota_us") >> quota;
      std::ifstream(folder + "cpu.cfs_period_us") >> period;
    }
    if (quota > 0 && period > 0) Lower(least, (quota - 1) / period + 1);
  }
  return least;
}

uint64_t AvailableMemory() {
  const auto bytes = static_cast<uint64_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
  return std::min(bytes, ControlGroupMemory().value_or(bytes));
}

int AllowedCores() {
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
  return std::max(static_cast<int>(std::thread::hardware_concurrency()), 1);
}

int AvailableCores() {
  // Reading it takes longer than a small decomposition.
  static const std::optional<uint64_t> kQuota = ControlGroupCores();
  return static_cast<int>(std::min<uint64_t>(AllowedCores(), kQuota.value_or(UINT64_MAX)));
}

std::optional<std::string> CapThreads(int& threads) {
  const int cores = AllowedCores();
  if (threads <= cores) return std::nullopt;
  const int asked = std::exchange(threads, cores);
  return "using " + Counted(cores, "thread") + ", not " + std::to_string(asked) +
         ", since the process's affinity mask allows only " + Counted(cores, "core");
}

std::optional<size_t> TerminalWidth(int descriptor) {
  winsize size{};
  if (ioctl(descriptor, TIOCGWINSZ, &size) != 0 || size.ws_col == 0) return std::nullopt;
  return size.ws_col;
}

void TuneAllocator() {
  constexpr int kMiB = 1 << 20;
  mallopt(M_MMAP_THRESHOLD, 4 * kMiB);
  mallopt(M_TRIM_THRESHOLD, 96 * kMiB);
  mallopt(M_TOP_PAD, kMiB);
}

}  // namespace lasker::cli
