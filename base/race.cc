#include "base/race.h"

#include <algorithm>

namespace lasker {
namespace {

// Years of work, and far enough from overflow for any share.
constexpr uint64_t kLargestBudget = uint64_t{1} << 54;

}  // namespace

void Rounds::DropRoutesThatAreOff() {
  const auto is_on = [&](const Entry& entry) { return IsOn(*entry.route, context_); };
  const auto sure = std::ranges::find_if(entries_, &Entry::is_sure);
  LASKER_ASSERT(sure != entries_.end());
  const bool is_needed = std::ranges::none_of(
      entries_, [&](const Entry& entry) { return entry.is_sure && is_on(entry); });
  const std::optional<Entry> last_resort = is_needed ? std::optional(*sure) : std::nullopt;
  std::erase_if(entries_, std::not_fn(is_on));
  if (last_resort) entries_.push_back(*last_resort);
}

Rounds::Standing Rounds::GiveTurn(const Entry& entry, uint64_t work) {
  if (work == 0) return Standing::kStays;
  const uint64_t start = context_.spent();
  const Standing standing = context_.WithBudget(work, entry.run).value_or(Standing::kStays);
  NoteTurn(*entry.route, standing == Standing::kWon, context_.spent() - start, context_);
  return standing;
}

bool Rounds::Hold(uint64_t first_budget, uint64_t last_budget) {
  DropRoutesThatAreOff();
  for (uint64_t next = first_budget; next <= last_budget;
       next = std::min(growth_ * next, kLargestBudget)) {
    budget_ = next;
    for (auto entry = entries_.begin(); entry != entries_.end();) {
      const bool is_alone = entries_.size() == 1 && last_budget == Context::kUnlimited;
      const Standing standing =
          GiveTurn(*entry, is_alone ? Context::kUnlimited : entry->share(budget_));
      if (standing == Standing::kWon) return true;
      entry = standing == Standing::kWithdrawn ? entries_.erase(entry) : entry + 1;
    }
  }
  return false;
}

}  // namespace lasker
