#include "factor/multivariate/gcd_zippel.h"

#include <array>
#include <bit>

#include "factor/dense/euclid.h"
#include "factor/multivariate/field_ladder.h"
#include "factor/multivariate/gcd_brown.h"
#include "factor/multivariate/prime_sequence.h"
#include "factor/multivariate/zippel.h"
#include "factor/structure.h"
#include "factor/tuning.h"

namespace lasker::factoring {
namespace {

// Univariate images give a proven bound on the degree of the gcd in each variable. A common divisor
// that meets all bounds is the gcd, however it was found.
class GcdSearch {
 public:
  GcdSearch(const Polynomial& a, const Polynomial& b, const Tower& tower, Context& context)
      : a_(a),
        b_(b),
        tower_(tower),
        context_(context),
        random_(context.MakeRandom(HashCombine(a.Hash(), b.Hash()))),
        bounds_(tower.Degrees(a)) {
    const std::vector<Exponent> other = tower.Degrees(b);
    for (int v = 0; v < std::ssize(other); ++v) {
      if (bounds_[v] > 0 || other[v] > 0) variables_.push_back(v);
      bounds_[v] = std::min(bounds_[v], other[v]);
    }
  }

  Polynomial OverFiniteField() {
    for (FieldLadder ladder(a_.size() < b_.size() ? a_ : b_, tower_);;) {
      const Embedding& embedding = ladder.Next(random_, context_);
      if (std::optional<Polynomial> gcd = FromBounds(embedding)) return std::move(*gcd);
      const std::optional<Polynomial> candidate = Image(embedding);
      if (candidate && IsGcd(*candidate, embedding)) return candidate->Primitive();
    }
  }

  Polynomial OverIntegers() {
    // The multiple of the gcd with this leading coefficient is integral.
    const Integer leading = Gcd(a_.numerator(0), b_.numerator(0));
    const auto images_modulo = [&](const FiniteField& field) -> std::optional<Polynomials> {
      const std::optional<Polynomial> image = Image(Embedding(field.characteristic()));
      if (!image) return std::nullopt;
      const uint64_t scale = field.Divide(field.From(leading), field.From(image->numerator(0)));
      return Polynomials{Rational(static_cast<int64_t>(scale)) * *image};
    };
    for (uint64_t p = kFirstPrime;; p = RandomPrime(std::bit_width(p), random_)) {
      if (leading.Residue(p) == 0) continue;
      const Embedding first(p);
      if (std::optional<Polynomial> gcd = FromBounds(first)) return std::move(*gcd);
      std::optional<Polynomials> gcd = CombinePrimes(
          p, leading.bits() + DivisorBits(a_), images_modulo,
          [&](const Polynomials& candidate) { return IsGcd(candidate[0], first); }, random_,
          context_);
      if (gcd) return std::move(gcd->front());
    }
  }

 private:
  // Lowers the bounds. Returns the gcd if they show it to be 1 or one of the operands.
  std::optional<Polynomial> FromBounds(const Embedding& embedding) {
    const FiniteField& field = embedding.field();
    SortVariables(std::less<>());
    const auto [a, b] = Operands(embedding);
    Point point = RandomPoint(field, variables_.size(), random_);
    point[0] = field.RandomUnit(random_);
    // Collecting the values by one variable gives the image in it, with that variable scaled.
    const std::vector<uint64_t> a_values = TermValues(field, a, point, context_);
    const std::vector<uint64_t> b_values = TermValues(field, b, point, context_);
    for (size_t i = 0; i < variables_.size(); ++i) {
      Exponent& bound = bounds_[variables_[i]];
      if (bound > 0) {
        Dense a_image = Collect(field, a_values, a.columns[i]);
        Dense b_image = Collect(field, b_values, b.columns[i]);
        // If the gcd lost degree, then so did both operands.
        if (a_image.size() <= a.columns[i].degree && b_image.size() <= b.columns[i].degree)
          continue;
        bound = std::min<Exponent>(
            bound, Degree(Gcd(field, std::move(a_image), std::move(b_image), context_)));
      }
      if (bound == 0 &&
          (HasMonomialCoefficient(a_, variables_[i]) || HasMonomialCoefficient(b_, variables_[i])))
        return Polynomial(a_.ring(), 1);
    }
    if (std::ranges::max(bounds_) == 0) return Polynomial(a_.ring(), 1);
    if (tower_.Degrees(a_) == bounds_ && embedding.Divide(b_, {a_}, context_)) return a_;
    if (tower_.Degrees(b_) == bounds_ && embedding.Divide(a_, {b_}, context_)) return b_;
    return std::nullopt;
  }

  std::array<Sparse, 2> Operands(const Embedding& embedding) const {
    return {embedding.ToSparse(a_, variables_), embedding.ToSparse(b_, variables_)};
  }

  template <typename Compare>
  void SortVariables(Compare compare) {
    std::ranges::sort(variables_, compare, [&](int v) { return std::pair(bounds_[v], v); });
  }

  // A likely gcd in the field.
  std::optional<Polynomial> Image(const Embedding& embedding) {
    const FiniteField& field = embedding.field();
    // The two highest degrees go where no interpolation is needed. Absent variables stay evaluated.
    SortVariables(std::greater<>());
    const size_t present = std::ranges::count_if(bounds_, [](Exponent e) { return e > 0; });
    if (present > 2 && bounds_[variables_[1]] > tuning::kHighDegree)
      std::swap(variables_[0], variables_[present - 1]);
    const std::array<Sparse, 2> inputs = Operands(embedding);
    const Point point = RandomPoint(field, variables_.size(), random_);
    const auto image = [&](const Sparse& f) {
      return Collect(field, TermValues(field, f, point, context_), f.columns[0]);
    };
    const Dense start = Gcd(field, image(inputs[0]), image(inputs[1]), context_);
    if (Degree(start) != bounds_[variables_[0]]) return std::nullopt;
    const auto derive = [&](const ImageRequest& request) -> std::optional<std::vector<Bivariate>> {
      std::optional<Bivariate> gcd =
          BrownGcd(field, request.inputs[0], request.inputs[1], Degree(start),
                   static_cast<int>(bounds_[variables_[request.variable]]), random_, context_);
      if (!gcd) return std::nullopt;
      std::vector<Bivariate> images;
      images.push_back(std::move(*gcd));
      return images;
    };
    const auto gcd = Interpolate(field, inputs, point, {start}, present, derive, random_, context_);
    if (!gcd) return std::nullopt;
    return embedding.ToPolynomial(gcd->front(), a_.ring(), variables_, context_);
  }

  bool IsGcd(const Polynomial& candidate, const Embedding& embedding) {
    return !candidate.is_zero() && tower_.Degrees(candidate) == bounds_ &&
           embedding.Divide(a_, {candidate}, context_) &&
           embedding.Divide(b_, {candidate}, context_);
  }

  const Polynomial& a_;
  const Polynomial& b_;
  const Tower& tower_;
  Context& context_;
  Random random_;
  std::vector<Exponent> bounds_;  // For each variable of the ring.
  std::vector<int> variables_;    // Those that occur.
};

}  // namespace

Polynomial ZippelGcd(const Polynomial& a, const Polynomial& b, Context& context,
                     const Tower& tower) {
  GcdSearch search(a, b, tower, context);
  return a.ring().characteristic() == 0 ? search.OverIntegers() : search.OverFiniteField();
}

}  // namespace lasker::factoring
