// The commands for bases, operations on ideals, and factorization.
#include "cli/job.h"
#include "factor/factor.h"
#include "groebner/mora.h"
#include "ideal/basis.h"
#include "ideal/operations.h"

namespace lasker::cli {
namespace {

// Under a stage of its own, since it is often most of the work.
Polynomials BasisOf(const Generators& generators, Job& job,
                    BasisAlgorithm algorithm = BasisAlgorithm::kAuto) {
  const Context::Stage stage(job.context(), "basis");
  return ComputeBasis({generators.ring, generators.elements}, job.context(), algorithm);
}

Submodule SpanOf(const Generators& generators, Job& job) {
  return Submodule::FromBasis(generators.ring, BasisOf(generators, job), generators.rank);
}

void RunBasis(Job& job, Result& result) {
  Polynomials basis = BasisOf(job.operand(), job, job.algorithm<BasisAlgorithm>());
  result.fields.push_back({"basis", Object{"I", std::move(basis), result.rank}});
}

void RunQuotient(Job& job, Result& result) {
  const Polynomials& by = job.SecondIdeal();
  const Submodule u = SpanOf(job.operand(), job);
  SetBasis(result, Quotient(u, by, job.context(), job.algorithm<Method>()));
}

void RunSaturate(Job& job, Result& result) {
  const Polynomials& by = job.SecondIdeal();
  const Submodule u = SpanOf(job.operand(), job);
  SetBasis(result, Saturate(u, by, job.context(), job.algorithm<Method>()));
}

void RunDoubleQuotient(Job& job, Result& result) {
  const Polynomials& by = job.SecondIdeal();
  const Ideal ideal = SpanOf(job.OperandIdeal(), job);
  SetBasis(result, DoubleQuotient(ideal, by, job.context(), job.algorithm<Method>()));
}

void RunIntersect(Job& job, Result& result) {
  const Submodule v = SpanOf(job.SecondLikeOperand(), job);
  const Submodule u = SpanOf(job.operand(), job);
  SetBasis(result, Intersect(u, v, job.context(), job.algorithm<Method>()));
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
  SetBasis(result, Eliminate(job.operand(), variables, job.context(), job.algorithm<Method>()));
}

void RunReduce(Job& job, Result& result) {
  Polynomials elements = job.SecondLikeOperand().elements;
  if (job.ring().order().is_global()) {
    elements = SpanOf(job.operand(), job).NormalForms(elements, job.context());
  } else {
    const Polynomials basis = BasisOf(job.operand(), job);
    for (Polynomial& f : elements) f = MoraNormalForm(f, basis, job.context());
  }
  result.fields.push_back({"remainders", Object{"N", std::move(elements), result.rank}});
}

void RunDimension(Job& job, Result& result) {
  // A global order other than dp would give the same dimension more slowly, and another degree.
  const Ring ring = job.ring().order().is_global()
                        ? job.ring().WithOrder(Order::DegRevLex(job.ring().variable_count()))
                        : job.ring();
  const Polynomials basis = BasisOf({ring, In(job.operand().elements, ring)}, job);
  const HilbertSeries series = LeadingHilbertSeries(ring, basis, result.rank, job.context());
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
  const auto element = [](const char* name, Polynomial f) {
    return Object{.name = name, .elements = {std::move(f)}, .is_element = true};
  };
  Factorization factorization = Factor(elements[0], job.context());
  result.fields = {{"unit", element("u", Polynomial(job.ring(), factorization.unit))}};
  result.table = Table{.row_name = "factor", .listed_fields = 2};
  for (auto& [factor, multiplicity] : factorization.factors) {
    result.table->rows.push_back(
        {{"factor", element("f", std::move(factor))}, {"multiplicity", Integer(multiplicity)}});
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
       kComputes | kTakesLocalOrders,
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
      {"factor", "The irreducible factors of a polynomial", "-e 'x^4-y^4'", RunFactor, kReadsInput},
  };
}

}  // namespace lasker::cli
