#include "decomp/search/common/symmetry.h"

#include <algorithm>

#include "base/tasks.h"
#include "decomp/search/common/steps.h"
#include "decomp/search/run/serialize.h"

namespace lasker::search {
namespace {

// Where images come by the thousand, each takes less time than a message, so a task has several.
// A checkpoint knows these tasks by their number, so this is part of its format.
constexpr size_t kLeastTasks = 600;
constexpr size_t kMostInTask = 32;

// For each variable of the root, whether it is seen to be outside every prime of the cell.
std::vector<char> NonzeroVariables(const Locus& cell) {
  const Chart& chart = cell.chart;
  // Those that the chart has dropped are free, unless it has eliminated them.
  std::vector<char> nonzero(chart.root().variable_count(), 1);
  for (const int v : chart.variables()) nonzero[v] = 0;
  for (const Polynomial& f : cell.nonzero) {
    if (const std::optional<int> v = AsVariable(f)) nonzero[chart.variables()[*v]] = 1;
  }
  for (size_t i = chart.steps().size(); i-- > 0;) {
    const auto& step = chart.steps()[i];
    if (const auto* relation = std::get_if<Relation>(&*step)) {
      const auto is_nonzero = [&](int v) { return nonzero[v] != 0; };
      nonzero[relation->variable] = static_cast<char>(
          relation->rest.size() == 1 && std::ranges::all_of(relation->rest.Support(), is_nonzero));
    } else {
      nonzero[std::get<Scaling>(*step).variable] = 1;
    }
  }
  for (const int v : cell.history.inverted) nonzero[v] = 1;
  return nonzero;
}

// The variables of the root that the cell may take to be zero; nothing if it may be dropped.
std::optional<std::vector<char>> ForcedZeros(const Locus::History& history,
                                             const std::vector<char>& nonzero,
                                             const SymmetryGroup& group) {
  std::vector<char> forced(nonzero.size());
  for (size_t index = 1; index < group.order(); ++index) {
    const uint8_t* const image = group.element(index);
    size_t seen = 0;
    int missing = -1;  // The one image of the inverted variables so far that may vanish.
    for (const auto& [count, variable] : history.covered) {
      for (; seen < count && (missing < 0 || nonzero[image[history.inverted[seen]]] != 0); ++seen) {
        if (nonzero[image[history.inverted[seen]]] == 0) missing = image[history.inverted[seen]];
      }
      if (seen < count) break;
      if (missing < 0 && nonzero[image[variable]] != 0) return std::nullopt;
      if (missing < 0 || nonzero[image[variable]] != 0)
        forced[missing < 0 ? image[variable] : missing] = 1;
    }
  }
  return forced;
}

}  // namespace

void NoteSplit(const Polynomial& f, Locus& nonzero, Locus& zero) {
  const std::optional<int> variable = AsVariable(f);
  if (!variable) zero.history.is_ended = nonzero.history.is_ended = true;
  if (zero.history.is_ended) return;
  const int in_root = zero.chart.variables()[*variable];
  nonzero.history.inverted.push_back(in_root);
  zero.history.covered.emplace_back(zero.history.inverted.size(), in_root);
  zero.history.zeros.push_back(in_root);
}

// Each split leaves behind a set of variables whose primes, those that avoid them all, are found in
// other cells up to symmetry. So are those that avoid an image of that set (Gent and Smith 2000).
template <typename Kind>
Outcome UseSymmetry(Kind& cell, const Turn& turn) {
  const SymmetryGroup* const group = turn.search.symmetries.get();
  Locus::History& history = cell.history;
  if (group == nullptr || history.covered.empty()) return kDoesNotApply;
  const std::vector<char> nonzero = NonzeroVariables(cell);
  const size_t knowledge = history.covered.size() + std::ranges::count(nonzero, 1);
  if (std::exchange(history.examined, knowledge) == knowledge) return kDoesNotApply;
  turn.context.Spend(group->order());
  std::optional<std::vector<char>> forced = ForcedZeros(history, nonzero, *group);
  if (!forced) return Progress{.has_passed_over = true};
  for (const int v : history.zeros) (*forced)[v] = 0;
  for (const auto& step : cell.chart.steps()) {
    if (const auto* relation = std::get_if<Relation>(&*step)) (*forced)[relation->variable] = 0;
  }
  const size_t known_zeros = history.zeros.size();
  bool has_vanished = false;
  for (int v = 0; v < cell.ring().variable_count(); ++v) {
    const int in_root = cell.chart.variables()[v];
    if ((*forced)[in_root] == 0) continue;
    const Polynomial variable = Polynomial::Variable(cell.ring(), v);
    history.zeros.push_back(in_root);
    if constexpr (std::is_same_v<Kind, SchemeCell>) {
      if (std::ranges::count(cell.inside, variable) > 0) continue;
    }
    cell.Vanish(variable);
    has_vanished = true;
  }
  if (history.zeros.size() == known_zeros) return kDoesNotApply;
  Progress next = has_vanished ? Changed(cell) : Tidied(cell);
  next.has_passed_over = has_vanished;
  return next;
}

template Outcome UseSymmetry(ZeroCell&, const Turn&);
template Outcome UseSymmetry(SchemeCell&, const Turn&);

uint64_t PatternOf(const Point& point, const SymmetryGroup& group, Context& context) {
  std::vector<int> zeros;
  std::vector<uint64_t> hashes;
  for (int v = 0; v < std::ssize(point.coordinates); ++v) {
    if (point.coordinates[v].empty()) zeros.push_back(v);
    hashes.push_back(HashCombine(1, v));
  }
  context.Spend(group.order() * (1 + zeros.size() / 8));
  uint64_t least = UINT64_MAX;
  for (size_t index = 0; index < group.order(); ++index) {
    uint64_t hash = 0;
    for (const int v : zeros) hash += hashes[group.element(index)[v]];
    least = std::min(least, hash);
  }
  return least;
}

Completion::Completion(const Search& search, const Progress& progress) : search_(search) {
  if (progress.has_passed_over) orbits_.emplace(search.symmetries->generators());
}

void Completion::Sift(std::vector<Finding>& findings, Context& context) {
  if (!orbits_ || sifted_ == findings.size()) return;
  const Context::Stage stage(context, "symmetry");
  const auto first = findings.begin() + static_cast<std::ptrdiff_t>(sifted_);
  const std::vector<Finding> fresh(first, findings.end());
  findings.erase(first, findings.end());
  Primes primes;
  for (const Finding& finding : fresh) primes.push_back(finding.prime);
  auto next = fresh.begin();
  for (std::vector<SignedPermutation>& orbit : orbits_->Add(primes, context)) {
    for (size_t i = 1; i < orbit.size(); ++i)
      images_.push_back({findings.size(), std::move(orbit[i])});
    if (!orbit.empty()) findings.push_back(*next);
    ++next;
  }
  sifted_ = findings.size();
}

void Completion::Complete(std::vector<Finding>& findings, Context& context) const {
  if (images_.empty()) return;
  context.Count("images by symmetry", images_.size());
  const size_t count = images_.size();
  const size_t size = std::clamp<size_t>(count / kLeastTasks, 1, kMostInTask);
  // Long ones start first, unless that would put them into one task.
  std::vector<const Image*> order;
  for (const Image& image : images_) order.push_back(&image);
  const auto length = [&](const Image* image) {
    const Finding& finding = findings[image->finding];
    return finding.prime.basis().size() + (finding.primary ? finding.primary->basis().size() : 0);
  };
  if (size == 1) std::ranges::stable_sort(order, std::greater(), length);
  const auto tell = [&](const Finding& finding) {
    if (search_.found) search_.found(finding);
  };
  const auto some_images = [&](size_t task, Context& inner) {
    Progress some;
    for (size_t i = task * size; i < std::min((task + 1) * size, count); ++i) {
      const auto& [finding, symmetry] = *order[i];
      tell(some.findings.emplace_back(ImageOf(findings[finding], symmetry, inner)));
    }
    return some;
  };
  const auto key = [&] { return HashCombine(KeyOf(findings, context), KeyOf(search_)); };
  const auto write = [](ByteWriter& writer, const Progress& some) { Write(writer, some); };
  const auto read = [&](ByteReader& reader) {
    Progress some = ReadProgress(reader, search_.input.ring);
    std::ranges::for_each(some.findings, tell);
    return some;
  };
  const size_t tasks = (count + size - 1) / size;
  for (Progress& some : RunTasks("images", key, tasks, some_images, write, read, context))
    std::ranges::move(some.findings, std::back_inserter(findings));
}

}  // namespace lasker::search
