#include "decomp/fibres/univariate.h"

#include "decomp/problem/tuning.h"
#include "factor/univariate/degree_sieve.h"
#include "ideal/basis.h"
#include "modular/lift.h"
#include "poly/transform.h"

namespace lasker {
namespace {

using Vector = FiniteQuotient::Vector;

Polynomial WithCoefficients(const Vector& coefficients, uint64_t p) {
  PolynomialBuilder builder(Line(p));
  for (Exponent power = std::ssize(coefficients); power-- > 0;) {
    builder.Add(static_cast<int64_t>(coefficients[power]), {&power, 1});
  }
  return builder.Build();
}

// The generator of the elements in the last variable alone.
Polynomial EliminateAllButLast(const Ring& ring, const Polynomials& generators, Context& context) {
  const int last = ring.variable_count() - 1;
  const Ring block = ring.WithOrder(Order::Eliminating(OtherVariables({}, last), last + 1));
  const auto in_last = [&](const Polynomial& g) { return g.exponent(0, last) == g.term_degree(0); };
  const Polynomials kept =
      ComputeBasis({.ring = block, .generators = In(generators, block), .keep = in_last}, context);
  return RenameVariables(kept.front(), Line(ring.characteristic()),
                         SubringImages({last}, last + 1));
}

void SubtractMultiple(Vector& a, uint64_t factor, const Vector& b, const PrimeField& field) {
  for (size_t i = 0; i < b.size(); ++i) a[i] = field.Subtract(a[i], field.Multiply(factor, b[i]));
}

// A similar matrix with zeros below the subdiagonal.
void MakeHessenberg(std::vector<Vector>& matrix, const PrimeField& field, Context& context) {
  const size_t size = matrix.size();
  for (size_t m = 1; m + 1 < size; ++m) {
    size_t pivot = m;
    while (pivot < size && matrix[pivot][m - 1] == 0) ++pivot;
    if (pivot == size) continue;
    std::swap(matrix[pivot], matrix[m]);
    for (Vector& row : matrix) std::swap(row[pivot], row[m]);
    const uint64_t inverse = field.Inverse(matrix[m][m - 1]);
    for (size_t i = m + 1; i < size; ++i) {
      const uint64_t factor = field.Multiply(matrix[i][m - 1], inverse);
      if (factor == 0) continue;
      SubtractMultiple(matrix[i], factor, matrix[m], field);
      for (Vector& row : matrix) row[m] = field.Add(row[m], field.Multiply(factor, row[i]));
      context.Spend(size / 2);
    }
  }
}

}  // namespace

Ring Line(uint64_t characteristic) { return {characteristic, {"T"}}; }

Polynomial ByPowers(const ReducedForm& r, Context& context) {
  FiniteQuotient quotient(r.ring, r.basis, 1, context);
  RelationFinder finder(r.ring.field());
  for (Vector power = quotient.UnitVector(0);; power = quotient.Times(r.form, power)) {
    if (std::optional<Vector> relation = finder.Add(power, context)) {
      relation->push_back(1);
      return WithCoefficients(*relation, r.ring.characteristic());
    }
  }
}

bool DegreesShowField(int length, const std::function<Polynomial()>& next_image, int most_unusable,
                      Context& context) {
  factoring::DegreeSieve sieve(length);
  for (int unusable = 0; unusable + sieve.unusable_images() < most_unusable &&
                         sieve.idle_images() < tuning::kMoreTrials;) {
    const Polynomial f = next_image();
    if (f.Degree(0) != length) {
      ++unusable;
      continue;
    }
    factoring::Dense image(length + 1);
    for (size_t term = 0; term < f.size(); ++term)
      image[f.exponent(term, 0)] = f.numerator(term).small();
    sieve.Add(FiniteField(f.ring().characteristic()), image, context);
    if (sieve.proves_irreducible()) return true;
  }
  return false;
}

Polynomial ByKernel(const ReducedForm& r, Context& context) {
  const int count = r.ring.variable_count();
  const Ring larger = r.ring.WithMoreVariables(1, Order::DegRevLex(count + 1));
  Polynomials graph = In(r.basis, larger);
  graph.push_back(Polynomial::Variable(larger, count) - r.form.In(larger));
  return EliminateAllButLast(larger, graph, context);
}

Polynomial ByCoordinateChange(const ReducedForm& r, Context& context) {
  const int last = r.ring.variable_count() - 1;
  const Polynomial image = Rational(2) * Polynomial::Variable(r.ring, last) - r.form;
  Polynomials moved;
  for (const Polynomial& g : r.basis) moved.push_back(Substitute(g, last, image, context));
  return EliminateAllButLast(r.ring, moved, context);
}

// By Hessenberg's method (Cohen, A Course in Computational Algebraic Number Theory, 2.2.9).
Polynomial ByDeterminant(const ReducedForm& r, Context& context) {
  const PrimeField& field = r.ring.field();
  FiniteQuotient quotient(r.ring, r.basis, 1, context);
  std::vector<Vector> matrix;
  for (size_t i = 0; i < quotient.dimension(); ++i) {
    Vector monomial(quotient.dimension());
    monomial[i] = 1;
    matrix.push_back(quotient.Times(r.form, monomial));
  }
  MakeHessenberg(matrix, field, context);
  std::vector<Vector> minors = {{1}};
  for (size_t m = 0; m < matrix.size(); ++m) {
    Vector next = minors[m];
    next.insert(next.begin(), 0);
    uint64_t subdiagonal = 1;
    for (size_t i = m + 1; i-- > 0;) {
      SubtractMultiple(next, field.Multiply(subdiagonal, matrix[i][m]), minors[i], field);
      if (i > 0) subdiagonal = field.Multiply(subdiagonal, matrix[i][i - 1]);
    }
    minors.push_back(std::move(next));
    context.Spend(m * m / 8);
  }
  return WithCoefficients(minors.back(), r.ring.characteristic());
}

std::optional<Polynomial> LiftUnivariate(const Ideal& ideal, const Polynomial& form,
                                         UnivariateMethod method, Context& context) {
  const auto image = [&](const Ring& line, Context& inner) {
    return Polynomials{method(ReducedForm(ideal, form, line.characteristic()), inner)};
  };
  const std::optional<Polynomials> lifted = TryLiftFromPrimes({.kind = "univariate",
                                                               .ring = Line(0),
                                                               .inputs = ideal.basis(),
                                                               .key = form.Hash(),
                                                               .image = image},
                                                              context);
  if (!lifted) return std::nullopt;
  return lifted->front();
}

// By Horner's rule, so that no power of the form is ever expanded.
Polynomial Remainder(const Polynomial& f, const Polynomial& form, const Ideal& ideal,
                     Context& context) {
  Polynomial value(ideal.ring());
  size_t term = 0;
  for (Exponent power = f.Degree(0); power >= 0; --power) {
    value = Multiply(value, form, context);
    if (term < f.size() && f.exponent(term, 0) == power) {
      value = value + Polynomial(ideal.ring(), f.coefficient(term++));
    }
    value = ideal.NormalForm(value, context);
  }
  return value;
}

bool ProveVanishing(const Polynomial& f, const Polynomial& form, const Ideal& ideal,
                    Context& context) {
  if (!context.options().verify) {
    context.MarkUncertified();
    return true;
  }
  const Context::Stage stage(context, "proof");
  return Remainder(f.Primitive(), form, ideal, context).is_zero();
}

Polynomial RandomForm(const Ring& ring, int64_t bound, Random& random) {
  const int last = ring.variable_count() - 1;
  Polynomial form = Polynomial::Variable(ring, last);
  for (int v = 0; v < last; ++v) {
    form = form + Rational(random.Between(-bound, bound)) * Polynomial::Variable(ring, v);
  }
  return form;
}

}  // namespace lasker
