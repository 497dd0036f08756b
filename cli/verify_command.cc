// The command that checks a claimed decomposition.
#include <algorithm>

#include "cli/job.h"
#include "decomp/verify.h"
#include "poly/transform.h"

namespace lasker::cli {
namespace {

// Where each variable of the claim's ring is in the input's, which may list them in another order.
std::vector<int> MatchVariables(const Ring& claimed, const Ring& ring) {
  if (claimed.characteristic() != ring.characteristic()) {
    throw InputError("the result and the input have different characteristics");
  }
  std::vector<int> images;
  for (const std::string& name : claimed.variables()) {
    const auto found = std::find(ring.variables().begin(), ring.variables().end(), name);
    if (found == ring.variables().end()) {
      throw InputError("the result has the variable " + name + ", and the input does not");
    }
    images.push_back(static_cast<int>(found - ring.variables().begin()));
  }
  return images;
}

// The objects Q1, P1, Q2, P2 and so on.
std::vector<ClaimedComponent> ClaimOf(const Job& job) {
  const Document& document = job.claim();
  const std::vector<int> images = MatchVariables(document.ring, job.ring());
  const auto elements = [&](const std::string& name, int rank) {
    const Object& object = document.Named(name);
    if (object.rank > rank) throw InputError("the vectors of " + name + " are too long");
    return RenameVariables(object.elements, job.ring(), images);
  };
  std::vector<ClaimedComponent> claim;
  for (std::string number = "1"; document.Declares('Q' + number) || document.Declares('P' + number);
       number = std::to_string(claim.size() + 1)) {
    if (!document.Declares('Q' + number) || !document.Declares('P' + number)) {
      throw InputError("component " + number +
                       " of the result needs both a primary ideal and a prime");
    }
    claim.push_back({elements('Q' + number, job.operand().rank), elements('P' + number, 1)});
  }
  return claim;
}

void RunVerify(Job& job, Result& result) {
  const Problem problem = {.submodule = job.operand(), .ambient = job.ambient()};
  const std::vector<Fault> faults = Verify(problem, ClaimOf(job), job.context());
  result.fields = {{"valid", faults.empty()}};
  result.table = Table{.row_name = "fault", .listed_fields = 0};
  for (const Fault& fault : faults) {
    Record& row = result.table->rows.emplace_back();
    if (fault.component >= 0) row.push_back({"component", Integer(fault.component + 1)});
    row.push_back({"cause", fault.message});
  }
}

}  // namespace

std::vector<Command> VerifyCommands() {
  return {{"verify", "Whether RESULT is a minimal primary decomposition, and if not, why",
           "input.sing result.json", RunVerify, kReadsInput | kReadsClaim | kTakesAmbient}};
}

}  // namespace lasker::cli
