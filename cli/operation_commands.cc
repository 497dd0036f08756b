// The commands for bases, operations on ideals, and factorization.
#include <algorithm>

#include "cli/job.h"
#include "io/strings.h"
#include "rings/factor.h"
#include "rings/operations.h"

namespace lasker::cli {
namespace {

Object ElementObject(const char* name, rings::Fraction f) {
  return {.name = name,
          .elements = {std::move(f.numerator)},
          .is_element = true,
          .denominators = {std::move(f.denominator)}};
}

void RunBasis(Job& job, Result& result) {
  const rings::Algebra& algebra = job.algebra();
  std::optional<Polynomial> guard;
  if (job.arguments().specialization) {
    if (algebra.parameters().empty()) throw InputError("--specialization needs parameters");
    if (job.arguments().minimal_generators)
      throw InputError("--specialization is about the basis, and not about minimal generators");
    guard = SpecializationPolynomial(algebra, job.operand(), job.exact_operand().denominators,
                                     job.context());
  }
  SetBasis(result, algebra,
           Basis(algebra, job.operand(), job.context(), job.algorithm<BasisAlgorithm>()));
  if (guard)
    result.fields.push_back({"specialization", ElementObject("h", rings::Fraction(*guard))});
}

void RunQuotient(Job& job, Result& result) {
  SetBasis(result, job.algebra(),
           Quotient(job.algebra(), job.operand(), job.SecondIdeal(), job.context(),
                    job.algorithm<Method>()));
}

void RunSaturate(Job& job, Result& result) {
  SetBasis(result, job.algebra(),
           Saturate(job.algebra(), job.operand(), job.SecondIdeal(), job.context(),
                    job.algorithm<Method>()));
}

void RunDoubleQuotient(Job& job, Result& result) {
  const Polynomials& by = job.SecondIdeal();
  SetBasis(result, job.algebra(),
           DoubleQuotient(job.algebra(), job.OperandIdeal(), by, job.context(),
                          job.algorithm<Method>()));
}

void RunIntersect(Job& job, Result& result) {
  SetBasis(result, job.algebra(),
           Intersect(job.algebra(), job.operand(), job.SecondLikeOperand(), job.context(),
                     job.algorithm<Method>()));
}

void RunEliminate(Job& job, Result& result) {
  std::vector<int> named;
  for (const Polynomial& f : job.SecondIdeal()) {
    if (f.size() != 1 || f.is_constant()) {
      throw InputError("eliminate takes variables or their product, as in --by x,y, not " +
                       f.ToString());
    }
    for (const int variable : f.Support()) named.push_back(variable);
  }
  // Taking the complement twice sorts them and drops repeats.
  const int count = job.ring().variable_count();
  const std::vector<int> variables = OtherVariables(OtherVariables(named, count), count);
  SetBasis(
      result, job.algebra(),
      Eliminate(job.algebra(), job.operand(), variables, job.context(), job.algorithm<Method>()));
}

void RunReduce(Job& job, Result& result) {
  const size_t count = job.SecondLikeOperand().elements.size();
  std::vector<rings::Fraction> elements;
  for (size_t i = 0; i < count; ++i) elements.push_back(job.exact_second().At(i));
  Object remainders = {"N", {}, result.rank};
  for (auto& [top, bottom] : NormalForms(job.algebra(), job.operand(), elements, job.context())) {
    remainders.elements.push_back(std::move(top));
    remainders.denominators.push_back(std::move(bottom));
  }
  result.fields.push_back({"remainders", std::move(remainders)});
}

// Those that the input declares, or else the weights of the order.
std::vector<int64_t> DegreesOfVariables(const Job& job) {
  const Ring& base = job.algebra().base();
  const std::map<std::string, int64_t>& declared = job.document().degrees;
  std::vector<int64_t> degrees(base.variable_count(), 1);
  for (const OrderBlock& block : base.order().blocks) {
    for (size_t i = 0; i < block.weights.size(); ++i)
      degrees[block.variables[i]] = block.weights[i];
  }
  for (int v = 0; v < base.variable_count(); ++v) {
    if (declared.contains(base.variables()[v])) degrees[v] = declared.at(base.variables()[v]);
  }
  return degrees;
}

std::string NumeratorText(const std::map<Exponent, Integer>& coefficients) {
  PolynomialBuilder numerator(Ring(0, {"t"}));
  for (const auto& [power, coefficient] : coefficients) numerator.Add(coefficient, {&power, 1});
  return '(' + numerator.Build().ToString() + ')';
}

// The product of the 1 - t^degree.
std::string DenominatorText(const std::vector<int64_t>& degrees) {
  std::map<int64_t, int> counts;
  for (const int64_t degree : degrees) ++counts[degree];
  const auto raised = [](const std::string& base, int64_t power) {
    return power == 1 ? base : base + '^' + std::to_string(power);
  };
  std::vector<std::string> factors;
  for (const auto& [degree, count] : counts)
    factors.push_back(raised("(1-" + raised("t", degree) + ')', count));
  return factors.size() == 1 ? factors[0] : '(' + Join(factors, "*") + ')';
}

void RunDimension(Job& job, Result& result) {
  const HilbertSeries series = LeadingSeries(job.algebra(), job.operand(), job.context());
  const HilbertSeries::Size size = series.size();
  result.fields = {{"dimension", Integer(size.dimension)},
                   {"degree", size.degree},
                   {"hilbert_series", NumeratorText(series.numerator) + "/(1-t)^" +
                                          std::to_string(series.variable_count)}};
  const std::vector<int64_t> degrees = DegreesOfVariables(job);
  if (std::ranges::count(degrees, 1) == std::ssize(degrees)) return;
  std::vector<std::string> texts;
  for (const int64_t degree : degrees) texts.push_back(std::to_string(degree));
  const auto numerator = WeightedNumerator(job.algebra(), job.operand(), degrees, job.context());
  result.fields.insert(
      result.fields.end(),
      {{"note", std::string("the degree and that series give each variable the weight 1")},
       {"weights", Join(texts, ",")},
       {"hilbert_series_for_weights", NumeratorText(numerator) + '/' + DenominatorText(degrees)}});
}

void RunFactor(Job& job, Result& result) {
  const Polynomials& elements = job.OperandIdeal().elements;
  if (elements.size() != 1) {
    throw InputError("factor takes one polynomial, and this is a list of " +
                     std::to_string(elements.size()));
  }
  const auto factor = job.arguments().absolute ? rings::FactorAbsolutely : rings::Factor;
  rings::Factorization factorization =
      factor(job.algebra(), job.exact_operand().At(0), job.context());
  result.fields = {{"unit", ElementObject("u", std::move(factorization.unit))}};
  result.table = Table{.row_name = "factor", .listed_fields = 2};
  for (auto& power : factorization.factors) {
    Record& row = result.table->rows.emplace_back(
        Record{{"factor", ElementObject("f", rings::Fraction(std::move(power.factor)))},
               {"multiplicity", Integer(power.multiplicity)}});
    if (!power.absolute) continue;
    Object conjugate = ConjugateObject(*power.absolute);
    conjugate.name = "g";
    conjugate.is_element = true;
    row.push_back({"absolute", std::move(conjugate)});
  }
}

}  // namespace

std::vector<Command> OperationCommands() {
  const std::vector<Algorithm> methods = {{"direct", Method::kDirect},
                                          {"modular", Method::kModular}};
  constexpr unsigned kBinary = kComputes | kTakesSecond | kWritesBases;
  return {
      {"gb",
       "The reduced Groebner basis; for a local order, a minimal standard basis",
       "-e 'x^2-y, x*y-1' --order lp",
       RunBasis,
       kComputes | kTakesLocalOrders | kSpecializes | kWritesBases,
       {{"buchberger", BasisAlgorithm::kBuchberger},
        {"f4", BasisAlgorithm::kF4},
        {"modular", BasisAlgorithm::kModular}}},
      {"quotient", "The quotient I : J", "-e 'x^2, x*y' --by x", RunQuotient, kBinary, methods},
      {"saturate", "The saturation I : J^infinity", "-e 'x^2, x*y' --by y", RunSaturate, kBinary,
       methods},
      {"double-quotient", "The ideal I : (I : J)", "-e 'x^2, x*y' --by x,y", RunDoubleQuotient,
       kBinary, methods},
      {"intersect", "The intersection of I and J", "-e 'x^2, y' --by x", RunIntersect, kBinary,
       methods},
      {"eliminate", "The elements of I without the variables in J", "-e 'x-t^2, y-t^3' --by t",
       RunEliminate, kBinary, methods},
      {"reduce", "The normal form of each element of J modulo I", "-e 'x^2-y, y^2-1' --by x^5",
       RunReduce, kComputes | kTakesSecond | kTakesLocalOrders},
      {"dim", "The dimension, degree and Hilbert series of the quotient", "-e 'x*z-y^2, x^2-y*w'",
       RunDimension, kComputes | kTakesLocalOrders},
      {"factor", "The irreducible factors of a polynomial", "-e 'x^4-y^4'", RunFactor,
       kReadsInput | kTakesAbsolute},
  };
}

}  // namespace lasker::cli
