#include "cli/job.h"

#include <algorithm>

#include "io/strings.h"
#include "rings/generators.h"

namespace lasker::cli {

void Findings::Add(std::function<Record()> row) {
  const std::lock_guard lock(mutex_);
  if (closed_) throw Interrupted("interrupted");
  rows_.push_back(std::move(row));
  on_add_(rows_.size());
}

size_t Findings::size() const {
  const std::lock_guard lock(mutex_);
  return rows_.size();
}

Rows Findings::Close() {
  const std::lock_guard lock(mutex_);
  closed_ = true;
  return {rows_.size(), [this](size_t index) { return rows_[index](); }};
}

Job::Job(const Arguments& arguments, Document document, std::optional<Claim> claim,
         Context& context, Findings& findings)
    : arguments_(arguments),
      document_(std::move(document)),
      algebra_(document_.algebra.value_or(rings::Algebra(document_.ring))),
      claim_(std::move(claim)),
      context_(context),
      findings_(findings),
      operand_{ring()} {
  const Command& command = *arguments.command;
  if (!ring().order().is_global() && !command.Has(kTakesLocalOrders)) {
    throw InputError(std::string(command.name) + " needs a global order, which " +
                     algebra_.base().order().ToString() + " is not; choose one with --order");
  }
  for (const std::string& warning : document_.warnings) notices_.push_back("warning: " + warning);
  if (claim_) {
    for (const std::string& warning : claim_->document.warnings)
      notices_.push_back("warning: " + warning);
  }
  if (command.Has(kWritesInput)) return;

  const std::string other = command.Has(kTakesSecond)
                                ? arguments.by.value_or("J")
                                : arguments.ambient.value_or(arguments.nonzero.value_or(""));
  const Object& operand =
      arguments.ideal ? document_.Named(*arguments.ideal) : document_.Operand(other);
  operand_ = {ring(), operand.elements, operand.rank};
  exact_operand_ = &operand;
  if (!arguments.ideal) {
    if (std::string note = document_.OperandNote(other); !note.empty())
      notices_.push_back(std::move(note));
  }
  if (command.Has(kTakesSecond)) {
    if (!arguments.by && !document_.Declares("J")) {
      throw InputError(std::string(command.name) +
                       " needs a second operand: declare J, or give --by");
    }
    second_ = NamedOrListed(other, "--by");
    if (operand_.rank > 1) operand_.rank = std::max(operand_.rank, second_->rank);
  }
  if (arguments.ambient) {
    Object ambient = NamedOrListed(*arguments.ambient, "--ambient");
    CheckAlike(ambient);
    operand_.rank = std::max(operand_.rank, ambient.rank);
    ambient_ = std::move(ambient.elements);
  }
  if (arguments.nonzero) {
    Object nonzero = NamedOrListed(*arguments.nonzero, "--nonzero");
    if (nonzero.rank > 1) throw InputError("--nonzero takes polynomials, not vectors");
    nonzero_ = std::move(nonzero.elements);
  }
}

Object Job::NamedOrListed(const std::string& text, const std::string& flag) {
  if (document_.Declares(text)) return document_.Named(text);
  return ReadList(algebra_, text, flag, context_);
}

void Job::CheckAlike(const Object& other) const {
  if ((other.rank > 1) != (operand_.rank > 1)) {
    throw InputError(other.name + " must hold " + (other.rank > 1 ? "polynomials" : "vectors") +
                     ", as the first operand does");
  }
}

Problem Job::problem() const {
  Problem problem = rings::Problem(algebra_, operand_, ambient_);
  problem.nonzero = nonzero_;
  problem.min_dimension = arguments_.min_dimension;
  return problem;
}

const Generators& Job::OperandIdeal() const {
  if (operand_.rank > 1) {
    throw InputError(std::string(arguments_.command->name) + " takes an ideal, not a module");
  }
  return operand_;
}

const Polynomials& Job::SecondIdeal() const {
  if (second_->rank > 1) throw InputError(second_->name + " must be an ideal, not a module");
  return second_->elements;
}

Generators Job::SecondLikeOperand() const {
  CheckAlike(*second_);
  return {ring(), second_->elements, operand_.rank};
}

void Job::Run(Result& result) {
  arguments_.command->run(*this, result);
  if (!arguments_.minimal_generators || !arguments_.command->Has(kWritesBases)) return;
  const auto shorten = [&](Record& record, Context& context) {
    for (auto& [key, value] : record) {
      if (key != "basis" && key != "prime" && key != "primary" && key != "radical") continue;
      Object& object = std::get<Object>(value);
      object =
          BasisObject(object.name, algebra_,
                      MinimalGenerators(algebra_, {ring(), object.elements, object.rank}, context));
    }
  };
  shorten(result.fields, context_);
  result.fields.push_back({"generators", std::string("minimal")});
  if (!result.table) return;
  std::vector<Record>& rows = result.table->rows.stored();
  context_.ParallelFor(rows.size(), [&](size_t i, Context& inner) { shorten(rows[i], inner); });
}

Result Job::EmptyResult() const {
  return {.command = std::string(arguments_.command->name),
          .ring = ring(),
          .rank = operand_.rank,
          .algebra = document_.algebra,
          .nonzero = nonzero_,
          .min_dimension = arguments_.min_dimension,
          .version = LASKER_VERSION,
          .seed = arguments_.options.seed};
}

uint64_t Job::Fingerprint() const {
  const std::string method = arguments_.algorithm + " " + arguments_.localization;
  return HashWith(method + Join(arguments_.options.without, ","), arguments_.options.seed);
}

uint64_t Job::ProblemHash() const { return HashWith("", 0); }

uint64_t Job::HashWith(const std::string& method, uint64_t seed) const {
  const Options& options = arguments_.options;
  uint64_t hash = HashBytes(Join({std::string(arguments_.command->name), method,
                                  ring().order().ToString(), Join(ring().variables(), ",")},
                                 " "));
  for (const uint64_t word :
       {ring().characteristic(), seed, static_cast<uint64_t>(options.verify),
        static_cast<uint64_t>(operand_.rank), Hash(operand_.elements),
        second_ ? Hash(second_->elements) : 0, ambient_ ? 1 + Hash(*ambient_) : 0}) {
    hash = HashCombine(hash, word);
  }
  // Checkpoints from before these existed stay valid.
  if (!algebra_.is_plain()) {
    hash = HashCombine(hash, Hash(algebra_.minimal_polynomials()));
    hash = HashCombine(HashCombine(hash, Hash(algebra_.relations())), algebra_.variable_count());
    for (const int root : algebra_.roots()) hash = HashCombine(hash, root);
  }
  if (arguments_.absolute) hash = HashBytes("absolute", hash);
  // Only if they are in use, so that other runs keep their checkpoints.
  if (!nonzero_.empty() || arguments_.min_dimension > 0)
    hash = HashCombine(HashCombine(hash, Hash(nonzero_)), arguments_.min_dimension);
  return hash;
}

Object BasisObject(std::string name, const rings::Algebra& algebra, Generators basis) {
  Object object = {std::move(name), std::move(basis.elements), basis.rank};
  if (algebra.parameters().empty()) return object;
  for (const Polynomial& g : object.elements)
    object.denominators.push_back(algebra.LeadingCoefficient(g));
  return object;
}

void SetBasis(Result& result, const rings::Algebra& algebra, Generators basis) {
  result.fields.push_back({"basis", BasisObject("I", algebra, std::move(basis))});
}

Object ConjugateObject(const rings::Conjugate& conjugate) {
  return {.name = "A", .elements = conjugate.prime, .algebra = conjugate.algebra};
}

Table ComponentTable(Rows rows) {
  const size_t listed_fields = rows.size() > 0 && rows[0][0].key == "primary" ? 2 : 1;
  return {"component", std::move(rows), listed_fields};
}

}  // namespace lasker::cli
