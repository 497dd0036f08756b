#include "factor/univariate/van_hoeij.h"

#include <array>
#include <bit>
#include <cmath>

#include "factor/tuning.h"
#include "factor/univariate/integer_dense.h"
#include "factor/univariate/knapsack.h"
#include "factor/univariate/padic_lift.h"

namespace lasker::factoring {
namespace {

// The first lift aims this far above the smallest bound (benchmark SwinnertonDyer).
constexpr size_t kSpareBits = 40;
constexpr size_t kSpareBitsPerFactor = 3;
// At first, so many constraints in a row that tell nothing new ask for more precision instead. For
// g(x^k), as few as one in k may tell anything.
size_t FirstPatience(const IntegerDense& f) { return std::min<size_t>(8 + f.size() / 6, 64); }

size_t FirstPrecision(const IntegerDense& f, size_t local_count) {
  return std::min(f[0].bits(), f.back().bits()) + kSpareBits + kSpareBitsPerFactor * local_count;
}

// For each k, a bound in bits on the coefficient of x^(k - 1) in f g' / g, for any factor g.
//
// That is a sum over roots r of coefficients of f / (x - r). Each is the sum of f[i] r^(i - k) over
// i >= k, and also, up to sign, over i < k. For any radius, the first form serves the roots inside
// it and the second those outside, and the best radius gives the concave hull of log |f[i]| at k.
std::vector<size_t> LogDerivativeBounds(const IntegerDense& f) {
  const auto height = [&](int64_t i) { return static_cast<int64_t>(f[i].bits()); };
  std::vector<int64_t> hull;
  for (int64_t i = 0; i <= Degree(f); ++i) {
    if (f[i].is_zero()) continue;
    while (hull.size() >= 2) {
      const int64_t a = hull[hull.size() - 2];
      const int64_t b = hull.back();
      if ((height(b) - height(a)) * (i - a) > (height(i) - height(a)) * (b - a)) break;
      hull.pop_back();
    }
    hull.push_back(i);
  }
  std::vector<size_t> bounds(f.size());
  for (size_t edge = 1; edge < hull.size(); ++edge) {
    const int64_t a = hull[edge - 1];
    const int64_t b = hull[edge];
    for (int64_t k = a; k <= b; ++k) {
      bounds[k] = (height(a) * (b - k) + height(b) * (k - a)) / (b - a) + 1 +
                  std::bit_width(f.size() * f.size());
    }
  }
  return bounds;
}

// The coefficients of f g' / g for each p-adic factor g, from the highest power down. They add up
// when factors are multiplied, and are small for rational factors.
class LogDerivatives {
 public:
  LogDerivatives(const ResidueRing& ring, const IntegerDense& f,
                 const std::vector<IntegerDense>& factors)
      : ring_(ring), bounds_(LogDerivativeBounds(f)), f_(Reversed(Reduce(ring, f), f.size())) {
    for (const IntegerDense& g : factors)
      series_.push_back({Reversed(g, g.size()), Reversed(Derivative(ring, g), g.size() - 1), {}});
  }

  size_t taken() const { return series_[0].result.size(); }
  size_t next_bound() const { return bounds_[bounds_.size() - 1 - taken()]; }

  std::vector<Integer> Next(Context& context) {
    const size_t k = taken();
    std::vector<Integer> coefficients;
    for (auto& [g, derivative, result] : series_) {
      result.push_back(ring_.Subtract(ProductCoefficient(ring_, f_, derivative, k),
                                      ProductCoefficient(ring_, result, g, k)));
      coefficients.push_back(result.back());
      context.Spend((2 + std::min(k, g.size())) * ProductWork(ring_, 1));
    }
    return coefficients;
  }

 private:
  struct Series {  // In 1 / x.
    IntegerDense g, derivative, result;
  };

  const ResidueRing& ring_;
  std::vector<size_t> bounds_;
  IntegerDense f_;
  std::vector<Series> series_;
};

class Recombination {
 public:
  Recombination(const FiniteField& field, IntegerDense f, std::vector<Dense> local,
                Context& context)
      : field_(field),
        context_(context),
        rest_(std::move(f)),
        local_(std::move(local)),
        knapsack_(local_.size()) {}

  // A proven bound on the precision would be far too high, so it is doubled until it is enough.
  std::vector<IntegerDense> Run() && {
    if (local_.size() >= tuning::kManyFactors &&
        rest_.back().bits() < tuning::kBitsOfSmallFactors / 2 &&
        FirstPrecision(rest_, local_.size()) > 16 * tuning::kBitsOfSmallFactors) {
      Lift(tuning::kBitsOfSmallFactors);
      TakeFactors();
    }
    size_t bits = FirstPrecision(rest_, local_.size());
    for (size_t patience = FirstPatience(rest_); !done(); bits *= 2, patience *= 2) {
      Lift(bits);
      TakeFactors();
      while (!done() && ConstrainUntilFactor(patience)) continue;
    }
    if (Degree(rest_) > 0) found_.push_back(std::move(rest_));
    return std::move(found_);
  }

