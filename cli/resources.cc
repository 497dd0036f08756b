#include "cli/resources.h"

#include <malloc.h>
#include <sched.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <thread>

namespace lasker::cli {

std::optional<uint64_t> ControlGroupMemory(const std::string& root) {
  std::optional<uint64_t> least;
  // A container may see its own group as the top, so folders that are missing are passed over.
  const auto climb = [&](const std::string& mount, std::string group, const char* file) {
    for (;; group.resize(group.rfind('/'))) {
      // Without a limit, version 2 has the word "max".
      if (uint64_t bytes = 0; std::ifstream(root + mount + group + "/" + file) >> bytes) {
        least = std::min(bytes, least.value_or(bytes));
      }
      if (group.find('/') == std::string::npos) return;
    }
  };
  // Each line is NUMBER:CONTROLLERS:GROUP, and that of version 2 names no controllers.
  std::string unified;
  std::ifstream lines(root + "/proc/self/cgroup");
  for (std::string number, controllers, group; std::getline(lines, number, ':') &&
                                               std::getline(lines, controllers, ':') &&
                                               std::getline(lines, group);) {
    if (group == "/") group.clear();
    if (controllers.empty()) unified = group;
    if (("," + controllers + ",").find(",memory,") != std::string::npos) {
      climb("/sys/fs/cgroup/memory", group, "memory.limit_in_bytes");
    }
  }
  climb("/sys/fs/cgroup", unified, "memory.max");
  return least;
}

uint64_t AvailableMemory() {
  const auto bytes = static_cast<uint64_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
  return std::min(bytes, ControlGroupMemory().value_or(bytes));
}

int AvailableCores() {
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
  return std::max(static_cast<int>(std::thread::hardware_concurrency()), 1);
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
