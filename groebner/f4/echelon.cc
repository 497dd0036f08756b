#include "groebner/f4/echelon.h"

#include <algorithm>
#include <memory>
#include <mutex>
#include <span>

#include "groebner/f4/block.h"

namespace lasker::f4 {
namespace {

// Rows are reduced in parallel this many at a time; what is left of them then joins the pivots, so
// that most later rows vanish in the parallel part. Set by bench/f4 Katsura.
constexpr size_t kRowsInWave = 256;

template <typename Small>
class Elimination {
 public:
  Elimination(const Matrix& matrix, const Coefficients<Small>& coefficients,
              const PrimeField& field, Context& context)
      : matrix_(matrix),
        coefficients_(coefficients),
        field_(field),
        context_(context),
        pivots_(matrix.column_count) {
    for (const Row& reducer : matrix.reducers) pivots_[reducer.columns[0]] = View(reducer);
  }

  std::vector<NewRow<Small>> Run(size_t rank) {
    for (size_t begin = 0; begin < matrix_.rows.size() && found_.size() < rank;
         begin += kRowsInWave) {
      std::vector<NewRow<Small>> wave(std::min(kRowsInWave, matrix_.rows.size() - begin));
      for (size_t i = 0; i < wave.size(); ++i) wave[i].source = static_cast<uint32_t>(begin + i);
      ReduceInParallel(wave, [&](size_t i) { return View(matrix_.rows[begin + i]); });
      std::erase_if(wave, [](const NewRow<Small>& row) { return row.columns.empty(); });
      AddPivots(wave);
    }
    SubstituteBack();
    return std::move(found_);
  }

 private:
  static constexpr size_t kLanes = Lanes<Small>::kCount;

  RowView<Small> View(const Row& row) const {
    return {row.columns.data(), coefficients_[row.element].data(), row.columns.size()};
  }

  // Blocks are large, so they are lent out and used again.
  template <typename Use>
  void WithBlock(const Use& use) {
    std::unique_lock lock(mutex_);
    std::unique_ptr<Block<Small>> block;
    if (!idle_.empty()) {
      block = std::move(idle_.back());
      idle_.pop_back();
    }
    lock.unlock();
    if (!block) {
      block = std::make_unique<Block<Small>>(pivots_.size(), field_, context_.options().use_avx2);
    }
    use(*block);
    lock.lock();
    idle_.push_back(std::move(block));
  }

  // Appends to results[i] the remainder of `input(i)`.
  template <typename Input>
  void ReduceInParallel(std::span<NewRow<Small>> results, const Input& input) {
    context_.ParallelFor((results.size() + kLanes - 1) / kLanes, [&](size_t index, Context& inner) {
      const size_t begin = index * kLanes;
      const size_t count = std::min(kLanes, results.size() - begin);
      WithBlock([&](Block<Small>& block) {
        for (size_t lane = 0; lane < count; ++lane) block.Load(lane, input(begin + lane));
        block.Reduce(pivots_, results.subspan(begin, count), inner);
      });
    });
  }

  void AddPivots(std::span<const NewRow<Small>> rows) {
    WithBlock([&](Block<Small>& block) {
      for (size_t begin = 0; begin < rows.size(); begin += kLanes) {
        const auto loaded = rows.subspan(begin, std::min(kLanes, rows.size() - begin));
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
      while (next > 0 && unfinished.size() < kRowsInWave / 4) {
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
  const PrimeField& field_;
  Context& context_;
  Pivots<Small> pivots_;
  std::vector<NewRow<Small>> found_;
  std::mutex mutex_;
  std::vector<std::unique_ptr<Block<Small>>> idle_;
};

}  // namespace

template <typename Small>
std::vector<NewRow<Small>> Echelon(const Matrix& matrix, const Coefficients<Small>& coefficients,
                                   const PrimeField& field, Context& context, size_t rank) {
  return Elimination<Small>(matrix, coefficients, field, context).Run(rank);
}

template std::vector<NewRow<uint16_t>> Echelon(const Matrix&, const Coefficients<uint16_t>&,
                                               const PrimeField&, Context&, size_t);
template std::vector<NewRow<uint32_t>> Echelon(const Matrix&, const Coefficients<uint32_t>&,
                                               const PrimeField&, Context&, size_t);
template std::vector<NewRow<uint64_t>> Echelon(const Matrix&, const Coefficients<uint64_t>&,
                                               const PrimeField&, Context&, size_t);

}  // namespace lasker::f4
