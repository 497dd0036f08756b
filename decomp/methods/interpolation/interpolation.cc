#include "decomp/methods/interpolation/interpolation.h"

#include <algorithm>
#include <map>

#include "base/activity.h"
#include "decomp/charts/relation.h"
#include "decomp/fibres/specialization.h"
#include "decomp/methods/binomial/cellular.h"
#include "decomp/methods/interpolation/reconstruction.h"
#include "decomp/methods/laplagne/laplagne.h"
#include "factor/gcd.h"
#include "poly/transform.h"

namespace lasker {
namespace {

constexpr size_t kFirstPoints = 3;
constexpr size_t kMostPoints = 120;
// Dense interpolation is exponential in the number of parameters. Beyond this many evaluations in
// all it gives up.
constexpr size_t kMostEvaluations = 20000;
constexpr int64_t kLargestValue = 1000;

// The reduced bases of some maximal ideals, as one table: for each ideal (known by the hash of its
// leading monomials), element and monomial, the coefficient.
using Key = std::tuple<uint64_t, size_t, std::vector<Exponent>>;
struct Image {
  std::vector<uint64_t> shapes;
  std::map<Key, RationalFunction> coefficients;
};

class Interpolator {
 public:
  Interpolator(const Fibre& fibre, Context& context)
      : fibre_(fibre),
        ring_(fibre.space().ring()),
        seed_(context.MakeRandom(Hash(fibre.basis())).Next()) {
    const std::vector<int> used = Support(ring_, fibre.basis());
    std::set_intersection(used.begin(), used.end(), fibre.space().parameters().begin(),
                          fibre.space().parameters().end(), std::back_inserter(parameters_));
  }

  // `counts` records how many points each parameter needed, as a hint for the next time (4.3).
  // `fixed` holds the values of the first parameters.
  Image Lift(const std::vector<Integer>& fixed, std::vector<size_t>& counts,
             Context& context) const {
    const size_t level = fixed.size();
    if (level == parameters_.size()) return Solve(fixed, context);
    counts.resize(parameters_.size(), kFirstPoints);
    uint64_t salt = seed_;
    for (const Integer& value : fixed) salt = HashCombine(salt, value.Hash());
    Random random(salt);

    std::vector<Integer> points;
    std::vector<Image> images;
    for (size_t wanted = counts[level]; wanted <= kMostPoints; wanted += 1 + wanted / 3) {
      const size_t first = points.size();
      if (!DrawPoints(wanted, points, random)) break;
      const auto at = [&](size_t i, std::vector<size_t>& hints, Context& inner) {
        std::vector<Integer> values = fixed;
        values.push_back(points[i]);
        return Lift(values, hints, inner);
      };
      // The first point learns the hints, and the others run in parallel with them.
      if (first == 0) images.push_back(at(0, counts, context));
      size_t evaluations = wanted;
      for (size_t k = level + 1; k < counts.size(); ++k)
        evaluations = std::min(evaluations * counts[k], 2 * kMostEvaluations);
      if (images.front().shapes.empty() || evaluations > kMostEvaluations) break;
      const size_t done = images.size();
      for (Image& image : context.ParallelMap(wanted - done, [&](size_t i, Context&inner) {
             std::vector<size_t> hints = counts;
             return at(done + i, hints, inner);
           })) {
        images.push_back(std::move(image));
      }
      const std::vector<size_t> lucky = LargestClass(images);
      if (2 * lucky.size() <= images.size() || images[lucky.front()].shapes.empty()) break;
      if (auto image = Combine(parameters_[level], points, images, lucky, random, context)) {
        counts[level] = wanted;
        return std::move(*image);
      }
    }
    return {};
  }

 private:
  bool DrawPoints(size_t wanted, std::vector<Integer>& points, Random& random) const {
    const int64_t largest = ring_.characteristic() == 0
                                ? kLargestValue
                                : static_cast<int64_t>(ring_.characteristic() - 1);
    if (static_cast<int64_t>(wanted) > largest) return false;
    while (points.size() < wanted) {
      const Integer point = random.Between(1, largest);
      if (std::find(points.begin(), points.end(), point) == points.end()) points.push_back(point);
    }
    return true;
  }

  // With every parameter fixed: the maximal ideals whose leading monomials no other has.
  Image Solve(const std::vector<Integer>& fixed, Context& context) const {
    const ParametricRing& space = fibre_.space();
    std::vector<Integer> point;
    for (const int v : space.parameters()) {
      const auto found = std::find(parameters_.begin(), parameters_.end(), v);
      point.push_back(found == parameters_.end() ? 1 : fixed[found - parameters_.begin()]);
    }
    const std::optional<Ideal> special =
        Specialize(fibre_, point, ring_.Subring(space.variables()), context);
    if (!special) return {};
    context.Count("evaluation points");
    std::map<uint64_t, Primes> by_shape;
    for (const Ideal& prime : PrimesOfFibre(Fibre(*special, {}, context), context)) {
      Polynomials leads;
      for (const Polynomial& g : prime.basis()) leads.push_back(g.LeadingMonomial());
      by_shape[Hash(leads)].push_back(prime);
    }
    Image image;
    for (const auto& [shape, primes] : by_shape) {
      if (primes.size() > 1) continue;
      image.shapes.push_back(shape);
      const Polynomials basis = RenameVariables(primes.front().basis(), ring_, space.variables());
      for (size_t k = 0; k < basis.size(); ++k) {
        for (size_t t = 0; t < basis[k].size(); ++t)
          image.coefficients.emplace(Key(shape, k, basis[k].exponents(t)),
                                     Polynomial(ring_, basis[k].coefficient(t)));
      }
    }
    return image;
  }

