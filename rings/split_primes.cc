#include "rings/split_primes.h"

#include "factor/factor.h"
#include "modular/images.h"
#include "modular/primes.h"
#include "poly/transform.h"
#include "rings/tuning.h"

namespace lasker::rings {
namespace {

// Lagrange's interpolation, in the roots from `floor` on, of the images at the zeros of the minimal
// polynomials. `list` holds these and then the operands. Nothing unless all zeros lie in F_p.
std::optional<Polynomials> Interpolate(const std::vector<int>& roots, const Polynomials& list,
                                       size_t floor, const decltype(SplitLifting::image)& image,
                                       Context& context) {
  if (floor == roots.size()) return image({list.begin() + std::ssize(roots), list.end()});
  const Polynomial& minimal = list[floor];
  const Ring& ring = minimal.ring();
  const auto factors = lasker::Factor(minimal, context).factors;
  if (std::ssize(factors) != minimal.Degree(roots[floor])) return std::nullopt;
  Polynomials sums;
  for (const auto& power : factors) {
    const Polynomial zero = Polynomial::Variable(ring, roots[floor]) - power.factor;
    const auto at_zero = [&](const Polynomial& f) {
      return Substitute(f, roots[floor], zero, context);
    };
    Polynomials values;
    for (const Polynomial& f : list) values.push_back(at_zero(f));
    const std::optional<Polynomials> part = Interpolate(roots, values, floor + 1, image, context);
    if (!part) return std::nullopt;
    const Polynomial others = TryDivide(minimal, power.factor).value();
    const Polynomial weight = Rational(1) / at_zero(others).coefficient(0) * others;
    sums.resize(part->size(), Polynomial(ring));
    for (size_t i = 0; i < sums.size(); ++i)
      sums[i] = sums[i] + Multiply(weight, (*part)[i], context);
  }
  return sums;
}

}  // namespace

std::optional<Polynomials> LiftFromSplitPrimes(const Algebra& algebra, const SplitLifting& lifting,
                                               Context& context) {
  const Polynomials& minimal = algebra.minimal_polynomials();
  Polynomials list = Joined({minimal, lifting.operands});
  PrimeSource primes(list, context.MakeRandom(Hash(list)));
  std::optional<ImageClass> images;
  for (int skipped = 0, failures = 0;
       skipped < tuning::kMostSkipped && failures < tuning::kTrials;) {
    const uint32_t p = primes.Next();
    const Ring ring = algebra.ring().WithCharacteristic(p);
    const auto nothing = [](const Polynomials&) { return Polynomials(); };
    const bool splits =
        Interpolate(algebra.roots(), In(minimal, ring), 0, nothing, context).has_value();
    skipped = splits ? 0 : skipped + 1;
    if (!splits) continue;
    const auto image = Interpolate(algebra.roots(), In(list, ring), 0, lifting.image, context);
    if (!image) {
      ++failures;
      continue;
    }
    Residues residues = Residues::Of(*image);
    if (images && images->Accepts(residues) && images->Reconstruct(context)) {
      auto lift = images->TakeIfCongruent(*image, algebra.ring(), context);
      if (lift && lifting.accept(*lift)) return lift;
      images.reset();
      ++failures;
    } else if (images && !images->Accepts(residues)) {
      images.reset();
      ++failures;
    }
    if (!images) images.emplace(residues);
    images->Add(p, std::move(residues));
  }
  return std::nullopt;
}

}  // namespace lasker::rings
