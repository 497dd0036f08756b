// The commands that decompose, or ask about a decomposition.
#include "base/chunks.h"
#include "base/tuning.h"
#include "cli/job.h"
#include "decomp/decompose.h"
#include "decomp/orbits.h"
#include "decomp/parts.h"
#include "poly/transform.h"

namespace lasker::cli {
namespace {

LocalizationOrder Localization(const Arguments& arguments) {
  const std::string& name = arguments.localization;
  if (name == "race") return LocalizationOrder::kRace;
  if (name == "saturate-first") return LocalizationOrder::kSaturateFirst;
  if (name == "contract-first") return LocalizationOrder::kContractFirst;
  throw InputError("--localization " + name +
                   ": expected one of race, saturate-first, contract-first");
}

// A component whose level is not yet known goes without one.
Record Row(const rings::Algebra& algebra, const Component& component) {
  Record row;
  if (component.primary)
    row.push_back({"primary", BasisObject("Q", algebra, component.primary->generators())});
  row.push_back({"prime", BasisObject("P", algebra, component.prime.generators())});
  row.push_back({"dimension", Integer(component.dimension)});
  row.push_back({"degree", component.degree});
  if (component.level > 0) row.push_back({"level", Integer(component.level)});
  if (!component.multiplicity.is_zero()) row.push_back({"multiplicity", component.multiplicity});
  if (component.absolute) row.push_back({"absolute", ConjugateObject(*component.absolute)});
  return row;
}

Problem ProblemOf(Job& job) {
  Problem problem = job.problem();
  problem.localization = Localization(job.arguments());
  problem.use_symmetry = job.arguments().use_symmetry;
  problem.absolute = job.arguments().absolute;
  return problem;
}

// Also lists the symmetries in the result.
std::vector<size_t> OrbitSizes(Job& job, const Components& components, Result& result) {
  std::vector<Polynomials> primes;
  for (const Component& component : components) primes.push_back(component.prime.basis());
  Symmetries symmetries =
      SymmetriesOf({.submodule = job.operand(), .ambient = job.ambient(), .nonzero = job.nonzero()},
                   primes, job.context());
  Object list = {.name = "G", .rank = std::max(job.ring().variable_count(), 1)};
  for (const Polynomials& images : symmetries.generators)
    list.elements.push_back(MakeVector(job.ring(), images));
  result.fields.push_back({"symmetries", std::move(list)});
  return std::move(symmetries.orbit_sizes);
}

// For Decompose, AssociatedPrimes and MinimalPrimes.
template <typename Enum, Components (*Find)(const Problem&, Context&, Enum)>
void RunComponents(Job& job, Result& result) {
  Problem problem = ProblemOf(job);
  // The findings outlive the job.
  problem.observer = [&job, algebra = problem.algebra](const Component& component) {
    job.findings().Add([algebra, component] { return Row(*algebra, component); });
  };
  const bool orbits = job.arguments().orbits;
  if (orbits && !job.algebra().is_plain())
    throw InputError("--orbits is for polynomial rings over Q and F_p");
  const bool few_suffice = orbits && std::is_same_v<Enum, MinimalAlgorithm> &&
                           job.algorithm<Enum>() == Enum::kAuto && job.operand().rank == 1 &&
                           !problem.ambient && !problem.absolute;
  Components components = few_suffice ? MinimalPrimesUpToSymmetry(problem, job.context())
                                      : Find(problem, job.context(), job.algorithm<Enum>());
  const std::vector<size_t> sizes =
      orbits ? OrbitSizes(job, components, result) : std::vector<size_t>();
  const auto row_of = [&](size_t i, Context&) {
    if (orbits && sizes[i] == 0) return Record();
    Record row = Row(job.algebra(), Component(std::move(components[i])));
    if (orbits) row.push_back({"orbit_size", Integer(static_cast<int64_t>(sizes[i]))});
    return row;
  };
  std::vector<Record> rows =
      MakeInChunks(components.size(), job.context(), row_of, tuning::kHeavyPerChunk);
  std::erase_if(rows, std::mem_fn(&Record::empty));
  result.table = ComponentTable(Rows(std::move(rows)));
}

void RunRadical(Job& job, Result& result) {
  SetBasis(result, job.algebra(), Radical(ProblemOf(job), job.context()).generators());
}

void RunHull(Job& job, Result& result) {
  SetBasis(result, job.algebra(),
           Hull(ProblemOf(job), job.context(), job.algorithm<HullAlgorithm>()).generators());
}

void RunEquidimensional(Job& job, Result& result) {
  result.table = Table{"part"};
  for (const auto& [dimension, part] :
       EquidimensionalDecomposition(ProblemOf(job), job.context())) {
    result.table->rows.push_back({{"basis", BasisObject("E", job.algebra(), part.generators())},
                                  {"dimension", Integer(dimension)}});
  }
}

void RunIsPrime(Job& job, Result& result) {
  const Generators& ideal = job.OperandIdeal();
  result.fields = {{"prime", job.arguments().absolute
                                 ? IsAbsolutelyPrime(job.algebra(), ideal, job.context())
                                 : IsPrime(job.algebra(), ideal, job.context())}};
}

void RunIsPrimary(Job& job, Result& result) {
  result.fields = {{"primary", IsPrimary(ProblemOf(job), job.context())}};
}

void RunIsAssociated(Job& job, Result& result) {
  result.fields = {{"associated", IsAssociated(job.algebra(), job.OperandIdeal(), job.SecondIdeal(),
                                               job.context())}};
}

void RunComponent(Job& job, Result& result) {
  const rings::Algebra& algebra = job.algebra();
  Rows rows;
  rows.push_back(Row(
      algebra, ComponentOfPrime(algebra, job.OperandIdeal(), job.SecondIdeal(), job.context())));
  result.table = ComponentTable(std::move(rows));
}

Object Variables(const Ring& ring, const std::vector<int>& variables) {
  Object object{"U"};
  for (const int variable : variables)
    object.elements.push_back(Polynomial::Variable(ring, variable));
  return object;
}

void RunIntermediate(Job& job, Result& result) {
  result.table = Table{.row_name = "part", .listed_fields = 2};
  for (const IntermediatePart& part :
       IntermediateDecomposition(job.algebra(), job.OperandIdeal(), job.context())) {
    result.table->rows.push_back(
        {{"basis", BasisObject("Q", job.algebra(), part.part.generators())},
         {"radical", BasisObject("P", job.algebra(), part.radical.generators())},
         {"independent", Variables(job.ring(), part.independent_variables)}});
  }
}

void RunCellular(Job& job, Result& result) {
  result.table = Table{"cell"};
  for (const CellularPart& cell : CellularParts(job.algebra(), job.OperandIdeal(), job.context())) {
    result.table->rows.push_back(
        {{"basis", BasisObject("C", job.algebra(), cell.part.generators())},
         {"regular", Variables(job.ring(), cell.regular_variables)}});
  }
}

}  // namespace

std::vector<Command> DecompositionCommands() {
  using Primary = PrimaryAlgorithm;
  using Associated = AssociatedAlgorithm;
  using Minimal = MinimalAlgorithm;
  constexpr unsigned kBases = kComputes | kWritesBases;
  constexpr unsigned kModules = kBases | kTakesAmbient;
  constexpr unsigned kPrimes = kModules | kListsPrimes | kTakesFilters | kTakesAbsolute;
  return {
      {"decompose",
       "A minimal primary decomposition",
       "-e 'x^2, x*y'",
       RunComponents<Primary, Decompose>,
       kPrimes | kLocalizes,
       {{"syci", Primary::kSyci},
        {"syc", Primary::kSyc},
        {"noro", Primary::kNoro},
        {"sy", Primary::kSy},
        {"gtz", Primary::kGtz},
        {"ehv", Primary::kEhv},
        {"diq", Primary::kDiq}}},
      {"assprimes",
       "The associated primes",
       "-e 'x^2, x*y'",
       RunComponents<Associated, AssociatedPrimes>,
       kPrimes | kLocalizes,
       {{"syci", Associated::kSyci}, {"ehv", Associated::kEhv}}},
      {"minprimes",
       "The minimal primes: the irreducible components of the variety",
       "-e 'x*y, x*z'",
       RunComponents<Minimal, MinimalPrimes>,
       kPrimes,
       {{"laplagne", Minimal::kLaplagne},
        {"cellular", Minimal::kCellular},
        {"lattice", Minimal::kLattice},
        {"interpolation", Minimal::kInterpolation},
        {"zerodim-gtz", Minimal::kZeroDimGtz},
        {"zerodim-ehv", Minimal::kZeroDimEhv},
        {"zerodim-monico", Minimal::kZeroDimMonico}}},
      {"radical", "The radical", "-e 'x^2, x*y'", RunRadical, kModules},
      {"hull",
       "The intersection of the components of the largest dimension",
       "-e 'x^2, x*y'",
       RunHull,
       kModules,
       {{"ehv", HullAlgorithm::kEhv}, {"gtz", HullAlgorithm::kGtz}}},
      {"equidim", "For each dimension, the intersection of its components", "-e 'x*y, x*z'",
       RunEquidimensional, kModules},
      {"is-prime", "Whether the ideal is prime", "-e 'x^2-2, y^2-2'", RunIsPrime,
       kComputes | kTakesAbsolute},
      {"is-primary", "Whether the ideal or module is primary", "-e 'x^2, y'", RunIsPrimary,
       kComputes | kTakesAmbient},
      {"is-associated", "Whether the prime J is associated to I", "-e 'x^2, x*y' --by x,y",
       RunIsAssociated, kComputes | kTakesSecond},
      {"component", "A primary component for the associated prime J, without the others",
       "-e 'x^2, x*y' --by x,y", RunComponent, kBases | kTakesSecond},
      {"intermediate", "Unmixed parts, one for each set of independent variables", "-e 'x^2, x*y'",
       RunIntermediate, kBases},
      {"cellular", "Parts modulo which each variable is regular or nilpotent",
       "-e 'x^2-x*y, x*y-y^2'", RunCellular, kBases},
  };
}

}  // namespace lasker::cli