 private:
  bool done() const { return knapsack_.rank() <= 1; }

  void Lift(size_t bits) {
    const auto precision = static_cast<size_t>(
        std::ceil(static_cast<double>(bits) / std::log2(static_cast<double>(field_.order()))));
    ring_ = ResidueRing(Pow(Integer::FromUnsigned(field_.order()), precision));
    lifted_ = LiftPadically(field_, rest_, local_, precision, context_);
  }

  // Feeds the lattice from both ends of the logarithmic derivatives, where the bounds are least.
  bool ConstrainUntilFactor(size_t patience) {
    std::vector<IntegerDense> mirrored;
    mirrored.reserve(lifted_.size());
    for (const IntegerDense& g : lifted_) mirrored.push_back(Monic(ring_, Reversed(g, g.size())));
    std::array ends = {LogDerivatives(ring_, rest_, lifted_),
                       LogDerivatives(ring_, Reversed(rest_, rest_.size()), mirrored)};
    for (size_t idle = 0; idle < patience && ends[0].taken() + ends[1].taken() < rest_.size();) {
      const bool top_ended = ends[0].taken() + 1 == rest_.size();
      const bool bottom_ended = ends[1].taken() + 1 == rest_.size();
      LogDerivatives& end =
          ends[top_ended || (!bottom_ended && ends[1].next_bound() < ends[0].next_bound()) ? 1 : 0];
      const size_t bound = end.next_bound();
      if (!knapsack_.Constrain(end.Next(context_), ring_.modulus(), bound, context_)) {
        ++idle;
        continue;
      }
      idle = 0;
      if (done() || (knapsack_.Parts().size() <= knapsack_.rank() && TakeFactors())) return true;
    }
    return false;
  }

  // Divides out the parts that are rational factors. Each lies within one irreducible factor, and
  // so is one. Returns whether there were any.
  bool TakeFactors() {
    std::vector<std::vector<size_t>> parts = knapsack_.Parts();
    const auto degree = [&](const std::vector<size_t>& part) {
      int sum = 0;
      for (const size_t i : part) sum += Degree(local_[i]);
      return std::pair(sum, part[0]);
    };
    std::ranges::sort(parts, {}, degree);
    std::vector<std::vector<size_t>> kept;
    for (const std::vector<size_t>& part : parts) {
      // The last factor is what remains, so the precision need not suffice for it.
      if ((kept.empty() && &part == &parts.back()) || !TakeFactor(part)) kept.push_back(part);
    }
    if (kept.size() == parts.size() && parts.size() > 1) return false;
    std::vector<Dense> local;
    std::vector<IntegerDense> lifted;
    for (const std::vector<size_t>& part : kept) {
      lifted.push_back(kept.size() > 1 ? Product(part) : IntegerDense());
      local.push_back(Reduce(field_, lifted.back()));
    }
    local_ = std::move(local);
    lifted_ = std::move(lifted);
    knapsack_ = Knapsack(kept.size());
    return true;
  }

  bool TakeFactor(const std::vector<size_t>& part) {
    // The constant term alone rules out nearly all wrong candidates.
    Integer constant = ring_.From(rest_.back());
    for (const size_t i : part) constant = ring_.Multiply(constant, lifted_[i][0]);
    if (!Divides(SymmetricMod(constant, ring_.modulus()), rest_[0] * rest_.back())) return false;
    IntegerDense candidate = Scale(ring_, Product(part), ring_.From(rest_.back()));
    for (Integer& coefficient : candidate) coefficient = SymmetricMod(coefficient, ring_.modulus());
    candidate = PrimitivePart(std::move(candidate));
    std::optional<IntegerDense> quotient = TryDivide(rest_, candidate, context_);
    if (!quotient) return false;
    rest_ = std::move(*quotient);
    found_.push_back(std::move(candidate));
    return true;
  }

  IntegerDense Product(const std::vector<size_t>& part) const {
    std::vector<IntegerDense> factors;
    factors.reserve(part.size());
    for (const size_t i : part) factors.push_back(lifted_[i]);
    return factoring::Product(ring_, factors, context_);
  }

  const FiniteField& field_;
  Context& context_;
  IntegerDense rest_;
  std::vector<Dense> local_;  // Of rest_.
  Knapsack knapsack_;
  ResidueRing ring_{1};
  std::vector<IntegerDense> lifted_;
  std::vector<IntegerDense> found_;
};

}  // namespace

std::vector<IntegerDense> Recombine(const FiniteField& field, IntegerDense f,
                                    std::vector<Dense> local, Context& context) {
  return Recombination(field, std::move(f), std::move(local), context).Run();
}

uint64_t RecombinationWork(const IntegerDense& f, size_t local_count) {
  const ResidueRing ring(ShiftLeft(1, FirstPrecision(f, local_count)));
  return 8 * std::bit_width(local_count) * ProductWork(ring, f.size()) +
         local_count * local_count * local_count;
}

}  // namespace lasker::factoring
