// Each true factor maps to a product of factors of the image. So polynomials that multiply to f,
// and whose images cannot be grouped more finely, are irreducible, however they were found.
#include "factor/multivariate/factor_hensel.h"

#include <bit>

#include "factor/dense/euclid.h"
#include "factor/multivariate/field_ladder.h"
#include "factor/multivariate/prime_sequence.h"
#include "factor/multivariate/recombine.h"
#include "factor/multivariate/series_lift.h"
#include "factor/multivariate/zippel.h"
#include "factor/structure.h"
#include "factor/tuning.h"
#include "factor/univariate/degree_sieve.h"
#include "factor/univariate/equal_degree.h"
#include "factor/univariate/integer_dense.h"
#include "factor/univariate/over_integers.h"

namespace lasker::factoring {
namespace {

// Over Z, it works modulo the primes from this one on.
constexpr uint64_t kFirstSievePrime = 101;

// Derives the factors of a bivariate image from their values at the point.
class LiftImages {
 public:
  LiftImages(const SeriesLifter& lifter, const Point& point, Context& context)
      : lifter_(lifter), field_(lifter.field()), point_(point), context_(context) {}

  std::optional<std::vector<Bivariate>> operator()(const ImageRequest& request) {
    const uint64_t y = point_[request.variable];
    const Bivariate f = ShiftY(field_, request.inputs[0], y, context_);
    if (std::exchange(variable_, request.variable) != request.variable)
      precision_ = DegreeInY(f) + 1;
    auto factors = lifter_.Lift(f, AllImages(request, y), precision_, context_);
    if (factors) factors = SeriesToFactors(field_, f, std::move(*factors), precision_, context_);
    if (!factors) return std::nullopt;
    // The first image shows how little precision the others need.
    precision_ = 0;
    int unshared = Degree(f.back());
    for (Bivariate& g : *factors) {
      unshared -= Degree(g.back());
      precision_ = std::max<size_t>(precision_, unshared + DegreeInY(g) + 1);
      g = ShiftY(field_, std::move(g), field_.Negate(y), context_);
    }
    return factors;
  }

 private:
  // The image of an abandoned factor is what the others leave.
  std::vector<Dense> AllImages(const ImageRequest& request, uint64_t y) const {
    std::vector<Dense> images = request.known;
    const auto missing = std::ranges::find(images, Dense());
    if (missing == images.end()) return images;
    *missing = {1};
    const Dense others = Product(field_, images, context_);
    if (!others.empty())
      *missing = Quotient(field_, EvaluateY(field_, request.inputs[0], y), others);
    return images;
  }

  const SeriesLifter& lifter_;
  const FiniteField& field_;
  const Point& point_;
  Context& context_;
  size_t variable_ = 0;
  size_t precision_ = 0;
};

class FactorSearch {
 public:
  FactorSearch(const Polynomial& f, int x, const Tower& tower, Context& context)
      : f_(f),
        tower_(tower),
        context_(context),
        random_(context.MakeRandom(f.Hash())),
        variables_(tower.Support(f)),
        degree_(static_cast<int>(f.Degree(x))) {
    const std::vector<Exponent> degrees = f.Degrees();
    CheckDenseSize(degrees[x]);
    // Early variables need the fewest images, so the high degrees go there.
    std::ranges::sort(variables_, {}, [&](int v) { return std::tuple(v != x, -degrees[v], v); });
    terms_.columns = ColumnsOf(f, variables_);
  }

  Polynomials OverFiniteField() {
    for (FieldLadder ladder(f_, tower_);;) {
      const Embedding& embedding = ladder.Next(random_, context_);
      const FiniteField& field = embedding.field();
      terms_.coefficients = embedding.Coefficients(f_);
      DegreeSieve sieve(degree_);
      Point point;
      while (IsPromising(sieve)) {
        Point next = RandomPoint(field, variables_.size(), random_);
        if (sieve.Add(field, Image(field, next), context_)) point = std::move(next);
        if (sieve.proves_irreducible()) return {f_};
      }
      if (point.empty() || field.order() < static_cast<uint64_t>(degree_)) continue;
      const SeriesLifter lifter(field, degree_, context_);
      const auto images =
          GroupImages(lifter, point, SplitClasses(field, sieve.best(), random_, context_));
      if (!images) continue;
      if (images->size() == 1) return {f_};
      std::optional<Polynomials> factors = Lift(embedding, lifter, point, *images);
      if (!factors) continue;
      for (Polynomial& g : *factors) g = g.Primitive();
      if (CompleteFactors(*factors, embedding)) return std::move(*factors);
    }
  }

