#include "rings/factor.h"

#include <algorithm>
#include <numeric>

#include "decomp/problem/checks.h"
#include "factor/extension.h"
#include "factor/factor.h"
#include "groebner/core/normal_form.h"
#include "poly/transform.h"
#include "rings/extension.h"
#include "rings/flat.h"
#include "rings/gcd.h"
#include "rings/split_primes.h"
#include "rings/tuning.h"

namespace lasker::rings {
namespace {

constexpr int kSliceBound = 20;

// By fraction-free elimination (Bareiss 1968), up to its sign. It must not be zero.
Polynomial Determinant(std::vector<Polynomials> rows, Context& context) {
  Polynomial previous(rows[0][0].ring(), 1);
  for (size_t k = 0; k + 1 < rows.size(); ++k) {
    const auto cost = [&](const Polynomials& row) { return row[k].size() - 1; };  // Zero is last.
    std::swap(rows[k], *std::ranges::min_element(rows.begin() + k, rows.end(), {}, cost));
    for (size_t i = k + 1; i < rows.size(); ++i) {
      for (size_t j = k + 1; j < rows.size(); ++j) {
        const Polynomial minor =
            Multiply(rows[k][k], rows[i][j], context) - Multiply(rows[i][k], rows[k][j], context);
        context.Spend(2 * minor.size() * previous.size());
        rows[i][j] = lasker::TryDivide(minor, previous).value();
      }
    }
    previous = rows[k][k];
  }
  return rows.back().back();
}

// Divides f by `factor` as often as it can, and says how often.
Exponent DivideOut(const Algebra& algebra, Polynomial& f, const Polynomial& factor,
                   Context& context) {
  Exponent count = 0;
  for (; auto quotient = TryDivide(algebra, f, factor, context); ++count) f = std::move(*quotient);
  return count;
}

// Finds the distinct irreducible factors of normalised polynomials in a DivisionAlgebra.
class Splitter {
 public:
  Splitter(const Algebra& algebra, uint64_t salt, Context& context)
      : algebra_(algebra),
        ring_(algebra.ring()),
        has_norms_(!Involves(algebra.minimal_polynomials(), algebra.parameters())),
        random_(context.MakeRandom(salt)),
        context_(context) {}

  // For f that is irreducible in the flat ring.
  Polynomials SplitIrreducible(const Polynomial& f) {
    if (algebra_.degree() == 1) return {Normalised(algebra_, f, context_)};
    if (has_norms_ && !Involves({f}, algebra_.roots())) {
      // The factors are conjugate, so their number divides every degree, and shares a divisor with
      // that of the field.
      Exponent common = std::gcd(algebra_.degree(), f.TotalDegree());
      for (const Exponent degree : f.Degrees()) common = std::gcd(common, degree);
      if (common == 1) return {Normalised(algebra_, f, context_)};
    }
    const Tower tower = {algebra_.roots(), algebra_.minimal_polynomials()};
    if (!CanFactorOver(tower)) return Split(Normalised(algebra_, f, context_), 0);
    Polynomials factors;
    for (const Polynomial& g : DistinctFactorsOver(tower, f, context_)) {
      if (!algebra_.IsScalar(g)) factors.push_back(Normalised(algebra_, g, context_));
    }
    return factors;
  }

 private:
  using Slice = std::vector<std::pair<int, Polynomial>>;  // Values for some variables.

  std::vector<int> VariablesOf(const Polynomial& f) const {
    std::vector<int> support = f.Support();
    std::erase_if(support, [&](int v) { return v >= algebra_.variable_count(); });
    return support;
  }

  Polynomial Reduced(const Polynomial& f) {
    return NormalForm(f, algebra_.minimal_polynomials(), context_);
  }

  Polynomials Split(const Polynomial& f, int attempt) {
    if (DegreeInVariables(algebra_, f) == 1) return {f};
    const std::vector<int> variables = VariablesOf(f);
    for (int i = 0; has_norms_ && attempt == 0 && i < tuning::kFewTrials; ++i) {
      if (auto factors = BySlice(f, variables)) return std::move(*factors);
    }
    if (!has_norms_ || attempt == tuning::kManyTrials ||
        (variables.size() == 1 && algebra_.degree() > tuning::kLargestNormDegree))
      return ByDecomposition(f);
    return ByNorm(f, variables[attempt % variables.size()], attempt);
  }

