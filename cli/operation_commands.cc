// The commands for bases, operations on ideals, and factorization.
#include "cli/job.h"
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

void RunDimension(Job& job, Result& result) {
  const HilbertSeries series = LeadingSeries(job.algebra(), job.operand(), job.context());
  PolynomialBuilder numerator(Ring(0, {"t"}));
  for (const auto& [power, coefficient] : series.numerator) numerator.Add(coefficient, {&power, 1});
  const HilbertSeries::Size size = series.size();
  result.fields = {{"dimension", Integer(size.dimension)},
                   {"degree", size.degree},
                   {"hilbert_series", '(' + numerator.Build().ToString() + ")/(1-t)^" +
                                          std::to_string(series.variable_count)}};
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
  constexpr unsigned kBinary = kComputes | kTakesSecond;
  return {
      {"gb",
       "The reduced Groebner basis; for a local order, a minimal standard basis",
       "-e 'x^2-y, x*y-1' --order lp",
       RunBasis,
       kComputes | kTakesLocalOrders | kSpecializes,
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
       RunReduce, kBinary | kTakesLocalOrders},
      {"dim", "The dimension, degree and Hilbert series of the quotient", "-e 'x*z-y^2, x^2-y*w'",
       RunDimension, kComputes | kTakesLocalOrders},
      {"factor", "The irreducible factors of a polynomial", "-e 'x^4-y^4'", RunFactor,
       kReadsInput | kTakesAbsolute},
  };
}

}  // namespace lasker::cli
