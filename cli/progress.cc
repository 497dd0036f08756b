#include "cli/progress.h"

#include <sys/resource.h>

#include <iomanip>
#include <map>
#include <sstream>

#include "base/activity.h"
#include "io/strings.h"

namespace lasker::cli {

std::string ProgressLine(const Context& context, double seconds, std::optional<size_t> components) {
  const auto whole = static_cast<int64_t>(seconds);
  std::ostringstream line;
  line << std::setfill('0') << whole / 3600 << ':' << std::setw(2) << whole / 60 % 60 << ':'
       << std::setw(2) << whole % 60 << "  " << context.stage();
  const Activity& activity = context.activity();
  const int64_t degree = activity.degree;
  const int64_t pairs = activity.pairs;
  if (degree != Activity::kNone && pairs != Activity::kNone) {
    line << ": degree " << degree << ", " << Counted(pairs, "pair");
  }
  if (const int64_t cells = activity.open_cells; cells > 0)
    line << "  " << Counted(cells, "open cell");
  if (components) line << "  " << Counted(*components, "component") << " so far";
  return line.str();
}

std::string StatisticsText(const Context& context, double seconds, bool cut_short) {
  constexpr int kColumn = 12;
  const Statistics statistics = context.statistics();
  std::map<std::string, double> stages(statistics.seconds.begin(), statistics.seconds.end());
  double uncharged = seconds;
  for (const auto& [stage, time] : stages) uncharged -= time;
  if (cut_short && uncharged > 0 && *context.stage() != '\0') stages[context.stage()] += uncharged;

  std::ostringstream text;
  text << std::fixed << std::setprecision(3);
  for (const auto& [stage, time] : stages)
    text << std::setw(kColumn) << time << " s  " << stage << '\n';
  for (const auto& [name, count] : statistics.counts) {
    text << std::setw(kColumn) << count << "    " << name << '\n';
  }
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  text << std::setw(kColumn) << seconds << " s  elapsed\n"
       << std::setprecision(1) << std::setw(kColumn) << static_cast<double>(usage.ru_maxrss) / 1024
       << "    MiB at the peak\n";
  return text.str();
}

}  // namespace lasker::cli
