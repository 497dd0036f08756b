#include "groebner/f4/echelon.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <span>

#include "base/saved/saved.h"
#include "groebner/f4/saved_rows.h"
#include "groebner/tuning.h"

namespace lasker::f4 {
namespace {

// A batch is given up when the chance that it still has a new row is 2 to the minus this: if that
// only costs time, and if it makes the result wrong.
constexpr size_t kBitsOfConfidence = 8;
constexpr size_t kBitsOfTrust = 40;

template <typename Small>
class Elimination {
 public:
  Elimination(const Matrix& matrix, const Coefficients<Small>& coefficients, const Plan& plan,
              const PrimeField& field, Pool<Block<Small>>& blocks, Journal* journal,
              Context& context)
      : matrix_(matrix),
        coefficients_(coefficients),
        plan_(plan),
        field_(field),
        blocks_(blocks),
        journal_(journal),
        context_(context),
        pivots_(matrix.column_count) {
    for (const Row& reducer : matrix.reducers) pivots_[reducer.columns[0]] = View(reducer);
  }

  std::vector<NewRow<Small>> Run() {
    Numbers all(matrix_.rows.size());
    std::iota(all.begin(), all.end(), 0);
    if (plan_.rows == Plan::Rows::kCombined) {
      ReduceLargePartsCombined(all);
    } else {
      ReduceRows(all);
    }
    SubstituteBack();
    return std::move(found_);
  }

 private:
  using Numbers = std::vector<uint32_t>;  // Of rows of the matrix.
  using Rows = std::span<const uint32_t>;
  static constexpr size_t kLanes = Lanes<Small>::kCount;

  struct Batch {
    Rows rows;
    Random random;
    size_t vanished = 0;  // Of its combinations.
  };

  RowView<Small> View(const Row& row) const {
    return {row.columns.data(), coefficients_[row.element].data(), row.columns.size()};
  }
  static bool IsLarge(Rows part) { return part.size() > tuning::kBlocksForCombining * kLanes; }
  bool is_done() const { return found_.size() >= plan_.rank; }
  Random RandomFor(uint32_t row) const {
    const uint64_t shape = HashCombine(matrix_.column_count, matrix_.rows.size());
    return context_.MakeRandom(HashCombine(HashCombine(shape, field_.characteristic()), row));
  }

  template <typename Use>
  void WithBlock(const Use& use) {
    const auto fit_and_use = [&](Block<Small>& block) {
      block.set_columns(pivots_.size());
      use(block);
    };
    blocks_.Lend(fit_and_use, field_, context_.options().use_avx2);
  }

  // `load(block, begin, count)` fills the lanes whose remainders go to results[begin] and on.
  template <typename Load>
  void ReduceBlocks(std::span<NewRow<Small>> results, const Load& load) {
    context_.ParallelFor((results.size() + kLanes - 1) / kLanes, [&](size_t index, Context& inner) {
      const size_t begin = index * kLanes;
      const size_t count = std::min(kLanes, results.size() - begin);
      WithBlock([&](Block<Small>& block) {
        load(block, begin, count);
        block.Reduce(pivots_, results.subspan(begin, count), inner);
      });
    });
  }

  // Appends to results[i] the remainder of `input(i)`.
  template <typename Input>
  void ReduceInParallel(std::span<NewRow<Small>> results, const Input& input) {
    ReduceBlocks(results, [&](Block<Small>& block, size_t begin, size_t count) {
      for (size_t lane = 0; lane < count; ++lane) block.Load(lane, input(begin + lane));
    });
  }

  // `wave()` adds pivots, from the rows that `name` stands for. False if a checkpoint had them.
  template <typename Wave>
  bool RunWave(uint64_t name, const Wave& wave) {
    if (journal_ == nullptr) {
      wave();
      return true;
    }
    const size_t before = found_.size();
    bool has_run = true;
    journal_->Step(
        name, wave,
        [&](ByteWriter& writer) { WriteRows<Small>(writer, std::span(found_).subspan(before)); },
        [&](ByteReader& reader) {
          has_run = false;
          ReadRows(reader, found_);
          for (const NewRow<Small>& row : std::span(found_).subspan(before))
            pivots_[row.columns[0]] = ViewOf(row);
        });
    return has_run;
  }