  Polynomials OverIntegers() {
    DegreeSieve sieve(degree_);
    for (uint64_t p = kFirstSievePrime; IsPromising(sieve); p = NextPrime(p)) {
      const Embedding embedding(p);
      const FiniteField& field = embedding.field();
      const Point point = RandomPoint(field, variables_.size(), random_);
      terms_.coefficients = embedding.Coefficients(f_);
      sieve.Add(field, Image(field, point), context_);
      if (sieve.proves_irreducible()) return {f_};
    }
    // By Hilbert's irreducibility theorem, the factors stay irreducible at most large points.
    uint64_t p = kFirstPrime;
    for (int bits = tuning::kPointBits;; bits = std::min(bits + tuning::kPointBits / 2, 60)) {
      Point point(variables_.size(), 1);
      for (size_t v = 1; v < point.size(); ++v) point[v] = 2 + random_.Below(uint64_t{1} << bits);
      if (std::optional<Polynomials> factors = FromIntegerPoint(point, p))
        return std::move(*factors);
      p = RandomPrime(std::bit_width(p), random_);
    }
  }

 private:
  bool IsPromising(const DegreeSieve& sieve) const {
    const int extra =
        std::min<int>(tuning::kMostExtraImages,
                      static_cast<int>(terms_.columns[1].degree / degree_ / tuning::kLopsided));
    return sieve.idle_images() < tuning::kTrials + extra &&
           sieve.unusable_images() < tuning::kMoreTrials;
  }

  Dense Image(const FiniteField& field, const Point& point) {
    return Collect(field, TermValues(field, terms_, point, context_), terms_.columns[0]);
  }

  IntegerDense IntegerImage(const Point& point) {
    std::vector<std::vector<Integer>> powers;  // Zero until they are needed.
    for (const Sparse::Column& column : terms_.columns) {
      CheckDenseSize(column.degree);
      powers.emplace_back(column.degree + 1);
    }
    IntegerDense image(degree_ + 1);
    Integer term;
    for (size_t i = 0; i < f_.size(); ++i) {
      term.Modify([&](mpz_ptr product) {
        mpz_set(product, Integer::View(f_.numerator(i)));
        for (size_t v = 1; v < point.size(); ++v) {
          const uint32_t exponent = terms_.columns[v].exponents[i];
          Integer& power = powers[v][exponent];
          if (power.is_zero()) power = Pow(static_cast<int64_t>(point[v]), exponent);
          mpz_mul(product, product, Integer::View(power));
        }
      });
      image[terms_.columns[0].exponents[i]] += term;
      context_.Spend(point.size() * (1 + term.limbs() / 4));
    }
    return image;
  }

  std::optional<Polynomials> FromIntegerPoint(const Point& point, uint64_t first_prime) {
    const IntegerDense image = IntegerImage(point);
    const Embedding first(first_prime);
    const FiniteField& first_field = first.field();
    if (image[0].is_zero() || first_field.From(image.back()) == 0 ||
        !IsSquareFree(first_field, Reduce(first_field, image), context_))
      return std::nullopt;
    const IntegerDense primitive = PrimitivePart(image);
    const std::vector<IntegerDense> images = FactorOverIntegers(primitive, random_, context_);
    if (images.size() == 1) return Polynomials{f_};
    // The content of the image of each factor divides this, so the lifts of such multiples of the
    // primitive images are integral.
    const Integer content = ExactQuotient(image.back(), primitive.back());
    const auto images_modulo = [&](const FiniteField& field) -> std::optional<Polynomials> {
      if (field.From(image.back()) == 0) return std::nullopt;
      std::vector<Dense> start;
      start.reserve(images.size());
      for (const IntegerDense& g : images)
        start.push_back(Scale(field, Reduce(field, g), field.From(content)));
      const Embedding embedding(field.characteristic());
      terms_.coefficients = embedding.Coefficients(f_);
      return Lift(embedding, SeriesLifter(field, degree_, context_), point, start);
    };
    return CombinePrimes(
        first_prime, content.bits() + DivisorBits(f_), images_modulo,
        [&](Polynomials& factors) { return CompleteFactors(factors, first); }, random_, context_);
  }