  static std::vector<size_t> LargestClass(const std::vector<Image>& images) {
    std::map<std::vector<uint64_t>, std::vector<size_t>> classes;
    for (size_t i = 0; i < images.size(); ++i) classes[images[i].shapes].push_back(i);
    return std::max_element(
               classes.begin(), classes.end(),
               [](const auto& a, const auto& b) { return a.second.size() < b.second.size(); })
        ->second;
  }

  // Whether the values look stable with the other parameters fixed, modulo a prime. That is far
  // cheaper to find out than the function itself (4.3).
  bool LooksStable(int variable, const std::vector<Integer>& points,
                   const std::vector<RationalFunction>& values, const Ring& small,
                   const std::vector<Integer>& probe, Context& context) const {
    std::vector<RationalFunction> residues;
    for (const RationalFunction& value : values) {
      const auto residue = [&](const Polynomial& f, const Polynomial& other) {
        return Evaluate((Rational(f.denominator() * other.denominator()) * f).In(small),
                        parameters_, probe);
      };
      const Polynomial bottom = residue(value.denominator, value.numerator);
      if (bottom.is_zero()) return true;
      residues.emplace_back(residue(value.numerator, value.denominator), bottom, context);
    }
    return ReconstructFunction(variable, points, residues, context).has_value();
  }

  std::optional<Image> Combine(int variable, const std::vector<Integer>& all_points,
                               const std::vector<Image>& images, const std::vector<size_t>& lucky,
                               Random& random, Context& context) const {
    const Context::Stage stage(context, "interpolation");
    std::vector<Integer> points;
    std::map<Key, std::vector<RationalFunction>> tables;
    for (const size_t i : lucky) {
      for (const auto& [key, value] : images[i].coefficients) {
        tables.try_emplace(key, lucky.size(), RationalFunction(Polynomial(ring_)))
            .first->second[points.size()] = value;
      }
      points.push_back(all_points[i]);
    }
    const Ring small =
        ring_.characteristic() == 0 ? ring_.WithCharacteristic(RandomPrime(61, random)) : ring_;
    std::vector<Integer> probe;
    for (size_t i = 0; i < parameters_.size(); ++i)
      probe.emplace_back(random.Between(1, INT32_MAX));
    for (const auto& entry : tables) {
      if (!LooksStable(variable, points, entry.second, small, probe, context)) return std::nullopt;
    }
    Image image = {images[lucky.front()].shapes, {}};
    for (const auto& [key, values] : tables) {
      std::optional<RationalFunction> function =
          ReconstructFunction(variable, points, values, context);
      if (!function) return std::nullopt;
      image.coefficients.emplace(key, std::move(*function));
    }
    return image;
  }

  const Fibre& fibre_;
  const Ring& ring_;
  uint64_t seed_;
  std::vector<int> parameters_;  // Those that occur.
};

// The basis of one ideal of an image, without denominators.
Polynomials BasisOf(const Image& image, uint64_t shape, const Ring& ring, Context& context) {
  std::vector<RationalFunction> sums;
  for (const auto& [key, coefficient] : image.coefficients) {
    const auto& [own_shape, element, exponents] = key;
    if (own_shape != shape) continue;
    if (element == sums.size()) sums.emplace_back(Polynomial(ring));
    sums[element] = AddProduct(sums[element], coefficient,
                               RationalFunction(Polynomial::Monomial(ring, exponents)), context);
  }
  Polynomials basis;
  for (const RationalFunction& sum : sums) basis.push_back(sum.numerator);
  return basis;
}

}  // namespace

std::vector<Fibre> InterpolateMaximalIdeals(const Fibre& fibre, Context& context) {
  // If the fibre stays prime at a point, there is nothing to interpolate (Proposition 4.2.1).
  if (fibre.Length(context).is_one() || IsMaximalBySpecialization(fibre, context)) return {fibre};
  std::vector<size_t> counts;
  const Image image = Interpolator(fibre, context).Lift({}, counts, context);
  std::vector<Fibre> maximal;
  for (const uint64_t shape : image.shapes) {
    // A candidate that does not contain the fibre generates the unit ideal with it, or at least
    // nothing that passes for maximal; it is dropped.
    Fibre candidate = fibre.With(BasisOf(image, shape, fibre.space().ring(), context), context);
    const Integer length = candidate.Length(context);
    const auto is_same = [&](const Fibre& other) {
      return !other.With(candidate.basis(), context).Length(context).is_zero();
    };
    if (length.is_zero() || std::any_of(maximal.begin(), maximal.end(), is_same)) continue;
    if (length.is_one() || IsMaximalBySpecialization(candidate, context))
      maximal.push_back(std::move(candidate));
  }
  return maximal;
}

Primes InterpolationMinimalPrimes(const Ideal& ideal, Context& context) {
  const auto solve = [](const Fibre& fibre, Context& inner) {
    Primes primes;
    const bool has_parameters = !fibre.space().parameters().empty();
    if (has_parameters) {
      for (const Fibre& maximal : InterpolateMaximalIdeals(fibre, inner))
        primes.push_back(maximal.Contract(inner));
    }
    if (!primes.empty()) return primes;
    inner.activity().AddNotice(
        std::string(has_parameters ? "interpolation found no prime in some fibre"
                                   : "interpolation has no parameter in dimension 0") +
        ", so there it ran the direct step of laplagne, as Aoyama's Algorithm 18 prescribes");
    return PrimesOfFibre(fibre, inner);
  };
  return LaplagneMinimalPrimes(Simplify(ideal, context), context, solve);
}

}  // namespace lasker