  void ReduceRows(Rows rows) {
    bool screen = false;
    for (size_t begin = 0; begin < rows.size() && !is_done(); begin += tuning::kRowsInWave) {
      const Rows next = rows.subspan(begin, std::min(tuning::kRowsInWave, rows.size() - begin));
      const size_t before = found_.size();
      RunWave(std::accumulate(next.begin(), next.end(), uint64_t{0}, HashCombine), [&] {
        const Numbers chosen = screen ? Screen(next) : Numbers(next.begin(), next.end());
        std::vector<NewRow<Small>> wave(chosen.size());
        for (size_t i = 0; i < wave.size(); ++i) wave[i].source = chosen[i];
        ReduceInParallel(wave, [&](size_t i) { return View(matrix_.rows[chosen[i]]); });
        AddPivots(std::move(wave));
      });
      screen = plan_.rows == Plan::Rows::kScreened &&
               (found_.size() - before) * tuning::kRowsInGroup < next.size();
    }
  }

  // The rows of the groups whose combination does not vanish.
  Numbers Screen(Rows rows) {
    std::vector<NewRow<Small>> groups((rows.size() + tuning::kRowsInGroup - 1) /
                                      tuning::kRowsInGroup);
    ReduceBlocks(groups, [&](Block<Small>& block, size_t begin, size_t count) {
      Random random = RandomFor(rows[begin * tuning::kRowsInGroup]);
      const size_t end = std::min(rows.size(), (begin + count) * tuning::kRowsInGroup);
      for (size_t i = begin * tuning::kRowsInGroup; i < end; ++i) {
        Lanes<Small> factors;
        factors.sums[i / tuning::kRowsInGroup - begin] = random.Below(field_.characteristic());
        block.Subtract(factors, View(matrix_.rows[rows[i]]));
      }
    });
    Numbers kept;
    for (size_t i = 0; i < rows.size(); ++i) {
      if (!groups[i / tuning::kRowsInGroup].columns.empty()) kept.push_back(rows[i]);
    }
    return kept;
  }

  // A few neighbours need fewer reducers than a combination does. Returns the rows that are left.
  Rows ReduceWhileFruitful(Rows part) {
    const size_t width =
        tuning::kRowsInProbe *
        std::max<size_t>(
            1, part.size() / (tuning::kWaves * tuning::kBatchesInWave * tuning::kRowsInProbe));
    while (IsLarge(part)) {
      const size_t count = std::min(width, part.size());
      const size_t before = found_.size();
      ReduceRows(part.first(count));
      part = part.subspan(count);
      if ((found_.size() - before) * tuning::kYield < count) break;
    }
    return part;
  }

  // A combination of rows from different parts would be as costly as all of them.
  void ReduceLargePartsCombined(Rows rows) {
    size_t terms = 0;
    for (const Row& reducer : matrix_.reducers) terms += reducer.columns.size();
    const size_t batch_size = terms < tuning::kTermsForLargeBatches * matrix_.reducers.size()
                                  ? tuning::kRowsInBatch / 3
                                  : tuning::kRowsInBatch;
    Numbers single;
    Numbers combined;
    std::vector<Batch> batches;
    while (!rows.empty()) {
      const auto in_part = [&](uint32_t row) {
        return matrix_.rows[row].part == matrix_.rows[rows[0]].part;
      };
      Rows part(rows.begin(), std::ranges::find_if_not(rows, in_part));
      rows = rows.subspan(part.size());
      part = ReduceWhileFruitful(part);
      const bool is_large = IsLarge(part);
      Numbers& list = is_large ? combined : single;
      list.insert(list.end(), part.begin(), part.end());
      const size_t count = is_large ? (part.size() + batch_size - 1) / batch_size : 0;
      for (size_t i = 0; i < count; ++i) {
        const Rows batch(part.begin() + i * part.size() / count,
                         part.begin() + (i + 1) * part.size() / count);
        batches.push_back({batch, RandomFor(batch[0])});
      }
    }
    ReduceRows(single);
    if (batches.empty()) return;
    if (plan_.rank == SIZE_MAX) {
      ReduceCombinations(batches, kBitsOfTrust);
      context_.MarkUncertified();
    } else {
      ReduceCombinations(batches, kBitsOfConfidence);
      ReduceRows(combined);
    }
  }

  // A block of combinations from each batch.
  void CombineAndReduce(std::vector<Batch>& open) {
    std::vector<NewRow<Small>> wave(open.size() * kLanes);
    for (size_t i = 0; i < wave.size(); ++i) wave[i].source = static_cast<uint32_t>(i / kLanes);
    ReduceBlocks(wave, [&](Block<Small>& block, size_t begin, size_t /*count*/) {
      Batch& batch = open[begin / kLanes];
      for (const uint32_t row : batch.rows) {
        Lanes<Small> factors;
        for (auto& factor : factors.sums) factor = batch.random.Below(field_.characteristic());
        block.Subtract(factors, View(matrix_.rows[row]));
      }
    });
    context_.Count("combinations of rows", wave.size());
    AddPivots(std::move(wave));
  }