  // A factorization would show on any line or plane that keeps the degree. An irreducible
  // polynomial stays so on most lines over a number field (Hilbert), and on most planes (Bertini).
  std::optional<Polynomials> BySlice(const Polynomial& f, const std::vector<int>& variables) {
    const size_t kept = ring_.characteristic() == 0 ? 1 : 2;
    if (variables.size() <= kept && !Involves({f}, algebra_.parameters())) return std::nullopt;
    const auto number = [&] {
      return Polynomial(ring_, random_.Between(-kSliceBound, kSliceBound));
    };
    Slice slice;
    for (const int t : algebra_.parameters()) slice.emplace_back(t, number());
    for (size_t i = kept; i < variables.size(); ++i) {
      Polynomial& value = slice.emplace_back(variables[i], number()).second;
      for (size_t k = 0; k < kept; ++k)
        value = value + number() * Polynomial::Variable(ring_, variables[k]);
    }
    const Polynomial cut = Restrict(f, slice);
    const Exponent degree = DegreeInVariables(algebra_, f);
    if (DegreeInVariables(algebra_, cut) != degree) return std::nullopt;
    const Polynomials pieces = Split(Normalised(algebra_, cut, context_), 0);
    if (DegreeInVariables(algebra_, pieces.front()) == degree) return Polynomials{f};
    return ring_.characteristic() == 0 ? LiftPieces(f, slice, pieces) : std::nullopt;
  }

  Polynomial Restrict(Polynomial f, const Slice& slice) {
    for (const auto& [v, value] : slice) f = Substitute(f, v, value.In(f.ring()), context_);
    return f;
  }

  // The factors of f that restrict to the factors of its slice, which say how the factors modulo a
  // prime belong together.
  std::optional<Polynomials> LiftPieces(const Polynomial& f, const Slice& slice,
                                        const Polynomials& pieces) {
    SplitLifting lifting = {.operands = pieces};
    lifting.operands.push_back(f);
    lifting.image = [&](const Polynomials& images) -> std::optional<Polynomials> {
      Polynomials products(pieces.size(), Polynomial(images[0].ring(), 1));
      for (const auto& power : lasker::Factor(images.back(), context_).factors) {
        const Polynomial cut = Restrict(power.factor, slice);
        for (size_t i = 0; i < pieces.size() && !cut.is_constant(); ++i) {
          if (lasker::TryDivide(images[i], cut)) products[i] = products[i] * power.factor;
        }
      }
      for (size_t i = 0; i < pieces.size(); ++i) {
        if (DegreeInVariables(algebra_, products[i]) != DegreeInVariables(algebra_, pieces[i]))
          return std::nullopt;
      }
      return products;
    };
    Polynomials factors;
    lifting.accept = [&](const Polynomials& lift) {
      factors.clear();
      Polynomial rest = f;
      for (size_t i = 0; i < pieces.size(); ++i) {
        const Polynomial cut = Restrict(lift[i], slice);
        if (cut.is_zero() || Normalised(algebra_, cut, context_) != pieces[i]) return false;
        factors.push_back(Normalised(algebra_, lift[i], context_));
        if (DivideOut(algebra_, rest, factors.back(), context_) == 0) return false;
      }
      return algebra_.IsScalar(rest);
    };
    return LiftFromSplitPrimes(algebra_, lifting, context_) ? std::optional(factors) : std::nullopt;
  }

  // The product of the conjugates, up to a sign: one determinant for each floor of the tower.
  Polynomial Norm(Polynomial f) {
    for (size_t floor = algebra_.roots().size(); floor-- > 0;) {
      const int root = algebra_.roots()[floor];
      const Exponent degree = algebra_.minimal_polynomials()[floor].Degree(root);
      std::vector<Polynomials> rows(degree);
      for (Polynomials& row : rows) {
        for (Exponent k = 0; k < degree; ++k) row.push_back(CoefficientOf(f, root, k));
        f = Reduced(Polynomial::Variable(ring_, root) * f);
      }
      f = Reduced(Determinant(std::move(rows), context_));
    }
    return f;
  }

  Polynomial Shift(const Polynomial& f, int attempt) {
    Polynomial shift(ring_);
    if (attempt == 0 && Involves({f}, algebra_.roots())) return shift;
    for (const int root : algebra_.roots()) {
      const Polynomial power =
          Polynomial::Variable(ring_, root, random_.Between(1, 1 + attempt / 2));
      shift = shift + Rational(random_.Between(1, 2 + 2 * attempt)) * power;
    }
    return shift;
  }

  // An irreducible factor of the norm that is not repeated has just one factor of f in it.
  Polynomials ByNorm(const Polynomial& f, int variable, int attempt) {
    const Polynomial x = Polynomial::Variable(ring_, variable);
    const Polynomial shift = Shift(f, attempt);
    const Polynomial norm = Norm(Reduced(Substitute(f, variable, x + shift, context_)));
    auto below = lasker::Factor(norm, context_).factors;
    std::erase_if(below, [&](const auto& power) { return algebra_.IsScalar(power.factor); });
    Polynomials factors;
    Polynomial rest = f;
    for (const auto& [factor, multiplicity] : below) {
      Polynomial part = rest;
      // What is left at the end is the last part, if its degree is right.
      if (&factor != &below.back().factor ||
          DegreeInVariables(algebra_, rest) * algebra_.degree() !=
              DegreeInVariables(algebra_, factor)) {
        part = Gcd(algebra_, rest, Reduced(Substitute(factor, variable, x - shift, context_)),
                   context_);
        rest = TryDivide(algebra_, rest, part, context_).value();
      }
      for (Polynomial& g : multiplicity == 1 ? Polynomials{part} : Split(part, attempt + 1))
        factors.push_back(std::move(g));
    }
    return factors;
  }

