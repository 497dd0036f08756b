#include "base/route.h"

#include <algorithm>
#include <iomanip>
#include <sstream>

#include "base/activity.h"

namespace lasker {

bool IsOn(const Route& route, const Context& context) {
  const std::vector<std::string>& names = context.options().without;
  return std::find(names.begin(), names.end(), route.name) == names.end();
}

void NoteTurn(const Route& route, bool has_won, uint64_t work, const Context& context) {
  if (context.options().explain) context.activity().AddTurn(route.name, has_won, work);
}

std::string Explanation(const Context& context) {
  constexpr int kNameWidth = 28;
  constexpr int kNumberWidth = 7;
  std::ostringstream text;
  const auto share = [&](uint64_t work) -> std::ostream& {
    const double whole = static_cast<double>(std::max<uint64_t>(context.spent(), 1));
    return text << std::right << std::setw(kNumberWidth - 1) << std::fixed << std::setprecision(1)
                << 100 * static_cast<double>(work) / whole << '%';
  };
  size_t cells = 0;
  for (const auto& [step, outcome, work] : context.activity().steps()) {
    if (step.empty()) {
      text << "cell " << ++cells << ": " << outcome << '\n';
    } else {
      share(work) << "  " << std::left << std::setw(kNameWidth) << step << outcome << '\n';
    }
  }
  const auto tallies = context.activity().tallies();
  if (!tallies.empty()) text << "   work  route                         turns   wins\n";
  for (const auto& [route, tally] : tallies) {
    share(tally.work) << "  " << std::left << std::setw(kNameWidth) << route << std::right
                      << std::setw(kNumberWidth) << tally.turns << std::setw(kNumberWidth)
                      << tally.wins << '\n';
  }
  return text.str();
}

}  // namespace lasker