  // While a batch has a row outside the span of the pivots, a combination of it falls inside with a
  // chance of 1/p at most.
  void ReduceCombinations(std::span<const Batch> batches, size_t bits) {
    const size_t bits_of_prime = std::bit_width(field_.characteristic()) - 1;
    const size_t width = std::max(tuning::kBatchesInWave, batches.size() / tuning::kWaves);
    std::vector<Batch> open;
    while (!is_done() && !(open.empty() && batches.empty())) {
      for (; open.size() < width && !batches.empty(); batches = batches.subspan(1))
        open.push_back(batches.front());
      uint64_t name = 0;
      for (const Batch& batch : open)
        name = HashCombine(HashCombine(name, batch.rows[0]), batch.rows.size());
      const size_t before = found_.size();
      if (!RunWave(name, [&] { CombineAndReduce(open); })) {
        for (Batch& batch : open) {
          for (size_t i = 0; i < batch.rows.size() * kLanes; ++i) batch.random.Next();
        }
      }
      for (Batch& batch : open) batch.vanished += kLanes;
      for (size_t i = before; i < found_.size(); ++i) --open[found_[i].source].vanished;
      std::erase_if(open,
                    [&](const Batch& batch) { return batch.vanished * bits_of_prime >= bits; });
    }
  }

  // A row becomes a pivot unless the earlier ones span it.
  void AddPivots(std::vector<NewRow<Small>> rows) {
    std::erase_if(rows, [](const NewRow<Small>& row) { return row.columns.empty(); });
    WithBlock([&](Block<Small>& block) {
      for (size_t begin = 0; begin < rows.size() && !is_done(); begin += kLanes) {
        const auto loaded = std::span(rows).subspan(begin, std::min(kLanes, rows.size() - begin));
        for (size_t lane = 0; lane < loaded.size(); ++lane) block.Load(lane, ViewOf(loaded[lane]));
        block.Extend(pivots_, loaded, found_, context_);
      }
    });
  }

  // From the last pivot up, a wave at a time, so that finished rows serve the earlier ones.
  void SubstituteBack() {
    std::sort(found_.begin(), found_.end(), [](const NewRow<Small>& a, const NewRow<Small>& b) {
      return a.columns[0] < b.columns[0];
    });
    const auto has_pivot = [&](uint32_t column) { return pivots_[column].size != 0; };
    for (size_t next = found_.size(); next > 0;) {
      std::vector<NewRow<Small>*> unfinished;
      std::vector<NewRow<Small>> finished;
      while (next > 0 && unfinished.size() < tuning::kRowsInWave / 4) {
        NewRow<Small>& row = found_[--next];
        if (std::none_of(row.columns.begin() + 1, row.columns.end(), has_pivot)) continue;
        unfinished.push_back(&row);
        finished.push_back({{row.columns[0]}, {1}, row.source});
      }
      ReduceInParallel(finished, [&](size_t i) { return ViewOf(*unfinished[i]).Tail(); });
      for (size_t i = 0; i < finished.size(); ++i) {
        *unfinished[i] = std::move(finished[i]);
        pivots_[unfinished[i]->columns[0]] = ViewOf(*unfinished[i]);
      }
    }
  }

  const Matrix& matrix_;
  const Coefficients<Small>& coefficients_;
  Plan plan_;
  const PrimeField& field_;
  Pool<Block<Small>>& blocks_;
  Journal* journal_;  // May be null.
  Context& context_;
  Pivots<Small> pivots_;
  std::vector<NewRow<Small>> found_;
};

}  // namespace

template <typename Small>
std::vector<NewRow<Small>> Echelon<Small>::Of(const Matrix& matrix,
                                              const Coefficients<Small>& coefficients,
                                              const Plan& plan,
                                              const std::function<uint64_t()>& key) {
  Journal journal([&] { return HashCombine(key(), ShapeOf(matrix)); }, context_);
  return Elimination<Small>(matrix, coefficients, plan, field_, blocks_, key ? &journal : nullptr,
                            context_)
      .Run();
}

template class Echelon<uint16_t>;
template class Echelon<uint32_t>;
template class Echelon<uint64_t>;

}  // namespace lasker::f4
