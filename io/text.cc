#include "io/text.h"

#include <algorithm>

namespace lasker {
namespace {

// How well a new line starts at `at`, which is not 0. Zero is not at all.
int Merit(std::string_view line, size_t at, Breaks breaks) {
  const char before = line[at - 1];
  if (before == ' ') return 0;
  if (line[at] == ' ') return 2;
  if (breaks == Breaks::kAtSpaces) return 0;
  if (line[at] == '+' || line[at] == '-') return before == '(' || before == '[' ? 0 : 2;
  if (before == ',') return 2;
  return line[at] == '*' ? 1 : 0;
}

// The last of the best places up to `room`, or else the first beyond it.
size_t BreakOf(std::string_view line, size_t room, Breaks breaks) {
  size_t best = line.size();
  int best_merit = 0;
  for (size_t at = 1; at < line.size() && (at <= room || best_merit == 0); ++at) {
    if (const int merit = Merit(line, at, breaks); merit >= std::max(best_merit, 1)) {
      best = at;
      best_merit = merit;
    }
  }
  return best;
}

}  // namespace

std::string Wrapped(std::string_view line, size_t width, size_t indent, Breaks breaks) {
  indent = std::min(indent, 2 * width / 3);
  std::string lines;
  for (size_t room = width; line.size() > room; room = width - indent) {
    const size_t end = BreakOf(line, room, breaks);
    const size_t next = line.find_first_not_of(' ', end);
    if (next == std::string_view::npos) break;
    lines.append(line.substr(0, end)).append("\n").append(indent, ' ');
    line.remove_prefix(next);
  }
  return lines.append(line);
}

}  // namespace lasker
