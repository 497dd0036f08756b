#include "factor/multivariate/zippel.h"

#include <span>

#include "factor/dense/lagrange.h"
#include "factor/tuning.h"

namespace lasker::factoring {
namespace {

using Values = std::vector<uint64_t>;

// The k-th image sets each variable between x and y to the k-th power of its ratio. So the value of
// each term runs through a geometric sequence, whose ratio is the term's node.
void Advance(const FiniteField& field, Values& values, const Values& nodes, Context& context) {
  field.MultiplyEach(values.data(), nodes.data(), values.size());
  context.Spend(1 + values.size() / 2);
}

// A result as far as it is known. Terms with one power of x are adjacent, and form a block.
class Partial {
 public:
  Partial(const FiniteField& field, const Dense& start) : field_(field) {
    terms_.columns.resize(1);
    for (size_t i = 0; i < start.size(); ++i) {
      if (start[i] == 0) continue;
      terms_.columns[0].Append(i);
      terms_.coefficients.push_back(start[i]);
    }
    nodes_.assign(terms_.coefficients.size(), 1);
  }

  Sparse& terms() { return terms_; }

  bool is_abandoned() const { return nodes_.empty(); }
  void Abandon() {
    terms_ = {std::vector<Sparse::Column>(1), {}};
    nodes_.clear();
  }

  size_t LargestBlock() const {
    size_t largest = 0;
    for (size_t begin = 0; begin < nodes_.size(); begin = BlockEnd(begin))
      largest = std::max(largest, BlockEnd(begin) - begin);
    return largest;
  }

  // The next image, at the point's y.
  Dense NextKnown(Context& context) {
    if (images_.empty()) values_ = terms_.coefficients;
    Advance(field_, values_, nodes_, context);
    return Collect(field_, values_, terms_.columns[0]);
  }

  // Scales the image to agree with `known` at y, if it can.
  bool AddImage(Bivariate image, const Dense& known, uint64_t y) {
    const Dense value = EvaluateY(field_, image, y);
    if (value.empty() || value.size() != known.size()) return false;
    const uint64_t scale = field_.Divide(known.back(), value.back());
    if (Scale(field_, value, scale) != known) return false;
    for (Dense& row : image) row = Scale(field_, std::move(row), scale);
    images_.push_back(std::move(image));
    return true;
  }

  // Brings in y, from the images.
  void Extend(Context& context) {
    const size_t y = terms_.columns.size();
    Sparse extended = {std::vector<Sparse::Column>(y + 1), {}};
    Values nodes;
    for (size_t begin = 0, end = 0; begin < nodes_.size(); begin = end) {
      end = BlockEnd(begin);
      const LagrangeBasis basis(field_, std::span(nodes_).subspan(begin, end - begin), context);
      const std::vector<Values> sums = Sums(terms_.columns[0].exponents[begin], end - begin);
      for (size_t i = begin; i < end; ++i) {
        // The k-th sum is that of coefficient * node^k over the block, from k = 1 on.
        const Values weights = basis.At(nodes_[i], nodes_[i]);
        for (size_t power = 0; power < sums.size(); ++power) {
          const uint64_t coefficient = field_.Dot(weights.data(), sums[power].data(), end - begin);
          if (coefficient == 0) continue;
          for (size_t v = 0; v < y; ++v) extended.columns[v].Append(terms_.columns[v].exponents[i]);
          extended.columns[y].Append(power);
          extended.coefficients.push_back(coefficient);
          nodes.push_back(nodes_[i]);
        }
        context.Spend((end - begin) * (16 + sums.size()) / 8);
      }
    }
    terms_ = std::move(extended);
    nodes_ = std::move(nodes);
    images_.clear();
  }

  // Whether this ratio for the last variable makes the nodes of each block distinct.
  bool Separates(uint64_t ratio, Context& context) const {
    Values nodes = nodes_;
    MultiplyByPowers(field_, nodes, terms_.columns.back(), ratio, context);
    for (size_t begin = 0, end = 0; begin < nodes.size(); begin = end) {
      end = BlockEnd(begin);
      const std::span block = std::span(nodes).subspan(begin, end - begin);
      std::sort(block.begin(), block.end());
      if (std::adjacent_find(block.begin(), block.end()) != block.end()) return false;
    }
    return true;
  }

  void SetRatio(uint64_t ratio, Context& context) {
    MultiplyByPowers(field_, nodes_, terms_.columns.back(), ratio, context);
  }

 private:
  size_t BlockEnd(size_t begin) const {
    const std::vector<uint32_t>& x = terms_.columns[0].exponents;
    return std::upper_bound(x.begin(), x.end(), x[begin]) - x.begin();
  }