  // The minimal primes of (f) are principal.
  Polynomials ByDecomposition(const Polynomial& f) {
    Polynomials factors;
    for (const Ideal& prime : FlatMinimalPrimes(Flatten(algebra_, {ring_, {f}}), context_)) {
      Polynomial generator = CoverBasis(algebra_, prime, context_).front();
      if (!algebra_.IsScalar(generator)) factors.push_back(std::move(generator));
    }
    return factors;
  }

  const Algebra& algebra_;
  const Ring& ring_;
  bool has_norms_;  // The minimal polynomials are monic and separable.
  Random random_;
  Context& context_;
};

// Of a polynomial that is reduced by the minimal polynomials, and not zero.
std::vector<Factorization::Power> Powers(const Algebra& algebra, const Polynomial& f,
                                         Context& context) {
  const Algebra work = DivisionAlgebra(algebra);
  Splitter splitter(work, f.Hash(), context);
  std::vector<Factorization::Power> powers;
  for (const auto& [piece, repeats] : lasker::Factor(f.In(work.ring()), context).factors) {
    if (work.IsScalar(piece)) continue;
    Polynomial rest = Normalised(work, piece, context);
    for (const Polynomial& factor : splitter.SplitIrreducible(piece)) {
      const Polynomial normal = Normalised(algebra, factor, context);
      auto power = std::ranges::find(powers, normal, &Factorization::Power::factor);
      if (power == powers.end()) power = powers.insert(power, {normal, 0});
      power->multiplicity += repeats * DivideOut(work, rest, factor, context);
    }
    LASKER_ASSERT(work.IsScalar(rest));
  }
  std::ranges::sort(powers, CanonicalLess, &Factorization::Power::factor);
  return powers;
}

Factorization Checked(Factorization factorization, const Polynomial& f, const Algebra& algebra) {
  const auto degree = [&](const Polynomial& g) {
    return algebra.is_plain() ? g.TotalDegree() : DegreeInVariables(algebra, g);
  };
  Exponent sum = 0;
  for (const Factorization::Power& power : factorization.factors)
    sum += power.multiplicity * degree(power.factor);
  Require(f.is_zero() || sum == degree(f), "the degrees of its factors add up to the input's");
  return factorization;
}

}  // namespace

Factorization Factor(const Algebra& algebra, const Fraction& f, Context& context) {
  if (!algebra.relations().empty())
    throw InputError("factors are not unique in a quotient ring; factor in the ring above it");
  if (f.numerator.Rank() > 1) throw InputError("only a polynomial has factors, and not a vector");
  const auto [top, bottom] = algebra.Divide(f.numerator, f.denominator, context);
  if (algebra.is_plain()) {
    lasker::Factorization plain = lasker::Factor(top, context);
    Factorization result = {Fraction(Polynomial(algebra.ring(), plain.unit))};
    for (auto& [factor, multiplicity] : plain.factors)
      result.factors.push_back({std::move(factor), multiplicity});
    return Checked(std::move(result), top, algebra);
  }
  if (top.is_zero()) return {Fraction(top)};
  std::vector<Factorization::Power> powers = Powers(algebra, top, context);
  Polynomial scale = bottom;
  for (Factorization::Power& power : powers) {
    if (!Involves({power.factor}, algebra.roots())) power.factor = power.factor.Primitive();
    const Polynomial leading = algebra.LeadingCoefficient(power.factor);
    scale = Multiply(scale, Pow(leading, power.multiplicity, context), context);
  }
  return Checked(
      {algebra.Divide(algebra.LeadingCoefficient(top), scale, context), std::move(powers)}, top,
      algebra);
}

Factorization FactorAbsolutely(const Algebra& algebra, const Fraction& f, Context& context) {
  RequireNoParameters(algebra);
  Factorization result = Factor(algebra, f, context);
  context.ParallelFor(result.factors.size(), [&](size_t i, Context& inner) {
    const Ideal prime(Flatten(algebra, {algebra.ring(), {result.factors[i].factor}}), inner);
    result.factors[i].absolute = ConjugateAbove(algebra, prime, inner);
  });
  return result;
}

}  // namespace lasker::rings
