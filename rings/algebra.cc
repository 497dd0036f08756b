#include "rings/algebra.h"

#include <algorithm>

#include "poly/transform.h"
#include "rings/coefficients.h"
#include "rings/factor.h"
#include "rings/flat.h"

namespace lasker::rings {

struct Algebra::Data {
  Ring base;
  std::vector<std::string> symbols;
  std::vector<int> roots;
  Polynomials minimal;
  Polynomials relations;
  Polynomials given_relations;
  // These follow from the rest.
  std::vector<int> parameters;
  std::optional<Ring> ring;
};

namespace {

// Renamings into the algebra with the same field and one variable, and back. That variable stands
// for `symbol`, unless this is negative.
std::vector<int> IntoLine(const Algebra& algebra, int symbol) {
  std::vector<int> images(algebra.ring().variable_count(), -1);
  for (int v = algebra.variable_count(); v < std::ssize(images); ++v)
    images[v] = v == symbol ? 0 : v - algebra.variable_count() + 1;
  return images;
}

std::vector<int> OutOfLine(const Algebra& algebra, int symbol) {
  std::vector<int> images = {symbol};
  for (int v = algebra.variable_count(); v < algebra.ring().variable_count(); ++v)
    images.push_back(v);
  return images;
}

// The normalised form of a minimal polynomial.
Polynomial CheckedMinimal(const Algebra& algebra, int symbol, const Polynomial& minimal,
                          Context& context) {
  const Ring& ring = algebra.ring();
  const std::string title = "the minimal polynomial " + minimal.ToString();
  if (minimal.Rank() > 1 || !algebra.IsScalar(minimal))
    throw InputError(title + " must not involve the ring's variables");
  const Algebra line = algebra.WithVariables(Ring(ring.characteristic(), {"@"}));
  const Fraction univariate(RenameVariables(minimal, line.ring(), IntoLine(algebra, symbol)));
  const auto factors = Factor(line, univariate, context).factors;
  if (factors.empty()) throw InputError(title + " does not involve " + ring.variables()[symbol]);
  const Polynomial first = RenameVariables(factors[0].factor, ring, OutOfLine(algebra, symbol));
  if (factors.size() > 1 || factors[0].multiplicity > 1)
    throw InputError(title + " is reducible: it has the factor " + first.ToString());
  return first;
}

// scalar * inverse = 1 is one more equation, whose basis solves for the inverse.
Fraction Inverse(const Algebra& algebra, const Polynomial& scalar, Context& context) {
  const Algebra line = algebra.WithVariables(Ring(algebra.ring().characteristic(), {"@"}));
  const Ring& ring = line.ring();
  const Polynomial product =
      Polynomial::Variable(ring, 0) * RenameVariables(scalar, ring, IntoLine(algebra, -1));
  const Polynomial solved =
      CoverBasis(line, Generators{ring, {product - Polynomial(ring, 1)}}, context).front();
  const auto coefficient = [&](Exponent power) {
    return RenameVariables(CoefficientOf(solved, 0, power), scalar.ring(), OutOfLine(algebra, -1));
  };
  return {-coefficient(0), coefficient(1)};
}

}  // namespace

Algebra::Algebra(Data data) {
  std::vector<std::string> names = data.base.variables();
  data.parameters.clear();
  for (const std::string& name : data.symbols) {
    if (std::ranges::count(names, name) > 0)
      throw InputError("the name " + name + " is declared twice");
    const int symbol = static_cast<int>(names.size());
    if (std::ranges::count(data.roots, symbol) == 0) data.parameters.push_back(symbol);
    names.push_back(name);
  }
  data.ring = data.symbols.empty()
                  ? data.base
                  : Ring(data.base.characteristic(), std::move(names),
                         FlatOrder(data.base.order(), data.roots, data.parameters));
  data.minimal = In(data.minimal, *data.ring);
  data.relations = In(data.relations, *data.ring);
  data.given_relations = In(data.given_relations, *data.ring);
  data_ = std::make_shared<const Data>(std::move(data));
}

Algebra::Algebra(const Ring& base, const std::vector<std::string>& symbols)
    : Algebra(Data{base, symbols}) {}

Algebra Algebra::WithRoot(int symbol, const Polynomial& minimal, Context& context) const {
  if (std::ranges::count(parameters(), symbol) == 0)
    throw InputError("only a parameter can be given a minimal polynomial");
  if (Involves(minimal_polynomials(), {symbol}) || Involves(given_relations(), {symbol})) {
    throw InputError("the minimal polynomial of " + ring().variables()[symbol] +
                     " must come before any other equation that involves it");
  }
  Data data = *data_;
  data.minimal.push_back(CheckedMinimal(*this, symbol, Imported({minimal}, ring())[0], context));
  data.roots.push_back(symbol);
  return Algebra(std::move(data));
}

Algebra Algebra::Modulo(const Polynomials& more, Context& context) const {
  Generators all = {ring(), Imported(more, ring())};
  for (const Polynomial& f : all.elements) {
    if (f.Rank() > 1) throw InputError("the relation " + f.ToString() + " is not a polynomial");
  }
  Data data = *data_;
  data.given_relations.insert(data.given_relations.end(), all.elements.begin(), all.elements.end());
  AddMultiples(all, relations());
  data.relations = CoverBasis(*this, all, context);
  for (const Polynomial& lead : LeadingMonomials(*this, data.relations)) {
    if (lead.is_constant())
      throw InputError("the relations generate the unit ideal, so the quotient is the zero ring");
  }
  return Algebra(std::move(data));
}

Algebra Algebra::WithParameter(const std::string& name) const {
  Data data = *data_;
  data.symbols.push_back(name);
  return Algebra(std::move(data));
}

Algebra Algebra::WithVariables(const Ring& base) const {
  if (base.characteristic() != ring().characteristic())
    throw InputError("the variables and the field have different characteristics");
  const int shift = base.variable_count() - variable_count();
  std::vector<int> images(ring().variable_count(), -1);
  for (int v = variable_count(); v < ring().variable_count(); ++v) images[v] = v + shift;
  Data data = {base, data_->symbols};
  for (const int root : roots()) data.roots.push_back(root + shift);
  data.minimal = RenameVariables(minimal_polynomials(), Algebra(data).ring(), images);
  return Algebra(std::move(data));
}

Algebra Algebra::WithOrder(const Order& order, Context& context) const {
  if (order == base().order()) return *this;
  const Algebra cover = WithVariables(base().WithOrder(order));
  return given_relations().empty() ? cover : cover.Modulo(given_relations(), context);
}

const Ring& Algebra::base() const { return data_->base; }
const Ring& Algebra::ring() const { return *data_->ring; }
std::vector<std::string> Algebra::symbols() const { return data_->symbols; }
const std::vector<int>& Algebra::parameters() const { return data_->parameters; }
const std::vector<int>& Algebra::roots() const { return data_->roots; }
const Polynomials& Algebra::minimal_polynomials() const { return data_->minimal; }
const Polynomials& Algebra::relations() const { return data_->relations; }
const Polynomials& Algebra::given_relations() const { return data_->given_relations; }
bool Algebra::is_plain() const { return data_->symbols.empty() && relations().empty(); }

Exponent Algebra::degree() const {
  Exponent product = 1;
  for (size_t i = 0; i < roots().size(); ++i) product *= data_->minimal[i].Degree(roots()[i]);
  return product;
}

bool Algebra::IsScalar(const Polynomial& f) const {
  const std::vector<int> support = f.Support();
  return support.empty() || support.front() >= variable_count();
}

Fraction Algebra::Divide(const Polynomial& f, const Polynomial& scalar, Context& context) const {
  const Algebra cover = base().order().is_global() ? *this : GradedCover(*this);
  const Polynomials given = Imported({f, scalar}, cover.ring());
  if (scalar.Rank() > 1 || !IsScalar(scalar))
    throw InputError("the divisor " + scalar.ToString() + " is not in the field of coefficients");
  const auto reduced = [&](const Fraction& element) {
    return Remainders(cover, {element}, {cover.ring(), {}, element.numerator.Rank()}, context)[0];
  };
  const auto [divisor, scale] = reduced(Fraction(given[1]));
  if (divisor.is_zero())
    throw InputError("division by " + scalar.ToString() + ", which is zero in the field");
  const Fraction inverse = Involves({divisor}, roots())
                               ? Inverse(cover, divisor, context)
                               : Fraction(Polynomial(cover.ring(), 1), divisor);
  const Fraction quotient =
      reduced({Multiply(scale * inverse.numerator, given[0], context), inverse.denominator});
  return {quotient.numerator.In(ring()), quotient.denominator.In(ring())};
}

Polynomial Algebra::LeadingCoefficient(const Polynomial& f) const {
  const Polynomial g = f.In(ring());
  return CoefficientOfRun(g, 0, RunEnd(g, 0, variable_count()), variable_count());
}

Fraction Algebra::Monic(const Polynomial& f) const {
  if (parameters().empty() || f.is_zero()) return Fraction(f.In(ring()).Monic());
  const Polynomial monic = f.In(ring()).Monic();
  return {monic, LeadingCoefficient(monic)};
}

bool operator==(const Algebra& a, const Algebra& b) {
  return a.base() == b.base() && a.ring() == b.ring() &&
         a.minimal_polynomials() == b.minimal_polynomials() && a.relations() == b.relations();
}

}  // namespace lasker::rings