  // For each power of y, its coefficient with x^x_power in the first `count` images.
  std::vector<Values> Sums(size_t x_power, size_t count) const {
    std::vector<Values> sums;
    for (size_t k = 0; k < count; ++k) {
      if (x_power >= images_[k].size()) continue;
      const Dense& row = images_[k][x_power];
      if (sums.size() < row.size()) sums.resize(row.size(), Values(count));
      for (size_t power = 0; power < row.size(); ++power) sums[power][k] = row[power];
    }
    return sums;
  }

  const FiniteField& field_;
  Sparse terms_;
  Values nodes_;
  Values values_;  // Of the terms, in the latest image.
  std::vector<Bivariate> images_;
};

class Interpolation {
 public:
  Interpolation(const FiniteField& field, std::span<const Sparse> inputs, const Point& point,
                const std::vector<Dense>& start, Context& context)
      : field_(field), point_(point), context_(context) {
    for (const Sparse& f : inputs) {
      inputs_.push_back(
          {&f, TermValues(field, f, point, context), Values(f.coefficients.size(), 1)});
    }
    for (const Dense& image : start) results_.emplace_back(field, image);
  }

  void AbandonOutlier() {
    if (results_.size() < 2 || std::ranges::any_of(results_, &Partial::is_abandoned)) return;
    Partial& largest = *std::ranges::max_element(results_, {}, &Partial::LargestBlock);
    if (std::ranges::all_of(results_, [&](const Partial& g) {
          return &g == &largest ||
                 tuning::kOutlierRatio * g.LargestBlock() < largest.LargestBlock();
        }))
      largest.Abandon();
  }

  // Sets the ratio of the variable that was brought in last.
  bool ChooseRatio(size_t variable, Random& random) {
    for (int draw = 0; draw < tuning::kMostDraws; ++draw) {
      const uint64_t ratio = field_.RandomUnit(random);
      if (!std::ranges::all_of(results_,
                               [&](const Partial& g) { return g.Separates(ratio, context_); }))
        continue;
      for (Partial& g : results_) g.SetRatio(ratio, context_);
      for (Input& f : inputs_)
        MultiplyByPowers(field_, f.nodes, f.terms->columns[variable], ratio, context_);
      return true;
    }
    return false;
  }

  bool BringIn(size_t y, const DeriveImages& derive) {
    std::vector<Values> values;
    std::vector<Plane> planes;
    for (Input& f : inputs_) {
      MultiplyByPowers(field_, f.coefficients, f.terms->columns[y], field_.Inverse(point_[y]),
                       context_);
      values.push_back(f.coefficients);
      planes.emplace_back(f.terms->columns[0], f.terms->columns[y]);
    }
    size_t image_count = 0;
    for (const Partial& g : results_) image_count = std::max(image_count, g.LargestBlock());
    for (size_t k = 0; k < image_count; ++k) {
      ImageRequest request = {.variable = y};
      for (size_t i = 0; i < inputs_.size(); ++i) {
        Advance(field_, values[i], inputs_[i].nodes, context_);
        request.inputs.push_back(planes[i].Collect(field_, values[i]));
      }
      for (Partial& g : results_) request.known.push_back(g.NextKnown(context_));
      std::optional<std::vector<Bivariate>> images = derive(request);
      if (!images) return false;
      for (size_t i = 0; i < results_.size(); ++i) {
        if (!results_[i].is_abandoned() &&
            !results_[i].AddImage(std::move((*images)[i]), request.known[i], point_[y]))
          return false;
      }
    }
    return std::ranges::all_of(results_, [&](Partial& g) {
      if (g.is_abandoned()) return true;
      g.Extend(context_);
      return !g.terms().coefficients.empty();
    });
  }

  std::vector<Sparse> TakeResults() {
    std::vector<Sparse> results;
    results.reserve(results_.size());
    for (Partial& g : results_) results.push_back(std::move(g.terms()));
    return results;
  }

 private:
  struct Input {
    const Sparse* terms;
    Values coefficients;  // With the variables that are not yet brought in set to the point.
    Values nodes;
  };

  const FiniteField& field_;
  const Point& point_;
  Context& context_;
  std::vector<Input> inputs_;
  std::vector<Partial> results_;
};

}  // namespace

std::optional<std::vector<Sparse>> Interpolate(const FiniteField& field,
                                               std::span<const Sparse> inputs, const Point& point,
                                               const std::vector<Dense>& start,
                                               size_t variable_count, const DeriveImages& derive,
                                               Random& random, Context& context) {
  Interpolation interpolation(field, inputs, point, start, context);
  for (size_t y = 1; y < variable_count; ++y) {
    interpolation.AbandonOutlier();
    if (y > 1 && !interpolation.ChooseRatio(y - 1, random)) return std::nullopt;
    if (!interpolation.BringIn(y, derive)) return std::nullopt;
  }
  return interpolation.TakeResults();
}

}  // namespace lasker::factoring
