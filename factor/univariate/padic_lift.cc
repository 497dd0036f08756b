#include "factor/univariate/padic_lift.h"

#include <array>

#include "factor/dense/euclid.h"

namespace lasker::factoring {
namespace {

// From modulo known to modulo known * gain, where gain divides known.
struct Doubling {
  Integer known;
  ResidueRing gain;
  ResidueRing result;
};

std::vector<Doubling> PlanDoublings(const Integer& p, size_t precision) {
  if (precision == 1) return {};
  const size_t half = (precision + 1) / 2;
  std::vector<Doubling> plan = PlanDoublings(p, half);
  plan.push_back(
      {Pow(p, half), ResidueRing(Pow(p, precision - half)), ResidueRing(Pow(p, precision))});
  return plan;
}

using Two = std::array<IntegerDense, 2>;

// Lifts f = g[0] g[1] together with the inverse of each factor modulo the other.
Two LiftPair(const FiniteField& field, const IntegerDense& f, const std::array<Dense, 2>& images,
             const std::vector<Doubling>& plan, Context& context) {
  Two g;
  Two inverses;  // inverses[i] g[1 - i] = 1 modulo g[i].
  for (const int i : {0, 1}) {
    g[i] = ToIntegers(images[i]);
    const std::optional<Dense> inverse = InverseModulo(field, images[1 - i], images[i], context);
    LASKER_ASSERT(inverse.has_value());
    inverses[i] = ToIntegers(*inverse);
  }
  for (const Doubling& step : plan) {
    const ResidueRing& gain = step.gain;
    const ResidueRing& result = step.result;
    const Two moduli = {Reduce(gain, g[0]), Reduce(gain, g[1])};
    const size_t longest = std::max(g[0].size(), g[1].size());
    const std::array<Divisor<ResidueRing>, 2> divisors = {Divisor(gain, moduli[0], longest),
                                                          Divisor(gain, moduli[1], longest)};
    const Two weights = {Reduce(gain, inverses[0]), Reduce(gain, inverses[1])};
    // Adds a and b to the unknowns, where a g[1] + b g[0] = error. As the error is a multiple of
    // `known`, only its quotient is worked on, at half of the precision.
    const auto correct = [&](Two& unknowns, IntegerDense error) {
      for (Integer& coefficient : error) coefficient.DivideExactly(step.known);
      for (const int i : {0, 1}) {
        const IntegerDense change =
            divisors[i].Remainder(Multiply(gain, divisors[i].Remainder(error), weights[i]));
        unknowns[i].resize(std::max(unknowns[i].size(), change.size()));
        for (size_t k = 0; k < change.size(); ++k) unknowns[i][k].AddProduct(change[k], step.known);
        context.Spend(3 * ProductWork(gain, f.size()));
      }
    };
    correct(g, Subtract(result, Reduce(result, f), Multiply(result, g[0], g[1])));
    if (&step == &plan.back()) break;
    const IntegerDense one =
        Add(result, Multiply(result, inverses[0], g[1]), Multiply(result, inverses[1], g[0]));
    correct(inverses, Subtract(result, {1}, one));
  }
  return g;
}

void LiftTree(const FiniteField& field, IntegerDense f, std::span<const Dense> factors,
              const std::vector<Doubling>& plan, std::vector<IntegerDense>& lifted,
              Context& context) {
  if (factors.size() == 1) return lifted.push_back(std::move(f));
  size_t cut = 1;
  for (int degree = Degree(factors[0]);
       cut + 1 < factors.size() && 2 * degree + Degree(factors[cut]) < Degree(f); ++cut) {
    degree += Degree(factors[cut]);
  }
  const std::array halves = {factors.first(cut), factors.subspan(cut)};
  Two g =
      LiftPair(field, f, {Product(field, halves[0], context), Product(field, halves[1], context)},
               plan, context);
  for (const int i : {0, 1}) LiftTree(field, std::move(g[i]), halves[i], plan, lifted, context);
}

}  // namespace

std::vector<IntegerDense> LiftPadically(const FiniteField& field, const IntegerDense& f,
                                        std::span<const Dense> factors, size_t precision,
                                        Context& context) {
  const Integer p = Integer::FromUnsigned(field.characteristic());
  const ResidueRing ring(Pow(p, precision));
  std::vector<IntegerDense> lifted;
  LiftTree(field, Monic(ring, Reduce(ring, f)), factors, PlanDoublings(p, precision), lifted,
           context);
  return lifted;
}

}  // namespace lasker::factoring