  // Over a finite field the image has more factors than f. A product of them that extends to a
  // factor along each variable extends, at nearly all points, to a factor of f.
  std::optional<std::vector<Dense>> GroupImages(const SeriesLifter& lifter, const Point& point,
                                                std::vector<Dense> images) {
    const FiniteField& field = lifter.field();
    const std::vector<uint64_t> values = TermValues(field, terms_, point, context_);
    for (size_t y = point.size(); --y > 0 && images.size() > 1;) {
      // Here y is scaled so that the point has y = 1.
      const Bivariate plane = Plane(terms_.columns[0], terms_.columns[y]).Collect(field, values);
      auto grouped =
          Recombine(lifter, ShiftY(field, plane, 1, context_), images, random_, context_);
      if (!grouped) return std::nullopt;
      images = std::move(*grouped);
    }
    return images;
  }

  std::optional<Polynomials> Lift(const Embedding& embedding, const SeriesLifter& lifter,
                                  const Point& point, const std::vector<Dense>& images) {
    const FiniteField& field = lifter.field();
    const auto lifted = Interpolate(field, {&terms_, 1}, point, images, point.size(),
                                    LiftImages(lifter, point, context_), random_, context_);
    if (!lifted) return std::nullopt;
    Polynomials factors;
    for (const Sparse& g : *lifted) {
      std::optional<Polynomial> factor = embedding.ToPolynomial(g, f_.ring(), variables_, context_);
      if (!factor) {
        factor = NormOf(g, embedding);
        if (!factor) return std::nullopt;
        if (std::ranges::count(factors, *factor) > 0) continue;
      }
      factors.push_back(std::move(*factor));
    }
    return factors;
  }

  // A factor over an extension is irreducible there, so the product of its conjugates is
  // irreducible over the tower. Nothing, if that is too large to divide f.
  std::optional<Polynomial> NormOf(const Sparse& g, const Embedding& embedding) {
    for (size_t v = 0; v < g.columns.size(); ++v) {
      if (g.columns[v].degree > terms_.columns[v].degree / embedding.degree()) return std::nullopt;
    }
    return embedding.ToPolynomial(embedding.Norm(g, context_), f_.ring(), variables_, context_);
  }

  // Whether they multiply to f. Fills in one that is zero.
  bool CompleteFactors(Polynomials& factors, const Embedding& embedding) {
    Polynomials known = factors;
    std::erase_if(known, std::mem_fn(&Polynomial::is_zero));
    std::optional<Polynomial> rest = embedding.Divide(f_, known, context_);
    const auto missing = std::ranges::find_if(factors, &Polynomial::is_zero);
    if (!rest || (missing == factors.end() && !rest->is_constant())) return false;
    if (missing != factors.end()) *missing = std::move(*rest);
    // The missing one may have been a conjugate of another.
    if (embedding.degree() > 1)
      std::erase_if(factors,
                    [&](const Polynomial& g) { return !g.is_zero() && tower_.Support(g).empty(); });
    return std::ranges::all_of(factors,
                               [&](const Polynomial& g) { return g.Degree(variables_[0]) > 0; });
  }

  const Polynomial& f_;
  const Tower& tower_;
  Context& context_;
  Random random_;
  std::vector<int> variables_;  // Those that occur, x first.
  int degree_;                  // In x.
  Sparse terms_;                // In the field of the current attempt.
};

}  // namespace

Polynomials FactorByLifting(const Polynomial& f, int x, Context& context, const Tower& tower) {
  FactorSearch search(f, x, tower, context);
  return f.ring().characteristic() == 0 ? search.OverIntegers() : search.OverFiniteField();
}

}  // namespace lasker::factoring
