// What a command works on: its operands, chosen from the input as the flags say.
#pragma once

#include <mutex>
#include <optional>
#include <vector>

#include "cli/arguments.h"
#include "cli/command.h"
#include "ideal/submodule.h"

namespace lasker::cli {

// The rows that a command has found so far, for a run that is cut short. Safe across threads.
class Findings {
 public:
  void Add(Record row);
  size_t size() const;
  std::vector<Record> rows() const;

 private:
  // Recursive, since memory can run out inside Add, and the report of that needs the rows.
  mutable std::recursive_mutex mutex_;
  std::vector<Record> rows_;
};

class Job {
 public:
  // `claim` is the second file of a command that takes one. Throws InputError if an operand is
  // missing or does not suit the command.
  Job(const Arguments& arguments, Document document, std::optional<Document> claim,
      Context& context, Findings& findings);

  const Arguments& arguments() const { return arguments_; }
  const Document& document() const { return document_; }
  const Document& claim() const { return *claim_; }
  const Ring& ring() const { return document_.ring; }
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
  // These throw InputError for a module.
  const Generators& OperandIdeal() const;
  const Polynomials& SecondIdeal() const;
  // Throws InputError unless the operands are both ideals or both modules.
  Generators SecondLikeOperand() const;

  // A hash of everything that the result depends on.
  uint64_t Fingerprint() const;

 private:
  Object NamedOrListed(const std::string& text, const std::string& flag);
  void CheckAlike(const Object& other) const;

  const Arguments& arguments_;
  Document document_;
  std::optional<Document> claim_;
  Context& context_;
  Findings& findings_;
  std::vector<std::string> notices_;
  Generators operand_;
  std::optional<Object> second_;
  std::optional<Polynomials> ambient_;
};

// The basis of `u` as an object.
Object BasisObject(std::string name, const Submodule& u);
// Makes that basis the whole result.
void SetBasis(Result& result, const Submodule& u);
// From rows that start with a prime, or with a primary component and its prime.
Table ComponentTable(std::vector<Record> rows);

}  // namespace lasker::cli
