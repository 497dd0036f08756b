// What a command works on: its operands, chosen from the input as the flags say.
#pragma once

#include <deque>
#include <functional>
#include <mutex>
#include <optional>
#include <vector>

#include "cli/arguments.h"
#include "cli/command.h"
#include "ideal/submodule.h"
#include "io/claim.h"
#include "rings/absolute.h"
#include "rings/problem.h"

namespace lasker::cli {

// The rows that a command has found so far, for a run that is cut short. Safe across threads.
class Findings {
 public:
  // `on_add` is told how many there are, after each.
  explicit Findings(std::function<void(size_t)> on_add = [](size_t) {})
      : on_add_(std::move(on_add)) {}

  // Most runs end well, so a row is made only when it is asked for. Throws Interrupted after Close.
  void Add(std::function<Record()> row);
  size_t size() const;
  // The rows, which are made as they are written, since memory may be short. They refer to this.
  Rows Close();

 private:
  std::function<void(size_t)> on_add_;
  // Recursive, since memory can run out inside Add, and the report of that needs the rows.
  mutable std::recursive_mutex mutex_;
  std::deque<std::function<Record()>> rows_;
  bool closed_ = false;
};

class Job {
 public:
  // `claim` is the second file of a command that takes one. Throws InputError if an operand is
  // missing or does not suit the command.
  Job(const Arguments& arguments, Document document, std::optional<Claim> claim, Context& context,
      Findings& findings);
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;

  const Arguments& arguments() const { return arguments_; }
  const Document& document() const { return document_; }
  const Claim& claim() const { return *claim_; }
  const rings::Algebra& algebra() const { return algebra_; }
  const Ring& ring() const { return document_.ring; }  // The flat one.
  Context& context() { return context_; }
  Findings& findings() { return findings_; }
  // What the user should hear before the work: the readers' doubts, and which operand was taken.
  const std::vector<std::string>& notices() const { return notices_; }

  template <typename Enum>
  Enum algorithm() const {
    return static_cast<Enum>(arguments_.command->AlgorithmNumber(arguments_.algorithm));
  }

  const Generators& operand() const { return operand_; }
  const std::optional<Polynomials>& ambient() const { return ambient_; }
  const Polynomials& nonzero() const { return nonzero_; }
  // The operand, in its ambient module and with the filters.
  Problem problem() const;
  // These throw InputError for a module.
  const Generators& OperandIdeal() const;
  const Polynomials& SecondIdeal() const;
  // Throws InputError unless the operands are both ideals or both modules.
  Generators SecondLikeOperand() const;
  // With their denominators, which matter only where an element is more than a generator.
  const Object& exact_operand() const { return *exact_operand_; }
  const Object& exact_second() const { return *second_; }

  // Carries out the command, and fills in an EmptyResult.
  void Run(Result& result);

  // All that is known of the result before the work.
  Result EmptyResult() const;
  // A hash of everything that the result depends on.
  uint64_t Fingerprint() const;
  // The same, but for the method and the seed, which choose only among right answers.
  uint64_t ProblemHash() const;

 private:
  Object NamedOrListed(const std::string& text, const std::string& flag);
  void CheckAlike(const Object& other) const;
  uint64_t HashWith(const std::string& method, uint64_t seed) const;

  const Arguments& arguments_;
  Document document_;
  rings::Algebra algebra_;
  std::optional<Claim> claim_;
  Context& context_;
  Findings& findings_;
  std::vector<std::string> notices_;
  Generators operand_;
  const Object* exact_operand_ = nullptr;  // In the document.
  std::optional<Object> second_;
  std::optional<Polynomials> ambient_;
  Polynomials nonzero_;
};

// A basis over the algebra, as an object.
Object BasisObject(std::string name, const rings::Algebra& algebra, Generators basis);
// Makes that basis the whole result.
void SetBasis(Result& result, const rings::Algebra& algebra, Generators basis);
Object ConjugateObject(const rings::Conjugate& conjugate);
// From rows that start with a prime, or with a primary component and its prime.
Table ComponentTable(Rows rows);

}  // namespace lasker::cli
